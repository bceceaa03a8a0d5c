"""Equations that only tell the dimension and the kind of a function that a differential equation gives."""

from collections.abc import Mapping

from wst_sym.derive.ode.conditions import FINITE
from wst_sym.derive.ode.solved import SolvedOde
from wst_sym.derive.ode.system import points_of, without_points
from wst_sym.expr.algebra import tidied
from wst_sym.expr.tree import INFINITY, LOCAL, ZERO, Apply, Binding, Derivative, Equation, Sym, equation, local


def shapes_of_uses(opened: Equation, unsolved: Mapping[str, tuple[str, ...]]) -> tuple[Equation, ...]:
    uses = points_of(opened, unsolved)
    places = [(unsolved[name][0], point) for name, point, _ in uses if not point.has(Apply, Derivative)]
    shapes = [equation(Sym(local(variable)), point) for variable, point in places if LOCAL not in "".join(point.names)]
    # A typed 0 has any unit, but 0/L would not.
    shape = equation(*(tidied(s) if ZERO in s.walk() else s for s in without_points(opened, unsolved).children))
    is_plain = uses and not opened.has(Binding) and opened.right not in FINITE and INFINITY not in shape.walk()
    return (*shapes, shape) if is_plain else tuple(shapes)


def shapes_of_starts(solved: SolvedOde) -> list[Equation]:
    """The starting value of a numerical solution has the unit and the kind of its function."""
    stages = (
        one for one in solved.general.stages if solved.general.numeric and (one.phrase == "shoot" or one.is_beside)
    )
    shapes = []
    for start, value in (line.args for stage in stages for line in stage.lines):
        if isinstance(value, Apply):
            shapes.append(equation(start, Sym(local(value.function))))
        elif isinstance(value, Derivative):
            shapes.append(equation(start, Derivative(value.children[:1], solved.variable)))
    return shapes
