title: required-root
language: en
given: {a: 1 m, b: 3 m, r_i: 2 m}
parts:
  - find: {r: m}
    steps:
      - (r - a)*(r - b) = 0
require: [r > r_i]
