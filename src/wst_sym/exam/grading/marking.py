"""Marking one student's answers to one problem."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, product, takewhile
from typing import Literal

from wst_sym.errors import Refusal, WstError, listed
from wst_sym.evaluate.arithmetic import exact
from wst_sym.evaluate.run import values_with
from wst_sym.evaluate.solution import Solution
from wst_sym.exam.grading.columns import Column
from wst_sym.exam.grading.formula_answers import judge_formula
from wst_sym.exam.tolerance import tolerance
from wst_sym.expr.tokens import NAME
from wst_sym.problem.model import Wanted, WantedFormula
from wst_sym.units.naming import describe
from wst_sym.units.quantity import NumberStyle, Quantity, parse_quantity
from wst_sym.units.unit import ZERO_CELSIUS

Status = Literal["right", "Folgefehler", "Ersatzergebnis", "wrong", "blank", "by hand", "review"]
_BLANK = ("", "-", "–", "—", "/")
_MAX_COMBINATIONS = 243
_ABSURD = 1e7  # times off


@dataclass(frozen=True)
class Mark:
    status: Status
    points: float | None  # None until a person decides
    reason: str = ""


def typed_text(cell: str) -> str:
    """Without Excel's text mark, a leading `x =`, or "about"."""
    return re.sub(rf"^'?\s*(?:{NAME}\s*(?=[=≈]))?(?:[=≈~]|ca\.)?\s*", "", cell)


