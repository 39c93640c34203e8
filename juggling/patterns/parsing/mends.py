"""The search that mends a walk which was typed with its start.

Leave out one step, or one state. What comes before it leads forwards from the start to one state,
and what comes after it leads backwards from the end to another. Each way to join those is a mend.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice

from juggling.model.states import State, Throws, after, gains, heights, in_hand, spreads, trimmed
from juggling.patterns.beats import beats_text
from juggling.patterns.mistakes import Mistake
from juggling.patterns.parsing.conventions import Offer
from juggling.patterns.parsing.state_lists import states_text

MOST_STEPS_TRIED = 60  # back from the bad beat
MOST_JOINS = 20  # that are compared for one gap


def mends(mistake: Mistake, start: State) -> Iterator[Offer]:
    """Texts that differ from the typed one in one place, likeliest first. Some may not be valid."""
    if mistake.states:
        for states in _with_one_state_changed(mistake):
            yield Offer(states_text(states), "one state changed")
        return
    pattern = Offer(beats_text(mistake.beats), "one state changed")  # it implies its states
    if _state_before(mistake.throws, start) == start:
        yield pattern
        return
    end = mistake.end
    to_the_end = list(_with_one_step_changed(mistake, start, end or start))
    yield from to_the_end[:1]
    if end is None or _state_before(mistake.throws, end) == end:
        yield pattern
    yield from to_the_end[1:] if to_the_end else _with_one_step_changed(mistake, start, end=None)


def _with_one_step_changed(mistake: Mistake, start: State, end: State | None) -> Iterator[Offer]:
    """The bad step comes first. A later step, or a fuller bucket, would keep the mistake."""
    throws = mistake.throws
    kind = mistake.kind
    stride = kind.stride
    reached = list(accumulate(throws[: mistake.bad_beat], after, initial=start))
    for first in range(mistake.bad_beat, -1, -stride)[:MOST_STEPS_TRIED]:
        typed = throws[first : first + stride]
        rest = throws[first + stride :]
        before = reached[first]
        later = _state_before(rest, end or _likely_end(before, typed, rest, mistake.capacity))
        if later is None or max(later, default=0) > mistake.capacity:
            continue
        joins = _joins(before, later, stride)
        for join in sorted(joins, key=lambda join: _throws_apart(join, typed)):
            if join != typed and kind.can_throw(join):
                changed = kind.throws_text([*throws[:first], *join, *rest])
                yield Offer(f"{kind.typed(start)} {changed}", "one beat changed")


def _with_one_state_changed(mistake: Mistake) -> Iterator[list[State]]:
    """Either end of the bad beat may have been miscopied. The closest copy comes first."""
    states = mistake.states
    options: list[tuple[int, State]] = []
    for at in (mistake.bad_beat + 1, mistake.bad_beat):
        if 0 < at < len(states) - 1:
            joins = _joins(states[at - 1], states[at + 1], beats=2)
            others = sorted(after(states[at - 1], first) for first, _ in joins)
        else:
            others = [states[0] if at else states[-1]]  # the walk may be meant to close
        options += [(at, other) for other in others]

    def balls_apart(option: tuple[int, State]) -> int:
        at, other = option
        return sum(map(abs, gains(states[at], other)))

    capacity = mistake.capacity
    fitting = [(at, other) for at, other in options if max(other, default=0) <= capacity]
    for at, other in sorted(fitting or options, key=balls_apart):
        yield [*states[:at], other, *states[at + 1 :]]


def _joins(before: State, later: State, beats: int) -> Iterator[tuple[Throws, ...]]:
    """The walks of this many beats from one state to another.

    >>> list(_joins((1, 1, 1), (1, 0, 1, 1), beats=2))
    [((1,), (4, 3)), ((4,), (4,)), ((5,), (3,))]
    """
    if beats == 0:
        if before == later:
            yield ()
        return
    # A ball either lands in time to be thrown again, or fills a place in the later state.
    room = [in_hand(before)] * (beats - 1) + gains(before[beats:], later)
    if min(room, default=0) < 0 or sum(before) != sum(later):
        return
    for spread in islice(spreads(in_hand(before), room), MOST_JOINS):
        thrown = heights(spread)
        for rest in _joins(after(before, thrown), later, beats - 1):
            yield (thrown, *rest)


def _state_before(throws: Sequence[Throws], end: State) -> State | None:
    """The one from which these throws lead to `end`, if there is one."""
    wanted = [*map(len, throws), *end]
    for landing in _landings(throws):
        if landing >= len(wanted) or wanted[landing] == 0:
            return None
        wanted[landing] -= 1
    return trimmed(wanted)


def _likely_end(
    before: State, typed: Sequence[Throws], rest: Sequence[Throws], capacity: int
) -> State:
    """Of an open walk. The changed step's balls stay as typed if they fit, or else land soonest."""
    length = len(typed) + len(rest)
    landed = Counter(dict(enumerate(before))) + Counter(_landings([*[()] * len(typed), *rest]))
    spare = sum(before) - sum(count for beat, count in landed.items() if beat >= length)
    soonest = [beat for beat in range(length, length + sum(before)) for _ in range(capacity)]
    for beat in [*_landings(typed), *soonest]:
        if spare > 0 and beat >= length and landed[beat] < capacity:
            landed[beat] += 1
            spare -= 1
    return trimmed([landed[beat] for beat in range(length, max(landed, default=0) + 1)])


def _landings(throws: Sequence[Throws]) -> list[int]:
    return [beat + height for beat, thrown in enumerate(throws) for height in thrown]


def _throws_apart(one: Sequence[Throws], other: Sequence[Throws]) -> int:
    """How many of one's throws the other lacks."""
    return sum((Counter(a) - Counter(b)).total() for a, b in zip(one, other, strict=True))
