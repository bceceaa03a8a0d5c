title: Heated layer behind a cover plate
language: en
text: Layer A releases heat and is insulated at the back. Layer B covers it and is cooled by water.
given: {L_A: 50 mm, L_B: 20 mm, lambda_A: 75 W/mK, lambda_B: 150 W/mK, w: 1.5 MW/m³, alpha: 1000 W/m²K, T_U: 30 °C}
parts:
  - ask: Find both profiles and the temperatures of the two outer faces.
    find: {T_A(x): formula, T_B(x): formula, T_0: °C, T_2: °C}
    steps:
      - ode: lambda_A*diff(T_A, x, 2) + w = 0
        conditions:
          - diff(T_A, x)(0) = 0
          - T_A(L_A) = T_B(L_A)
      - ode: diff(T_B, x, 2) = 0
        conditions:
          - lambda_A*diff(T_A, x)(L_A) = lambda_B*diff(T_B, x)(L_A)
          - -lambda_B*diff(T_B, x)(L_A + L_B) = alpha*(T_B(L_A + L_B) - T_U)
      - T_0 = T_A(0)
      - T_2 = T_B(L_A + L_B)
