"""Stops a try inside the server that runs on without reporting its work.

The meter ends nearly every long try. This makes it harmless to forget a `spend`: the call is
interrupted, and a worker repeats it. Each thread is looked at twenty times a second, which costs
the work itself nothing. One long call into a C library cannot be interrupted.
"""

import ctypes
import sys
import threading
import time
from collections.abc import Callable
from contextvars import copy_context
from traceback import walk_stack
from types import FrameType
from typing import TypeVar

T = TypeVar("T")

SECONDS_BETWEEN_LOOKS = 0.05
MOST_LOOKS = 20
# An import or a change to a cache must not be left half done.
NEVER_INTERRUPTED = ("importlib", "_frozen_importlib", "cachetools")
OUR_PACKAGE = "juggling."

_lock = threading.Lock()
_looks: dict[int, int] = {}  # by thread, how often it has been seen at work on its present try
_started = threading.Lock()


class NotBriefError(Exception):
    """A first try took too long. It is no LimitError, so that no count can settle for less."""


class _Overrun(BaseException):
    """Raised in a thread from outside. It is no Exception, so that nothing catches it early."""


def watched(work: Callable[[], T]) -> T:
    """The result of some work, or NotBriefError if it is still going after `MOST_LOOKS`."""
    if _started.acquire(blocking=False):
        threading.Thread(target=_watch, name="watchdog", daemon=True).start()
    thread = threading.get_ident()
    if thread in _looks:  # it is part of a try that is already watched
        return work()
    try:
        try:
            with _lock:
                _looks[thread] = 0
            return copy_context().run(work)  # an interruption then leaves no meter behind
        finally:
            with _lock:
                del _looks[thread]
    except _Overrun:
        with _lock:
            _looks.pop(thread, None)  # the interruption may have come in the `finally`
        raise NotBriefError("The try ran on without reporting its work.") from None


def _watch() -> None:
    while True:
        time.sleep(SECONDS_BETWEEN_LOOKS)
        with _lock:
            for thread in _looks:
                _look_at(thread, sys._current_frames()[thread])


def _look_at(thread: int, frame: FrameType) -> None:
    """Count one look, and interrupt a thread that is overdue and in the package's own code."""
    modules = [each.f_globals.get("__name__", "") for each, _ in walk_stack(frame)]
    if any(module.startswith(NEVER_INTERRUPTED) for module in modules):
        return
    _looks[thread] += 1
    innermost = modules[0]
    if _looks[thread] > MOST_LOOKS and innermost.startswith(OUR_PACKAGE) and innermost != __name__:
        raise_in_thread = ctypes.pythonapi.PyThreadState_SetAsyncExc
        raise_in_thread(ctypes.c_ulong(thread), ctypes.py_object(_Overrun))
