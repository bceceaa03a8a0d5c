title: Temperatur in der Erdkruste
text: In einer ebenen Gesteinsschicht ({{ s }}) wird gleichmäßig Wärme frei. Die Koordinate $z$ zeigt nach unten.
given:
  s: 30 km
  lambda: 2,5 W/(m K)
  q_dot_KV: 1 µW/m³
  T_O: 10 °C
  q_dot_O: 65 mW/m²
parts:
  - ask: Leiten Sie am Element $dz$ die Differentialgleichung für $T(z)$ her.
    points: 4
    steps:
      - say: Bilanz am Element
        eq: 0 = Q_dot(z) - Q_dot(z + dz) + q_dot_KV*A*dz
        points: 1
      - say: Taylor-Reihe
        eq: Q_dot(z + dz) = Q_dot(z) + diff(Q_dot, z)*dz
        points: 1
      - say: Fourier
        eq: Q_dot(z) = -lambda*A*diff(T, z)
        points: 2
  - ask: Nennen Sie die Randbedingungen und lösen Sie die Gleichung.
    points: 4
    find: {T(z): formula}
    steps:
      - ode: d²T/dz² = -q_dot_KV/lambda
        conditions:
          - T(0) = T_O
          - lambda*T'(0) = q_dot_O
  - ask: Wie warm ist es in 10, 20 und 30 km Tiefe? Skizzieren Sie das Profil mit und ohne Quelle.
    points: 4
    find: {T_10: °C, T_20: °C, T_30: °C}
    steps:
      - T_10 = T(10 km)
      - T_20 = T(20 km)
      - T_30 = T(s)
      - T_ohne(z) = T_O + q_dot_O/lambda*z
      - figure: {plot: [T(z), T_ohne(z)], over: z, to: s, units: [km, °C]}
  - ask: Welche Wärmestromdichte kommt aus dem Mantel? Rechnen Sie mit dem Profil und mit einer Gesamtbilanz.
    points: 3
    find: {q_dot_M: mW/m²}
    steps:
      - q_dot_M = lambda*diff(T, z)(s)
      - q_dot_O = q_dot_M + q_dot_KV*s
  - ask: Wo läge mit {{ q_dot_G }} das Maximum der Temperatur?
    points: 2
    given: {q_dot_G: '2,5 µW/m³'}
    find: {z_max_G: km, q_dot_M_G: mW/m²}
    steps:
      - diff(T, z)(z_max) = 0
      - {repeat: {q_dot_KV: q_dot_G}, suffix: G}
