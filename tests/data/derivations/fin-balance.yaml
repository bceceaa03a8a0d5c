title: Stabrippe
given: {d: 5 mm, L: 80 mm, lambda: 200 W/mK, alpha: 60 W/m²K, T_0: 90 °C, T_U: 25 °C}
parts:
  - ask: Leiten Sie die Differentialgleichung her, und lösen Sie sie.
    find: {T(x): formula, T_L: °C, Q_dot_0: W}
    steps:
      - balance:
          element: dx
          in: [Q_dot(x)]
          out: [Q_dot(x + dx), alpha*U*dx*(T - T_U)]
        conditions: [T(0) = T_0, Q_dot(L) = 0]
      - Q_dot(x) = -lambda*A*diff(T, x)
      - A = pi*d^2/4
      - U = pi*d
      - T_L = T(L)
      - Q_dot_0 = Q_dot(0)