class Marker:
    def __init__(self, solution: Solution, cells: Mapping[Column, str], style: NumberStyle) -> None:
        self.solution, self.cells, self.style = solution, cells, style
        self.own: dict[str, float] = {}  # the student's values in SI units
        self.unread: set[str] = set()
        self.settled: dict[Column, Mark] = {}
        self.parts = solution.plan.problem.parts
        self.part_of = {c.name: self.parts.index(c.part) for c in reversed(list(cells)) if isinstance(c.wanted, Wanted)}
        self.values: dict[Column, float] = {}
        for column, cell in cells.items():
            if isinstance(column.wanted, Wanted) and cell not in _BLANK:
                self._read(column, column.wanted, cell)

    def _quantity(self, cell: str) -> Quantity:
        text = typed_text(cell)
        if doubt := self.style.doubt(text):
            raise doubt
        return parse_quantity(text)

    def _read(self, column: Column, wanted: Wanted, cell: str) -> None:
        facts = self.solution.plan.facts[wanted.name]
        try:
            quantity = self._quantity(cell)
        except Refusal as refusal:
            self.unread.add(wanted.name)
            self.settled[column] = Mark("review", None, f"Unreadable: {refusal.cause}")
            return
        unit = quantity.unit if quantity.unit.factors else wanted.unit
        if unit.dimension != facts.dimension:
            self.settled[column] = Mark(
                "wrong", 0, f"Wrong unit: {unit}, where a value {describe(facts.dimension)} is asked."
            )
            return
        self.values[column] = (unit if facts.is_level else unit.as_difference()).to_si(quantity.number.value)
        self.own.setdefault(wanted.name, self.values[column])

    def mark(self, column: Column) -> Mark:
        cell = self.cells[column]
        if column.wanted is None:
            return self._by_hand(column, cell)
        if cell in _BLANK:
            return Mark("blank", 0, "No answer.")
        if isinstance(column.wanted, WantedFormula):
            status, reason = judge_formula(self.solution, column.wanted, cell, self._mistaken_before(column))
            return Mark(status, {"wrong": 0, "review": None}.get(status, column.points), reason)
        return self.settled.get(column) or self._number(column, column.name, self.values[column])

    def _mistaken_before(self, column: Column) -> dict[WantedFormula, str]:
        """The formulas of earlier columns that the student has, but not right."""
        return {
            one.wanted: self.cells[one]
            for one in takewhile(lambda other: other != column, self._formula_columns)
            if isinstance(one.wanted, WantedFormula) and one in self._mistaken
        }

    @cached_property
    def _formula_columns(self) -> list[Column]:
        order = self.solution.plan.problem.formulas
        own = {one.wanted: one for one in self.cells if isinstance(one.wanted, WantedFormula)}
        return [own[wanted] for wanted in order if wanted in own]

    @cached_property
    def _mistaken(self) -> list[Column]:
        return [
            one
            for one in self._formula_columns
            if isinstance(one.wanted, WantedFormula) and self.cells[one] not in _BLANK
            if judge_formula(self.solution, one.wanted, self.cells[one])[0] == "wrong"
        ]

    def _by_hand(self, column: Column, cell: str) -> Mark:
        with suppress(Refusal):
            points = self._quantity(cell)
            if not points.unit.factors and 0 <= points.number.value <= column.points:
                return Mark("by hand", points.number.value)
        return Mark("review", None, f"An answer in words: enter 0 to {column.points:g} points.")

    def _is_near(self, name: str, answer: float, goal: float) -> bool:
        return abs(answer - goal) <= tolerance(self.solution, name, goal) * (1 + 1e-9)

    def _shown(self, name: str, si: float) -> str:
        unit = self.solution.plan.facts[name].unit
        return f"{unit.from_si(si):.5g} {unit if unit.factors else ''}".strip()

    def _number(self, column: Column, name: str, answer: float) -> Mark:
        true = self.solution.si(name)
        if self._is_near(name, answer, true):
            return Mark("right", column.points)
        earlier = self._earlier(column)
        expected = f"Expected {self._shown(name, true)}."
        refusal = None
        for pins, kinds in self._tracks(earlier):
            followed = values_with(self.solution, {other: exact(value) for other, value in pins.items()}).get(name)
            if followed is None or not self._is_near(name, answer, followed[0]):
                continue
            sources = listed(f"{other} = {self._shown(other, value)}" for other, value in pins.items())
            if "own" not in kinds:
                return Mark("Ersatzergebnis", column.points, f"Right for the substitute result {sources}.")
            if not self._is_degenerate(name, followed[0], pins):
                return Mark("Folgefehler", column.points, f"Right for the student's own {sources}.")
            refusal = Mark("wrong", 0, f"It follows from {sources}, but that is degenerate. {expected}")
        if unread := [other for other in earlier if other in self.unread]:
            return Mark("review", None, f"It may follow from the unreadable {listed(unread)}. {expected}")
        return refusal or Mark("wrong", 0, f"{self._slip(name, answer, true)}{expected}")

    def _earlier(self, column: Column) -> list[str]:
        """The asked quantities that this one is computed from."""
        plan = self.solution.plan
        inputs = {name for block in plan.needed_for([column.name]) for name in block.inputs}
        return [name for name, part in self.part_of.items() if name in inputs and part <= self.parts.index(column.part)]

    def _tracks(self, earlier: Sequence[str]) -> Iterator[tuple[dict[str, float], set[str]]]:
        """Each way in which the student may have gone on, the likeliest first."""
        solution = self.solution
        offered = {one.name: solution.si(one.stand_in) for part in self.parts for one in part.substitutes}
        options = []
        for name in earlier:
            own: list[tuple[str, float] | None] = [None]
            own += [("substitute", offered[name])] if name in offered else []
            own += [("own", self.own[name])] if name in self.own and self.own[name] != solution.si(name) else []
            options.append(own)
        everything = tuple(own[-1] for own in options)

        def unlikeliness(chosen: tuple[tuple[str, float] | None, ...]) -> tuple[int, int, int]:
            """Who has a value of their own goes on with that; who has none takes the substitute."""
            kinds = {name: pick[0] for name, pick in zip(earlier, chosen, strict=True) if pick}
            despite_own = sum(kind == "substitute" and name in self.own for name, kind in kinds.items())
            return despite_own, len(kinds), sum(kind == "own" for kind in kinds.values())

        combinations = [*islice(product(*options), 1, _MAX_COMBINATIONS), everything]
        for chosen in sorted(dict.fromkeys(combinations), key=unlikeliness):
            picked = {name: pick for name, pick in zip(earlier, chosen, strict=True) if pick}
            if picked:
                yield {name: pick[1] for name, pick in picked.items()}, {pick[0] for pick in picked.values()}

    def _is_degenerate(self, name: str, followed: float, pins: Mapping[str, float]) -> bool:
        """A value that spares the student the calculation: zero, absurd, or one that makes the result a given."""
        solution, facts = self.solution, self.solution.plan.facts
        for other, value in (*pins.items(), (name, followed)):
            true = solution.si(other)
            if true and not 1 / _ABSURD < abs(value / true) < _ABSURD:
                return True
        alike = [given for given in solution.givens if facts[given].dimension == facts[name].dimension]
        return any(math.isclose(followed, solution.si(given), rel_tol=1e-5) for given in alike)

    def _slip(self, name: str, answer: float, true: float) -> str:
        solution, facts = self.solution, self.solution.plan.facts
        unit = facts[name].unit
        shown, goal = unit.from_si(answer), unit.from_si(true)
        if str(unit) in ("K", "°C") and any(
            self._is_near(name, answer + side * ZERO_CELSIUS, true) for side in (1, -1)
        ):
            return "°C taken for K. "
        if self._is_near(name, unit.to_si(-shown), true):
            return "Wrong sign. "
        if (
            shown * goal > 0
            and (power := round(math.log10(shown / goal)))
            and self._is_near(name, unit.to_si(shown / 10.0**power), true)
        ):
            return f"Off by a power of ten (10^{power}). "
        in_celsius = {
            n: exact(solution.si(n) - ZERO_CELSIUS) for n, given in solution.givens.items() if given.unit.zero
        }
        with suppress(WstError, KeyError):
            if in_celsius and self._is_near(
                name, answer, values_with(solution, in_celsius)[name][0] + ZERO_CELSIUS * facts[name].is_level
            ):
                return "°C taken for K in the calculation. "
        return ""
