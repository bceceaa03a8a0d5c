title: Kette
given: {q_dot: 290 W/m², alpha: 84 W/m²K, T_i: 20 °C, T_a: -10 °C}
parts:
  - find: {T_2: °C, T_3: °C}
    steps:
      - q_dot = alpha*(T_i - T_2) = alpha*(T_3 - T_a)
