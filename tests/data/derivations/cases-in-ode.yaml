title: cases-in-ode
language: en
given: {C: 50 kJ/K, kA: 20 W/K, P_0: 1 kW, T_U: 20 °C, t_1: 30 min, t: 60 min}
parts:
  - find: {T_2: °C}
    steps:
      - {cases: [{when: t < t_1, steps: [P = P_0]}, {steps: ['P = [0 W]']}]}
      - {ode: 'C*diff(T, t) = P - kA*(T - T_U)', conditions: [T(0) = T_U]}
      - T_2 = T(t)
