"""The one way that the app runs work: remembered, else tried briefly, else in a worker.

Streamlit runs every user in one interpreter. Alone, a user's brief tries are quickest right there.
In a crowd all but the tiniest go to two helpers, which never wait behind a long call.
"""

import os
import pickle
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable
from contextlib import ExitStack, suppress
from typing import Generic, TypeVar, cast

from cachetools import TTLCache

from juggling.app.jobs.workers import DROPPED, NotBriefError, Outcome, Pool
from juggling.model.effort import allowance
from juggling.model.errors import JugglingError, LimitError

T = TypeVar("T")

BRIEF_SECONDS, TINY_SECONDS = 0.045, 0.004
CROWD, WITHIN_SECONDS = 50, 4  # more calls than one person makes

_workers, _helpers = Pool(3, niceness=5), Pool(2, niceness=0)
_helpers_starting, _helpers_ready = threading.Lock(), threading.Event()
_recent: deque[float] = deque(maxlen=CROWD)
_lock = threading.Lock()
_outcomes: TTLCache[Hashable, Outcome] = TTLCache(
    96 * 2**20, 300, getsizeof=lambda outcome: 1_000 + 5 * outcome.size
)


def run(function: Callable[..., T], *arguments: Hashable) -> T:
    """The result of a metered, module-level function. Others share it, so do not change it."""
    return Job(function, *arguments).result()


class Job(Generic[T]):
    """A call that has finished, or that goes on in a worker until it is cancelled."""

    def __init__(self, function: Callable[..., T], *arguments: Hashable) -> None:
        self.key = function, arguments
        self._finished, self._unwanted = threading.Event(), threading.Event()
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
        self.wait(None)
        return cast("T", self._outcome.result())

    def cancel(self) -> None:
        self._unwanted.set()

    def _tried_briefly(self) -> Outcome | None:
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
            value = _briefly(*self.key, seconds)
        except NotBriefError:
            return None
        except JugglingError as error:
            kind = LimitError if isinstance(error, LimitError) else JugglingError
            return Outcome(error=kind(str(error)))
        return self._remember(Outcome(value, size=len(pickle.dumps(value))))

    def _supervise(self) -> None:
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
            return _outcomes.get(self.key)

    def _remember(self, outcome: Outcome) -> Outcome:
        if outcome.lasting:
            size = outcome.size + len(pickle.dumps(self.key))
            with _lock, suppress(ValueError):  # too large to keep
                _outcomes[self.key] = outcome._replace(size=size)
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
    with allowance(seconds, NotBriefError):
        return function(*arguments)


def _in_a_crowd() -> bool:
    _recent.append(now := time.monotonic())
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
