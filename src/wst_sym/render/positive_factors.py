"""Differences turned round so that they come out positive, as a person who knows the numbers writes them."""

from collections.abc import Collection

from wst_sym.evaluate.arithmetic import Values, value_of
from wst_sym.expr.algebra import Product, neg
from wst_sym.expr.tree import Div, Expr, Mul, Neg


def with_positive_factors(form: Expr, values: Values) -> Expr:
    """(t_1 - t_2)/ln(b/a) as (t_2 - t_1)/ln(a/b), if both are negative. The signs must cancel in pairs."""
    negative = [f for f in _factors(form) if value_of(f, values) < 0 and not Product.of(neg(f)).negative]
    return form if len(negative) % 2 else _turned(form, negative)


def _factors(form: Expr) -> list[Expr]:
    if isinstance(form, Mul | Div | Neg):
        return [factor for child in form.args for factor in _factors(child)]
    return [form]


def _turned(form: Expr, factors: Collection[Expr]) -> Expr:
    if isinstance(form, Mul | Div | Neg):
        return form.map(lambda child: _turned(child, factors))
    return neg(form) if form in factors else form
