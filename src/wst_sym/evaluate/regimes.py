"""Which case of a choice the numbers select, and which comparison shows it."""

from itertools import pairwise

from wst_sym.evaluate.arithmetic import Values, link_holds
from wst_sym.expr.tree import Comparison
from wst_sym.problem.step_model import Choice

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def failing_link(comparison: Comparison, values: Values) -> Comparison | None:
    """What is true instead of the first false link."""
    for sign, sides in zip(comparison.operators, pairwise(comparison.args), strict=True):
        if not link_holds(sign, *sides, values):
            opposite = _OPPOSITE[sign]
            if sides[1].names and not sides[0].names:
                return Comparison(sides[::-1], (opposite.translate(str.maketrans("<>", "><")),))
            return Comparison(sides, (opposite,))
    return None


def is_true(comparison: Comparison, values: Values) -> bool:
    return failing_link(comparison, values) is None


def selected_case(choice: Choice, values: Values) -> int | None:
    return next((i for i, case in enumerate(choice.cases) if all(is_true(test, values) for test in case.when)), None)


def evidence(choice: Choice, index: int, values: Values) -> tuple[Comparison, ...]:
    """The case's own comparisons; for "otherwise", what rules out the cases before it."""
    if choice.cases[index].when:
        return choice.cases[index].when
    links = (next(filter(None, (failing_link(test, values) for test in case.when))) for case in choice.cases[:index])
    return tuple(dict.fromkeys(links))
