title: ice-layer
language: en
given: {lambda: 2.2 W/mK, rho: 917 kg/m³, dh: 334 kJ/kg, T_S: 0 °C, T_W: -10 °C, t_1: 24 h}
parts:
  - find: {s(t): formula, s_1: cm}
    steps:
      - {ode: 'rho*dh*diff(s, t) = lambda*(T_S - T_W)/s', conditions: [s(0) = 0]}
      - s_1 = s(t_1)
