"""While a crowd is clicking, two helper processes answer its clicks.

One interpreter can use only one core, and a class needs two. A map's layout is dear and every
click needs it, so each stage keeps to one helper, which then holds the layout.
"""

import os
import pickle
import threading
import time
import zlib
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar, cast

from juggling.app.jobs.running import DRAWING_SECONDS, within
from juggling.app.jobs.watchdog import NotBriefError
from juggling.app.jobs.workers import Pool
from juggling.model.errors import LimitError

T = TypeVar("T")

# A crowd is this many requests within this many seconds, which is more than one person makes.
CROWD = 25
WITHIN_SECONDS = 4

_helpers = [Pool(1, niceness=0), Pool(1, niceness=0)]
_helpers_starting = threading.Lock()
_helpers_ready = threading.Event()
_recent: deque[float] = deque(maxlen=CROWD)  # the times of the last requests


def helped(stage: str, function: Callable[..., T], *arguments: object) -> T | None:
    """The result of a brief call in this stage's helper. None leaves the call to the server."""
    if not _in_a_crowd():
        return None
    pool = _helpers[zlib.crc32(stage.encode()) % len(_helpers)]
    call = pickle.dumps((_if_brief, (function, arguments)))
    with suppress(LimitError), pool.borrowed() as helper:
        return cast("T | None", helper.call(call, threading.Event()).value)
    return None


def _if_brief(function: Callable[..., T], arguments: tuple[object, ...]) -> T | None:
    """In a helper. What is not brief is left to a worker, so that no click waits behind it."""
    try:
        return within(DRAWING_SECONDS, function, arguments)
    except NotBriefError:
        return None


def _in_a_crowd() -> bool:
    """Note a request, and say whether a helper should take it. The first crowd starts them."""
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
