"""A rearranged form as a textbook prints it: one fraction bar, numbers multiplied out, differences kept whole."""

from collections.abc import Collection
from fractions import Fraction
from itertools import combinations
from math import prod

from wst_sym.derive.collect import like_terms_added
from wst_sym.derive.logarithms import is_call, merged_exponentials
from wst_sym.expr.algebra import (
    Product,
    add,
    base_and_exponent,
    div,
    factored,
    flipped,
    mul,
    number,
    power,
    sub,
    terms,
    tidied,
)
from wst_sym.expr.tree import ONE, ZERO, Add, Call, Div, Equation, Expr, Mul, Neg, Num, Pow

_MAX_DISTRIBUTED_POWER = 4
_MAX_ROOT_DEGREE = 12
_MAX_DECIMALS = 6


def neatened(form: Expr, *typed: Expr) -> Expr:
    """Whatever stands in one of the `typed` trees keeps its inner shape."""
    return _neatened(form, {node for tree in typed for node in tree.walk()})


def _neatened(node: Expr, typed: Collection[Expr]) -> Expr:
    if node in typed or not isinstance(node, Equation | Add | Neg | Mul | Div | Pow | Call):
        return node
    node = node.map(lambda child: _neatened(child, typed))
    match node:
        case Add():
            return _bracket_taken_out(_differences_gathered(like_terms_added(node)))
        case Neg(args=(operand,)):
            return flipped(operand)
        case Call(args=(argument,)) if argument in (ZERO, ONE):
            return tidied(node)
        case Mul() | Div() | Pow():
            return _neat_product(Product.of(node), typed)
    return node


def _differences_gathered(total: Expr) -> Expr:
    """k T_1 + Q - k T_2 as k (T_1 - T_2) + Q."""
    summands = terms(total)
    for first, second in combinations(range(len(summands)), 2):
        if isinstance(summands[first], Neg) == isinstance(summands[second], Neg):
            continue
        if difference := _as_difference(summands[first], summands[second]):
            summands[first] = difference
            del summands[second]
            return _differences_gathered(add(*summands))
    return total


def _as_difference(first: Expr, second: Expr) -> Expr | None:
    """Two terms of opposite sign as one, if they differ in a single factor."""
    plus, minus = sorted((Product.of(term).cancelled() for term in (first, second)), key=lambda one: one.negative)
    if plus.negative == minus.negative or set(plus.below) != set(minus.below):
        return None
    shared = Product(above=tuple(factor for factor in plus.above if factor in minus.above), below=plus.below)
    own = [factor for factor in plus.above + minus.above if factor not in shared.above]
    if shared == Product() or len(own) != 2 or len(plus.above) != len(minus.above):
        return None
    return mul(shared.expr(), sub(*own))


def _bracket_taken_out(total: Expr) -> Expr:
    """T_1 - T_2 - e (T_1 - T_2) as (T_1 - T_2) (1 - e)."""
    summands = terms(total)
    for term in summands:
        for bracket in (factor for factor in Product.of(term).above if isinstance(factor, Add)):
            for sign in (1, -1):
                loose = add(bracket if sign > 0 else Neg((bracket,)))
                if all(one in summands for one in terms(loose)):
                    share = Product(sign < 0, below=(bracket,)) * Product.of(term)
                    whole = mul(loose, add(ONE, share.expr(absorb_sign=False)))
                    return add(*(whole if one is term else one for one in summands if one not in terms(loose)))
    return total


def _neat_product(product: Product, typed: Collection[Expr]) -> Expr:
    factors = [_opened(factor, in_fraction=bool(product.below)) for factor in product.above]
    factors += [_opened(factor, in_fraction=True).inverse() for factor in product.below]
    product = _new_powers_last(prod(factors, start=Product(product.negative)), typed).cancelled()
    product = _reciprocals_turned(_sums_cancelled(_fractions_cleared(product, typed)))
    merged = merged_exponentials(product)
    is_merged = len(merged.above + merged.below) < len(product.above + product.below)
    if is_merged and merged.expr().size < product.expr().size - 2:  # more than the exponent is saved
        product = merged
    return _with_one_bar(_numbers_multiplied(product))


