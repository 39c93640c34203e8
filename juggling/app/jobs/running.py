"""The one way that the app runs work: remembered, else tried briefly, else in a worker.

Streamlit runs every user in one interpreter, so only a brief try is made there.
"""

import pickle
import threading
from collections.abc import Callable, Hashable, MutableMapping
from contextlib import suppress
from functools import partial
from typing import Any, Generic, TypeVar, cast

from cachetools import TTLCache

from juggling.app.jobs.watchdog import NotBriefError, watched
from juggling.app.jobs.workers import DROPPED, Outcome, Pool
from juggling.model.effort import trial
from juggling.model.errors import JugglingError, LimitError

T = TypeVar("T")

Call = tuple[Callable[..., Any], tuple[Hashable, ...]]  # a function and its arguments
Memory = MutableMapping[Hashable, Outcome]  # by function and arguments

BRIEF_SECONDS = 0.045
DRAWING_SECONDS = 0.3  # enough to lay out a map
REMEMBERED_BYTES = 96 * 2**20
REMEMBERED_SECONDS = 300


def _bytes_held(outcome: Outcome) -> int:
    """Objects take about five times the room of their pickles."""
    return 1_000 + 5 * outcome.size


_workers = Pool(3, niceness=5)
_lock = threading.Lock()
_outcomes: Memory = TTLCache(REMEMBERED_BYTES, REMEMBERED_SECONDS, getsizeof=_bytes_held)


def run(function: Callable[..., T], *arguments: Hashable) -> T:
    """The result of a metered, module-level function. Others share it, so do not change it."""
    return Job(function, *arguments).result()


def run_for_stage(function: Callable[..., T], *arguments: Hashable) -> T:
    """As `run`, with a longer try, so that a map's layout stays where the next click needs it.

    Few clicks are ever repeated, so a call is remembered only if it needed a worker.
    """
    return Job(function, *arguments, try_for=DRAWING_SECONDS, keeps_brief=False).result()


class Job(Generic[T]):
    """A call that has finished, or that goes on in a worker until it is cancelled.

    Its outcome is shared with every user for a while. A call on one user's own data is given a
    `memory`, and its outcome is then kept there and nowhere else. Without `keeps_brief`, an
    outcome is kept only if the call needed a worker.
    """

    def __init__(
        self,
        function: Callable[..., T],
        *arguments: Hashable,
        memory: Memory | None = None,
        try_for: float = BRIEF_SECONDS,
        keeps_brief: bool = True,
    ) -> None:
        self.key = function, arguments
        self._memory = _outcomes if memory is None else memory
        self._finished = threading.Event()
        self._unwanted = threading.Event()
        self._outcome = DROPPED
        if outcome := self._remembered():
            self._outcome = outcome
            self._finished.set()
        elif outcome := tried_here(self.key, try_for):
            self._outcome = self._remember(_weighed(outcome)) if keeps_brief else outcome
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


def tried_here(call: Call, seconds: float) -> Outcome | None:
    """The outcome of a call in the server's own process, or None if it needs a worker."""
    try:
        value = watched(partial(within, seconds, *call))
    except NotBriefError:
        return None
    except JugglingError as error:
        kind = LimitError if isinstance(error, LimitError) else JugglingError
        return Outcome(error=kind(str(error)))
    return Outcome(value)


def _weighed(outcome: Outcome) -> Outcome:
    return outcome._replace(size=len(pickle.dumps(outcome.value)))


def within(seconds: float, function: Callable[..., T], arguments: tuple[object, ...]) -> T:
    """Raises NotBriefError once the call has reported this much work."""
    with trial(seconds, NotBriefError):
        return function(*arguments)
