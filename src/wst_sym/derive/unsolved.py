"""Functions that only a balance speaks of: the problem asks for their equation, and no more."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from wst_sym.derive.dependence import defined_name
from wst_sym.derive.expander import CALCULUS, Expander, Trace
from wst_sym.derive.functions import called_names, calls_in
from wst_sym.derive.ode.system import without_points
from wst_sym.derive.ode.telling import stated_lines
from wst_sym.expr.tree import Apply, Binding, Derivative, Expr, equation, is_literal
from wst_sym.problem.step_model import Derivation, Ode, Relation, Stage


def _definitions(expander: Expander, relations: Sequence[Relation]) -> dict[str, Expr]:
    plain = {name: one.equation.right for one in relations if (name := defined_name(one))}
    return plain | {name: function.body for name, function in expander.functions.items()}


def drawn_on(expander: Expander, statement: Expr, relations: Sequence[Relation]) -> set[str]:
    """The quantities and functions in the statement, in their definitions, and in laws of flux that hold them."""
    definitions, trees, names = _definitions(expander, relations), [statement], set[str]()
    laws = [one.equation for one in relations if one.equation.has(Derivative) and not defined_name(one)]
    for tree in trees:
        fresh = {*tree.names, *called_names(tree)} - names
        names |= fresh
        trees += [definitions[name] for name in fresh if name in definitions]
        trees += [law for law in laws if (fresh - definitions.keys()) & set(called_names(law))]
    return names


def leave_unsolved(
    expander: Expander, balances: Sequence[Expr], relations: Sequence[Relation], givens: Collection[str]
) -> None:
    """Tells the expander of each such function, with its variables."""
    definitions, trees, variables = _definitions(expander, relations), list(balances), defaultdict[str, list[str]](list)
    followed = {name: body for name, body in definitions.items() if name in expander.functions or body.has(*CALCULUS)}
    for tree in trees:
        held = [followed[name] for name in (*called_names(tree), *tree.names) if name in followed]
        trees += [body for body in held if body not in trees]
        for node in tree.walk():
            for name, points in list(calls_in(node))[: isinstance(node, Apply | Derivative)]:
                own = [node.variable] if isinstance(node, Derivative) else [p.names[0] for p in points if p.names]
                variables[name] += own
    for name in [name for name in variables if name in definitions and name not in followed]:
        # Under diff(U, t) with U = m*c*T, the function is the one name that nothing else explains.
        unexplained = {one for one in definitions[name].names if not is_literal(one)} - {*givens, *definitions}
        if len(unexplained := unexplained - set(variables[name])) == 1:
            variables[unexplained.pop()] += variables[name]
    for name, own in variables.items():
        if own and name not in definitions and name not in givens:
            expander.unsolved.setdefault(name, tuple(dict.fromkeys(own)))


def told_unsolved(expander: Expander, ode: Ode, trace: Trace) -> tuple[Derivation, ...]:
    """From the balance to the differential equation, with its points."""
    variables = list(dict.fromkeys(name for own in expander.unsolved.values() for name in own))
    nested = without_points(expander.along(ode.equation, variables, trace), expander.unsolved)
    told = stated_lines(ode, trace.derivations, equation(*nested.children), expander.unsolved)
    return (*told, Derivation((Stage(points=None if ode.stage_points else ode.points),), origin=(ode, 0)))


def fields_in(expander: Expander, relations: Sequence[Relation]) -> frozenset[str]:
    """The functions of several variables, and whatever is defined by one that is not taken at a point."""
    found = {name for name in (*expander.functions, *expander.unsolved) if len(expander.parameters(name)) > 1}
    definitions = _definitions(expander, relations)
    while more := {name for name, body in definitions.items() if name not in found and found & _at_no_point(body)}:
        found |= more
    return frozenset(found)


def _at_no_point(body: Expr) -> set[str]:
    if isinstance(body, Binding):
        return set()
    if isinstance(body, Derivative):
        return set() if body.args[1:] else {*body.args[0].names, *called_names(body)}
    return set().union(*map(_at_no_point, body.children)) if body.children else set(body.names)
