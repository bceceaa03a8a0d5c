title: Zweiter Weg
given: {Q_dot: 6 kW, dT_m: 6 K, W: 2000 W/K, N: 0.5}
parts:
  - find: {kA: W/K}
    steps: [Q_dot = kA*dT_m]
  - ask: Bestätigen Sie das mit NTU.
    find: {kA: W/K}
    steps:
      - N = kA/W
