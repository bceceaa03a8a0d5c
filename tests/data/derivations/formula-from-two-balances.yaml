title: Zwei Bilanzen
parts:
  - find: {T_O: {formula: [T_e, eps]}}
    steps:
      - sigma*T_e^4 + eps*sigma*T_A^4 = sigma*T_O^4
      - eps*sigma*T_O^4 = 2*eps*sigma*T_A^4
