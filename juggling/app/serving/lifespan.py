"""What the server does as it starts and stops, whether the launcher or `streamlit run` runs it."""

import gc
import os
import signal
import sys
import threading
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from functools import partial
from types import FrameType

from juggling.app.jobs import clicks
from juggling.app.jobs.pool import POOL

WANTED_OPEN_FILES = 10_240  # the most that macOS is sure to allow
SECONDS_TO_STOP = 3
# Every click waits while garbage is collected. Far larger thresholds would save Streamlit's up
# for pauses of 150 ms.
COLLECTOR_THRESHOLDS = (4_000, 4, 20)


@asynccontextmanager
async def lifespan(_app: object) -> AsyncIterator[None]:
    _allow_more_open_files()
    _stop_promptly()
    gc.set_threshold(*COLLECTOR_THRESHOLDS)
    POOL.prepare((clicks.warm_up, ()))
    yield


def _allow_more_open_files() -> None:
    """Each phone opens six connections, and a macOS terminal allows 256 files in all."""
    if sys.platform == "win32":
        return
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = WANTED_OPEN_FILES if hard == resource.RLIM_INFINITY else min(WANTED_OPEN_FILES, hard)
    if 0 <= soft < wanted:
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def _stop_promptly() -> None:
    """Told to stop, the server waits for every transfer, and a stalled phone never ends its own."""
    if threading.current_thread() is not threading.main_thread():
        return
    for number in (signal.SIGINT, signal.SIGTERM):
        handler = signal.getsignal(number)
        if callable(handler):
            signal.signal(number, partial(_stop_with_deadline, handler))


def _stop_with_deadline(
    handler: Callable[[int, FrameType | None], object], number: int, frame: FrameType | None
) -> None:
    deadline = threading.Timer(SECONDS_TO_STOP, _stop_now)
    deadline.daemon = True
    deadline.start()
    handler(number, frame)


def _stop_now() -> None:
    """Nothing is lost, since the server stores nothing."""
    print("Stopped without waiting for the browsers that are still connected.", flush=True)
    POOL.stop()
    os._exit(0)
