title: Two heated tanks in series
language: en
text: Oil flows through two stirred tanks, each with a steam coil. Both start cold.
given: {M: 1000 kg, m_dot: 100 kg/min, c: 2 kJ/(kg K), kA: 10 kJ/(min K), T_D: 250 °C, T_0: 20 °C, t_1: 20 min}
parts:
  - ask: Find the temperature history of the first tank and its final value.
    find: {T_1(t): formula, T_1s: °C}
    steps:
      - ode: M*c*diff(T_1, t) = m_dot*c*(T_0 - T_1) + kA*(T_D - T_1)
        conditions: [T_1(0) = T_0]
      - T_1s = T_1(inf)
  - ask: How warm is the second tank after {{ t_1 }}?
    find: {T_2e: °C}
    steps:
      - ode: M*c*diff(T_2, t) = m_dot*c*(T_1(t) - T_2) + kA*(T_D - T_2)
        conditions: [T_2(0) = T_0]
      - T_2e = T_2(t_1)
