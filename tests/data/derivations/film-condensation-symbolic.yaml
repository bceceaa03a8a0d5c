title: Nusselt's film theory
language: en
parts:
  - ask: Derive the velocity profile and the mass flow per width.
    find: {u(y): formula, Gamma: formula}
    steps:
      - ode: eta*diff(u, y, 2) = -rho*g
        conditions: [u(0) = 0, 'diff(u, y)(delta) = 0']
      - Gamma = rho*integrate(u(y), y, 0, delta)
  - ask: Derive the film thickness and the mean coefficient.
    find: {delta(x): formula, alpha_m: formula}
    steps:
      - ode: dh_v*diff(Gamma, x) = lambda*dT/delta
        conditions: [delta(0) = 0]
      - alpha_m = 1/H*integrate(lambda/delta(x), x, 0, H)
