"""An equation with a case distinction inside becomes `cases:`, so that the solution names the case that applies."""

from dataclasses import replace

from wst_sym.expr.algebra import tidied
from wst_sym.expr.tree import Both, Comparison, Piecewise, equation
from wst_sym.problem.step_model import Case, Choice, Relation, Step

_MAX_DISTINCTIONS = 3


def as_cases(step: Step) -> list[Step]:
    """A curve of a plot, and what only a formula or an integral needs, keeps its cases to itself."""
    if not isinstance(step, Relation) or step.on_demand:
        return [step]
    found = list(dict.fromkeys(node for node in step.equation.outer_nodes() if isinstance(node, Piecewise)))
    if not found or len(found) > _MAX_DISTINCTIONS:
        return [step]
    cases = []
    for value, test in found[0].pieces:
        statement = equation(*(tidied(side.swap(found[0], value)) for side in step.equation.args))
        tests = test.args if isinstance(test, Both) else (test,)
        when = tuple(one for one in tests if isinstance(one, Comparison))
        cases.append(Case(when, (), tuple(as_cases(replace(step, equation=statement, points=None, say=())))))
    return [Choice(tuple(cases), step.location, step.say, step.points, step.origin, step.derivations)]
