"""Finding Leibniz's notation among tokens: dT/dx, d²T/dx², ∂T/∂x and ∂²T/∂x²."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from wst_sym.expr.tokens import NAME, Token

# Over the tokens' texts, each followed by a space.
_FORMS = [
    re.compile(form.format(function=f"(?P<function>{NAME})", variable=f"(?P<variable>{NAME})"))
    for form in (
        r"d{function} / d{variable} (?!\^)",
        r"∂ {function} / ∂ {variable} (?!\^)",
        r"d \^ 2 {function} / d{variable} \^ 2 ",
        r"∂ \^ 2 {function} / ∂ {variable} \^ 2 ",
    )
]
_MAX_TOKENS = 9


@dataclass(frozen=True)
class Quotient:
    function: str
    variable: str
    order: int
    length: int  # in tokens
    is_certain: bool  # only dT/dx can also be a plain fraction


def quotient_at(tokens: Sequence[Token], position: int) -> Quotient | None:
    if not tokens[position].text.startswith(("d", "∂")):
        return None
    text = "".join(f"{token.text} " for token in tokens[position : position + _MAX_TOKENS])
    for form in _FORMS:
        if match := form.match(text):
            order = 2 if "^" in match[0] else 1
            return Quotient(match["function"], match["variable"], order, match[0].count(" "), form is not _FORMS[0])
    return None
