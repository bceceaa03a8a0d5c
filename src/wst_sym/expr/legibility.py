"""How a formula reads: a measure to choose among equal forms, and roots written as a textbook writes them."""

import math
from collections.abc import Collection
from fractions import Fraction

from wst_sym.expr.algebra import Product, base_and_exponent, div, mul, number, power, rational, terms
from wst_sym.expr.estimate import estimate
from wst_sym.expr.tree import ONE, Add, Call, Div, Expr, Mul, Neg, Num, Pow, Sym

_HIGHEST_ROOT = 4
_LARGEST_UNDER_A_ROOT = 64
_DIGITS_OF_A_FACTOR = 3


def difference_in(node: Expr) -> frozenset[str] | None:
    """The two names of a bracket such as (T_W - T_U)."""
    match node:
        case Add(args=(Sym() as first, Neg(args=(Sym() as second,)))) if first != second:
            return frozenset((first.name, second.name))
    return None


def effort(expr: Expr, differences: Collection[frozenset[str]] = ()) -> float:
    """Few operations, no double fraction, no leading minus, and the given `differences` kept whole."""
    nodes = list(expr.walk())
    torn = {pair for pair in differences if pair <= set(expr.names)} - set(map(difference_in, nodes))
    return sum(map(_own_effort, nodes)) + 3 * len(torn) + isinstance(expr, Neg)


def _own_effort(node: Expr) -> float:
    match node:
        case Num():
            return 0.5 + 0.3 * len(node.text or str(node.value))
        case Neg(args=(operand,)):
            return 0.2 + 2 * isinstance(operand, Neg)
        case Add():
            numbers = sum(not term.names for term in terms(node))
            return len(node.args) - 0.5 + 3 * max(numbers - 1, 0) + all(isinstance(term, Neg) for term in node.args)
        case Div():
            return 1 + sum(map(_fractions_within, node.args))
        case Mul():
            return 0.2 + 2 * (sum(isinstance(factor, Num) for factor in node.args) > 1)
        case Pow(args=(base, _)):
            return 0.3 + isinstance(base, Mul | Div)
        case Call():
            return 2
    return 1


def _fractions_within(side: Expr) -> float:
    """A sum of resistances may stand below a bar; a lone fraction should not."""
    factors = side.args if isinstance(side, Mul) else (side,)
    bases = [factor.args[0] if isinstance(factor, Pow) else factor for factor in factors]
    in_sums = sum(bool(Product.of(term).below) for base in bases if isinstance(base, Add) for term in base.args)
    return 3 * sum(isinstance(base, Div) for base in bases) + 0.7 * in_sums


def with_gathered_roots(expr: Expr) -> Expr:
    """SymPy takes each factor's root apart; here they stand under one sign again."""
    if not isinstance(expr, Mul | Div | Pow | Neg):
        return expr.map(with_gathered_roots)
    product = Product.of(expr)
    powers = [
        (with_gathered_roots(base) if base is not factor else base.map(with_gathered_roots), side * exponent)
        for side, factors in ((1, product.above), (-1, product.below))
        for factor in factors
        for base, exponent in [base_and_exponent(factor)]
    ]
    degrees = {exponent.denominator for base, exponent in powers if rational(base) is None}
    degree = max((one for one in degrees if one <= _HIGHEST_ROOT), default=1)
    numeric = [pair for pair in powers if rational(pair[0]) is not None]
    under = [pair for pair in powers if pair not in numeric and 1 < pair[1].denominator and not pair[1] * degree % 1]
    if not under or (len(under) == 1 and abs(under[0][1].numerator) > 1):
        return _product(powers, product.negative) if isinstance(expr, Pow) or product.below else _kept(expr)
    if _belongs_under_the_root(numeric, degree):
        under = numeric + under
    is_below = all(exponent < 0 for _, exponent in under)
    radicand = _product([(base, exponent * degree * (-1 if is_below else 1)) for base, exponent in under])
    root = Call((radicand,), "sqrt") if degree == 2 else Call((radicand, number(degree)), "root")
    rest = _product([pair for pair in powers if pair not in under], product.negative)
    if is_below:
        return div(rest, root)
    if isinstance(rest, Neg):
        return Neg((_before(rest.args[0], root),))
    return _before(rest, root)


def _kept(expr: Expr) -> Expr:
    return expr.map(with_gathered_roots)


def _before(factor: Expr, root: Expr) -> Expr:
    """A root is tall, so it stands behind a fraction and not inside it."""
    return Mul((factor, root)) if isinstance(factor, Div) else root if factor == ONE else mul(factor, root)


def _product(powers: list[tuple[Expr, Fraction]], negative: bool = False) -> Expr:
    product = Product(negative)
    for base, exponent in powers:
        product *= Product.of(power(base, exponent))
    return product.expr(absorb_sign=False)


def _belongs_under_the_root(numeric: list[tuple[Expr, Fraction]], degree: int) -> bool:
    """√2 joins a fourth root as 4, while 2√2/3 stays in front."""
    if all(exponent.denominator == 1 for _, exponent in numeric) or any(power * degree % 1 for _, power in numeric):
        return False
    value = math.prod((rational(base) or Fraction(0)) ** int(exponent * degree) for base, exponent in numeric)
    return bool(value.numerator * value.denominator <= _LARGEST_UNDER_A_ROOT)


def with_decimal_factor(expr: Expr) -> Expr | None:
    """0,943 for 2√2/3, where a formula starts with such a factor."""
    product = Product.of(expr)
    numeric = Product(False, *(tuple(f for f in side if not f.names) for side in (product.above, product.below)))
    has_root = any(base_and_exponent(factor)[1].denominator > 1 for factor in (*numeric.above, *numeric.below))
    value = estimate(numeric.expr(), {}) if has_root and expr.names else None
    if value is None:
        return None
    text = f"{value:#.{_DIGITS_OF_A_FACTOR}g}".rstrip(".")
    return mul(Num(Fraction(text), text), (product * numeric.inverse()).expr())
