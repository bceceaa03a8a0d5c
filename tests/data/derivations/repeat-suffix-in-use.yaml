title: repeat-suffix-in-use
given: {lambda: 1 W/mK, s: 0.2 m, T_1: 20 °C, T_a: 0 °C, alpha: 10 W/m²K, alpha_neu: 25 W/m²K}
parts:
  - find: {q: W/m²}
    steps: [q = lambda/s*(T_1 - T_2), q = alpha*(T_2 - T_a)]
  - find: {q_2: W/m²}
    steps: [{repeat: {alpha: alpha_neu}, suffix: '2'}]
