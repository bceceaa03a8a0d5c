"""The lines of symbolic work: a derivation's stages, and the box around a formula."""

from dataclasses import replace

from wst_sym.expr.legibility import with_decimal_factor
from wst_sym.expr.tree import Call, Equation, Expr, Several, equation
from wst_sym.notation.prose import Spans
from wst_sym.problem.step_model import Stage
from wst_sym.render.lines import Line, Points, Sentence, Statement
from wst_sym.render.printers.terminal import plain_math
from wst_sym.render.typeset import Typesetter


class DerivationLines:
    """Adds to the lines of a part. No equation is printed twice in a row."""

    def __init__(self, typesetter: Typesetter, lines: list[Line]) -> None:
        self.typesetter, self.lines = typesetter, lines

    def _reads_as(self, line: Line, statement: Equation) -> bool:
        drawn = self.typesetter.symbols
        return isinstance(line, Statement) and line.unknowns is None and drawn(line.equation) == drawn(statement)

    def _is_only_a_name(self, statement: Equation) -> bool:
        """mu_n = mu_plate(n, Bi) would print as μ_n = μ_n."""
        left, right = statement.args
        return isinstance(right, Call) and plain_math(self.typesetter.symbols(left)) == plain_math(
            self.typesetter.symbols(right)
        )

    def _filler(self, filler: Expr | Spans) -> Spans:
        if not isinstance(filler, Expr):
            return filler
        items = filler.args if isinstance(filler, Several) else (filler,)
        return self.typesetter.words.listed([self.typesetter.inline(item) for item in items])

    def add(self, stage: Stage) -> None:
        lines = self.lines
        if stage.phrase == "as_function" and lines and self._reads_as(lines[-1], stage.lines[0]):
            return
        if stage.phrase:
            lines.append(Sentence(stage.phrase, tuple(map(self._filler, stage.fillers))))
        for index, statement in enumerate(stage.lines):
            if not (lines and self._reads_as(lines[-1], statement)) and not self._is_only_a_name(statement):
                lines.append(Statement(statement, follows=index > 0, is_beside=stage.is_beside))
        if stage.tag and isinstance(last := lines[-1], Statement):
            lines[-1] = replace(last, tag=stage.tag)
        if stage.points is not None:
            lines.append(Points(stage.points))

    def box(self, result: Equation, start: int) -> int | None:
        """Around the last line that states the result, or a new one, whose index is returned.

        `start` is where the formula's own lines begin.
        """
        lines = self.lines
        index = next((i for i in reversed(range(len(lines))) if self._reads_as(lines[i], result)), None)
        rounded = with_decimal_factor(result.right)
        boxed = Statement(equation(result.left, rounded or result.right), boxed=True, is_rounded=bool(rounded))
        if index is None:
            lines.append(replace(boxed, follows=len(lines) > start and isinstance(lines[-1], Statement)))
            return len(lines) - 1
        if rounded:
            lines.insert(index + 1, replace(boxed, follows=True))
            return index + 1
        stated = lines[index]
        assert isinstance(stated, Statement)
        lines[index] = replace(stated, boxed=True)
        return None
