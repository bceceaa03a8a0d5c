title: Erde
given: {S_0: 1361 W/m²}
parts:
  - find: {q_dot: W/m²}
    steps: [q_dot*4*pi*R^2 = S_0*pi*R^2]
