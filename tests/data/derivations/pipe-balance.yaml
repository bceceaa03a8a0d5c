title: Bleirohr
given: {m_dot: 10 g/s, c: 4.18 kJ/kgK, k_l: 1.122 W/mK, L: 25 m, T_in: 50 °C, T_U: 20 °C}
parts:
  - find: {T_out: °C}
    steps:
      - balance:
          element: dx
          in: [H_dot(x)]
          out: [H_dot(x + dx), k_l*dx*(T - T_U)]
        conditions: [T(0) = T_in]
      - H_dot(x) = m_dot*c*T(x)
      - T_out = T(L)
