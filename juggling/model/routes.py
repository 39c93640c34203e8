"""Shortest walks between states, without a search.

A ball that has not landed cannot be moved, and any other can. So a walk of n beats leads
from α to β exactly when α, shifted down n buckets, fits inside β. A limit on height changes
nothing: a ball whose bucket is still out of reach can always wait in an earlier one.
Only where throws are left out must a route be searched for.
"""

from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count
from operator import le

from juggling.model.rules import Rules
from juggling.model.states import State, Throws, after, as_state, gains, heights, in_hand
from juggling.model.walk import Walk
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_THROW, as_capacity
from juggling.support.meter import metered, spend
from juggling.support.words import height_text, joined, plural, state_label


def reaches(source: State, target: State, beats: int) -> bool:
    """Whether a walk of exactly this many beats joins two states with as many balls."""
    aloft = source[beats:]
    return len(aloft) <= len(target) and all(map(le, aloft, target))


def distance(source: State, target: State, least: int = 0, stride: int = 1) -> int:
    """The fewest beats that join two states, counting up from `least` in strides."""
    beats = least
    while not reaches(source, target, beats):
        beats += stride
    spend((beats - least) * (3 + len(source) // 64))
    return beats


def why_no_walk(start: State, end: State, length: int | None, rules: Rules) -> str:
    """Why no walk (of this length) joins two states; empty if one does with every throw allowed."""
    if sum(start) != sum(end):
        return (
            f"{state_label(start)} has {plural(sum(start), 'ball')} and {state_label(end)} "
            f"has {sum(end)}, and no throw changes the number of balls."
        )
    for state in (start, end):
        if len(state) > rules.max_throw:
            return (
                f"{state_label(state)} has a ball in bucket {len(state)}, "
                f"above the highest throw of {rules.max_throw}."
            )
    if length is not None and not reaches(start, end, length):
        return (
            f"After {plural(length, 'beat')}, {state_label(start)} still has balls in the air "
            f"where {state_label(end)} has no place for them. "
            f"The next length that works is {distance(start, end, length)}."
        )
    return ""


def route(source: State, target: State, beats: int, rules: Rules) -> Walk:
    """A walk of exactly this many beats, where no throw is left out. `reaches` must hold."""
    throws: list[Throws] = []
    state = source
    for beat in range(beats):
        spend(30 + 2 * (len(state) + len(target)))
        left = beats - 1 - beat
        max_throw = min(rules.kind.highest_stored(rules.buckets, beat), MAX_THROW)
        missing = gains(state[left + 1 :], target)  # what no ball in the air will supply
        wanted = [left + bucket for bucket in reversed(heights(missing))]
        thrown = [height for height in wanted if height <= max_throw][: in_hand(state)]
        if waiting := in_hand(state) - len(thrown):
            # These go to any bucket with room that comes down before the walk ends.
            within_walk = (state[1:] + (0,) * left)[: min(left, max_throw)]
            room = [min(waiting, rules.capacity - held) for held in within_walk]
            spend(len(room) + sum(room) // 4)
            thrown += heights(room)[:waiting]
        throws.append(tuple(thrown))
        state = after(state, throws[-1])
    return Walk(source, throws)


def shortest_route(source: State, target: State, rules: Rules, least: int = 0) -> Walk:
    """A shortest walk of at least 0 or 1 steps. The search is A*, guided by `distance`."""
    stride = rules.stride
    if not rules.without:
        return route(source, target, distance(source, target, least * stride, stride), rules)
    order = count()  # it breaks ties
    done: set[State] = set()
    # An entry is a walk's least total length, its distance left, its order, its end and its throws.
    queue: list[tuple[int, int, int, State, tuple[Throws, ...]]] = [(0, 0, next(order), source, ())]
    while queue:
        *_, state, throws = heappop(queue)
        if state == target and len(throws) >= least:
            return Walk(source, throws)
        if state not in done:
            done.add(state)
            for beats, later in rules.steps(state):
                spend(35 + rules.max_throw + len(throws))
                left = distance(later, target, 0, stride)
                heappush(queue, (len(throws) + left, left, next(order), later, throws + beats))
    label = rules.kind.label
    raise JugglingError(
        f"Without {joined(map(height_text, sorted(rules.without)))}, "
        f"no walk leads from {label(source)} to {label(target)}."
    )


@metered()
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
    LimitError
        If the work passes `work_limit`.

    Examples
    --------
    >>> print(transition((1, 1, 1), (1, 1, 0, 1), capacity=1))
    <1,1,1> 4
    """
    capacity = as_capacity(capacity)
    start, end = as_state(source, capacity), as_state(target, capacity)
    rules = Rules.checked(sum(start), capacity, max_throw)
    if reason := why_no_walk(start, end, None, rules):
        raise JugglingError(reason)
    return shortest_route(start, end, rules)
