title: integral-over-law
given:
  w: 5 m/s
  nu: 15e-6 m²/s
  Pr: 0.7
  L: 1 m
  x: 0.25 m
parts:
  - find: {Nu_m: 1}
    steps:
      - Re = w*x/nu
      - {law: forced_convection.plate}
      - Nu_m = integrate(Nu, x, 0, L)/L
