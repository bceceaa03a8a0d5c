"""The laws of exponents and logarithms, used to bring several occurrences of an unknown together."""

from fractions import Fraction

from wst_sym.derive.collect import Monomial, monomial
from wst_sym.expr.algebra import Product, add, div, mul, neg, number, power, rational
from wst_sym.expr.tree import ONE, Call, Expr, Mul, Pow


def ln(argument: Expr) -> Expr:
    return Call((argument,), "ln")


def is_call(expr: Expr, function: str) -> bool:
    return isinstance(expr, Call) and expr.function == function


def merged_exponentials(product: Product) -> Product:
    """a^m/b^m as (a/b)^m, and exp(a)/exp(b) as exp(a - b)."""
    merged = Product(product.negative)
    exponents: list[Expr] = []
    bases: dict[Expr, list[Expr]] = {}
    for is_below, factors in enumerate((product.above, product.below)):
        for factor in factors:
            if is_call(factor, "exp"):
                exponents.append(neg(factor.children[0]) if is_below else factor.children[0])
            elif isinstance(factor, Pow) and factor.args[1].names:
                base, exponent = factor.args
                bases.setdefault(exponent, []).append(div(ONE, base) if is_below else base)
            else:
                merged *= Product(below=(factor,)) if is_below else Product(above=(factor,))
    powers: list[Expr] = [Pow((mul(*factors), exponent)) for exponent, factors in bases.items()]
    if exponents:
        powers.append(Call((add(*exponents),), "exp"))
    return merged * Product(above=tuple(powers))


def exponentials_undone(powers: dict[Expr, Fraction], value: Expr, name: str) -> tuple[Expr, Expr] | None:
    """The sides of a simpler equation, if a product of exponentials in `name` equals `value`."""
    if not all(is_call(base, "exp") or _is_exponential(base, name) for base in powers):
        return None
    exponents = {base.children[-1] for base in powers}
    if len(exponents) == 1 and all(isinstance(base, Pow) for base in powers):
        return Pow((mul(*(power(base.children[0], times) for base, times in powers.items())), *exponents)), value
    return add(*(mul(number(times), _logarithm(base)) for base, times in powers.items())), ln(value)


def _is_exponential(factor: Expr, name: str) -> bool:
    return isinstance(factor, Pow) and name not in factor.args[0].names


def _logarithm(exponential: Expr) -> Expr:
    if isinstance(exponential, Pow):
        return mul(exponential.args[1], ln(exponential.args[0]))
    return exponential.children[0]


def logarithms_joined(coefficients: dict[Expr, Expr], value: Expr) -> tuple[Expr, Expr] | None:
    """c ln(a) + 2 c ln(b) = value as ln(a b²) = value/c. The keys are the logarithms."""
    (first, scale), *_ = coefficients.items()
    if not isinstance(first, Call) or first.function not in ("ln", "log10"):
        return None
    multiples: dict[Expr, Fraction] = {}
    for logarithm, coefficient in coefficients.items():
        times = rational(div(coefficient, scale))
        if not times or not is_call(logarithm, first.function):
            return None
        multiples[logarithm.children[0]] = times
    least = min(map(abs, multiples.values()))
    argument = mul(*(power(factor, times / least) for factor, times in multiples.items()))
    return first.with_children((argument,)), div(value, mul(number(least), scale))


def with_one_logarithm(expr: Expr, name: str) -> Expr:
    """Beside ln(x/a), ln(b/x) becomes ln(b/a) - ln(x/a)."""
    logarithms = list(dict.fromkeys(node for node in expr.outer_nodes() if is_call(node, "ln") and name in node.names))
    for other in logarithms[1:]:
        first = logarithms[0]
        reference, argument = (monomial(node.children[0], {name}) for node in (first, other))
        if (times := _power_between(reference, argument)) is not None:
            rest = div(argument.coefficient.expr(), power(reference.coefficient.expr(), times))
            multiple = Product.of(Mul((number(times), first))).expr(absorb_sign=False)
            expr = expr.swap(other, multiple if rest == ONE else add(multiple, ln(rest)))
    return expr


def _power_between(reference: Monomial, other: Monomial) -> Fraction | None:
    """The whole power of `reference` that differs from `other` by a constant factor."""
    if reference.powers.keys() != other.powers.keys():
        return None
    ratios = {other.powers[base] / exponent for base, exponent in reference.powers.items()}
    return ratios.pop() if len(ratios) == 1 and min(ratios).denominator == 1 else None
