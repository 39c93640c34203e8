"""Getting from one pattern into another, and back."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from juggling.model.effort import metered, spend
from juggling.model.errors import JugglingError
from juggling.model.routes import reaches, route
from juggling.model.rules import Rules
from juggling.model.states import State, ground_state, heights, trimmed
from juggling.model.walk import Walk, is_loop
from juggling.model.words import plural
from juggling.patterns.flights import Timeline
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import (
    LEFT,
    REST,
    RIGHT,
    Beat,
    Beats,
    Siteswap,
    Toss,
    alternating,
    beats_text,
    is_plain,
)


@dataclass(frozen=True)
class Crossing:
    """Leave one pattern before beat `leave`, juggle `beats`, and go on at the other's `enter`."""

    leave: int
    beats: Beats
    enter: int

    def __str__(self) -> str:
        return beats_text(self.beats)


@dataclass(frozen=True)
class Join:
    there: Crossing
    back: Crossing
    routine: str  # both patterns and both crossings, as one loop


@metered()
def join(first: Siteswap, second: Siteswap) -> Join:
    """The shortest transition each way, over all the beats of both patterns."""
    for pattern in (first, second):
        if not is_loop(pattern.walk):
            raise JugglingError("Only patterns that repeat can be joined, and a walk here is open.")
    if first.walk.balls != second.walk.balls:
        raise JugglingError(
            f"The first pattern has {plural(first.walk.balls, 'ball')} and the second "
            f"{second.walk.balls}, and no throw changes the number of balls."
        )
    if is_plain(first.beats) and is_plain(second.beats):
        there, back = _crossing(first.walk, second.walk), _crossing(second.walk, first.walk)
    elif _in_pairs(first.beats) and _in_pairs(second.beats):
        there, back = _paired_crossing(first, second), _paired_crossing(second, first)
    else:
        raise JugglingError(
            "A transition that works hand by hand cannot be given here: the patterns must be "
            "both synchronous, or both asynchronous without x."
        )
    routine = (
        _laps(first.beats, back.enter, there.leave)
        + there.beats
        + _laps(second.beats, there.enter, back.leave)
        + back.beats
    )
    return Join(there, back, _text(routine, plain=is_plain(first.beats)))


def from_ground(pattern: Siteswap) -> tuple[Siteswap, Join]:
    """The cascade or fountain, synchronous if the pattern is, and the join from it."""
    balls = pattern.walk.balls
    if not pattern.is_synchronous:
        basic = Siteswap.of(Walk(ground_state(balls), [(balls,)]))
    elif balls % 2:
        basic = read(f"({balls + 1}x,{balls - 1})*")
    else:
        basic = read(f"({balls},{balls})")
    return basic, join(basic, pattern)


def turned_text(pattern: Siteswap, beat: int) -> str:
    """The pattern, written from this beat on."""
    beats = pattern.beats[beat:] + pattern.beats[:beat]
    return _text(beats, plain=is_plain(pattern.beats))


def _text(beats: Beats, plain: bool) -> str:
    return beats_text(alternating([beat.throws for beat in beats]) if plain else beats)


def _laps(beats: Beats, enter: int, leave: int) -> Beats:
    """One whole lap from `enter`, and on to `leave`."""
    turned = beats[enter:] + beats[:enter]
    return turned + turned[: (leave - enter) % len(beats)]


def _nearest(sources: Sequence[State], targets: Sequence[State], stride: int) -> tuple[int, ...]:
    """The fewest strides between any two of these states, and their places."""
    distinct = list(dict.fromkeys(targets))
    for strides in count():
        for source in dict.fromkeys(sources):
            spend(len(distinct) * (5 + len(source) // 20))
            for target in distinct:
                if reaches(source, target, strides * stride):
                    return strides, sources.index(source), targets.index(target)
    raise AssertionError("every state is reached once all the balls have landed")


def _crossing(source: Walk, target: Walk) -> Crossing:
    beats, leave, enter = _nearest(source.states, target.states, stride=1)
    capacity = max(source.capacity, target.capacity)
    highest = max(source.max_throw, target.max_throw)
    walk = route(
        source.states[leave], target.states[enter], beats, Rules(source.balls, capacity, highest)
    )
    return Crossing(leave, alternating(walk.throws), enter)


def _in_pairs(beats: Beats) -> bool:
    return all(beat.hand is None for beat in beats) and (
        len(beats) % 2 == 0 and set(beats[1::2]) == {REST}
    )


def _hand_states(pattern: Siteswap) -> list[State]:
    """The state before each pair, with two buckets a pair: the right hand's, then the left's."""
    period = len(pattern.beats)
    flights = Timeline(pattern).flights(period)
    states = []
    for now in range(0, period, 2):
        spend(len(flights))
        aloft = Counter(
            flight.landing - now + flight.toss.catcher
            for flight in flights
            if flight.beat < now <= flight.landing
        )
        states.append(trimmed([aloft[bucket] for bucket in range(max(aloft, default=0) + 1)]))
    return states


def _paired_crossing(source: Siteswap, target: Siteswap) -> Crossing:
    sources, targets = _hand_states(source), _hand_states(target)
    pairs, leave, enter = _nearest(sources, targets, stride=2)
    start, length = sources[leave], 2 * pairs
    gaps = Counter(heights(targets[enter])) - Counter(heights(start[length:]))
    landings = iter(sorted(length + bucket - 1 for bucket in gaps.elements()))
    beats: list[Beat] = []
    for now in range(0, length, 2):
        tosses = []
        for hand in (RIGHT, LEFT):
            for _ in range(sum(start[now + hand : now + hand + 1])):
                landing = next(landings)
                tosses.append(Toss(landing // 2 * 2 - now, hand, crossed=landing % 2 != hand))
        beats += [Beat.of(tosses, None), REST]
    return Crossing(2 * leave, tuple(beats), 2 * enter)
