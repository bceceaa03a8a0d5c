title: Stefan-Strom
parts:
  - find: {xi(x): formula}
    steps:
      - ode: m_dot = -rho*D*A/(1 - xi)*diff(xi, x)
        conditions: [xi(0) = xi_0, xi(L) = 0]
  - find: {m_dot: formula}
