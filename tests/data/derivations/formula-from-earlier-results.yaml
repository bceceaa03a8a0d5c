title: Einstrahlzahlen
parts:
  - find: {Phi_12: formula, Phi_21: formula}
    steps: [Phi_11 = 0, Phi_11 + Phi_12 = 1, A_1*Phi_12 = A_2*Phi_21]
  - find: {Phi_22: formula}
    steps: [Phi_21 + Phi_22 = 1]
