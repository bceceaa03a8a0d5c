title: Tiefe
given: {T_0: 10 °C, G: 26 K/km}
parts:
  - find: {T_1: °C}
    steps:
      - T(z) = T_0 + G*z
      - T_1 = T(10 km)
