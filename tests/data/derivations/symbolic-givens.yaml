title: Symbolisch
given: [A_1, A_2]
parts:
  - find: {Phi_21: formula}
    steps: [A_1 = A_2*Phi_21]
