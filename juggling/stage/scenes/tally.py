"""How many walks are like the one on the stage."""

from sys import getsizeof
from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.recursion import partition_of
from juggling.counting.walks import WalkFamily
from juggling.model.caches import bounded_cache
from juggling.model.effort import MOMENT, allowance
from juggling.model.errors import LimitError
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.patterns.placing import path_of
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.document import Document


class Tally(NamedTuple):
    """None stands for a count that is out of reach, or still being worked out."""

    total: int | None = None  # with throws of any height, as in the paper
    fitting: int | None = None  # inside the diagram
    place: int | None = None  # this walk's index among those that fit
    waiting: bool = False


def counted_siteswap(document: Document) -> Siteswap | None:
    """None, if the document is wrong or has no throws yet."""
    siteswap = document.siteswap
    return siteswap if siteswap and siteswap.beats and not document.error else None


def _total(walk: Walk, rules: Rules) -> int:
    length = len(walk.throws)
    # Once the start's balls have all landed, the order of the end's buckets does not matter.
    end = partition_of(walk.end) if length >= len(walk.start) else walk.end
    return _count(WalkFamily(walk.start, end, rules.merged_for(walk).unlimited()), length)


@bounded_cache(megabytes=2, weigh=getsizeof)
def _count(family: WalkFamily, length: int) -> int:
    return family.count(length)


def full_tally(siteswap: Siteswap, rules: Rules) -> Tally:
    path = path_of(siteswap, rules)
    catalogue = Catalogue(WalkFamily(path.start, path.end, rules), len(path.throws))
    place = None if rules.left_out(*path.throws) else catalogue.index(path)
    return Tally(_total(siteswap.walk, rules), catalogue.size, place)


def total_alone(walk: Walk, rules: Rules) -> Tally:
    """The paper's count, if it can be had at once. It is far cheaper than the other two."""
    try:
        with allowance(MOMENT):
            return Tally(_total(walk, rules))
    except LimitError:
        return Tally()
