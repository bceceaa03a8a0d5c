"""Rearranged forms, wide lines and closed solutions, as a lecturer would write them."""

from dataclasses import replace

import pytest
from helpers import ENGINES, solve
from pdf_text import read

from wst_sym.notation import boxes
from wst_sym.notation.boxes import Digits, Letters, Sign, row
from wst_sym.render.compose import compose
from wst_sym.render.document import MathBlock
from wst_sym.render.output import publish
from wst_sym.render.pdf import Press
from wst_sym.render.printers.terminal import plain_math

X = Letters("x")
CASES = boxes.Cases(
    (
        (boxes.Fraction(X, Digits("2,5"), "large"), row(X, Sign("<"), Digits("17"))),
        (boxes.Fraction(Digits("42"), X, "large"), boxes.Words("sonst")),
    )
)


def test_cases_print_on_one_line_of_the_terminal():
    assert plain_math(CASES) == "{x/2,5, x < 17; 42/x, sonst}"


@pytest.mark.parametrize("engine", ENGINES)
def test_cases_print_in_both_engines(engine, tmp_path):
    document = compose(solve("a: 1", "y: 1", "y = a"), "solution")
    (problem,) = document.problems
    problem = replace(problem, statement=(MathBlock(((Letters("f"), row(boxes.EQUALS, CASES)),)),))
    files = Press(engine, None, print).files({"cases": replace(document, problems=(problem,))})
    text = read(publish(files, tmp_path)[0])
    assert "<17" in text and "sonst" in text
