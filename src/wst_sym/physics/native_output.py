"""Keeping what a compiled library prints off standard output."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_STANDARD_OUTPUT = 1


@contextmanager
def silenced() -> Iterator[None]:
    _flush()
    output = os.dup(_STANDARD_OUTPUT)
    try:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), _STANDARD_OUTPUT)
        yield
    finally:
        _flush()
        os.dup2(output, _STANDARD_OUTPUT)
        os.close(output)


def _flush() -> None:
    """C has a buffer of its own. On a pipe or a file, it would hold the text back until the process ends."""
    sys.stdout.flush()
    ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
