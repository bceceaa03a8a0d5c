title: flux-function
language: en
given: {a: 90 °C, b: 4500 K/m, c: -11000 K/m², lambda: 15 W/mK, x_1: 0.1 m}
parts:
  - find: {q_1: W/m²}
    steps:
      - T(x) = a + b*x + c*x^2
      - q(x) = -lambda*diff(T, x)
      - q_1 = q(x_1)
