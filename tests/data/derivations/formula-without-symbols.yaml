title: formula-without-symbols
language: en
parts:
  - find: {Nu: formula}
    steps:
      - Nu = alpha*d/lambda
      - alpha*dT = q
      - dT = 11/48*q*d/lambda
