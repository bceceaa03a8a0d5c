title: Flächenhelligkeiten
parts:
  - find: {Q_dot_1: formula, Q_dot_2: formula}
    steps:
      - Q_dot_1 = E_1 + rho_1*Phi_21*Q_dot_2
      - Q_dot_2 = E_2 + rho_2*(Q_dot_1 + Phi_22*Q_dot_2)
