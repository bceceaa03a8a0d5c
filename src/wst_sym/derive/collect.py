"""An equation as a sum of monomials in its unknowns, with the other symbols left as the author grouped them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction

from wst_sym.expr.algebra import Product, add, base_and_exponent, factored, number, power, rational, terms
from wst_sym.expr.tree import Add, Call, Div, Equation, Expr, Mul, Neg, Num, Pow, Sym

MAX_TERMS = 80
MAX_ROUNDS = 8
_MAX_EXPANDED_POWER = 2

Powers = dict[Expr, Fraction]


@dataclass(frozen=True)
class Monomial:
    coefficient: Product
    powers: Powers

    def __mul__(self, other: Monomial) -> Monomial:
        powers = dict(self.powers)
        for base, exponent in other.powers.items():
            powers[base] = powers.get(base, Fraction(0)) + exponent
        return Monomial(self.coefficient * other.coefficient, {base: p for base, p in powers.items() if p})


def monomials(equation: Equation, unknowns: Collection[str]) -> list[Monomial]:
    """Left side minus right side."""
    return [monomial(term, unknowns) for term in terms(Add((equation.left, Neg((equation.right,)))))]


def monomial(term: Expr, unknowns: Collection[str]) -> Monomial:
    product = Product.of(term)
    result = Monomial(Product(product.negative), {})
    for side, factors in ((1, product.above), (-1, product.below)):
        for factor in factors:
            if any(name in unknowns for name in factor.names):
                result *= _raised(factor, Fraction(side), unknowns)
            else:
                result *= Monomial(Product(above=(factor,)) if side > 0 else Product(below=(factor,)), {})
    return result


def _raised(factor: Expr, outer: Fraction, unknowns: Collection[str]) -> Monomial:
    base, exponent = base_and_exponent(factor)
    if isinstance(factor, Call) and factor.function == "root" and (degree := rational(factor.args[1])):
        base, exponent = factor.args[0], 1 / degree
    exponent *= outer
    if base is factor or not isinstance(base, Mul | Div | Pow | Call):
        return Monomial(Product(), {base: exponent})
    inner = monomial(base, unknowns)
    if exponent.denominator > 1 and any(p % 2 == 0 for p in inner.powers.values()):
        return Monomial(Product(), {base: exponent})  # the root of x^2 is not x
    coefficient = Product.of(power(inner.coefficient.expr(), exponent))
    if exponent.denominator == 1 and inner.coefficient.below:
        # (r/R)^2 gives 1/R^2, which can cancel; (1/R)^2 could not.
        above, below = (
            Product(inner.coefficient.negative, inner.coefficient.above),
            Product(above=inner.coefficient.below),
        )
        coefficient = Product.of(power(above.expr(), exponent)) * Product.of(power(below.expr(), exponent)).inverse()
    return Monomial(coefficient, {inner_base: p * exponent for inner_base, p in inner.powers.items()})


def lowest_powers(summands: list[Monomial]) -> Powers:
    bases = dict.fromkeys(base for summand in summands for base in summand.powers)
    return {base: min(summand.powers.get(base, Fraction(0)) for summand in summands) for base in bases}


def divided(summands: list[Monomial], powers: Powers) -> list[Monomial]:
    inverse = Monomial(Product(), {base: -exponent for base, exponent in powers.items()})
    return [summand * inverse for summand in summands]


def expanded(summands: list[Monomial], unknowns: Collection[str]) -> list[Monomial] | None:
    """Brackets that hold an unknown, multiplied out by one level. None if there is none, or it gets too long."""
    result: list[Monomial] = []
    changed = False
    for summand in summands:
        sums: Powers = {
            b: p for b, p in summand.powers.items() if isinstance(b, Add) and p in range(1, _MAX_EXPANDED_POWER + 1)
        }
        pieces = divided([summand], sums)
        for base, exponent in sums.items():
            changed = True
            for _ in range(int(exponent)):
                pieces = [piece * monomial(term, unknowns) for piece in pieces for term in terms(base)]
                if len(pieces) + len(result) > MAX_TERMS:
                    return None
        result += pieces
    return result if changed else None


def total(summands: list[Monomial], negated: bool = False) -> Expr:
    """The sum of the coefficients."""
    signed = ((Product(negated) * summand.coefficient).expr(absorb_sign=False) for summand in summands)
    return factored(like_terms_added(add(*signed)))


def like_terms_added(total: Expr) -> Expr:
    """a b/2 + c + 2 b a as 5 a b/2 + c."""
    groups: dict[tuple[frozenset[Expr], ...], list[tuple[Fraction, Product]]] = {}
    for term in terms(total):
        amount, rest = _number_and_rest(term)
        groups.setdefault((frozenset(rest.above), frozenset(rest.below)), []).append((amount, rest))
    if len(groups) == len(terms(total)):
        return total
    sums = (Product.of(number(sum(amount for amount, _ in group))) * group[0][1] for group in groups.values())
    return add(*(product.expr(absorb_sign=False) for product in sums))


def _number_and_rest(term: Expr) -> tuple[Fraction, Product]:
    product = Product.of(term).cancelled()
    amount = Fraction(-1 if product.negative else 1)
    rest: dict[int, list[Expr]] = {1: [], -1: []}
    for side, factors in ((1, product.above), (-1, product.below)):
        for factor in factors:
            if isinstance(factor, Num) and factor.value:
                amount *= factor.value**side
            else:
                rest[side].append(factor)
    return amount, Product(False, tuple(rest[1]), tuple(rest[-1]))


def linear_row(equation: Equation, unknowns: Collection[str]) -> tuple[dict[str, Expr], Expr] | None:
    """Each unknown's coefficient and the right-hand side, if the equation is linear once fractions are cleared."""
    summands: list[Monomial] | None = monomials(equation, unknowns)
    for _ in range(MAX_ROUNDS):
        if summands is None:
            return None
        summands = divided(summands, {base: p for base, p in lowest_powers(summands).items() if p < 0})
        names = [name for name in equation.names if name in unknowns]
        linear: list[Powers] = [{}]
        linear += [{Sym(name): Fraction(1)} for name in names]
        if all(summand.powers in linear for summand in summands):
            groups = [[summand for summand in summands if summand.powers == powers] for powers in linear]
            return dict(zip(names, map(total, groups[1:]), strict=True)), total(groups[0], negated=True)
        summands = expanded(summands, unknowns)
    return None
