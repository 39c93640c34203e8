"""Heavy work, in a process of its own, so that it can be stopped and never stalls other users."""

import hashlib
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar, cast

from cachetools import TTLCache

from juggling.model.effort import OutOfWorkError, allowance
from juggling.model.errors import JugglingError, LimitError

if TYPE_CHECKING:
    from multiprocessing.context import ForkServerContext, SpawnContext

T = TypeVar("T")

SECONDS, QUEUE_SECONDS, INLINE_SECONDS = 5, 20, 0.03
PATIENCE = 4  # SECONDS are processor time; a crowded machine may take this many times as long
MEGABYTES = 600
ADVICE = "Lower the length, the balls, the capacity or the highest throw."

if sys.platform == "win32":
    _processes = multiprocessing.get_context("spawn")
else:
    _processes = multiprocessing.get_context("forkserver")
    _processes.set_forkserver_preload(
        [f"juggling.app.{name}" for name in ("exports", "count_reports", "pattern_reports")]
    )


def processes() -> "SpawnContext | ForkServerContext":
    """Where to start processes from this thread.

    Ctrl-C goes to the whole group, but is the server's to handle. They inherit the thread's
    signal mask, which starting the tracker later would undo.
    """
    if sys.platform != "win32":
        resource_tracker.ensure_running()
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    return _processes


def ignore_ctrl_c() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Windows has no mask to inherit


def is_worker() -> bool:
    return multiprocessing.current_process().daemon


class _Outcome(NamedTuple):
    value: Any
    error: JugglingError | None
    size: int = 1_000


_places = threading.BoundedSemaphore(3)
_lock = threading.Lock()
_outcomes: TTLCache[bytes, _Outcome] = TTLCache(96 * 2**20, 300, getsizeof=lambda kept: kept.size)


class Job(Generic[T]):
    """A call that is running, or whose outcome is remembered. It needs a module-level function."""

    def __init__(self, function: Callable[..., T], *arguments: object) -> None:
        self._call = pickle.dumps((function, arguments))
        self.key = hashlib.sha256(self._call).digest()
        self._finished, self._unwanted = threading.Event(), threading.Event()
        self._started = False
        with _lock:
            self._outcome = _outcomes.get(self.key)

    def wait(self, seconds: float) -> bool:
        """Start the call if need be, and say whether it has finished."""
        if self._outcome is None and not self._started:
            self._started = True
            threading.Thread(target=self._supervise, daemon=True).start()
        return self._outcome is not None or self._finished.wait(seconds)

    def result(self) -> T:
        while not self.wait(1):
            pass
        value, error, _ = self._outcome or _Outcome(None, JugglingError("The work was dropped."))
        if error:
            raise type(error)(str(error))  # afresh: raising the kept one would pile up tracebacks
        return cast("T", value)

    def cancel(self) -> None:
        self._unwanted.set()

    def _supervise(self) -> None:
        try:
            if not _places.acquire(timeout=QUEUE_SECONDS):
                self._outcome = _Outcome(None, LimitError("The server is busy. Try again shortly."))
                return
            try:
                with _lock:  # a whole class may have asked the same thing
                    outcome = _outcomes.get(self.key)
                if outcome is None and not self._unwanted.is_set() and (outcome := self._run()):
                    with _lock, suppress(ValueError):  # too large to keep
                        _outcomes[self.key] = outcome
                self._outcome = outcome
            finally:
                _places.release()
        finally:
            self._finished.set()

    def _run(self) -> _Outcome | None:
        inbox, outbox = processes().Pipe(duplex=False)
        process = processes().Process(target=_work, args=(self._call, outbox), daemon=True)
        process.start()
        outbox.close()
        deadline = time.monotonic() + PATIENCE * SECONDS
        try:
            while not inbox.poll(0.05):
                if self._unwanted.is_set():
                    return None
                if _busy_seconds(process.pid) > SECONDS or time.monotonic() > deadline:
                    cause = f"This takes longer than the limit of {SECONDS} seconds."
                    return _Outcome(None, LimitError(f"{cause} {ADVICE}"))
            reply = inbox.recv_bytes()
            value, error = pickle.loads(reply)
            return _Outcome(value, error, 1_000 + 6 * len(reply))
        except EOFError:
            cause = f"This stopped early, most likely at the limit of {MEGABYTES} MB."
            return _Outcome(None, LimitError(f"{cause} {ADVICE}"))
        finally:
            process.kill()
            process.join()
            inbox.close()


def _busy_seconds(pid: int | None) -> float:
    import psutil

    try:
        times = psutil.Process(pid).cpu_times()
    except psutil.Error:  # it has just ended
        return 0
    return times.user + times.system


def _work(call: bytes, outbox: Connection) -> None:
    ignore_ctrl_c()
    if sys.platform != "win32":
        import resource

        os.nice(5)
        signal.alarm((PATIENCE + 1) * SECONDS)  # in case the server is killed first
        with suppress(ValueError, OSError):  # not every system lets memory be capped
            resource.setrlimit(resource.RLIMIT_DATA, (MEGABYTES * 2**20,) * 2)
    function, arguments = pickle.loads(call)
    with suppress(MemoryError, BrokenPipeError):
        try:
            outbox.send((function(*arguments), None))
        except JugglingError as error:
            kind = LimitError if isinstance(error, LimitError) else JugglingError
            outbox.send((None, kind(str(error))))


def inline(function: Callable[..., T], *arguments: object) -> T:
    """A metered call in this process. It raises OutOfWorkError before anyone would notice it."""
    with allowance(INLINE_SECONDS):
        return function(*arguments)


def apart(function: Callable[..., T], *arguments: object) -> T:
    """A call in a worker, which may be the one that we are in."""
    if is_worker():
        return function(*arguments)
    return Job(function, *arguments).result()


def quickly(function: Callable[..., T], *arguments: object) -> T:
    """A metered call: here if it is light, otherwise in a worker."""
    with suppress(OutOfWorkError):
        return inline(function, *arguments)
    return apart(function, *arguments)
