"""Splitting a named factor off a formula that no line break makes fit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count

from wst_sym.expr.tree import (
    ONE,
    Add,
    Binding,
    Both,
    Branch,
    Comparison,
    Equation,
    Expr,
    Integral,
    Mul,
    Neg,
    Series,
    Sym,
    equation,
)
from wst_sym.notation.names import name_box
from wst_sym.render.layout import PIECE_WIDTH, room_beside, widest_piece
from wst_sym.render.lines import Abbreviation, Calculation, Line, SeriesTerms, Statement
from wst_sym.render.typeset import Typesetter

_MAX_CANDIDATES = 40


def split_wide_lines(lines: Sequence[Line], typesetter: Typesetter) -> list[Line]:
    """One factor off each line that is too wide; the caller repeats this until nothing changes."""
    # A symbol without a value is known from its lines alone.
    names = {name for line in lines if isinstance(line, Statement) for name in line.equation.names}
    splitter = _Splitter(typesetter, names)
    return [piece for line in lines for piece in splitter.split(line)]


class _Splitter:
    def __init__(self, typesetter: Typesetter, names_in_use: set[str]) -> None:
        self.typesetter, self.names_in_use = typesetter, names_in_use

    def symbolic_width(self, expr: Expr) -> float:
        sides = expr.args if isinstance(expr, Equation) else (expr,)
        return max(widest_piece(self.typesetter.symbols(side)) for side in sides)

    def numeric_width(self, expr: Expr) -> float:
        sides = expr.args if isinstance(expr, Equation) else (expr,)
        return max(self.symbolic_width(expr), *(widest_piece(self.typesetter.numbers(side)) for side in sides))

    def split(self, line: Line) -> list[Line]:
        match line:
            case Calculation(form=Expr() as form) if form.has(Series):
                return self.summed(line, form)
            case Calculation(via=Expr() as via) if self.symbolic_width(via) > PIECE_WIDTH:
                return [Statement(equation(Sym(line.name), via)), replace(line, via=None, follows=True)]
            case Calculation(law=Equation() as law) if self.symbolic_width(law) > PIECE_WIDTH:
                return [Statement(law), replace(line, law=None, follows=True)]
            case Calculation(form=Expr() as form) if found := self.factor(
                form, self.numeric_width, room_beside(self.typesetter.symbol(line.name))
            ):
                name, factor, shorter = found
                before: list[Line] = [Statement(line.law)] if line.law else []
                return [*before, Calculation(name, factor), replace(line, form=shorter, law=None, follows=bool(before))]
            case Abbreviation() if found := self.factor(line.form, self.symbolic_width):
                return [replace(line, form=found[2]), Abbreviation(*found[:2])]
            case Statement(unknowns=None) if found := self.factor(line.equation, self.symbolic_width):
                return [replace(line, equation=equation(*found[2].children)), Abbreviation(*found[:2])]
            case Statement(unknowns=tuple() as unknowns):
                return self.numeric_statement(line, unknowns)
        return [line]

    def summed(self, line: Calculation, form: Expr) -> list[Line]:
        """A series is stated, its terms are tabulated, and they are then added as plain numbers."""
        series = [node for node in form.outer_nodes() if isinstance(node, Series)]
        if not series:
            return [line]
        lines: list[Line] = [Statement(line.law or equation(Sym(line.name), form))]
        for node in series:
            names = self.typesetter.series_terms(node)
            lines.append(SeriesTerms(node, names))
            form = form.swap(node, Add(tuple(map(Sym, names))) if len(names) > 1 else Sym(names[0]))
        return [*lines, replace(line, form=form, law=None, via=None, follows=True, with_symbols=False)]

    def numeric_statement(self, line: Statement, unknowns: tuple[str, ...]) -> list[Line]:
        """Where the numbers are missing or do not fit, the equation in symbols above it has to do."""
        if not self.typesetter.readings.values.keys() >= set(line.equation.names):
            return []
        sides = (self.typesetter.numbers(side, None, unknowns) for side in line.equation.args)
        return [line] if max(map(widest_piece, sides)) <= PIECE_WIDTH else []

    def factor(
        self, expr: Expr, measure: Callable[[Expr], float], room: float = PIECE_WIDTH
    ) -> tuple[str, Expr, Expr] | None:
        """The factor's new name, the factor, and the formula with the name in its place."""
        if measure(expr) <= room:
            return None
        name, has_values = self.free_name(), measure == self.numeric_width
        options = sorted(_options(expr, Sym(name)), key=lambda option: -option[0].size)[:_MAX_CANDIDATES]
        best: tuple[float, Expr, Expr] | None = None
        # The smallest bracket that is enough; failing that, whatever helps most.
        for factor, shorter in sorted(options, key=lambda option: (not isinstance(option[0], Add), option[0].size)):
            self.define(name, factor if has_values else ONE)
            excess = measure(shorter) - room
            if excess <= 0:
                return name, factor, shorter
            if best is None or (round(excess), -factor.size) < (round(best[0]), -best[1].size):
                best = excess, factor, shorter
        if best is None:
            return None
        self.define(name, best[1] if has_values else ONE)
        return name, best[1], best[2]

    def free_name(self) -> str:
        typesetter = self.typesetter
        names = {*typesetter.readings.facts, *typesetter.solution.plan.problem.symbols, *self.names_in_use}
        taken = set(map(typesetter.symbol, names))
        candidates = (f"K_{index}" for index in count(1))
        return next(name for name in candidates if name not in names and name_box(name) not in taken)

    def define(self, name: str, factor: Expr) -> None:
        self.typesetter.own_boxes[name] = name_box(name)
        self.typesetter.readings.define(name, factor)


def _options(expr: Expr, name: Sym) -> Iterator[tuple[Expr, Expr]]:
    """Each part that is worth a name, with the formula that remains."""
    sides = expr.args if isinstance(expr, Equation) else ()
    for node in dict.fromkeys(expr.outer_nodes()):
        if isinstance(node, Branch) and not isinstance(node, Neg | Comparison | Both) and node.names:
            if node is not expr and node not in sides and node.size > 2 and expr != Neg((node,)):
                yield node, expr.swap(node, name)
            if isinstance(node, Mul) and len(node.args) > 3:
                half = len(node.args) // 2
                yield Mul(node.args[half:]), expr.swap(node, Mul((*node.args[:half], name)))
        if isinstance(node, Integral):
            yield from ((factor, expr.swap(old, new)) for factor, old, new in _constants_under(node, name))


def _constants_under(integral: Integral, name: Sym) -> Iterator[tuple[Expr, Expr, Expr]]:
    """Each constant in the integrand, with the node that holds it and what becomes of that node."""
    bound = {variable for node in integral.walk() if isinstance(node, Binding) for variable in node.variables}
    for node in dict.fromkeys(integral.args[0].walk()):
        if isinstance(node, Branch) and not isinstance(node, Neg) and node.names and bound.isdisjoint(node.names):
            yield node, node, name
        elif isinstance(node, Mul):
            constants = tuple(factor for factor in node.args if bound.isdisjoint(factor.names))
            if len(constants) > 1 and Mul(constants).names:
                yield Mul(constants), node, Mul((name, *(factor for factor in node.args if factor not in constants)))
