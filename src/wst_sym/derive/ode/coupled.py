"""Two coupled linear equations of first order with constant coefficients."""

from collections.abc import Sequence
from typing import NamedTuple

from wst_sym.derive.collect import linear_row
from wst_sym.derive.ode.characteristic import solution_parts
from wst_sym.derive.ode.form import General, OdeForm
from wst_sym.expr.algebra import Product, add, div, mul, neg, sub
from wst_sym.expr.sympy_bridge import derivative
from wst_sym.expr.tree import ONE, ZERO, Apply, Call, Derivative, Expr, Mul, Sym, equation, local
from wst_sym.problem.step_model import Stage

_LONGEST_RATE = 4


class _Rate(NamedTuple):
    """y' = own*y + other*(the partner) + forcing"""

    own: Expr
    other: Expr
    forcing: Expr


def solve_pair(forms: Sequence[OdeForm]) -> General | None:
    rates = [rate for form in forms if (rate := _rate(form))] if len(forms) == 2 else []
    if len(rates) != 2:
        return None
    is_exchange = all(rate.forcing == ZERO == forms[0].simplified(add(rate.own, rate.other)) for rate in rates)
    return (_by_the_difference if is_exchange else _by_elimination)(forms[0], forms[1], rates[0], rates[1])


def _rate(form: OdeForm) -> _Rate | None:
    partner = local(form.partners[0])
    row = linear_row(form.plain, {form.y, partner, form.slope(1)})
    if not row or form.order != 1 or any(form.x in value.names for value in row[0].values()):
        return None
    if any(name.startswith(form.partners[0] + "'") for name in form.plain.names):
        return None
    own, other = (neg(div(row[0].get(name, ZERO), row[0][form.slope(1)])) for name in (form.y, partner))
    return _Rate(*map(form.simplified, (own, other, div(row[1], row[0][form.slope(1)]))))


def _times(*factors: Expr) -> Expr:
    return Product.of(Mul(factors)).expr(absorb_sign=False)


def _named_rate(form: OdeForm, general: General, rate: Expr) -> Expr:
    """The name stands for its size, so that the signs of counterflow show in the formulas."""
    is_negative = Product.of(rate).negative
    size = general.named(form, neg(rate) if is_negative else rate, "n_1", _LONGEST_RATE)
    return neg(size) if is_negative else size


def _by_the_difference(first: OdeForm, second: OdeForm, one: _Rate, two: _Rate) -> General:
    """Two streams or bodies that only exchange heat with each other: their difference decays on its own."""
    general, x = General(), Sym(first.x)
    gains = [_named_rate(first, general, rate.other) for rate in (one, two)]
    gap, rate = sub(Sym(first.y), Sym(second.y)), add(*gains)
    slope, applied = Derivative((gap,), first.variable), sub(first.applied, second.applied)
    general.stages.append(
        Stage("subtract", (equation(slope, neg(_times(first.simplified(rate), gap)) if rate != ZERO else ZERO),))
    )
    start = general.constant(first)
    decay: Expr = ONE
    covered: Expr = x
    if not general.vanishes(first, rate):
        mu = general.named(first, rate, "mu", 0)
        decay = Call((_times(neg(ONE), mu, x),), "exp")
        covered = div(sub(ONE, decay), mu)
    general.stages.append(Stage("difference", (equation(applied, _times(start, decay)),)))
    origin = general.constant(first)
    general.explicit = {
        first.function: add(origin, _times(neg(gains[0]), start, covered)),
        second.function: add(origin, neg(start), _times(gains[1], start, covered)),
    }
    return _stated(general, first, "integrate_each")


def _by_elimination(first: OdeForm, second: OdeForm, one: _Rate, two: _Rate) -> General | None:
    """The first equation gives the partner, and the second then is of second order."""
    general, x = General(), first.x

    def partner(y: Expr, slope: Expr, forcing: Expr) -> Expr:
        return div(sub(sub(slope, _times(one.own, y)), forcing), one.other)

    y, slope, curvature = (Sym(first.slope(order)) for order in range(3))
    damping = first.simplified(neg(add(one.own, two.own)))
    stiffness = first.simplified(sub(mul(one.own, two.own), mul(one.other, two.other)))
    forcing = first.simplified(
        add(derivative(one.forcing, x), mul(one.other, two.forcing), neg(mul(two.own, one.forcing)))
    )
    solved = first.assumptions.simplified(partner(y, slope, one.forcing), first.slope(1))
    higher = equation(first.drawn(add(curvature, _times(damping, slope), _times(stiffness, y))), forcing)
    general.stages += [
        Stage("partner", (equation(Sym(second.y), first.drawn(solved)),)),
        Stage("second_order", (higher,)),
    ]
    found = solution_parts(first, general, damping, stiffness, forcing)
    if found is None:
        return None
    special, modes = found
    steady = first.simplified(partner(special, derivative(special, x), one.forcing))
    partners = []
    for constant, mode in modes.items():
        following = first.simplified(partner(mode, derivative(mode, x), ZERO))
        ratio = first.simplified(div(following, mode))
        if x not in ratio.names:
            following = _times(general.named(first, ratio, "v_1", _LONGEST_RATE), mode)
        partners.append(_times(constant, following))
    general.explicit = {
        first.function: add(special, *(mul(constant, mode) for constant, mode in modes.items())),
        second.function: add(steady, *partners),
    }
    return _stated(general, first, "general_solution")


def _stated(general: General, form: OdeForm, phrase: str) -> General:
    for index, (function, solution) in enumerate(general.explicit.items()):
        general.stages.append(Stage("" if index else phrase, (equation(Apply((Sym(form.x),), function), solution),)))
    return general
