"""An equation that must hold for all values of its variables, such as an ansatz put into the heat equation."""

from collections.abc import Collection, Sequence

from wst_sym.derive.assumptions import Assumptions
from wst_sym.derive.elimination import without_common_factors
from wst_sym.expr.algebra import add, flipped, sub, terms
from wst_sym.expr.bounded import bounded
from wst_sym.expr.sympy_bridge import SymPyExpr, from_sympy, to_sympy
from wst_sym.expr.tree import Binding, Equation, Lookup, Neg, Piecewise, equation


def compared_coefficients(
    statement: Equation, variables: Sequence[str], sought: Collection[str], assumptions: Assumptions
) -> list[Equation] | None:
    """What makes the factor of each function of the variables vanish. None if they cannot be told apart."""
    if statement.has(Binding, Lookup, Piecewise):
        return None
    factors = bounded(lambda: _factors(to_sympy(sub(*statement.args), real=True), variables), 5_000_000)
    if factors is None:
        return None
    found: list[Equation] = []
    for factor in factors:
        summands = terms(from_sympy(factor, statement.names))
        gains, losses = ([term for term in summands if isinstance(term, Neg) == side] for side in (False, True))
        line = (
            equation(add(*gains), add(*map(flipped, losses))) if gains else equation(add(*map(flipped, losses)), add())
        )
        line = without_common_factors(line, line.names)
        is_general = assumptions.sign(sub(*line.args)) == 0 and set(line.names).isdisjoint(sought)
        if not is_general and {line, equation(line.right, line.left)}.isdisjoint(found):
            found.append(line)
    return found


def _factors(gap: SymPyExpr, variables: Sequence[str]) -> list[SymPyExpr]:
    import sympy

    moving = [symbol for symbol in gap.free_symbols if symbol.name in variables]
    functions = sorted((one for one in gap.atoms(sympy.Function) if one.has(*moving)), key=sympy.default_sort_key)
    stand_ins = {function: sympy.Dummy(positive=True) for function in functions}
    above = sympy.numer(sympy.together(gap.xreplace(stand_ins)))
    factors: dict[SymPyExpr, SymPyExpr] = {}
    for term in sympy.Add.make_args(sympy.expand(above, power_exp=False, log=False)):
        factor, function = term.as_independent(*moving, *stand_ins.values(), as_Add=False)
        factors[function] = factors.get(function, 0) + factor
    return [factor.as_content_primitive()[1] for factor in factors.values() if factor != 0]
