title: Zwei Bilanzen
given: {T_e: 254.58 K, T_O: 288 K}
parts:
  - find: {eps: 1, T_A: K}
    steps:
      - sigma*T_e^4 + eps*sigma*T_A^4 = sigma*T_O^4
      - eps*sigma*T_O^4 = 2*eps*sigma*T_A^4
