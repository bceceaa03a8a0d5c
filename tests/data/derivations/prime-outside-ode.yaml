title: Platte
given: {w: 10 kW/m³, lambda: 2 W/mK, L: 10 cm, T_0: 20 °C}
parts:
  - find: {q_dot: W/m²}
    steps:
      - ode: lambda*T''(x) + w = 0
        conditions: [T(0) = T_0, T'(L) = 0]
      - q_dot = lambda*T'(0)
