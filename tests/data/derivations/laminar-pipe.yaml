title: laminar-pipe
language: en
given: {u_m: 0.1 m/s, R: 5 mm, a: 1.5e-7 m²/s, G: 2 K/m, T_W: 60 °C, lambda: 0.6 W/mK}
parts:
  - find: {Nu: 1}
    steps:
      - u(r) = 2*u_m*(1 - (r/R)^2)
      - {ode: 'a/r*diff(r*diff(T, r), r) = u(r)*G', conditions: [T(0) = finite, T(R) = T_W]}
      - T_m = 2/(u_m*R^2)*integrate(u(r)*T(r)*r, r, 0, R)
      - alpha*(T_W - T_m) = lambda*diff(T, r)(R)
      - Nu = alpha*2*R/lambda
