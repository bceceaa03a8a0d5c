"""A budget for SymPy calls that might not end."""

import gc
import importlib
import sys
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from inspect import CO_GENERATOR
from types import FrameType
from typing import TypeVar

Result = TypeVar("Result")
DEFAULT_CALLS = 1_500_000  # about a second

_IMPORT_MACHINERY = importlib.__import__.__globals__
# Cut short, these would leave state half set or half restored. The last two set mpmath's precision.
_MUST_FINISH = frozenset({"__del__", "__enter__", "__exit__", "_set_prec", "_set_dps"})
# How long to wait for a call of Python code, before a loop is stopped at a built-in one.
_PATIENCE = 10_000


class _Spent(BaseException):
    """Not an Exception, so that SymPy's own handlers let it pass."""

    def __init__(self, budget: "_Budget") -> None:
        self.budget = budget

    def __del__(self) -> None:
        """Python removes a hook that has raised. If the work goes on, a bare `except:` has swallowed this."""
        if self.budget.base:
            sys.setprofile(self.budget.count)


def bounded(work: Callable[[], Result], calls: int = DEFAULT_CALLS) -> Result | None:
    """The result, or None once the work has made this many function calls and returns.

    Counting calls needs no signals or threads, and a slow machine gives the same answer as a fast one.
    Imports are free. Work under a budget inside another one is charged to both.
    """
    previous = sys.getprofile()
    outer = _Budget.behind(previous)
    sys.setprofile(None)
    granted = min(calls, outer.left) if outer else calls
    budget = _Budget(granted)
    try:
        with _undisturbed():
            return budget.spend_on(work)
    except _Spent:
        if granted < calls:
            raise  # the outer budget has run out, which says nothing about this work
        return None
    except RecursionError:
        return None
    finally:
        if outer:
            outer.left -= granted - budget.left
        sys.setprofile(previous if callable(previous) else None)


@contextmanager
def _undisturbed() -> Iterator[None]:
    """The garbage collector would run foreign code at any moment, and not all of mpmath restores its precision."""
    importlib.import_module("sympy")  # twice as fast without the hook
    context = importlib.import_module("mpmath").mp
    precision, was_collecting = context.prec, gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        context.prec = precision
        if was_collecting:
            gc.enable()


class _Budget:
    """Its profile hook is `count`, or `wait` while a frame runs that is neither counted nor interrupted."""

    __slots__ = ("awaited", "base", "left")

    def __init__(self, calls: int) -> None:
        self.left = calls
        self.base: FrameType | None = None
        self.awaited: FrameType | None = None

    @staticmethod
    def behind(hook: object) -> "_Budget | None":
        owner = getattr(hook, "__self__", None)
        return owner if isinstance(owner, _Budget) and not owner.awaited else None

    def spend_on(self, work: Callable[[], Result]) -> Result:
        self.base = sys._getframe()
        sys.setprofile(self.count)
        try:
            return work()
        finally:
            self.base = None
            sys.setprofile(None)

    def count(self, frame: FrameType, event: str, argument: object) -> None:
        self.left -= 1
        if frame.f_globals is _IMPORT_MACHINERY:
            self.pause_for(frame)
        elif self.left < 0 and (event == "call" or (event == "c_call" and self.left < -_PATIENCE)):
            self.stop_if_safe(frame, event)

    def pause_for(self, frame: FrameType) -> None:
        self.awaited = frame
        sys.setprofile(self.wait)

    def wait(self, frame: FrameType, event: str, argument: object) -> None:
        if frame is self.awaited and event == "return":
            self.awaited = None
            sys.setprofile(self.count)

    def stop_if_safe(self, frame: FrameType, event: str) -> None:
        # Python itself enters special methods and generators, also where it cannot pass an exception on.
        is_implicit = frame.f_code.co_name.startswith("__") or frame.f_code.co_flags & CO_GENERATOR
        if not self.base or (event == "call" and is_implicit) or isinstance(sys.exception(), GeneratorExit):
            return
        caller: FrameType | None = frame
        while caller and caller is not self.base:
            if caller.f_code.co_name in _MUST_FINISH or _is_weakref_callback(caller):
                self.pause_for(caller)
                return
            caller = caller.f_back
        raise _Spent(self)


def _is_weakref_callback(frame: FrameType) -> bool:
    """Nothing marks one but its argument, a dead reference."""
    code, values = frame.f_code, frame.f_locals
    arguments = (values.get(name) for name in code.co_varnames[: code.co_argcount])
    return any(isinstance(value, weakref.ref) and value() is None for value in arguments)
