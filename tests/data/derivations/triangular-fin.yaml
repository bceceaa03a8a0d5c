title: Triangular fin
language: en
text: The coordinate runs from the sharp tip to the base.
given: {lambda: 180 W/mK, L: 5 cm, s: 1 cm, B: 1 m, alpha: 15 W/m²K, T_0: 200 °C, T_U: 25 °C}
parts:
  - ask: Find the tip temperature, the heat flow and the efficiency.
    find: {T_S: °C, Q_dot: W, eta: 1}
    steps:
      - A(x) = B*s*x/L
      - ode: diff(lambda*A(x)*diff(T, x), x) = 2*alpha*B*(T - T_U)
        conditions: [T(0) = finite, T(L) = T_0]
      - T_S = T(0)
      - Q_dot = lambda*A(L)*diff(T, x)(L)
      - eta = Q_dot/(2*alpha*B*L*(T_0 - T_U))
