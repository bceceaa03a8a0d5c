"""Settling constants of integration in symbols, wherever a condition holds just one of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from wst_sym.derive.assumptions import Assumptions
from wst_sym.derive.isolate import isolate
from wst_sym.derive.ode.form import Point
from wst_sym.derive.ode.solved import SolvedOde
from wst_sym.derive.showing import lines_of
from wst_sym.errors import Location, Refusal, located
from wst_sym.expr.tree import INFINITY, ZERO, Apply, Equation, Expr, Piecewise, Sym, Trajectory, equation
from wst_sym.problem.step_model import Ode, Stage

FINITE = (Sym("finite"), Sym("endlich"))
_LONGEST_CONSTANT = 32
_LONGEST_HANDED_ON = 16


@dataclass(frozen=True, eq=False)
class Condition:
    written: Equation
    location: Location
    step: Ode
    point: Point
    functions: frozenset[str]  # the sought ones that it speaks of


@dataclass
class Settled:
    """The stages that fix constants, and the solutions that they draw on or change."""

    stages: list[Stage] = field(default_factory=list)
    changed: list[SolvedOde] = field(default_factory=list)


class Constants:
    def __init__(self, assumptions: Assumptions, worked_out: Callable[[Equation], Equation]) -> None:
        self.assumptions, self.worked_out = assumptions, worked_out
        self.solved: list[SolvedOde] = []
        self.waiting: list[Condition] = []  # left to the numbers in the end
        self.met: list[Condition] = []
        self._settled = Settled()

    def settle(self, solved: SolvedOde, conditions: Sequence[Condition]) -> Settled:
        """Takes in a new solution. It may let the conditions of earlier ones be used too."""
        self.solved.append(solved)
        self._settled = Settled()
        for condition in conditions:
            with located(condition.location):
                if not self._keeps_finite(solved, condition):
                    (self.met if condition.point is solved.general.used_point else self.waiting).append(condition)
        while self._by_a_condition() or self._by_a_join(solved):
            pass
        changed = [one for one in self.solved if one in self._settled.changed]
        for one in changed:
            one.general.explicit = {name: one.form.simplified(form) for name, form in one.general.explicit.items()}
        lines = [line for one in changed or [solved] * bool(solved.general.joins) for line in one.statements]
        self._settled.stages += [Stage("" if index else "therefore", (line,)) for index, line in enumerate(lines)]
        return self._settled

    def _keeps_finite(self, solved: SolvedOde, condition: Condition) -> bool:
        """Drops the term that would blow up. True if the condition says no more than that."""
        general, point, written = solved.general, condition.point, condition.written
        is_regularity = written.right in FINITE or (
            point.place != INFINITY and not point.is_value and ZERO in written.args
        )
        constant = general.unbounded.get(point.place)
        if constant in general.constants and constant and (is_regularity or point.place == INFINITY):
            self._fix(constant, ZERO, "" if general.numeric else "bounded")
            if is_regularity:
                return True
        if written.right in FINITE:
            raise Refusal("The solution is finite there anyway.", "State a value or a slope.")
        return False

    def _by_a_condition(self) -> bool:
        functions = {form.function for solved in self.solved for form in solved.forms}
        for condition in (one for one in self.waiting if one.functions <= functions):
            with located(condition.location):
                expanded = self.worked_out(condition.written)
            if expanded.left == expanded.right or self._fixes(expanded, "constants", condition.written):
                self.waiting.remove(condition)
                self.met.append(condition)
                return True
        return False

    def _by_a_join(self, solved: SolvedOde) -> bool:
        joins = solved.general.joins
        index = next((index for index, join in enumerate(joins) if self._fixes(join, "continuity")), None)
        if index is not None:
            del solved.general.joins[index]
        return index is not None

    def _fixes(self, expanded: Equation, phrase: str, written: Equation | None = None) -> bool:
        held = [name for name in expanded.names if any(name in one.general.constants for one in self.solved)]
        forms = isolate(expanded, held[0]) if len(held) == 1 and not expanded.has(Trajectory, Piecewise) else ()
        if len(forms) != 1 or any("(" in name and name[0] != "[" for name in forms[0].names):
            return False
        value = self.assumptions.simplified(forms[0])
        # Within one region a long constant is part of the result; handed on, it would only grow.
        is_handed_on = written is None or len(self.solved) > 1 or len(self.solved[-1].forms) > 1
        is_asked = any(isinstance(formula.target, Apply) for formula in self.assumptions.problem.formulas)
        is_short = value.size <= (_LONGEST_HANDED_ON if is_handed_on and not is_asked else _LONGEST_CONSTANT)
        if is_short:
            self._fix(held[0], value, phrase, written, expanded)
        return is_short

    def _fix(self, constant: str, value: Expr, phrase: str, *before: Equation | None) -> None:
        said = next((stage.phrase for stage in reversed(self._settled.stages) if stage.phrase), "")
        lines = lines_of(*before, equation(Sym(constant), value))
        self._settled.stages.append(Stage("" if phrase == said else phrase, lines))
        self._settled.changed += [one for one in self.solved if one.fix(constant, value)]
