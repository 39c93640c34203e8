"""Stops a try inside the server that runs on without reporting its work.

The meter ends nearly every long try. This makes it harmless to forget a `spend`: the call is
interrupted, and a worker repeats it. One long call into a C library cannot be interrupted.
"""

import ctypes
import gc
import sys
import threading
import time
from collections.abc import Callable
from contextvars import copy_context
from traceback import walk_stack
from typing import TypeVar

T = TypeVar("T")

SECONDS_BETWEEN_LOOKS = 0.1
MOST_SECONDS = 1
# An import or a change to a cache must not be left half done.
IMPORTING = ("importlib", "_frozen_importlib")
CACHING = ("cachetools", "juggling.model.caches")
OUR_PACKAGE = "juggling."

_lock = threading.Lock()
_deadlines: dict[int, float] = {}  # of the present try, by thread
_started = threading.Lock()


class NotBriefError(Exception):
    """A first try took too long. It is no LimitError, so that no count can settle for less."""


class _Overrun(BaseException):
    """Raised in a thread from outside. It is no Exception, so that nothing catches it early."""


def watched(work: Callable[[], T]) -> T:
    """The result of some work, or NotBriefError if it is still going after `MOST_SECONDS`."""
    if _started.acquire(blocking=False):
        threading.Thread(target=_watch, name="watchdog", daemon=True).start()
    thread = threading.get_ident()
    if thread in _deadlines:  # it is part of a try that is already watched
        return work()
    try:
        try:
            with _lock:
                _deadlines[thread] = time.monotonic() + MOST_SECONDS
            return copy_context().run(work)  # an interruption then leaves no meter behind
        finally:
            with _lock:
                del _deadlines[thread]
    except _Overrun:
        with _lock:
            _deadlines.pop(thread, None)  # the interruption may have come in the `finally`
        raise NotBriefError("The try ran on without reporting its work.") from None


def _watch() -> None:
    while True:
        time.sleep(SECONDS_BETWEEN_LOOKS)
        with _lock:
            for thread, deadline in _deadlines.items():
                if time.monotonic() > deadline:
                    _interrupt_if_safe(thread)


def _interrupt_if_safe(thread: int) -> None:
    """Interrupt a thread that is in the package's own code. One that is importing starts anew."""
    modules = modules_running_in(thread)
    innermost = modules[0]
    is_caching = any(module.startswith(CACHING) for module in modules)
    if any(module.startswith(IMPORTING) for module in modules):
        _deadlines[thread] = time.monotonic() + MOST_SECONDS
    elif innermost.startswith(OUR_PACKAGE) and innermost != __name__ and not is_caching:
        raise_in_thread = ctypes.pythonapi.PyThreadState_SetAsyncExc
        raise_in_thread(ctypes.c_ulong(thread), ctypes.py_object(_Overrun))


def modules_running_in(thread: int) -> list[str]:
    """The module of each call on another thread's stack, the innermost first."""
    # In Python 3.11, reading a frame can start a garbage collection. That may let the other thread
    # go on, and free the frame that is being read.
    gc.disable()
    try:
        stack = walk_stack(sys._current_frames()[thread])
        return [frame.f_globals.get("__name__", "") for frame, _ in stack]
    finally:
        gc.enable()
