"""The known solutions of the fin equation: y'' + damping y' = square (y - steady)."""

from fractions import Fraction

from wst_sym.derive.antiderivative import slope_of
from wst_sym.derive.isolate import isolate
from wst_sym.derive.ode.form import General, OdeForm
from wst_sym.derive.ode.particular import particular
from wst_sym.expr.algebra import Product, add, base_and_exponent, div, mul, neg, number, power, rational, sub
from wst_sym.expr.tree import INFINITY, ONE, ZERO, Call, Expr, Mul, Sym, equation
from wst_sym.problem.step_model import Stage


def _call(function: str, *factors: Expr) -> Expr:
    return Call((Product.of(Mul(factors)).expr(absorb_sign=False),), function)


def _fin_parameter(form: OdeForm, general: General, square: Expr) -> Expr:
    base, exponent = base_and_exponent(square)
    return base if exponent == 2 else general.named(form, Call((square,), "sqrt"), "m", 1)


def uniform_fin(form: OdeForm, geometry: Fraction | None, square: Expr, steady: Expr) -> General | None:
    """damping = geometry/x: 0 for a plane, 1 for a cylinder, 2 for a sphere. Such as y'' = m^2 (y - T_U)."""
    x, general = Sym(form.x), General()
    if geometry not in (0, 1, 2) or form.x in square.names:
        return None
    oscillates = (form.assumptions.sign(square) or -Product.of(square).negative) < 0
    if geometry and (oscillates or form.x in steady.names):
        return None
    m = _fin_parameter(form, general, neg(square) if oscillates else square)
    rate = mul(number(-1 if oscillates else 1), m, m) if form.x in steady.names else square
    special = particular(form, general, [rate, ZERO, neg(ONE)], form.simplified(mul(square, steady)))
    if special is None:
        return None
    is_endless = any(point.place == INFINITY for point in form.points)
    if geometry == 1:
        basis = [_call("I0", m, x), _call("K0", m, x)]
    elif is_endless and not oscillates:
        basis = [_call("exp", m, x), _call("exp", neg(m), x)]
    elif geometry == 2:
        basis = [_call("sinh", m, x), _call("cosh", m, x)]
    else:
        # Measured from the end with the flux condition, the terms do not cancel each other in a long fin.
        end = next((point.place for point in form.points if not point.is_value), ZERO)
        along = x if end == ZERO else sub(end, x)
        basis = [_call(name, m, along) for name in (("cos", "sin") if oscillates else ("cosh", "sinh"))]
    first, second = general.constant(form), general.constant(form)
    general.unbounded = {INFINITY: first.name}
    if geometry and not (geometry == 2 and is_endless):
        general.unbounded[ZERO] = second.name
    modes = (div(mode, x if geometry == 2 else ONE) for mode in map(mul, (first, second), basis))
    return general.state(form, add(special, *modes))


def tapered_fin(form: OdeForm, damping: Expr, square: Expr, steady: Expr) -> General | None:
    """A profile that is a power of the distance from a sharp tip, such as x y'' + y' = m^2 L (y - T_U)."""
    damping, general = form.simplified(damping), General()
    bases = (base_and_exponent(factor)[0] for factor in Product.of(damping).below)
    distance = next((base for base in bases if form.x in base.names), None)
    direction = distance and slope_of(distance, form.x)
    if not distance or not direction or rational(direction) not in (1, -1) or form.x in form.simplified(steady).names:
        return None
    tip = isolate(equation(distance, ZERO), form.x)[0]
    if tip != ZERO and rational(direction) == 1 and form.assumptions.sign(tip) == 1:
        distance, direction = neg(distance), neg(direction)
    growth = rational(form.simplified(mul(damping, distance, direction)))  # the cross-section's power of the distance
    scaled = {n: form.simplified(div(square, power(distance, Fraction(n, 2)))) for n in (-2, -1, 0)}
    halves = next((n for n, rest in scaled.items() if form.x not in rest.names), None)
    if growth is None or halves is None or form.assumptions.sign(scaled[halves]) != 1:
        return None
    basis = _modes(form, general, distance, growth, Fraction(halves, 2), scaled[halves])
    if basis is None:
        return None
    first, second = general.constant(form), general.constant(form)
    general.unbounded = {tip: second.name} if growth >= 1 else {}
    return general.state(form, add(form.simplified(steady), *map(mul, (first, second), basis)))


def _modes(
    form: OdeForm, general: General, distance: Expr, growth: Fraction, exponent: Fraction, factor: Expr
) -> list[Expr] | None:
    """Of y'' + growth/z y' = factor z^exponent y: the one that stays finite at the tip, then the other."""
    shift, raised = (1 - growth) / 2, exponent / 2 + 1
    order = abs(shift) / raised
    if order not in (0, 1):
        return None
    # With the fin's length in it, m has its usual meaning and unit.
    lengths = (form.simplified(distance.substitute({form.x: point.place})) for point in form.points)
    length = next((length for length in lengths if length != ZERO and INFINITY not in length.walk()), ONE)
    m = _fin_parameter(form, general, form.simplified(mul(factor, power(length, exponent))))
    argument = mul(m, form.simplified(Call((div(power(distance, 2 * raised), power(length, exponent)),), "sqrt")))
    general.stages.append(Stage("bessel", (), (number(order), mul(number(1 / raised), argument))))
    return [mul(power(distance, shift), _call(f"{kind}{order}", number(1 / raised), argument)) for kind in "IK"]
