title: Fuel rod in its cladding
language: en
text: The fission source grows towards the rim of the fuel. The cladding is cooled outside.
given: {R_F: 5 mm, R_C: 6 mm, lambda_F: 3 W/mK, lambda_C: 20 W/mK, w_0: 300 MW/m³, b: 0.2, alpha: 30000 W/m²K, T_L: 300 °C}
parts:
  - ask: Find the highest temperature.
    find: {T_max: °C}
    steps:
      - w(r) = w_0*(1 + b*(r/R_F)^2)
      - ode: lambda_F/r*diff(r*diff(T_F, r), r) + w(r) = 0
        conditions:
          - T_F(0) = finite
          - T_F(R_F) = T_C(R_F)
      - ode: diff(r*diff(T_C, r), r) = 0
        conditions:
          - lambda_F*diff(T_F, r)(R_F) = lambda_C*diff(T_C, r)(R_F)
          - -lambda_C*diff(T_C, r)(R_C) = alpha*(T_C(R_C) - T_L)
      - T_max = T_F(0)
