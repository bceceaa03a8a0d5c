title: partial-derivative
language: en
given: {a: 1e-6 m²/s, lambda: 1.5 W/mK, dT: 100 K, t_1: 1000 s}
parts:
  - find: {q_dot: W/m²}
    steps:
      - theta(x, t) = dT*erfc(x/(2*sqrt(a*t)))
      - q_dot = -lambda*diff(theta, x)(0, t_1)
