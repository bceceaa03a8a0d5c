"""Rearranging or reordering a problem's equations never changes a result."""

from dataclasses import replace

import pytest
from helpers import FULL
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from known_problems import DERIVATIONS, PROBLEMS, solution_of

from wst_sym.derive.plan import derive
from wst_sym.evaluate.arithmetic import exact, value_of
from wst_sym.evaluate.run import evaluate
from wst_sym.expr.algebra import Product
from wst_sym.expr.tree import ZERO, Add, Div, Mul, Neg, Sym, equation
from wst_sym.problem.step_model import Relation


def swapped(left, right):
    return right, left


def on_one_side(left, right):
    return Add((left, Neg((right,)))), ZERO


def with_a_term_moved(left, right):
    if not isinstance(right, Add):
        return right, left
    *rest, last = right.args
    return Add((left, Neg((last,)))), Add(tuple(rest)) if rest[1:] else rest[0]


def with_a_factor_moved(left, right):
    """Only a plain symbol moves, as a bracket or a function may be zero."""
    parts = Product.of(right)
    if below := next((factor for factor in parts.below if isinstance(factor, Sym)), None):
        return Mul((left, below)), (parts * Product(above=(below,))).expr()
    if len(parts.above) > 1 and isinstance(above := parts.above[0], Sym):
        return Div((left, above)), replace(parts, above=parts.above[1:]).expr()
    return right, left


def shaken(problem, draw):
    def steps_of(part):
        equations = [step for step in part.steps if isinstance(step, Relation)]
        forms = (swapped, on_one_side, with_a_term_moved, with_a_factor_moved)
        changed = [replace(one, equation=equation(*draw.choice(forms)(*one.equation.args))) for one in equations]
        draw.shuffle(changed)
        return tuple(changed.pop() if isinstance(step, Relation) else step for step in part.steps)

    return replace(problem, parts=tuple(replace(part, steps=steps_of(part)) for part in problem.parts))


@pytest.mark.parametrize("name", [*PROBLEMS, *DERIVATIONS])
@settings(max_examples=4 if FULL else 1, phases=[Phase.generate])
@given(draw=st.randoms(use_true_random=True))
def test_results_stay(name, draw):
    original = solution_of(name)
    solution = evaluate(derive(shaken(original.plan.planner.source, draw)))
    for wanted in original.plan.problem.wanted:
        assert solution.si(wanted.name) == pytest.approx(original.si(wanted.name), rel=1e-6), wanted.name
    for before, after in zip(original.plan.problem.formulas, solution.plan.problem.formulas, strict=True):
        # Without a list of givens, another choice of symbols is as true.
        trees = before.solved, after.solved.substitute(before.eliminated)
        names = sorted({symbol for tree in trees for symbol in tree.names})
        point = {one: original.values.get(one) or exact(0.02 + 0.01 * index) for index, one in enumerate(names)}
        assert value_of(trees[1], point) == pytest.approx(value_of(trees[0], point), rel=1e-6)
