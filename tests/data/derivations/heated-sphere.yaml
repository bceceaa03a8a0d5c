title: Kugel
given: {R: 1 m, Q_dot: 1 kW, lambda: 3 W/mK}
parts:
  - find: {T(r): formula, w: W/m³}
    steps:
      - ode: diff(r^2*diff(T, r), r) = -w/lambda*r^2
        conditions: [T(0) = finite, T(R) = T_O]
      - Q_dot = w*4/3*pi*R^3
