"""From a balance to its differential equation, by the `balance:` step or in typed lines."""

import math

import pytest
from helpers import checked, ode, refusal, refusal_of, solve_text, worked

SLAB = "w: 80 kW/m³; lambda: 4 W/mK; R: 5 cm; T_W: 30 °C"
TYPED = """title: x
given: {w: 80 kW/m³, lambda: 4 W/mK, R: 5 cm, T_W: 30 °C}
parts:
  - steps:
      - 0 = Q(x) - Q(x + dx) + w*A*dx
      - Q(x + dx) = Q(x) + diff(Q, x)*dx
      - diff(Q, x) = w*A
      - Q(x) = -lambda*A*diff(T, x)
      - lambda*diff(T, x, 2) + w = 0
  - find: {T_0: °C}
    steps:
      - {ode: "T''(x) = -w/lambda", conditions: ["T'(0) = 0", T(R) = T_W]}
      - T_0 = T(0)
"""


def balance(*conditions, points=None, **terms):
    keys = {"balance": {key.removesuffix("_"): term for key, term in terms.items()}, "conditions": list(conditions)}
    return keys | ({"points": points} if points else {})


@pytest.mark.parametrize(
    ("terms", "steps", "rise"),
    [
        (("Q(r)", "Q(r + dr)", "w*A*dr"), ["Q(r) = -lambda*A*diff(T, r)"], 25),
        (("Q(r)", "Q(r + dr)", "w*dV"), ["dV = 2*pi*r*L*dr", "Q(r) = -lambda*A*diff(T, r)", "A = 2*pi*r*L"], 12.5),
        (
            ("q(r)*4*pi*r^2", "q(r + dr)*4*pi*(r + dr)^2", "w*4/3*pi*((r + dr)^3 - r^3)"),
            ["q = -lambda*diff(T, r)"],
            25 / 3,
        ),
        (("-lambda*diff(T, r)(r - dr/2)", "-lambda*diff(T, r)(r + dr/2)", "w*dr"), [], 25),
    ],
)
def test_plane_cylinder_and_sphere(terms, steps, rise):
    step = balance("T'(0) = 0", "T(R) = T_W", element="dr", in_=terms[0], out=terms[1], source=terms[2])
    assert checked(SLAB, "y: °C", step, *steps, "y = T(0)").si("y") == pytest.approx(303.15 + rise)


def test_diffusion_with_a_reaction():
    step = balance("c(0) = c_0", "n(L) = 0", element="dz", in_="n(z)", out=["n(z + dz)", "k*c*dz"])
    given = "D: 2e-9 m²/s; k: 0.008 1/s; L: 1 mm; c_0: 3 mol/m³"
    solution = checked(given, "y: mol/(m² s)", step, "n(z)/D + diff(c, z) = 0", "y = n(0)")
    assert solution.si("y") == pytest.approx(2e-9 * 3 * 2000 * math.tanh(2))


def test_a_whole_body():
    step = balance("T(0) = T_U", stored="C*diff(T, t)", source="P", out="Q")
    solution = checked("C: 900 J/K; kA: 3 W/K; P: 30 W; T_U: 20 °C", "y: °C", step, "Q = kA*(T - T_U)", "y = T(5 min)")
    assert solution.si("y") == pytest.approx(293.15 + 10 * (1 - math.exp(-1)))


def test_each_stage_is_shown_with_its_points():
    points = {"balance": 1, "taylor": 2, "ode": 3, "solution": 4}
    step = balance("T'(0) = 0", "T(R) = T_W", element="dx", in_="q(x)", out="q(x + dx)", source="w*dx", points=points)
    text = worked(checked(SLAB, "T(x): formula", step, "q(x) = -lambda*diff(T, x)"))
    marks = ["0 = q(x) − q(x + dx) + w dx", "(1 Punkt)", "Taylor", "dq / dx = w", "(2 Punkte)", "q(x) = −λ dT / dx"]
    marks += ["λ d²T / dx² = −w", "(3 Punkte)", "[ T(x) = T_W + w (R² − x²) / (2 λ) ]", "(4 Punkte)"]
    places = [text.index(mark) for mark in marks]
    assert places == sorted(places)


def test_a_transient_element_gives_the_heat_equation():
    step = balance(element="dx", stored="rho*c*dx*diff(T, t)", in_="q(x)", out="q(x + dx)")
    text = worked(checked("a: 1", "", step, "q(x) = -lambda*diff(T, x)"))
    assert "ρ c ∂T / (∂t) = λ ∂²T / (∂x²)" in text


def test_a_later_equation_must_agree_with_the_balance():
    steps = balance(element="dx", in_="q(x)", out="q(x + dx)", source="w*dx"), "q(x) = -lambda*diff(T, x)"
    right, wrong = (ode(f"diff(T, x, 2) = {sign}w/lambda", "T'(0) = 0", "T(R) = T_W") for sign in ("-", ""))
    assert checked(SLAB, "y: °C", *steps, right, "y = T(0)").si("y") == pytest.approx(328.15)
    assert "does not agree" in refusal(SLAB, "y: °C", *steps, wrong, "y = T(0)")


def test_a_term_without_the_element_is_refused():
    step = balance("T'(0) = 0", "T(R) = T_W", element="dx", in_="q(x)", out="q(x + dx)", source="w*R")
    assert "remains when dx goes to zero" in refusal(SLAB, "y: °C", step, "q(x) = -lambda*diff(T, x)", "y = T(0)")


def test_typed_lines_are_printed_in_their_order():
    solution = solve_text(TYPED)
    assert solution.si("T_0") == pytest.approx(328.15)
    assert worked(solution).startswith(
        "0 = Q(x) − Q(x + dx) + w A dx Q(x + dx) = Q(x) + dQ / dx · dx dQ / dx = w A "
        "Q(x) = −λ A dT / dx λ d²T / dx² + w = 0"
    )


@pytest.mark.parametrize(
    ("right", "wrong", "line"),
    [
        ("+ w*A*dx", "- w*A*dx", 5),
        ("+ diff(Q, x)*dx", "- diff(Q, x)*dx", 6),
        ("diff(Q, x) = w*A", "diff(Q, x) = -w*A", 7),
        ("diff(T, x, 2) + w", "diff(T, x, 2) + 2*w", 9),
    ],
)
def test_a_slip_in_a_typed_line_is_refused(right, wrong, line):
    message = refusal_of(TYPED.replace(right, wrong))
    assert message.startswith(f"test.yaml:{line}:") and "does not agree" in message


def test_typed_lines_are_held_against_each_other_where_nothing_is_solved():
    derivation = TYPED.partition("  - find")[0]
    assert "λ d²T / dx² + w = 0" in worked(solve_text(derivation))
    assert "does not agree" in refusal_of(derivation.replace(") + w = 0", ") - w = 0"))
