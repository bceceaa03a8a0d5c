title: Daily temperature wave in a thick wall
language: en
text: The surface temperature swings harmonically. Try a damped travelling wave in the heat equation.
given: {t_P: 24 h, dT_0: 10 K, T_m: 0 °C, x_1: 0.1 m, c: 1970 J/(kg K), rho: 1000 kg/m³, lambda: 0.349 W/mK, t_1: 17 h}
symbols: {k: {min: 0}}
parts:
  - ask: Find the wave number, and the amplitude, lag and temperature at depth {{ x_1 }}.
    find: {k: 1/m, dT_1: K, dt: h, T_1: °C}
    steps:
      - a = lambda/(rho*c)
      - omega = 2*pi/t_P
      - T(x, t) = T_m + dT_0*exp(-k*x)*cos(omega*t - k*x)
      - diff(T, t) = a*diff(T, x, 2)
      - dT_1 = dT_0*exp(-k*x_1)
      - omega*dt = k*x_1
      - T_1 = T(x_1, t_1)
