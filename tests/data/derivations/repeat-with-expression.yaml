title: Doppelte Dicke
given: {s: 20 cm, lambda: 2 W/mK, dT: 10 K}
parts:
  - find: {q_dot: W/m², q_dot_2: W/m²}
    steps:
      - q_dot = lambda*dT/s
      - {repeat: {s: 2*s}, suffix: '2'}
