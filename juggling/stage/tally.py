"""How many walks are like the one on the stage."""

from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.effort import MOMENT, allowance
from juggling.model.errors import LimitError
from juggling.model.rules import Rules
from juggling.model.walk import Walk


class Tally(NamedTuple):
    """None stands for a count that is out of reach, or still being worked out."""

    total: int | None = None
    fitting: int | None = None
    place: int | None = None
    waiting: bool = False


def _total(walk: Walk, rules: Rules) -> int:
    return WalkFamily(walk.start, walk.end, rules.unlimited()).count(len(walk.throws))


def full_tally(walk: Walk, rules: Rules) -> Tally:
    catalogue = Catalogue(WalkFamily(walk.start, walk.end, rules), len(walk.throws))
    place = None if rules.left_out(*walk.throws) else catalogue.index(walk)
    return Tally(_total(walk, rules), catalogue.size, place)


def total_alone(walk: Walk, rules: Rules) -> Tally:
    """The paper's count, if it can be had at once. It is far cheaper than the other two."""
    try:
        with allowance(MOMENT):
            return Tally(_total(walk, rules))
    except LimitError:
        return Tally()
