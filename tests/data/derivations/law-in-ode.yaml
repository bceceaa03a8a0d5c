title: law-in-ode
language: en
given: {d: 20 mm, rho: 8933 kg/m³, c: 385 J/(kg K), T_U: 20 °C, T_0: 100 °C, t_1: 20 min, nu: 18e-6 m²/s, Pr: 0.7, lambda: 0.028 W/mK}
parts:
  - find: {T_1: °C}
    steps:
      - Ra = g*(T - T_U)/T_U*d^3/nu^2*Pr
      - {law: free_convection.sphere}
      - alpha = Nu*lambda/d
      - {ode: 'rho*c*d/6*diff(T, t) = -alpha*(T - T_U)', conditions: [T(0) = T_0]}
      - T_1 = T(t_1)
