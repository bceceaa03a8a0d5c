"""Checks for your own test suite. Each returns a Verdict, which is true only if proved or agreed.

Formulas are text in the language of problem files, or SymPy expressions. Symbols count as positive, unless
`ranges` gives them an interval, such as `ranges={"x": (-1, 1)}`. Every check ends within a fixed budget.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import wraps
from typing import Any, ParamSpec

from wst_sym.api import Problem, Solution
from wst_sym.checks import behaviour
from wst_sym.checks.claims import judge
from wst_sym.checks.equivalence import same_solutions, same_value
from wst_sym.checks.verdict import Verdict
from wst_sym.errors import Location, Refusal, located
from wst_sym.evaluate import solution as evaluation
from wst_sym.expr.parse import parse_equation, parse_expression
from wst_sym.expr.sympy_bridge import from_sympy
from wst_sym.expr.tree import INFINITY, Apply, Derivative, Equation, Expr, Sym, is_literal, local
from wst_sym.expr.vocabulary import Vocabulary
from wst_sym.units.inference import Dimensions
from wst_sym.units.parse_unit import parse_unit
from wst_sym.units.quantity import parse_quantity

__all__ = ["Verdict", "balances", "dimensionally_sound", "equivalent", "falls", "has_limit", "rises", "satisfies"]

_Arguments = ParamSpec("_Arguments")
_Ranges = Mapping[str, tuple[float, float]] | None


def _public(check: Callable[_Arguments, Verdict]) -> Callable[_Arguments, Verdict]:
    """What cannot be read raises a WstError; it is no verdict."""

    @wraps(check)
    def run(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> Verdict:
        with located(Location(check.__name__)):
            return check(*args, **kwargs)

    return run


def _tree(formula: Any) -> Expr:
    if not isinstance(formula, str | int | float):
        return from_sympy(formula)
    text = str(formula)
    if text in ("inf", "oo"):
        return INFINITY
    parse = parse_equation if "=" in text else parse_expression
    with_euler = parse(text, Vocabulary(has_euler=True))
    return parse(text) if "e" in with_euler.names else with_euler


def _plain(formula: Any) -> Expr:
    tree = _tree(formula)
    for node in tree.walk():
        if isinstance(node, Apply | Derivative):
            raise Refusal(f"'{formula}' holds an unknown function or a derivative.", "For a product, write a*(...).")
    return tree


def _equation(formula: Any) -> Equation:
    tree = _tree(formula)
    if not isinstance(tree, Equation):
        raise Refusal(f"'{formula}' is no equation.", "Write both sides.")
    return tree


def _solved(subject: Problem | Solution) -> evaluation.Solution:
    return (subject.solve() if isinstance(subject, Problem) else subject)._solution


@_public
def equivalent(first: Any, second: Any, *, ranges: _Ranges = None) -> Verdict:
    """Two expressions have the same value, or two equations the same solutions."""
    one, other = _plain(first), _plain(second)
    if isinstance(one, Equation) and isinstance(other, Equation):
        return same_solutions(one, other, ranges or {})
    if isinstance(one, Equation) or isinstance(other, Equation):
        raise Refusal("An equation cannot be compared with an expression.", "Pass two of a kind.")
    return same_value(one, other, ranges or {})


@_public
def dimensionally_sound(formula: Any, units: Mapping[str, str] | Problem | Solution) -> Verdict:
    """With the units of its symbols, or of a problem's quantities. Undecided if a unit is missing."""
    tree = _tree(formula)
    if isinstance(units, Problem | Solution):
        known = {name: facts.dimension for name, facts in _solved(units).plan.facts.items()}
    else:
        known = {name: parse_unit(str(unit)).dimension for name, unit in units.items()}
    known |= {name: parse_quantity(name[1:-1]).unit.dimension for name in tree.names if is_literal(name)}

    def bare(expr: Expr) -> Expr:
        return Sym(expr.function) if isinstance(expr, Apply) else expr.map(bare)

    tree = bare(tree)
    needed = [*tree.names, *(node.variable for node in tree.walk() if isinstance(node, Derivative))]
    try:
        Dimensions(known | {local(name): dimension for name, dimension in known.items()}).learn(tree)
    except Refusal as refusal:
        return Verdict("refuted", refusal.cause)
    if missing := [name for name in needed if name not in known]:
        return Verdict("undecided", f"no unit is known for {', '.join(missing)}")
    return Verdict("proved", "all terms agree in dimension")


@_public
def satisfies(function: Any, ode: Any, conditions: Sequence[Any] = (), *, ranges: _Ranges = None) -> Verdict:
    """A function, written like "T(x) = ...", satisfies a differential equation and its conditions."""
    left, body = _equation(function).args
    if not isinstance(left, Apply) or len(left.args) != 1 or not isinstance(left.args[0], Sym):
        raise Refusal(f"'{function}' defines no function.", "Write it like T(x) = T_0*exp(-m*x).")
    return behaviour.solves(left.function, left.args[0].name, body, [*map(_equation, (ode, *conditions))], ranges or {})


@_public
def has_limit(
    subject: Any, symbol: str, point: Any, value: Any, *, result: str | None = None, ranges: _Ranges = None
) -> Verdict:
    """A formula, or a problem's `result`, tends to `value` as `symbol` goes to `point` (which may be "inf")."""
    if isinstance(subject, Problem | Solution):
        return behaviour.result_limit(_solved(subject), result or "result=", symbol, _plain(point), _plain(value))
    return behaviour.formula_limit(_plain(subject), symbol, _plain(point), _plain(value), ranges or {})


def _trend(subject: Any, symbol: str, result: str | None, ranges: _Ranges, is_rising: bool) -> Verdict:
    if isinstance(subject, Problem | Solution):
        return behaviour.result_trend(_solved(subject), result or "result=", symbol, is_rising)
    return behaviour.formula_trend(_plain(subject), symbol, is_rising, ranges or {})


@_public
def rises(subject: Any, symbol: str, *, result: str | None = None, ranges: _Ranges = None) -> Verdict:
    """A formula, or a problem's `result`, rises with `symbol`."""
    return _trend(subject, symbol, result, ranges, True)


@_public
def falls(subject: Any, symbol: str, *, result: str | None = None, ranges: _Ranges = None) -> Verdict:
    """A formula, or a problem's `result`, falls as `symbol` rises."""
    return _trend(subject, symbol, result, ranges, False)


@_public
def balances(subject: Problem | Solution, balance: Any) -> Verdict:
    """An equation in a problem's quantities holds for its solution, in dimension and in value."""
    return judge(_solved(subject), _equation(balance))
