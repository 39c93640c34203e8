"""How many walks are like the one on the stage."""

from typing import NamedTuple

from juggling.app import workers
from juggling.counting.indexing import Catalogue
from juggling.counting.walks import Journey
from juggling.model.effort import OutOfWorkError
from juggling.model.errors import LimitError
from juggling.model.walk import Walk


class Tally(NamedTuple):
    """None stands for a count that is out of reach, or still being worked out."""

    total: int | None = None
    fitting: int | None = None
    place: int | None = None
    waiting: bool = False


def _total(walk: Walk, capacity: int) -> int:
    return Journey(walk.start, walk.end, capacity).count(len(walk.throws))


def full_tally(walk: Walk, capacity: int, max_throw: int) -> Tally:
    catalogue = Catalogue(Journey(walk.start, walk.end, capacity, max_throw), len(walk.throws))
    return Tally(_total(walk, capacity), catalogue.size, catalogue.index(walk))


class Teller:
    """One user's counts. A slow one runs on in a worker, and the browser asks again."""

    def __init__(self) -> None:
        self._job: workers.Job[Tally] | None = None

    def tally(self, walk: Walk | None, capacity: int, max_throw: int) -> Tally:
        if walk is None or not walk.throws:
            return self._keep(None, Tally())
        job = workers.Job(full_tally, walk, capacity, max_throw)
        if self._job and self._job.key == job.key:
            job = self._job
        else:
            try:
                return self._keep(None, workers.inline(full_tally, walk, capacity, max_throw))
            except OutOfWorkError:
                pass
            except LimitError:
                return self._keep(None, _total_alone(walk, capacity))
        if not job.wait(0):
            return self._keep(job, _total_alone(walk, capacity)._replace(waiting=True))
        try:
            return self._keep(job, job.result())
        except LimitError:
            return self._keep(job, _total_alone(walk, capacity))

    def _keep(self, job: workers.Job[Tally] | None, tally: Tally) -> Tally:
        if self._job and self._job is not job:
            self._job.cancel()
        self._job = job
        return tally


def _total_alone(walk: Walk, capacity: int) -> Tally:
    try:
        return Tally(workers.inline(_total, walk, capacity))
    except LimitError:
        return Tally()
