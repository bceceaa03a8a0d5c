title: Two plates cool one through the other
language: en
text: Plate 1 is insulated at the back and touches plate 2, which faces the air.
given: {C_1: 34 kJ/(m² K), C_2: 12 kJ/(m² K), alpha_K: 200 W/m²K, alpha: 50 W/m²K, T_0: 200 °C, T_U: 20 °C, t_1: 10 min}
parts:
  - ask: How warm are the plates after {{ t_1 }}?
    find: {T_1e: °C, T_2e: °C}
    steps:
      - ode: C_1*diff(T_1, t) = -alpha_K*(T_1 - T_2)
        conditions: [T_1(0) = T_0]
      - ode: C_2*diff(T_2, t) = alpha_K*(T_1 - T_2) - alpha*(T_2 - T_U)
        conditions: [T_2(0) = T_0]
      - T_1e = T_1(t_1)
      - T_2e = T_2(t_1)
