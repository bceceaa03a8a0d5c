title: sum-index-through-abbreviation
given:
  Fo: 0.05
  n: 1
parts:
  - find: {theta: 1}
    steps:
      - m = (2*n - 1)*pi/2
      - theta = sum(2*sin(m)/m*exp(-m^2*Fo), n, 1, 5)
