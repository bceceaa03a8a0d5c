"""How a formula or a solved problem behaves: limits, trends, and differential equations."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise

from wst_sym.checks.equivalence import same_value, symbolic
from wst_sym.checks.sampling import Ranges, sample_points
from wst_sym.checks.verdict import Verdict, refuted, weakest
from wst_sym.derive.expander import Expander, Trace
from wst_sym.derive.functions import Function
from wst_sym.errors import Refusal, WstError, did_you_mean
from wst_sym.evaluate.arithmetic import Approx, Undefined, Values, compiled, exact, value_of
from wst_sym.evaluate.run import values_with
from wst_sym.evaluate.solution import Solution
from wst_sym.expr.algebra import sub
from wst_sym.expr.bounded import bounded
from wst_sym.expr.source import source
from wst_sym.expr.sympy_bridge import derivative, from_sympy
from wst_sym.expr.tree import INFINITY, Apply, Derivative, Equation, Expr, Sym, equation
from wst_sym.problem.step_model import Derivation

_APPROACH = [10.0**power for power in (0.5, 1, 1.5, *range(2, 13), 16, 24)]
_CLOSE = 1e-5


def solves(function: str, variable: str, body: Expr, statements: Sequence[Equation], ranges: Ranges) -> Verdict:
    expander = Expander()
    expander.functions[function] = Function((variable,), body, Derivation(()))

    def applied(expr: Expr) -> Expr:
        if expr == Sym(function):
            return Apply((Sym(variable),), function)
        return expr if isinstance(expr, Derivative) else expr.map(applied)

    verdicts = []
    for statement in statements:
        left, right = expander.sides(equation(*map(applied, statement.args)), Trace()).args
        verdict = same_value(left, right, ranges)
        verdicts.append(Verdict(verdict.status, f"{source(statement)}: {verdict.reason}", verdict.counterexample))
    return weakest(verdicts)


def _approach(gap_at: Callable[[float], Approx], start: float, point: float, scale: float) -> tuple[str, float]:
    """Whether a gap vanishes, settles elsewhere, or does neither as the argument nears the point."""
    found: list[Approx] = []
    for factor in _APPROACH:
        with suppress(Undefined, WstError, KeyError):
            found.append(gap_at(start * factor if math.isinf(point) else point + (start - point) / factor))
    size = scale or next((abs(gap) for gap, _ in found), 0.0)
    # Where rounding has swallowed the gap, a zero says nothing.
    gaps = [gap for gap, noise in found if noise <= _CLOSE * max(size, abs(gap))]
    if len(gaps) < 3:
        return "undecided", math.nan
    last = gaps[-1]
    if abs(last) <= _CLOSE * size and abs(gaps[-2]) <= 100 * _CLOSE * size:
        return "agreed", last
    is_growing = len(gaps) > 8 and all(abs(before) < abs(after) for before, after in pairwise(gaps[-6:]))
    return ("refuted" if is_growing or abs(last - gaps[-2]) <= 1e-3 * abs(last) else "undecided"), last


def _gap_at(gap: Expr, name: str, sample: Values, x: float) -> Approx:
    return compiled(gap)({**sample, name: exact(x)})


def formula_limit(expr: Expr, name: str, point: Expr, value: Expr, ranges: Ranges) -> Verdict:
    import sympy

    with suppress(Refusal, ArithmeticError, NotImplementedError, ValueError, TypeError):
        limit = bounded(lambda: sympy.limit(*(symbolic(tree, ranges) for tree in (expr, Sym(name), point))))
        if limit is not None and limit.is_infinite and value != INFINITY:
            return Verdict("refuted", "the limit is infinite")
        if limit is not None and (found := from_sympy(limit)) and not found.has(Apply):
            verdict = Verdict("proved", "") if found == value else same_value(found, value, ranges)
            if verdict.status != "undecided":
                return Verdict(verdict.status, f"the limit is {source(found)}", verdict.counterexample)
    agreeing = 0
    for sample in sample_points([name, *expr.names, *point.names, *value.names], ranges, 21):
        with suppress(Undefined):
            goal = value_of(value, sample)
            status, gap = _approach(
                partial(_gap_at, equation(expr, value), name, sample),
                sample[name][0], value_of(point, sample), abs(goal),
            )  # fmt: skip
            if status == "refuted":
                return refuted(f"a gap of {gap:.6g} remains", sample)
            agreeing += status == "agreed"
    return (
        Verdict("agreed", f"reached at {agreeing} sample points")
        if agreeing >= 10
        else Verdict("undecided", "it does not settle")
    )


def formula_trend(expr: Expr, name: str, rises: bool, ranges: Ranges) -> Verdict:
    slope, agreeing = derivative(expr, name), 0
    if name not in expr.names:
        return Verdict("refuted", f"it does not depend on {name}")
    for point in sample_points(expr.names, ranges, 200):
        with suppress(Undefined):
            compiled(expr)(point)
            value = value_of(slope, point)
            if value and (value > 0) != rises:
                return refuted(f"the slope is {value:.6g}", point)
            agreeing += bool(value)
    if bounded(lambda: getattr(symbolic(slope, ranges), "is_positive" if rises else "is_negative")):
        return Verdict("proved", f"the slope is {source(slope)}")
    return (
        Verdict("agreed", f"at {agreeing} sample points")
        if agreeing >= 20
        else Verdict("undecided", "the slope has no sign")
    )


def _require(solution: Solution, results: Sequence[str], given: str) -> None:
    for name, known in (*((name, solution.values) for name in results), (given, solution.givens)):
        if name not in known:
            what = "given" if known is solution.givens else "quantity"
            raise Refusal(f"{name} is no {what} of the problem.", did_you_mean(name, known) + "Check the name.")


def _with(solution: Solution, name: str, value: float) -> Values:
    return values_with(solution, {name: exact(value)})


def result_trend(solution: Solution, result: str, given: str, rises: bool) -> Verdict:
    """Over the given's `vary` range, or else a tenth either way (5 K for a temperature)."""
    _require(solution, [result], given)
    nominal = solution.si(given)
    span = 5.0 if solution.plan.facts[given].is_level else abs(nominal) / 10 or 1.0
    ends = [one.si for one in solution.plan.givens[given].choices] or [nominal - span, nominal + span]
    curve = []
    for x in (min(ends) + (max(ends) - min(ends)) * step / 8 for step in range(9)):
        with suppress(WstError, KeyError):
            curve.append((x, _with(solution, given, x)[result]))
    for (_, (before, noise)), (x, (after, _)) in pairwise(curve):
        if (after - before) * (1 if rises else -1) <= 4 * noise:
            return Verdict("refuted", f"{result} goes from {before:.6g} to {after:.6g} in SI units", {given: x})
    if len(curve) < 3:
        return Verdict("undecided", f"the problem has no solution for other values of {given}")
    return Verdict("agreed", f"at {len(curve)} values of {given}")


def result_limit(solution: Solution, result: str, given: str, point: Expr, value: Expr) -> Verdict:
    _require(solution, [result, *point.names, *value.names], given)
    gap = sub(Sym(result), value)
    status, left = _approach(
        lambda x: compiled(gap)(_with(solution, given, x)),
        solution.si(given),
        value_of(point, solution.values),
        abs(value_of(gap, solution.values)),
    )
    if status == "agreed":
        return Verdict("agreed", "the gap vanishes numerically")
    return (
        Verdict("refuted", f"a gap of {left:.6g} in SI units remains")
        if status == "refuted"
        else Verdict("undecided", "it does not settle")
    )
