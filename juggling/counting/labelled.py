"""Walks of distinct balls. The paper leaves these open; here they are counted directly."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from juggling.counting.engines import check_size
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

Placement = Sequence[Sequence[Hashable]]
Landings = tuple[int, ...]  # the beat on which each ball next lands


@metered()
def count_labelled_walks(start: Placement, end: Placement, length: int, *, capacity: int) -> int:
    """The number of walks between two placements of named balls. A bucket has no order.

    The paper asks for this count in section 4.2. Throws may be of any height.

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
    first, last = _buckets_of(start, capacity), _buckets_of(end, capacity)
    if strays := first.keys() ^ last.keys():
        stray = min(map(shown, strays))
        raise JugglingError(f"Both placements must hold the same balls, but only one has {stray}.")
    goal = tuple(length + last[ball] for ball in first)
    vector = {tuple(first.values()): 1}
    for beat in range(1, length + 1):
        later: defaultdict[Landings, int] = defaultdict(int)
        for landings, count in vector.items():
            for thrown in _rethrows(landings, beat, length, goal, capacity):
                later[thrown] += count
                check_size(len(later), len(goal))
        vector = later
    return vector.get(goal, 0)


def _rethrows(
    landings: Landings, beat: int, length: int, goal: Landings, capacity: int
) -> Iterator[Landings]:
    """Each ball in hand goes to a later beat of the walk that has room, or to its goal."""
    stack = [landings]
    while stack:
        partial = stack.pop()
        spend(5 + len(partial))
        if beat not in partial:
            yield partial
            continue
        ball = partial.index(beat)
        spend((length - beat) * (1 + len(partial) // 16))
        for landing in (*range(beat + 1, length + 1), goal[ball]):
            if partial.count(landing) < capacity:
                stack.append((*partial[:ball], landing, *partial[ball + 1 :]))


def _buckets_of(placement: object, capacity: int) -> dict[Hashable, int]:
    """The bucket of each ball, from a caller's placement."""
    buckets = [
        listed(list(balls) if isinstance(balls, set | frozenset) else balls, "A bucket", MAX_BALLS)
        for balls in listed(placement, "A placement", MAX_THROW)
    ]
    as_state(map(len, buckets), capacity)
    places: dict[Hashable, int] = {}
    for bucket, balls in enumerate(buckets, 1):
        for ball in balls:
            if not isinstance(ball, str | int):
                raise JugglingError(f"A ball's name must be text or a number, not {shown(ball)}.")
            if ball in places:
                raise JugglingError(f"Ball {shown(ball)} is placed twice.")
            places[ball] = bucket
    return places
