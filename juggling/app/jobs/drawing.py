"""Where scenes are drawn: in the server or, while a crowd is clicking, in two helper processes.

One interpreter can use only one core, and a class needs two. A map's layout is dear and every
click needs it, so the scenes of one map are always drawn in the same place.
"""

import os
import pickle
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import partial
from typing import TypeVar

from juggling.app.jobs.running import Call, Job, tried_here, within
from juggling.app.jobs.watchdog import NotBriefError
from juggling.app.jobs.workers import Outcome, Pool
from juggling.model.errors import LimitError

T = TypeVar("T")

DRAWING_SECONDS = 0.3  # enough to lay out a map
# A crowd is this many scenes within this many seconds, which is more than one person asks for.
CROWD = 25
WITHIN_SECONDS = 4

_helpers = [Pool(1, niceness=0), Pool(1, niceness=0)]
_helpers_starting = threading.Lock()
_helpers_ready = threading.Event()
_recent: deque[float] = deque(maxlen=CROWD)  # the times of the last scenes


def run_drawing(layout: Hashable, function: Callable[..., T], *arguments: Hashable) -> T:
    """As `running.run`, for a scene. Scenes with the same `layout` share their dearest work."""
    return Job(function, *arguments, first_try=partial(_tried, layout)).result()


def _tried(layout: Hashable, call: Call) -> Outcome | None:
    if _in_a_crowd():
        with suppress(LimitError), _helpers[hash(layout) % len(_helpers)].borrowed() as helper:
            outcome = helper.call(pickle.dumps((_or_none, call)), threading.Event())
            if outcome.error is None and outcome.value is None:
                return None
            if outcome.lasting:
                return outcome
    return tried_here(call, DRAWING_SECONDS)


def _or_none(function: Callable[..., T], arguments: tuple[object, ...]) -> T | None:
    """In a helper. What is not brief is left to a worker, so that no click waits behind it."""
    try:
        return within(DRAWING_SECONDS, function, arguments)
    except NotBriefError:
        return None


def _in_a_crowd() -> bool:
    """Note a scene, and say whether the helpers should take it. The first crowd starts them."""
    now = time.monotonic()
    _recent.append(now)
    if len(_recent) < CROWD or now - _recent[0] > WITHIN_SECONDS:
        return False
    if _helpers_starting.acquire(blocking=False):  # nobody should wait while they start
        threading.Thread(target=_start_helpers, daemon=True).start()
    return _helpers_ready.is_set()


def _start_helpers() -> None:
    for pool in _helpers:
        with pool.borrowed() as helper:
            helper.call(pickle.dumps((os.getpid, ())), threading.Event())
    _helpers_ready.set()
