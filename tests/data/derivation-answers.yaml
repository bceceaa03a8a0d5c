# Model-labelled: computed with SciPy or in closed form, independently of wst-sym. In SI units: [value, within],
# and for a formula the point at which it has that value.
cancelling-symbol:
  q_dot: [340.25, 0.34]
cases-in-ode:
  T_2: [305.64122, 0.05]
chained-equation:
  T_2: [289.69762, 0.05]
  T_3: [266.60238, 0.05]
comma-index:
  C: [8360, 8.4]
counterflow-balanced:
  T_ho: [343.15, 0.05]
coupled-formulas:
  Q_dot_1: [3.592964824, 0.00072, {E_1: 3, E_2: 5, rho_1: 0.2, rho_2: 0.3, Phi_21: 0.4, Phi_22: 0.6}]
coupled-odes:
  T_1e: [398.7644913, 0.02]
  T_2e: [381.6843122, 0.02]
diff-of-coupled-unknown:
  S: [2.5, 0.0013]
double-integral:
  F: [0.16737501, 0.00017]
erdkruste:
  q_dot_M: [0.035, 3.5e-05]
  z_max_G: [26000, 26]
  q_dot_M_G: [-0.01, 1e-05]
  T_10: [523.15, 0.02]
  T_20: [723.15, 0.02]
  T_30: [883.15, 0.02]
euler-e:
  eps: [0.39346934, 0.00039]
film-condensation-symbolic:
  alpha_m: [8270.808822, 1.7, {rho: 960, g: 9.81, dh_v: 2e+06, lambda: 0.68, eta: 0.0003, dT: 8, H: 0.4}]
film-thickness:
  alpha_m: [8813.9658, 8.8]
fin-balance:
  T_L: [332.88191, 0.05]
  Q_dot_0: [3.3425281, 0.0033]
flux-function:
  q_1: [-34500, 34]
flux-in-ode:
  T_0: [336.48333, 0.05]
formula-from-earlier-results:
  Phi_22: [0.7142857143, 0.00014, {A_1: 2, A_2: 7}]
formula-from-ode-condition:
  m_dot: [0.5254206416, 0.00011, {rho: 1.2, D: 0.3, A: 2, L: 0.7, xi_0: 0.4}]
formula-from-two-balances:
  T_O: [288.5411256, 0.058, {T_e: 255, eps: 0.78}]
formula-with-definitions: {}
formula-without-symbols:
  Nu: [4.363636364, 0.00087, {}]
function-values:
  T_K: [261.8713115, 0.02]
  m_dot: [9.031605798e-08, 4.5e-11]
heated-sphere:
  w: [238.73241, 0.24]
hx-counterflow-odes:
  T_co: [313.3510531, 0.02]
  L: [65.78400348, 0.033]
ice-layer:
  s(t): [0.01296466705, 2.6e-06, {lambda: 2.2, T_S: 273, T_W: 260, t: 900, rho: 917, dh: 334000}]
integral-over-law:
  Nu_m: [226.924928, 0.11]
integral-over-property:
  dh: [837064.85, 840]
laminar-pipe:
  Nu: [4.3636364, 0.0044]
law-in-ode:
  T_1: [318.7937, 0.06]
mean-coefficient:
  alpha_m: [8.6979914, 0.0087]
narrow-pulse:
  Q: [425388.924, 210]
  S: [4, 0.002]
partial-derivative:
  q_dot: [2676.1862, 2.7]
periodic-wall:
  k: [14.32644592, 0.0072]
  dT_1: [2.386768839, 0.0012]
  dt: [19700.27728, 9.9]
  T_1: [270.7814533, 0.02]
pipe-balance:
  T_out: [308.48511, 0.05]
plate-balance:
  T: [332.54824, 0.05]
power-law-fit:
  m: [0.7756602607, 0.00039]
  C: [0.03391813549, 1.7e-05]
  alpha_3: [34.2394674, 0.017]
prime-outside-ode:
  q_dot: [1000, 1]
quantity-as-argument:
  T_1: [543.15, 0.05]
region-order:
  T_max: [1289.920488, 0.02]
repeat-suffix-in-use:
  q_2: [83.3333333, 0.042]
repeat-with-expression:
  q_dot_2: [50, 0.05]
required-root:
  r: [3, 0.003]
second-route:
  kA: [1000, 1]
sum-index-through-abbreviation:
  theta: [0.996869233, 0.0005]
symbolic-givens:
  Phi_21: [0.2857142857, 5.7e-05, {A_1: 2, A_2: 7}]
tanks-in-series:
  T_1s: [304.102381, 0.02]
  T_2e: [309.2323283, 0.02]
triangular-fin:
  T_S: [466.0797045, 0.02]
  eta: [0.9797292568, 0.00049]
  Q_dot: [257.1789299, 0.13]
two-balances:
  eps: [0.77888329, 0.00078]
two-layers:
  T_A(x): [409, 0.082, {x: 0.01, L_A: 0.05, L_B: 0.02, lambda_A: 75, lambda_B: 150, w: 1.5e+06, alpha: 1000, T_U: 300}]
