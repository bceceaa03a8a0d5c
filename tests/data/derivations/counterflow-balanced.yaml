title: counterflow-balanced
language: en
given: {W_h: 200 W/K, W_c: 200 W/K, k_l: 3 W/mK, T_hi: 100 °C, T_ci: 30 °C, L: 50 m}
parts:
  - find: {T_ho: °C}
    steps:
      - {ode: 'W_h*diff(T_h, x) = -k_l*(T_h - T_c)', conditions: [T_h(0) = T_hi]}
      - W_h*(T_hi - T_h) = W_c*(T_co - T_c)
      - T_h(L) = T_ho
      - W_h*(T_hi - T_ho) = W_c*(T_co - T_ci)
