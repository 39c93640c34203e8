"""Shortest walks between states, without a search.

A ball that has not landed cannot be moved, and any other can. So a walk of n beats leads
from α to β exactly when α, shifted down n buckets, fits inside β. A limit on height changes
nothing: a ball whose bucket is still out of reach can always wait in an earlier one.
"""

from collections.abc import Sequence
from itertools import count
from operator import le

from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_THROW, as_capacity, as_height_limit
from juggling.model.states import State, Throws, after, as_state, gains, heights, in_hand
from juggling.model.walk import Walk
from juggling.model.words import plural, state_label


def reaches(source: State, target: State, beats: int) -> bool:
    """Whether a walk of exactly this many beats joins two states with as many balls."""
    aloft = source[beats:]
    return len(aloft) <= len(target) and all(map(le, aloft, target))


def distance(source: State, target: State, least: int = 0) -> int:
    return next(beats for beats in count(least) if reaches(source, target, beats))


def why_no_walk(start: State, end: State, length: int | None, max_throw: int | None) -> str:
    """Why no walk (of this length) joins two states; empty if one does."""
    if sum(start) != sum(end):
        return (
            f"{state_label(start)} has {plural(sum(start), 'ball')} and {state_label(end)} "
            f"has {sum(end)}, and no throw changes the number of balls."
        )
    for state in (start, end):
        if max_throw is not None and len(state) > max_throw:
            return (
                f"{state_label(state)} has a ball in bucket {len(state)}, "
                f"above the highest throw of {max_throw}."
            )
    if length is not None and not reaches(start, end, length):
        return (
            f"After {plural(length, 'beat')}, {state_label(start)} still has balls in the air "
            f"where {state_label(end)} has no place for them. "
            f"The next length that works is {distance(start, end, length)}."
        )
    return ""


def route(source: State, target: State, beats: int, capacity: int, max_throw: int) -> Walk:
    """A walk of exactly this many beats. `reaches` must hold."""
    throws: list[Throws] = []
    state = source
    for left in range(beats - 1, -1, -1):
        wanted = [left + bucket for bucket in reversed(heights(gains(state[left + 1 :], target)))]
        thrown = [height for height in wanted if height <= max_throw][: in_hand(state)]
        if waiting := in_hand(state) - len(thrown):
            later = (*state[1:], *[0] * left)[: min(left, max_throw)]
            thrown += heights([capacity - held for held in later])[:waiting]
        throws.append(tuple(thrown))
        state = after(state, throws[-1])
    return Walk(source, throws)


def transition(
    source: Sequence[int], target: Sequence[int], *, capacity: int, max_throw: int | None = None
) -> Walk:
    """A shortest walk from one state to another.

    From a state to itself, it has no beats.

    Parameters
    ----------
    source, target
        States, as the number of balls in each bucket.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw, or None for no limit, as in the paper.

    Raises
    ------
    JugglingError
        If no walk joins the states, with the reason.

    Examples
    --------
    >>> print(transition((1, 1, 1), (1, 1, 0, 1), capacity=1))
    <1,1,1> 4
    """
    capacity, max_throw = as_capacity(capacity), as_height_limit(max_throw)
    start, end = as_state(source, capacity), as_state(target, capacity)
    if reason := why_no_walk(start, end, None, max_throw):
        raise JugglingError(reason)
    ceiling = MAX_THROW if max_throw is None else max_throw
    return route(start, end, distance(start, end), capacity, ceiling)
