title: A correlation from two wind-tunnel runs
language: en
given: {L_1: 0.5 m, w_1: 20 m/s, w_2: 15 m/s, alpha_1: 50 W/m²K, alpha_2: 40 W/m²K, L_3: 1 m, w_3: 15 m/s, nu: 15.9e-6 m²/s, lambda: 0.0263 W/mK, Pr: 0.707}
parts:
  - ask: Fit the power law and predict the coefficient of a bar twice as large.
    find: {m: 1, C: 1, alpha_3: W/m²K}
    steps:
      - Nu(Re) = C*Re^m*Pr^(1/3)
      - alpha_1*L_1/lambda = Nu(w_1*L_1/nu)
      - alpha_2*L_1/lambda = Nu(w_2*L_1/nu)
      - alpha_3*L_3/lambda = Nu(w_3*L_3/nu)
