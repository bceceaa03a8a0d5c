title: narrow-pulse
given:
  P: 2 kW
  t_0: 7 h
  tau: 2 min
  t_e: 24 h
  a: 0.1 W/K²
  dT: 20 K
parts:
  - find: {Q: kJ, S: W/K}
    steps:
      - Q = integrate(P*exp(-((t - t_0)/tau)^2), t, 0, t_e)
      - Q_dot = a*dT^2
      - S = diff(Q_dot, dT)
