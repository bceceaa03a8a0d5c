title: double-integral
language: en
given: {a: 1 m, b: 0.5 m, h: 0.5 m}
parts:
  - find: {F: 1}
    steps:
      - F = integrate(integrate(h^2/(pi*(u^2 + v^2 + h^2)^2), u, 0, a), v, 0, b)
