"""Walks of distinct balls. The paper leaves these open, but its recursion carries over.

All that matters below a block is which thrown balls share a bucket: a partition of a set. To fill
the block, choose the balls that its beat threw. Any of them will do, whatever the partition, so
every row of the transfer matrix has the same sum. The recursion thus comes down to a product.
"""

from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import accumulate
from math import comb, prod
from operator import mul
from typing import TYPE_CHECKING

from juggling.model.states import as_state
from juggling.support.errors import JugglingError
from juggling.support.limits import (
    MAX_BALLS,
    MAX_BEATS,
    MAX_THROW,
    as_capacity,
    as_integer,
    listed,
    shown,
)
from juggling.support.meter import metered, spend

if TYPE_CHECKING:
    from juggling.counting.series import Series

Placement = Sequence[Sequence[Hashable]]
Buckets = dict[Hashable, int]  # each ball's bucket, from 1


@metered()
def count_labelled_walks(start: Placement, end: Placement, length: int, *, capacity: int) -> int:
    """The number of walks between two placements of named balls. A bucket has no order.

    The paper asks for this count in section 4.2. Throws may be of any height. It is the
    recursion of section 3 on partitions of the set of balls, which has one factor for each beat.

    Parameters
    ----------
    start, end
        For each bucket, the names of its balls, as text or numbers.
    length
        The number of beats.
    capacity
        The most balls in one bucket: the paper's m.

    Raises
    ------
    JugglingError
        If the placements hold different balls, or a bucket is over the capacity.
    LimitError
        If the work passes `work_limit`, or a size passes its limit in docs/limits.md.

    Examples
    --------
    >>> count_labelled_walks([["a"], ["b", "c"]], [["b"], ["a", "c"]], 4, capacity=2)
    49
    """
    capacity = as_capacity(capacity)
    length = as_integer(length, "The length", 0, MAX_BEATS)
    first, last = _both_ends(start, end, capacity)
    return prod(_ways_by_beat(first, length, capacity)) if _can_reach(first, last, length) else 0


@metered()
def labelled_series(start: Placement, end: Placement, capacity: int) -> "Series":
    """The generating function of `count_labelled_walks`, over the lengths from 1.

    >>> labelled_series([["a"], ["b"]], [["b"], ["a"]], 1)
    Series(numerator=(0, 1, -2), denominator=(1, -3))
    """
    from juggling.counting.series import Series

    first, last = _both_ends(start, end, capacity)
    ways = _ways_by_beat(first, max(first.values(), default=0) + 1, capacity)
    products = enumerate(accumulate(ways, mul), 1)
    terms = [count if _can_reach(first, last, length) else 0 for length, count in products]
    return Series.beginning([0, *terms], denominator=(1, -ways[-1]))


def _ways_by_beat(first: Buckets, length: int, capacity: int) -> list[int]:
    """For each beat, the ways to choose the balls that it throws.

    Those that the start put in its bucket must be among them. The room that they leave may be
    filled by any balls that have been thrown before.

    >>> _ways_by_beat({"a": 1, "b": 2, "c": 2}, 4, capacity=2)
    [1, 1, 7, 7]
    """
    from_start = Counter(first.values())
    ways = []
    thrown = 0
    for beat in range(1, length + 1):
        most = min(capacity - from_start[beat], thrown)
        spend((1 + most) * (5 + most // 8))
        ways.append(sum(comb(thrown, size) for size in range(most + 1)))
        thrown += from_start[beat]
    return ways


def _can_reach(first: Buckets, last: Buckets, length: int) -> bool:
    """A ball that does not land during the walk must already be in its place."""
    spend(len(first))
    return all(last[ball] == bucket - length for ball, bucket in first.items() if bucket > length)


def _both_ends(start: Placement, end: Placement, capacity: int) -> tuple[Buckets, Buckets]:
    first, last = _buckets_of(start, capacity), _buckets_of(end, capacity)
    if strays := first.keys() ^ last.keys():
        stray = min(map(shown, strays))
        raise JugglingError(f"Both placements must hold the same balls, but only one has {stray}.")
    return first, last


def _buckets_of(placement: object, capacity: int) -> Buckets:
    """The bucket of each ball, from a caller's placement."""
    buckets = [
        listed(list(balls) if isinstance(balls, set | frozenset) else balls, "A bucket", MAX_BALLS)
        for balls in listed(placement, "A placement", MAX_THROW)
    ]
    as_state(map(len, buckets), capacity)
    places: Buckets = {}
    for bucket, balls in enumerate(buckets, 1):
        for ball in balls:
            if not isinstance(ball, str | int):
                raise JugglingError(f"A ball's name must be text or a number, not {shown(ball)}.")
            if ball in places:
                raise JugglingError(f"Ball {shown(ball)} is placed twice.")
            places[ball] = bucket
    return places