def _new_powers_last(product: Product, typed: Collection[Expr]) -> Product:
    """4 a z², not 4 z² a."""

    def ordered(side: tuple[Expr, ...]) -> tuple[Expr, ...]:
        return tuple(sorted(side, key=lambda factor: isinstance(factor, Pow) and factor not in typed))

    return Product(product.negative, ordered(product.above), ordered(product.below))


def _opened(factor: Expr, in_fraction: bool) -> Product:
    """A power of a product as a product of powers, where that removes a fraction, a number or a root."""
    base, exponent = base_and_exponent(factor)
    if base is factor:
        return Product.of(factor)
    inner = Product.of(base)
    if exponent.denominator > 1:
        return _inner_roots_taken_out(factor, inner, exponent)
    factors = inner.above + inner.below
    # A correlation's 0.13 or the 100 of (T/100)^4 would no longer be recognised.
    if any(isinstance(one, Num) and one.value not in range(10) for one in factors):
        return Product.of(factor)
    gains = any(isinstance(one, Num) or base_and_exponent(one)[0] is not one for one in factors)
    if not 1 < exponent <= _MAX_DISTRIBUTED_POWER or not (gains or (in_fraction and inner.below)):
        return Product.of(factor)
    above, below = (tuple(_raised(one, exponent) for one in side) for side in (inner.above, inner.below))
    return Product(inner.negative and exponent % 2 == 1) * Product.of(Div((Mul(above), Mul(below))))


def _raised(factor: Expr, exponent: Fraction) -> Expr:
    base, own = base_and_exponent(factor)
    return power(base, own * exponent)


def _inner_roots_taken_out(factor: Expr, inner: Product, exponent: Fraction) -> Product:
    """(a/(b/c)^(1/4))^(4/3) as a^(4/3) (c/b)^(1/3). Such a root is positive, so no sign is lost."""
    for side, factors in ((1, inner.above), (-1, inner.below)):
        for root in factors:
            base, own = base_and_exponent(root)
            if isinstance(base, Div) and own.denominator > 1 and (own * exponent).denominator <= _MAX_ROOT_DEGREE:
                rest = (inner * (Product(below=(root,)) if side > 0 else Product(above=(root,)))).expr()
                kept = ONE if rest == ONE else factor.with_children((rest, *factor.children[1:]))
                return Product.of(kept) * Product.of(power(base, side * own * exponent))
    return Product.of(factor)


def _fractions_cleared(product: Product, typed: Collection[Expr]) -> Product:
    """(a - b/c)/d as (a c - b)/(c d), where one denominator is all it takes. The author's brackets stay."""
    sums = [factor for factor in product.above + product.below if _holds_fraction(factor)]
    if not product.below or not product.above or any(not isinstance(one, Add) or one in typed for one in sums):
        return product
    denominators = {Product.of(term).cancelled().below for total in sums for term in terms(total)} - {()}
    # A sum above can stand behind the bar instead, and a sum of resistances below reads well as it is.
    is_needed = any((total,) == product.above or (total in product.below and ONE in terms(total)) for total in sums)
    if len(denominators) != 1 or not is_needed:
        return product
    denominator = Product(above=denominators.pop())
    for total in sums:
        product = _replaced(product, total, Product.of(_times(total, denominator)) * denominator.inverse())
    return product


def _times(total: Expr, factor: Product) -> Expr:
    return _differences_gathered(add(*((Product.of(term) * factor).expr(absorb_sign=False) for term in terms(total))))


def _replaced(product: Product, factor: Expr, new: Product) -> Product:
    change = new * Product(below=(factor,))
    return (product * (change if factor in product.above else change.inverse())).cancelled()


