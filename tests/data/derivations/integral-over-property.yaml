title: integral-over-property
given:
  T: 20 °C
  T_1: 20 °C
  T_2: 800 °C
parts:
  - find: {c: J/kgK, dh: kJ/kg}
    steps:
      - {fluid: air, at: {T: T, p: 1 bar}, get: {c: specific_heat}}
      - dh = integrate(c, T, T_1, T_2)
