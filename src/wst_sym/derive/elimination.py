"""Solving equations in symbols, one unknown after the other, with the lines that show it."""

import random
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction

from wst_sym.derive.assumptions import Assumptions
from wst_sym.derive.collect import linear_row, lowest_powers, monomials
from wst_sym.derive.isolate import has_endless_roots, isolate
from wst_sym.errors import Refusal
from wst_sym.expr.algebra import Product, add, div, power, sub, terms
from wst_sym.expr.bounded import bounded
from wst_sym.expr.estimate import estimate
from wst_sym.expr.sympy_bridge import SymPyExpr, through_sympy
from wst_sym.expr.tree import PI, ZERO, Equation, Expr, Sym, equation
from wst_sym.notation.prose import plain_spans
from wst_sym.problem.step_model import Stage

MAX_UNKNOWNS = 10
MAX_SIZE = 700


def without_common_factors(statement: Equation, spare: Collection[str]) -> Equation:
    """Each term divided by what all share, as far as that is made of `spare` names."""
    summands = monomials(statement, spare)
    shared = Product()
    for base, exponent in lowest_powers(summands).items() if len(summands) > 1 else ():
        highest = max(summand.powers.get(base, Fraction(0)) for summand in summands)
        if set(base.names) <= set(spare) and (exponent > 0 or highest < 0):
            shared *= Product.of(power(base, exponent if exponent > 0 else highest))
    if shared != Product() and all(PI in summand.coefficient.above for summand in summands):
        shared *= Product.of(PI)
    if shared == Product():
        return statement
    sides = (
        [(Product.of(term) * shared.inverse()).expr(absorb_sign=False) for term in terms(s)] for s in statement.args
    )
    return equation(*(add(*side) for side in sides))


def says_nothing(statement: Equation) -> bool:
    """It holds whatever its symbols are, as happens when one equation merely repeats others."""
    draw = random.Random(0)
    points = [{name: draw.uniform(0.15, 0.85) for name in statement.names} for _ in range(3)]
    return all(estimate(sub(*statement.args), point) == 0 for point in points)


def solved_for(statement: Equation, name: str, assumptions: Assumptions, admits: Sequence[Expr] = ()) -> Expr | None:
    """The one closed form. Its length is no limit here, unlike for a line with numbers."""
    if definition := statement.definition_of(name):
        return definition
    forms = () if has_endless_roots(statement, name) else isolate(statement, name) or _linear(statement, name)
    form = assumptions.branch(name, [form for form in forms if form != ZERO] or forms, admits)
    return form and assumptions.simplified(form)


def _linear(statement: Equation, name: str) -> tuple[Expr, ...]:
    import sympy

    def solve(gap: SymPyExpr, symbol: SymPyExpr) -> SymPyExpr:
        found, value = sympy.solve_linear(gap, symbols=[symbol])
        return value if found == symbol else symbol

    if (row := linear_row(statement, {name})) and row[0].get(name, ZERO) != ZERO:
        return (div(row[1], row[0][name]),)
    with suppress(Refusal):
        form = bounded(lambda: through_sympy(sub(*statement.args), name, solve))
        return (form,) if form and name not in form.names else ()
    return ()


@dataclass
class Elimination:
    forms: dict[str, Expr] = field(default_factory=dict)  # in the inputs alone
    stages: list[Stage] = field(default_factory=list)  # up to the first result
    afterwards: dict[str, Stage] = field(default_factory=dict)  # for the other unknowns, in their order


def eliminate(
    tagged: dict[str, Equation], unknowns: Sequence[str], assumptions: Assumptions, tags: Iterator[str]
) -> Elimination | None:
    """The first unknown comes out first, if the equations allow that. None if there is no closed form."""
    waiting, left, result = dict(tagged), list(unknowns), Elimination()
    taken: list[tuple[str, Expr]] = []
    while len(left) > 1:
        choice = _next_unknown(waiting, left[1:], left, assumptions) or _next_unknown(waiting, left, left, assumptions)
        if choice is None or len(left) > MAX_UNKNOWNS:
            return None
        tag, name, form = choice
        used = waiting.pop(tag)
        if used.definition_of(name) is None:
            solved = (equation(Sym(name), form),)
            result.stages.append(Stage("solve_tagged", solved, (plain_spans(tag), Sym(name))))
        left.remove(name)
        taken.append((name, form))
        for other in [other for other, statement in waiting.items() if name in statement.names]:
            merged = put_in(waiting.pop(other), {name: form}, assumptions)
            merged = without_common_factors(merged, [one for one in merged.names if one not in left])
            if merged.size > MAX_SIZE or says_nothing(merged):
                return None
            new = next(tags) if len(left) > 1 else ""
            waiting[new] = merged
            result.stages.append(Stage("put_into", (merged,), (plain_spans(tag), plain_spans(other)), tag=new))
    last = next(iter(waiting.values()))
    form_of_last = solved_for(last, left[0], assumptions) if left[0] in last.names else None
    if form_of_last is None:
        return None
    result.forms[left[0]] = form_of_last
    result.stages.append(Stage(lines=tuple(dict.fromkeys((last, equation(Sym(left[0]), form_of_last))))))
    for name, form in reversed(taken):
        result.forms[name] = assumptions.simplified(form.substitute(result.forms))
        lines = dict.fromkeys(equation(Sym(name), one) for one in (form, result.forms[name]))
        result.afterwards[name] = Stage("put_back", tuple(lines), (Sym(name),))
    return result


def _next_unknown(
    waiting: dict[str, Equation], candidates: Sequence[str], left: Sequence[str], assumptions: Assumptions
) -> tuple[str, str, Expr] | None:
    """The equation and the unknown whose form holds the fewest other unknowns; then the one that it is for."""

    def effort(option: tuple[str, str, Expr]) -> tuple[int, bool, int]:
        tag, name, form = option
        return sum(other in left for other in form.names), waiting[tag].left != Sym(name), form.size

    options = [
        (tag, name, form)
        for tag, statement in waiting.items()
        for name in candidates
        if name in statement.names and (form := solved_for(statement, name, assumptions)) is not None
    ]
    return min(options, key=effort, default=None)


def put_in(statement: Equation, values: Mapping[str, Expr], assumptions: Assumptions) -> Equation:
    """A side that changes is simplified."""
    sides = ((side, side.substitute(values)) for side in statement.args)
    return equation(*(old if new == old else assumptions.simplified(new) for old, new in sides))
