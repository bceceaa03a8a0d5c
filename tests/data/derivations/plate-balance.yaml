title: Dach in der Sonne
given: {a: 0.9, G: 800 W/m², alpha: 12 W/m²K, eps: 0.9, T_U: 20 °C}
parts:
  - find: {T: °C}
    steps:
      - balance:
          in: [a*G]
          out: [q_dot_K, q_dot_S]
      - q_dot_K = alpha*(T - T_U)
      - q_dot_S = eps*sigma*(T^4 - T_U^4)
