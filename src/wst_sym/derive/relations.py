"""One step with functions, derivatives or integrals, as the plain equations that it stands for."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from wst_sym.derive.assumptions import Assumptions
from wst_sym.derive.dependence import defined_name
from wst_sym.derive.expander import CALCULUS, Expander, Trace
from wst_sym.derive.functions import called_names, derivative_variables
from wst_sym.derive.identities import compared_coefficients
from wst_sym.derive.structure import order
from wst_sym.expr.algebra import terms
from wst_sym.expr.source import source
from wst_sym.expr.tree import (
    ZERO,
    Apply,
    Binding,
    Comparison,
    Derivative,
    Equation,
    Expr,
    Several,
    Sym,
    equation,
    local,
)
from wst_sym.problem.model import Problem, Symbol
from wst_sym.problem.step_model import Derivation, Relation, Stage, relations_in

_SHORT_FUNCTION = 12


class Relations:
    def __init__(self, problem: Problem, expander: Expander, assumptions: Assumptions) -> None:
        self.problem, self.expander, self.assumptions = problem, expander, assumptions
        self.symbols: dict[str, Symbol] = {}  # the values of functions that have a name of their own
        self._owners: dict[str, object] = {}

    @cached_property
    def known(self) -> set[str]:
        """The names that have a value without any calculus."""
        plain = [one for one in relations_in(self.problem.steps, {}) if not one.equation.has(*CALCULUS)]
        return order(plain, {*self.problem.givens, "g", "sigma"}).known

    def of(self, relation: Relation, trace: Trace) -> list[Relation]:
        written = relation.equation
        expanded, admits = self.worked_out(equation(*(self._with_values(side, side) for side in written.args)), trace)
        shown = self._with_partials(written)
        own = with_trace(
            replace(relation, equation=expanded, written=None if expanded == written else shown), trace, admits
        )
        values = [one for name in expanded.names for one in self._value(name, relation, trace)]
        return (
            [*values, *(self._identity(own, written, trace) or [own])] if not self.expander.is_open(expanded) else [own]
        )

    def worked_out(self, written: Equation, trace: Trace) -> tuple[Equation, tuple[Comparison, ...]]:
        """The plain equation, and what singles out its root. `T(x) = value` goes straight into an implicit solution."""
        for call, other in (written.args, written.args[::-1]):
            solved = self.expander.odes.get(call.function) if isinstance(call, Apply) else None
            if solved and len(call.children) == 1 and solved.form.function not in called_names(other):
                is_known = set(other.names) <= self.known
                if solved.general.implicit or (solved.general.quadrature and is_known):
                    point, value = (self.expander.expand(part, trace) for part in (call.children[0], other))
                    trace.uses.append((solved, point, value))
                    return solved.passing_through(point, value)
        return self.expander.sides(written, trace), ()

    def _with_partials(self, expr: Equation) -> Equation:
        def marked(node: Expr) -> Expr:
            names = [*called_names(node), *node.children[0].names] if isinstance(node, Derivative) else []
            several = next((own for name in names if len(own := self.expander.parameters(name)) > 1), ())
            node = node.map(marked)
            return replace(node, parameters=several) if several and isinstance(node, Derivative) else node

        return equation(*map(marked, expr.args))

    def _with_values(self, expr: Expr, side: Expr) -> Expr:
        """A long function's value gets a name, so that it is worked out once and then used."""
        if isinstance(expr, Binding | Derivative) or not expr.has(Apply):
            return expr
        function = self.expander.functions.get(expr.function) if isinstance(expr, Apply) else None
        if function and isinstance(expr, Apply) and expr is not side and function.body.size > _SHORT_FUNCTION:
            value = self.expander.expand(expr, Trace())
            if value.names and set(value.names) <= self.known and not self.expander.is_open(value):
                name = local(source(expr))
                self.expander.point_values[name] = expr
                return Sym(name)
        return expr.map(lambda child: self._with_values(child, side))

    def _value(self, name: str, user: Relation, trace: Trace) -> list[Relation]:
        """The equation for a named value. It belongs to the first step that uses it."""
        call = self.expander.point_values.get(name)
        if (
            call is None
            or user.equation == equation(call, Sym(name))
            or self._owners.setdefault(name, user.origin) is not user.origin
        ):
            return []
        self.symbols[name] = Symbol(user.location, stands_for=call)
        own = Relation(equation(call, Sym(name)), user.location, user.part, optional=True)
        found = self.of(own, Trace(followed=trace.followed))
        return [
            replace(
                one,
                written=None,
                equation=equation(Sym(name), one.equation.left) if one.equation.right == Sym(name) else one.equation,
            )
            for one in found
        ]

    def _identity(self, relation: Relation, written: Equation, trace: Trace) -> list[Relation] | None:
        """For an equation that holds at every point: the equations between its constants."""
        variables, is_partial = self._free_variables(relation, written)
        lone = [side.name for side in written.args if isinstance(side, Sym) and not self.expander.parameters(side.name)]
        if not variables or any(name not in self.known | self.problem.stated for name in lone):
            return None
        relation = self._varying_throughout(relation, variables, trace)
        functions = {*self.expander.functions, *self.expander.odes}
        inside = {name for one in self.expander.functions.values() for name in one.body.names}
        open_names = [
            name for name in relation.equation.names if name not in self.known | self.problem.stated | {*variables}
        ]
        strange = [name for name in open_names if name in written.names and name not in inside | functions]
        unknowns = [name for name in open_names if not self.assumptions.forms_of(name)]
        lines = compared_coefficients(relation.equation, variables, unknowns, self.assumptions)
        if lines is None:
            return None
        for line in lines if strange and not is_partial else ():
            if ZERO in line.args and len(terms(line.left)) < 2 or set(strange).isdisjoint(line.names):
                return None
        stages = [Stage(lines=(relation.written or written,)), Stage("ansatz", (relation.equation,))]
        stages.append(
            Stage("compare_coefficients" if lines else "holds_everywhere", (), (Several(tuple(map(Sym, variables))),))
        )
        derivations = (*relation.derivations, Derivation(tuple(stages), relation.say, relation.origin))
        shared = replace(relation, written=None, derivations=derivations, shapes=(*relation.shapes, relation.equation))
        return [
            replace(shared, equation=line, points=None if index else relation.points)
            for index, line in enumerate(lines or [equation(ZERO, ZERO)])
        ]

    def _varying_throughout(self, relation: Relation, variables: Sequence[str], trace: Trace) -> Relation:
        """Whatever else moves with the variables must not pass for a coefficient: a bare T, or a source w."""
        inner, back = trace.inner(), {local(name): Sym(name) for name in variables}
        moved = equation(*self.expander.along(relation.equation, variables, inner).substitute(back).children)
        trace.take(inner, [back])
        return relation if moved == relation.equation else with_trace(replace(relation, equation=moved), trace)

    def _free_variables(self, relation: Relation, written: Equation) -> tuple[list[str], bool]:
        """The functions' variables that have no value here, and whether the equation has derivatives by several."""
        own = [name for function in called_names(written) for name in self.expander.parameters(function)]
        held = [name for name in dict.fromkeys(own) if name in relation.equation.names]
        slopes = (node for node in written.walk() if isinstance(node, Derivative) and not node.args[1:])
        if len({node.variable for node in slopes}) > 1 and set(derivative_variables(written)) <= set(own):
            return held, True
        return [name for name in held if not self.has_value(name, relation)], False

    def has_value(self, variable: str, relation: Relation) -> bool:
        """Whether it is given or asked for, or another step uses it for a result, as in T_max = T(x)."""
        asked = {one.name for one in self.problem.wanted}
        asked |= {one.target.name for one in self.problem.formulas if isinstance(one.target, Sym)}
        others = (one for one in relations_in(self.problem.steps) if one.origin is not relation.origin)
        is_used = any(variable in one.equation.names and defined_name(one) in asked for one in others)
        return variable in self.known | asked or is_used


def with_trace(relation: Relation, trace: Trace, admits: Sequence[Comparison] = ()) -> Relation:
    """With all that must be shown before it, and checked of it."""
    derivations, proofs, guards = [*relation.derivations], list(trace.proofs), list(admits)
    ranges, witnesses = list(trace.ranges), list(trace.witnesses)
    for solved, point, value in trace.uses:
        derivations += solved.derivations
        proofs += solved.proofs(point, value) + solved.confirmed
        ranges += solved.ranges_up_to(point, value)
        witnesses += solved.along_the_way(solved.witnesses, point, value)
        guards += solved.general.guards
    return replace(
        relation,
        derivations=tuple(dict.fromkeys([*derivations, *trace.derivations])),
        proofs=tuple(dict.fromkeys(proofs)),
        admits=tuple(dict.fromkeys(guards)),
        ranges=tuple(dict.fromkeys(ranges)),
        witnesses=tuple(dict.fromkeys(witnesses)),
    )