def _sums_cancelled(product: Product) -> Product:
    """A sum gives up its sign or a common factor, or takes one in, where that shortens the whole."""
    for total in (factor for factor in product.above + product.below if isinstance(factor, Add)):
        rewritings = [Product.of(factored(total))]
        if (opposite := add(Neg((total,)))) in product.above + product.below:
            rewritings.append(Product(True, (opposite,)))
        divisors = {base_and_exponent(one)[0] for term in terms(total) for one in Product.of(term).below}
        for factor in product.above if total in product.above else product.below:
            if base_and_exponent(factor)[0] in divisors:
                rewritings.append(Product.of(_times(total, Product(above=(factor,)))) * Product(below=(factor,)))
        for rewritten in (one for one in rewritings if one != Product.of(total)):
            candidate = _replaced(product, total, rewritten)
            if _size(candidate) < _size(product):
                return _sums_cancelled(candidate)
    return product


def _size(product: Product) -> int:
    return sum(factor.size for factor in product.above + product.below)


def _reciprocals_turned(product: Product) -> Product:
    """1/(a/b)^n as (b/a)^n, and 1/exp(-a) as exp(a)."""
    turned = Product(product.negative, product.above)
    for factor in product.below:
        inner = factor.children[0] if factor.children else factor
        if isinstance(inner, Div) and (isinstance(factor, Pow) or is_call(factor, "sqrt")):
            turned *= Product(above=(factor.with_children((div(ONE, inner), *factor.children[1:])),))
        elif is_call(factor, "exp") and Product.of(inner).negative:
            turned *= Product(above=(factor.with_children((mul(number(-1), inner),)),))
        else:
            turned *= Product(below=(factor,))
    return turned


def _numbers_multiplied(product: Product) -> Product:
    """Several numbers become one, unless it would have endless decimals."""
    sides = product.above, product.below
    above, below = ([one.value for one in side if isinstance(one, Num)] for side in sides)
    if len(above + below) < 2 or 0 in above + below:
        return product
    top, bottom = prod(above, start=Fraction(1)), prod(below, start=Fraction(1))
    if (top / bottom * 10**_MAX_DECIMALS).denominator == 1 and (top.denominator > 1 or bottom.denominator > 1):
        top, bottom = top / bottom, Fraction(1)
    elif len(above) < 2 and len(below) < 2:
        return product
    rest_above, rest_below = (tuple(one for one in side if not isinstance(one, Num)) for side in sides)
    return Product.of(Div((number(top), number(bottom)))) * Product(product.negative, rest_above, rest_below)


def _with_one_bar(product: Product) -> Expr:
    """A factor that holds a fraction stands behind the bar: m c/(alpha A) · ln(a/b)."""
    whole = product.expr()
    product = Product.of(whole)
    behind = tuple(factor for factor in product.above if _holds_fraction(factor))
    front = tuple(factor for factor in product.above if factor not in behind)
    if not behind or any(map(_holds_fraction, product.below)):
        return whole
    if not front and (not product.below or all(map(_has_only_plain_fractions, behind))):
        return whole
    if not Mul(product.below).names:  # a bar for numbers holds only numbers
        behind = (*(factor for factor in front if factor.names), *behind)
        front = tuple(factor for factor in front if not factor.names)
    fraction = Product(above=front, below=product.below).expr()
    body = Mul((*(Product.of(fraction).above if not product.below else (fraction,)), *behind))
    return Neg((body,)) if product.negative else body


def _holds_fraction(factor: Expr) -> bool:
    """A fraction in an exponent prints small, and does not count."""
    return (factor.args[0] if isinstance(factor, Pow) else factor).has(Div)


def _has_only_plain_fractions(factor: Expr) -> bool:
    """Such as that of ln(r_a/r_i), which prints with a slash."""
    return not any(side.children for node in factor.walk() if isinstance(node, Div) for side in node.args)
