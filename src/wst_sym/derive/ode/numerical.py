"""Equations without a closed form, as a system of first order for SciPy."""

from collections.abc import Sequence

from wst_sym.derive.isolate import isolate
from wst_sym.derive.ode.form import General, Numeric, OdeForm
from wst_sym.derive.ode.second_order import flux_and_source
from wst_sym.errors import Refusal
from wst_sym.expr.tree import (
    INFINITY,
    ZERO,
    Apply,
    Binding,
    Derivative,
    Equation,
    Expr,
    Piecewise,
    Sym,
    equation,
    local,
)
from wst_sym.problem.step_model import Stage


def numerically(forms: Sequence[OdeForm]) -> General:
    """Shooting: the states at one end become unknowns that the conditions fix."""
    general, points = General(), [point for form in forms for point in form.points]
    if any(point.place == INFINITY for point in points):
        raise _unfit()
    start = min(points, key=lambda point: point.is_value).place
    rates: dict[str, Expr] = {}
    beginnings: list[Equation] = []
    for form in forms:
        rates |= _rates(form)
        beginnings.append(equation(general.constant(form), Apply((start,), form.function)))
        if form.order == 2:
            beginnings.append(equation(general.constant(form), Derivative((Sym(form.y), start), form.variable)))
            general.unbounded |= {ZERO: general.constants[-1]} if start == ZERO else {}
    highest = {form.slope(form.order) for form in forms}
    slopes = {form.slope(1): rates[form.y] for form in forms if form.slope(1) not in rates}
    rates = {state: rate.substitute(slopes) for state, rate in rates.items()}
    if any(name in highest for rate in rates.values() for name in rate.names):
        raise _unfit()
    initial = {state: line.left for state, line in zip(rates, beginnings, strict=True)}
    for form in forms:
        if (flux := _flux_state(form)) in initial and (found := flux_and_source(form)):
            initial[flux] = found[0].substitute({form.x: start, form.y: initial[form.y], form.slope(1): initial[flux]})
    general.numeric = Numeric(tuple(rates), tuple(rates.values()), start, tuple(initial.values()))
    general.stages += [Stage("" if i else "shoot", (line,), is_beside=i > 0) for i, line in enumerate(beginnings)]
    return general


def _flux_state(form: OdeForm) -> str:
    return local(f"{form.function}_flux")


def _rates(form: OdeForm) -> dict[str, Expr]:
    """A flux with a tabulated or switched coefficient is a state itself: it has no kink where the coefficient has."""
    found = flux_and_source(form)
    if found and found[0].has(Binding, Piecewise):
        flux = _flux_state(form)
        return {form.y: _single(isolate(equation(Sym(flux), found[0]), form.slope(1))), flux: found[1]}
    highest = _single(isolate(form.plain, form.slope(form.order)))
    return {form.y: highest} if form.order == 1 else {form.y: Sym(form.slope(1)), form.slope(1): highest}


def _single(forms: Sequence[Expr]) -> Expr:
    if len(forms) != 1:
        raise _unfit()
    return forms[0]


def _unfit() -> Refusal:
    return Refusal(
        "This equation has no closed form here, and it cannot be integrated numerically as it stands.",
        "Solve it for its highest derivative, and use conditions at finite points.",
    )
