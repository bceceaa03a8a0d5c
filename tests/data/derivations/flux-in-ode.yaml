title: flux-in-ode
language: en
given: {lambda: 15 W/mK, w: 1 MW/m³, L: 2 cm, T_W: 50 °C}
parts:
  - find: {T_0: °C}
    steps:
      - q_dot = -lambda*diff(T, x)
      - {ode: 'diff(q_dot, x) = w', conditions: ['diff(T, x)(0) = 0', T(L) = T_W]}
      - T_0 = T(0)
