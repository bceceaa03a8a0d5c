title: mean-coefficient
language: en
given: {x: 0.2 m, L: 0.4 m, w: 2 m/s, nu: 17.36e-6 m²/s, lambda: 0.02749 W/mK, Pr: 0.7}
parts:
  - find: {alpha_x: W/m²K, alpha_m: W/m²K}
    steps:
      - Re_x = w*x/nu
      - Nu_x = 0.332*Re_x^0.5*Pr^(1/3)
      - Nu_x = alpha_x*x/lambda
      - alpha_m = 1/L*integrate(alpha_x, x, 0, L)
