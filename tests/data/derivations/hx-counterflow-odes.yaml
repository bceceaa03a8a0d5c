title: Oil cooler in counterflow from the two stream balances
language: en
text: Oil in the annulus meets water in the inner tube in counterflow.
given: {m_dot_h: 0.1 kg/s, c_h: 2131 J/(kg K), m_dot_c: 0.2 kg/s, c_c: 4178 J/(kg K), k: 38.19 W/m²K, d: 25 mm, T_hi: 100 °C, T_ho: 60 °C, T_ci: 30 °C}
parts:
  - ask: How long must the tube be, and how warm does the water get?
    find: {L: m, T_co: °C}
    steps:
      - ode: m_dot_h*c_h*diff(T_h, x) = -k*pi*d*(T_h - T_c)
        conditions: [T_h(0) = T_hi]
      - ode: m_dot_c*c_c*diff(T_c, x) = -k*pi*d*(T_h - T_c)
        conditions: [T_c(L) = T_ci]
      - T_h(L) = T_ho
      - T_co = T_c(0)
