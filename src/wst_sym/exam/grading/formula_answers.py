"""Judging an answer that is a formula."""

import math
from contextlib import suppress
from decimal import Decimal
from typing import Literal

from wst_sym.checks.equivalence import same_value
from wst_sym.checks.sampling import sample_points
from wst_sym.errors import Refusal, listed
from wst_sym.evaluate.arithmetic import Undefined, value_of
from wst_sym.evaluate.solution import Solution
from wst_sym.expr.parse import parse_equation, parse_expression
from wst_sym.expr.source import source
from wst_sym.expr.tree import Apply, Derivative, Expr, Num, Several, is_literal
from wst_sym.expr.vocabulary import Vocabulary
from wst_sym.problem.model import WantedFormula

_ROUGHEST_FACTOR = 6e-3
_POINTS, _ENOUGH = 140, 20


def judge_formula(
    solution: Solution, wanted: WantedFormula, cell: str
) -> tuple[Literal["right", "wrong", "review"], str]:
    assert wanted.result and wanted.in_full
    problem, expected = solution.plan.problem, source(wanted.result)
    known = {*solution.values, *problem.stated, *wanted.eliminated, *wanted.in_full.names, *wanted.result.names}
    try:
        text, vocabulary = cell.removeprefix("'").removeprefix("="), Vocabulary(has_euler="e" not in known)
        answer = parse_equation(text, vocabulary).right if "=" in text else parse_expression(text, vocabulary)
    except Refusal as refusal:
        return "review", f"Unreadable: {refusal.cause}"
    is_strange = any(name not in known and not is_literal(name) for name in answer.names)
    if is_strange or answer.has(Apply, Derivative) or wanted.result.left != wanted.target:
        return "review", f"Compare it with {expected}; its symbols are not all the problem's."
    if source(wanted.target) in answer.names:
        return "review", f"It is not solved for {source(wanted.target)}. Expected {expected}."
    verdict = _compared(solution, answer.substitute(wanted.eliminated), wanted.in_full.right)
    if verdict == "undecided":
        return "review", f"It could not be compared with {expected}."
    if verdict == "refuted":
        return "wrong", f"Expected {expected}."
    allowed = {
        *wanted.in_full.names,
        *wanted.result.names,
        *(wanted.symbols or (*problem.stated, *wanted.abbreviations)),
    }
    unsolved = [name for name in answer.names if name not in allowed and not is_literal(name)]
    if unsolved and (wanted.symbols is not None or problem.given_symbols):
        return "review", f"It is true, but still holds {listed(unsolved)}. Expected {expected}."
    return "right", ""


def _compared(solution: Solution, answer: Expr, expected: Expr) -> str:
    """As they stand, and then with what later parts compute written out."""
    pairs = [(answer, expected), (_expanded(solution, answer), _expanded(solution, expected))]
    for pair in dict.fromkeys(pairs):
        verdict = same_value(*pair, {}, prove=False)
        if verdict or _agree_but_for_rounding(*pair):
            return "agreed"
    return verdict.status


def _expanded(solution: Solution, expr: Expr) -> Expr:
    names = [name for name in expr.names if name in solution.plan.block_of and not is_literal(name)]
    return expr.substitute({name: solution.formula(name, expand=True) for name in names})


def _agree_but_for_rounding(answer: Expr, expected: Expr) -> bool:
    """0.943 for 2*sqrt(2)/3: the two differ by one factor, which the answer's last digit explains."""
    decimals = [
        Decimal(node.text) for node in answer.walk() if isinstance(node, Num) and "." in node.text and node.value
    ]
    margin = min(sum(0.5 * 10.0 ** int(one.as_tuple().exponent) / float(one) for one in decimals), _ROUGHEST_FACTOR)
    ratios = []
    for point in sample_points(Several((answer, expected)).names, {}, _POINTS) if margin else ():
        with suppress(Undefined, ZeroDivisionError):
            ratios.append(value_of(answer, point) / value_of(expected, point))
    is_one_factor = len(ratios) >= _ENOUGH and all(math.isclose(ratio, ratios[0], rel_tol=1e-6) for ratio in ratios)
    return is_one_factor and abs(ratios[0] - 1) <= margin
