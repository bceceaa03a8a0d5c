"""Names for the constants and abbreviations that a derivation brings in."""

from collections.abc import Callable, Iterable
from itertools import chain, count
from math import isclose
from typing import TypeVar

from wst_sym.derive.assumptions import Assumptions
from wst_sym.derive.isolate import isolate
from wst_sym.expr.estimate import estimate
from wst_sym.expr.tree import Equation, Expr

Result = TypeVar("Result")


class Names:
    def __init__(self, taken: Iterable[str], plain: Iterable[Equation], assumptions: Assumptions) -> None:
        self.taken, self.plain, self.assumptions = set(taken), list(plain), assumptions
        self.constants: list[str] = []
        self.abbreviations: list[str] = []  # the file's own too

    def fresh(self, name: str) -> str:
        stem, _, number = name.rpartition("_")
        others = (f"{stem}_{n}" for n in count(int(number))) if number.isdigit() else (f"{name}_{n}" for n in count(1))
        fresh = next(candidate for candidate in chain([name], others) if candidate not in self.taken)
        self.taken.add(fresh)
        return fresh

    def constant(self) -> str:
        self.constants.append(self.fresh("C_1"))
        self.assumptions.unsigned.add(self.constants[-1])
        return self.constants[-1]

    def helper(self, name: str, expr: Expr) -> str:
        self.abbreviations.append(self.fresh(name))
        self.assumptions.helpers[self.abbreviations[-1]] = expr
        return self.abbreviations[-1]

    def in_full(self, expr: Expr) -> Expr:
        for name, form in reversed(self.assumptions.helpers.items()):
            expr = expr.substitute({name: form})
        return expr

    def known_as(self, expr: Expr) -> str | None:
        """The symbol that an equation makes equal to `expr`, judged at generic points."""
        forms = list(self.assumptions.helpers.items())
        for statement in self.plain:
            extra = [name for name in statement.names if name not in expr.names]
            forms += [(extra[0], form) for form in isolate(statement, extra[0])[:1]] if len(extra) == 1 else []
        points = [{name: 1.1 + step * index for index, name in enumerate(expr.names)} for step in (0.173, 0.419)]
        for name, form in forms:
            pairs = [(estimate(form, point), estimate(expr, point)) for point in points]
            if all(first and second and isclose(first, second, rel_tol=1e-12) for first, second in pairs):
                self.abbreviations.append(name)
                return name
        return None

    def first_of(self, *methods: Callable[[], Result | None]) -> Result | None:
        """The first method's result that is one. The names that the others have drawn are free again."""
        for method in methods:
            before = set(self.taken), list(self.constants), list(self.abbreviations), dict(self.assumptions.helpers)
            if (result := method()) is not None:
                return result
            self.taken, self.constants, self.abbreviations, self.assumptions.helpers = before
        return None
