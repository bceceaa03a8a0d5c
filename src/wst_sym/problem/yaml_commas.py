"""Inside [brackets] and {braces}, YAML splits at every comma. Those of diff(T, x) and c_p,K are hidden from it."""

import re
from collections.abc import Iterator, Set
from dataclasses import dataclass

import yaml

from wst_sym.expr.tokens import FURTHER_INDEX, INDEXED_NAME
from wst_sym.problem.usage import usage_of

HIDDEN_COMMA = "\U0010fffd"  # for private use, so no text holds it

_MAY_NEED_HIDING = re.compile(r"\([^()]*[,(]|_[^\W_]*,\w")
_PROSE = re.compile(r"(?!.*=).*[^\W\d] [^\W\d]")
_LAST_NAME = re.compile(rf"(?<!\w){INDEXED_NAME}(?:{FURTHER_INDEX})*$")
_FIRST_INDEX = re.compile(rf"{FURTHER_INDEX}'*")


@dataclass
class _Piece:
    """A text without quotes."""

    text: str
    start: int
    end: int
    is_key: bool
    is_value: bool
    comma: int | None  # the one between the piece before and this one

    def absorb(self, other: "_Piece") -> None:
        self.text += ("," if other.start == self.end + 1 else ", ") + other.text
        self.end, self.is_key = other.end, other.is_key


def with_commas_hidden(text: str) -> str:
    if not _MAY_NEED_HIDING.search(text):
        return text
    commas = _Commas(list(_pieces(text)))
    commas.join_calls()
    commas.join_names(set())
    commas.join_names(commas.names())
    letters = list(text)
    for position in commas.hidden:
        letters[position] = HIDDEN_COMMA
    return "".join(letters)


def name_across(before: str, after: str) -> str | None:
    """The name that the comma between two texts could belong to."""
    last, index = _LAST_NAME.search(before), _FIRST_INDEX.match(f",{after}")
    return last[0] + index[0] if last and index else None


def _pieces(text: str) -> Iterator[_Piece]:
    between: list[yaml.Token] = []  # since the last piece
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        if not isinstance(token, yaml.ScalarToken) or not token.plain:
            between.append(token)
            continue
        kinds = [type(one) for one in between]
        is_next = kinds in ([yaml.FlowEntryToken], [yaml.FlowEntryToken, yaml.KeyToken])
        yield _Piece(
            token.value,
            token.start_mark.index,
            token.end_mark.index,
            is_key=kinds[-1:] == [yaml.KeyToken],
            is_value=kinds[-1:] == [yaml.ValueToken],
            comma=between[0].start_mark.index if is_next else None,
        )
        between = []


class _Commas:
    def __init__(self, pieces: list[_Piece]) -> None:
        self.pieces = pieces
        self.hidden: list[int] = []

    def _join(self, piece: _Piece, following: _Piece) -> None:
        assert following.comma is not None
        self.hidden.append(following.comma)
        piece.absorb(following)

    def join_calls(self) -> None:
        """A round bracket that is never closed joins nothing, and is refused where it stands."""
        kept: list[_Piece] = []
        first, depth = 0, 0  # of the pieces in an open bracket
        for piece in self.pieces:
            if depth <= 0 or piece.comma is None or (kept[first].is_value and piece.is_key):
                first, depth = len(kept), 0
            kept.append(piece)
            depth += piece.text.count("(") - piece.text.count(")")
            if depth <= 0:
                for following in kept[first + 1 :]:
                    self._join(kept[first], following)
                del kept[first + 1 :]
        self.pieces = kept

    def join_names(self, known: Set[str]) -> None:
        kept: list[_Piece] = []
        for piece in self.pieces:
            if piece.comma is not None and piece.start == kept[-1].end + 1 and _is_one(kept[-1], piece, known):
                self._join(kept[-1], piece)
            else:
                kept.append(piece)
        self.pieces = kept

    def names(self) -> set[str]:
        """The names with a comma that are beyond doubt."""
        texts = (piece.text for piece in self.pieces if "," in piece.text and not _PROSE.match(piece.text))
        usages = (usage_of(text, set(), ()) for text in texts)
        return {name for usage in usages for name in usage.plain | usage.applied if "," in name}


def _is_one(before: _Piece, after: _Piece, known: Set[str]) -> bool:
    name = name_across(before.text, after.text)
    if not name or (after.is_key and (before.is_value or "=" in before.text)):
        return False
    if before.is_value or after.is_key:
        return True  # else a key would be left without its value
    is_half_an_equation = len({bool(re.search("[=<>≤≥]", piece.text)) for piece in (before, after)}) > 1
    return is_half_an_equation or any(f"{other},".startswith(f"{name},") for other in known)
