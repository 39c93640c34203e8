"""The one way that the app runs work: remembered, else tried briefly, else in a worker.

Streamlit runs every user in one interpreter. Alone, a user's brief tries are quickest right there.
In a crowd all but the tiniest go to two helpers, which never wait behind a long call.
"""

import os
import pickle
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable, MutableMapping
from contextlib import ExitStack, suppress
from functools import partial
from typing import Generic, TypeVar, cast

from cachetools import TTLCache

from juggling.app.jobs.watchdog import watched
from juggling.app.jobs.workers import DROPPED, NotBriefError, Outcome, Pool
from juggling.model.effort import trial
from juggling.model.errors import JugglingError, LimitError

T = TypeVar("T")

Memory = MutableMapping[Hashable, Outcome]  # by function and arguments

BRIEF_SECONDS = 0.045
TINY_SECONDS = 0.004
# A crowd is this many calls within this many seconds, which is more than one person makes.
CROWD = 50
WITHIN_SECONDS = 4
REMEMBERED_BYTES = 96 * 2**20
REMEMBERED_SECONDS = 300


def _bytes_held(outcome: Outcome) -> int:
    """Objects take about five times the room of their pickles."""
    return 1_000 + 5 * outcome.size


_workers = Pool(3, niceness=5)
_helpers = Pool(2, niceness=0)
_helpers_starting = threading.Lock()
_helpers_ready = threading.Event()
_recent: deque[float] = deque(maxlen=CROWD)  # the times of the last calls
_lock = threading.Lock()
_outcomes: Memory = TTLCache(REMEMBERED_BYTES, REMEMBERED_SECONDS, getsizeof=_bytes_held)


def run(function: Callable[..., T], *arguments: Hashable) -> T:
    """The result of a metered, module-level function. Others share it, so do not change it."""
    return Job(function, *arguments).result()


class Job(Generic[T]):
    """A call that has finished, or that goes on in a worker until it is cancelled.

    Its outcome is shared with every user for a while. A call on one user's own data is given a
    `memory`, and its outcome is then kept there and nowhere else.
    """

    def __init__(
        self, function: Callable[..., T], *arguments: Hashable, memory: Memory | None = None
    ) -> None:
        self.key = function, arguments
        self._memory = _outcomes if memory is None else memory
        self._finished = threading.Event()
        self._unwanted = threading.Event()
        self._outcome = DROPPED
        if outcome := self._remembered() or self._tried_briefly():
            self._outcome = outcome
            self._finished.set()
        else:
            threading.Thread(target=self._supervise, daemon=True).start()

    def wait(self, seconds: float | None) -> bool:
        """Whether it has finished by then."""
        return self._finished.wait(seconds)

    def result(self) -> T:
        """Wait for its value, or raise its error."""
        self.wait(None)
        return cast("T", self._outcome.result())

    def cancel(self) -> None:
        self._unwanted.set()

    def _tried_briefly(self) -> Outcome | None:
        """Its outcome, or None if it needs a worker."""
        if not _in_a_crowd():
            return self._tried_here(BRIEF_SECONDS)
        if outcome := self._tried_here(TINY_SECONDS):
            return outcome
        with suppress(LimitError), _helpers.borrowed() as helper:
            outcome = helper.call(pickle.dumps((_briefly, self.key)), self._unwanted)
            if isinstance(outcome.error, NotBriefError):
                return None
            if outcome.lasting:
                return self._remember(outcome)
        return self._tried_here(BRIEF_SECONDS)

    def _tried_here(self, seconds: float) -> Outcome | None:
        try:
            value = watched(partial(_briefly, *self.key, seconds))
        except NotBriefError:
            return None
        except JugglingError as error:
            kind = LimitError if isinstance(error, LimitError) else JugglingError
            return Outcome(error=kind(str(error)))
        return self._remember(Outcome(value, size=len(pickle.dumps(value))))

    def _supervise(self) -> None:
        """Wait for a worker, and for its answer. This runs in a thread of its own."""
        try:
            with _workers.borrowed() as worker:
                if outcome := self._remembered():  # a whole class may have asked the same thing
                    self._outcome = outcome
                elif not self._unwanted.is_set():
                    outcome = worker.call(pickle.dumps(self.key), self._unwanted)
                    self._outcome = self._remember(outcome)
        except LimitError as busy:
            self._outcome = Outcome(error=busy)
        finally:
            self._finished.set()

    def _remembered(self) -> Outcome | None:
        with _lock:
            return self._memory.get(self.key)

    def _remember(self, outcome: Outcome) -> Outcome:
        if outcome.lasting:
            size = outcome.size + len(pickle.dumps(self.key))
            with _lock, suppress(ValueError):  # too large to keep
                self._memory[self.key] = outcome._replace(size=size)
        return outcome


class LatestJob:
    """One user's job in the background. Asking again finds it; asking for another drops it."""

    def __init__(self) -> None:
        self._job: Job[object] | None = None

    def of(self, function: Callable[..., T], *arguments: Hashable) -> Job[T]:
        if self._job is None or self._job.key != (function, arguments):
            self.drop()
            self._job = Job(function, *arguments)
        return cast("Job[T]", self._job)

    def drop(self) -> None:
        if self._job:
            self._job.cancel()
        self._job = None


def _briefly(
    function: Callable[..., T], arguments: tuple[object, ...], seconds: float = BRIEF_SECONDS
) -> T:
    with trial(seconds, NotBriefError):
        return function(*arguments)


def _in_a_crowd() -> bool:
    """Note a call, and say whether the helpers should take it. The first crowd starts them."""
    now = time.monotonic()
    _recent.append(now)
    if len(_recent) < CROWD or now - _recent[0] > WITHIN_SECONDS:
        return False
    if _helpers_starting.acquire(blocking=False):  # nobody should wait while they start
        threading.Thread(target=_start_helpers, daemon=True).start()
    return _helpers_ready.is_set()


def _start_helpers() -> None:
    with ExitStack() as held:
        for _ in _helpers.workers:
            helper = held.enter_context(_helpers.borrowed())
            helper.call(pickle.dumps((os.getpid, ())), threading.Event())
    _helpers_ready.set()
