title: diff-of-coupled-unknown
given:
  R: 0.1 m²K/W
  dT: 10 K
  alpha: 10 W/m²K
parts:
  - find: {S: K}
    steps:
      - q = alpha*dT_1
      - q = (dT - dT_1)/R
      - S = diff(q, alpha)
