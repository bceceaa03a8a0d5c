title: Rippe
given: {L: 80 mm, U: 0.1 m, A: 1 cm², lambda: 200 W/mK, alpha: 25 W/m²K, T_B: 100 °C, T_U: 20 °C}
parts:
  - find: {Theta(x): formula}
    steps:
      - m^2 = alpha*U/(lambda*A)
      - Theta_B = T_B - T_U
      - ode: d²Theta/dx² - m^2*Theta = 0
        conditions: [Theta(0) = Theta_B, Theta'(L) = 0]
