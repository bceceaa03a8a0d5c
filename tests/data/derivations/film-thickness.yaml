title: film-thickness
language: en
given: {rho: 960 kg/m³, eta: 2.8e-4 Pa s, lambda: 0.68 W/mK, dh_v: 2257 kJ/kg, dT: 10 K, H: 0.3 m}
parts:
  - find: {alpha_m: W/m²K}
    steps:
      - {ode: 'dh_v*diff(rho^2*g*delta^3/(3*eta), x) = lambda*dT/delta', conditions: [delta(0) = 0]}
      - alpha_m = 1/H*integrate(lambda/delta(x), x, 0, H)
