title: Exponentialfunktion
given: {N: 0.5}
parts:
  - find: {eps: 1}
    steps: [eps = 1 - e^(-N)]
