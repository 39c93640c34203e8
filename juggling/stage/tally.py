"""How many walks are like the one on the stage."""

from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.effort import MOMENT, allowance
from juggling.model.errors import LimitError
from juggling.model.walk import Walk


class Tally(NamedTuple):
    """None stands for a count that is out of reach, or still being worked out."""

    total: int | None = None
    fitting: int | None = None
    place: int | None = None
    waiting: bool = False


def _total(walk: Walk, capacity: int) -> int:
    return WalkFamily(walk.start, walk.end, capacity).count(len(walk.throws))


def full_tally(walk: Walk, capacity: int, max_throw: int) -> Tally:
    catalogue = Catalogue(WalkFamily(walk.start, walk.end, capacity, max_throw), len(walk.throws))
    return Tally(_total(walk, capacity), catalogue.size, catalogue.index(walk))


def total_alone(walk: Walk, capacity: int) -> Tally:
    """The paper's count, if it can be had at once. It is far cheaper than the other two."""
    try:
        with allowance(MOMENT):
            return Tally(_total(walk, capacity))
    except LimitError:
        return Tally()
