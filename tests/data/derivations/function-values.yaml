title: Frost in a wall
language: en
text: Use the Magnus formula, over water above the freezing point and over ice below.
given: {T_i: 20 °C, T_a: -16 °C, phi_i: 60 %, phi_a: 70 %, R: 3.05 m² K/W, R_a: 0.40 m² K/W, Z_i: 0.0124 Pa m² s/ng, Z_a: 0.0328 Pa m² s/ng}
parts:
  - ask: How fast does frost gather behind the insulation?
    find: {T_K: °C, m_dot: g/(m² d)}
    steps:
      - (T_K - T_a)/R_a = (T_i - T_a)/R
      - p_W(T) = [611.2 Pa]*exp(17.62*(T - [0 °C])/([243.12 K] + (T - [0 °C])))
      - p_E(T) = [611.2 Pa]*exp(22.46*(T - [0 °C])/([272.62 K] + (T - [0 °C])))
      - m_dot = (phi_i*p_W(T_i) - p_E(T_K))/Z_i - (p_E(T_K) - phi_a*p_E(T_a))/Z_a
      - cases:
          - {when: m_dot > 0, say: More vapour arrives than leaves.}
          - {say: The wall stays dry.}
