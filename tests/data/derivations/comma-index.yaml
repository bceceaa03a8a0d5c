title: Doppelindex
given:
  c_p,K: 4,18 kJ/(kg K)
  m: 2 kg
parts:
  - find: {C: kJ/K}
    steps:
      - C = m*c_p,K
