"""A call that runs in a worker while its caller goes on. Its outcome is kept for a while."""

import pickle
import threading
from collections.abc import Callable, Hashable, MutableMapping
from contextlib import suppress
from typing import Generic, TypeVar, cast

from cachetools import TTLCache

from juggling.app.jobs.pool import DROPPED, POOL, BusyError, Outcome

T = TypeVar("T")

Outcomes = MutableMapping[Hashable, Outcome]  # by function and arguments

REMEMBERED_BYTES = 96 * 2**20
REMEMBERED_SECONDS = 300


def _bytes_held(outcome: Outcome) -> int:
    """Objects take about five times the room of their pickles."""
    return 1_000 + 5 * outcome.size


_lock = threading.Lock()
SHARED_OUTCOMES: Outcomes = TTLCache(REMEMBERED_BYTES, REMEMBERED_SECONDS, getsizeof=_bytes_held)


class Job(Generic[T]):
    """A call that has finished, or that goes on in a worker until it is cancelled.

    Streamlit runs a page again after each change, and a whole class asks the same things. So an
    outcome is shared with every user, and nobody may change it. A call on one user's own data is
    given that user's `kept_in`, and its outcome is then kept there and nowhere else.
    """

    def __init__(
        self, function: Callable[..., T], *arguments: Hashable, kept_in: Outcomes = SHARED_OUTCOMES
    ) -> None:
        self.call = function, arguments
        self._kept_in = kept_in
        self._finished = threading.Event()
        self._unwanted = threading.Event()
        self._outcome = DROPPED
        if outcome := self._remembered():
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

    def _supervise(self) -> None:
        """Wait for a worker, and for its answer. This runs in a thread of its own."""
        try:
            with POOL.worker() as worker:
                if outcome := self._remembered():  # another user has asked it meanwhile
                    self._outcome = outcome
                elif not self._unwanted.is_set():
                    self._outcome = self._remember(worker.call(self.call, self._unwanted))
        except BusyError as busy:
            self._outcome = Outcome(error=busy)
        finally:
            self._finished.set()

    def _remembered(self) -> Outcome | None:
        with _lock:
            return self._kept_in.get(self.call)

    def _remember(self, outcome: Outcome) -> Outcome:
        if outcome.lasting:
            size = outcome.size + len(pickle.dumps(self.call))
            with _lock, suppress(ValueError):  # too large to keep
                self._kept_in[self.call] = outcome._replace(size=size)
        return outcome
