"""Spreads drawing over the other cores while many people are clicking.

Streamlit runs every user in one interpreter. Alone, a user is served fastest right there.
"""

import multiprocessing
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.pool import Pool
from typing import TypeVar

from juggling.app import workers

T = TypeVar("T")

CROWD, WITHIN_SECONDS = 24, 4  # more scenes than one person asks for
HELPERS = 2

_recent: deque[float] = deque(maxlen=CROWD)
_starting = threading.Lock()
_pools: list[Pool] = []


def shared_out(function: Callable[..., T], *arguments: object) -> T:
    """A light call: here, or in a helper process if there is a crowd."""
    _recent.append(now := time.monotonic())
    if len(_recent) == CROWD and now - _recent[0] < WITHIN_SECONDS and not workers.is_worker():
        if _pools:
            with suppress(multiprocessing.TimeoutError):  # a helper died; the pool replaces it
                return _pools[0].apply_async(function, arguments).get(workers.SECONDS)
        elif _starting.acquire(blocking=False):
            threading.Thread(target=_start, daemon=True).start()
    return function(*arguments)


def _start() -> None:
    _pools.append(workers.processes().Pool(HELPERS, workers.ignore_ctrl_c))
