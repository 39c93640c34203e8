"""Getting from one pattern into another, and back.

Between beats, each hand has a schedule of landings. A transition of n beats exists when the first
schedule, n beats on, fits under the second. The balls that land meanwhile fill the gaps.
"""

from collections.abc import Callable, Iterator
from itertools import islice, permutations, product
from typing import NamedTuple

from juggling.model.kinds import TWO_HANDED
from juggling.model.routes import distance
from juggling.model.states import State, gains, heights
from juggling.patterns.beats import (
    Beats,
    Toss,
    alternating,
    beats_of,
    beats_text,
    full_cycle,
    is_plain,
    mirrored,
    one_throw,
)
from juggling.patterns.facts import squeezes
from juggling.patterns.operations import turned
from juggling.patterns.parsing.parse import Pattern, as_siteswap
from juggling.patterns.parsing.reader import read
from juggling.patterns.siteswap import Schedule, Siteswap, schedules, stops
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BEATS, MAX_THROW, as_integer
from juggling.support.meter import metered, spend
from juggling.support.words import plural

MOST_TRIED = 120  # ways of one length that are compared
MOST_BEATS_TRIED = 1_000  # in all the routines that are searched for squeeze catches
PLACES_A_BEAT = 2  # a schedule has a place for each hand


class Join(NamedTuple):
    """The two patterns as they are juggled, and the shortest ways between them, best first."""

    first: Beats
    ways_in: list[Beats]
    second: Beats
    ways_out: list[Beats]

    def written(self, way_in: int = 0, way_out: int = 0) -> list[str]:
        """The second pattern as jugglers write it: entry, pattern and exit."""
        return list(map(beats_text, (self.ways_in[way_in], self.second, self.ways_out[way_out])))

    def routine(self, way_in: int = 0, way_out: int = 0) -> Siteswap:
        """All four parts as one loop, by the ways in and out that have these numbers."""
        parts = (self.first, self.ways_in[way_in], self.second, self.ways_out[way_out])
        beats = sum(parts, ())
        if is_plain(self.first) and is_plain(self.second):
            beats = alternating([beat.throws for beat in beats])
        return Siteswap.looping(beats)


def join(first: Pattern, second: Pattern) -> Siteswap:
    """One loop: the first pattern, a shortest way into the second, that, and a shortest way back.

    Each pattern is begun on the beat where it is written. The two may differ in rhythm. Of the
    shortest ways, those with the fewest squeeze catches are taken, and then the lowest.

    Parameters
    ----------
    first, second
        Text, a `Walk` or a `Siteswap`, with the same number of balls.

    Raises
    ------
    JugglingError
        If a pattern is open or not valid, or the numbers of balls differ.
    LimitError
        If the loop would pass the limit on beats or on throws.

    Examples
    --------
    >>> print(join("5", "915"))
    566791524
    """
    routine = joined_up(as_siteswap(first), as_siteswap(second)).routine()
    as_integer(len(routine.beats), "The number of beats in the routine", 0, MAX_BEATS)
    return routine


@metered()
def joined_up(first: Siteswap, second: Siteswap, stride: int = 1) -> Join:
    """The shortest ways from each pattern to the other.

    With a stride of 2, transitions between synchronous patterns stay in pairs.
    """
    if not (first.loops and second.loops):
        raise JugglingError("Only patterns that repeat can be joined, and a walk here is open.")
    if first.walk.balls != second.walk.balls:
        raise JugglingError(
            f"The first pattern has {plural(first.walk.balls, 'ball')} and the second "
            f"{second.walk.balls}, and no throw changes the number of balls."
        )
    if is_plain(first.beats) and is_plain(second.beats):
        one = first.walk.start
        other = second.walk.start
        ways_in = _distinct(_ways(one, other))
        ways_out = _distinct(_ways(other, one))
        return _ranked(Join(first.beats, ways_in, second.beats, ways_out))
    here, there = _best_laps(_laps(first), _laps(second), PLACES_A_BEAT * stride)
    pairs = bool(first.two_handed and second.two_handed)
    ways_in = _distinct(_ways_by_hand(here.end, there.start, stride, pairs=pairs))
    ways_out = _distinct(_ways_by_hand(there.end, here.start, stride, pairs=pairs))
    return _ranked(Join(here.beats, ways_in, there.beats, ways_out))


def from_ground(pattern: Siteswap) -> Join:
    """From the cascade or fountain, which is synchronous if the pattern is."""
    balls = pattern.walk.balls
    walk = pattern.two_handed
    if walk is None:
        return joined_up(Siteswap.looping(alternating([one_throw(balls)])), pattern)
    if balls % 2:  # either hand may begin with the extra ball
        low = f"{{{balls - 1}}}"
        high = f"{{{balls + 1}}}x"
        texts = [f"({high},{low})*", f"({low},{high})*"]
    else:
        texts = [f"({balls},{balls})"]

    def beats_away(basic: Siteswap) -> int:
        _, start = stops(basic)[0]
        return distance(start, walk.start, stride=TWO_HANDED.stride)

    return joined_up(min(map(read, texts), key=beats_away), pattern, stride=TWO_HANDED.stride)


@metered()
def closest_turns(first: Siteswap, second: Siteswap) -> tuple[Siteswap, Siteswap]:
    """The two patterns, each begun on the beat that makes their transitions shortest."""
    plain = is_plain(first.beats) and is_plain(second.beats)
    stride = 1 if plain else PLACES_A_BEAT

    def states(pattern: Siteswap) -> list[tuple[int, State]]:
        every = pattern.walk.states if plain else schedules(pattern)
        return [(beat, every[beat]) for beat, _ in stops(pattern)[:-1]]

    def both_ways(two: tuple[tuple[int, State], ...]) -> int:
        (_, one), (_, other) = two
        spend(10 + len(one) * len(other))
        return distance(one, other, stride=stride) + distance(other, one, stride=stride)

    (one, _), (other, _) = min(product(states(first), states(second)), key=both_ways)
    return turned(first, one), turned(second, other)


class _Laps(NamedTuple):
    """One way to juggle a pattern within a routine: from which hand, and how many times round."""

    beats: Beats
    start: Schedule
    end: Schedule
    period: int


def _laps(pattern: Siteswap) -> list[_Laps]:
    """A plain pattern may begin in either hand, and an odd one may go round twice.

    The first is as Juggling Lab has it, and the second as it is written.
    """
    beats = pattern.beats
    choices = [full_cycle(beats), beats]
    if is_plain(beats):
        choices += [mirrored(choice) for choice in choices]
    laps = []
    for choice in choices:
        passed = schedules(Siteswap.looping(choice))
        laps.append(_Laps(choice, start=passed[0], end=passed[-1], period=len(beats)))
    return laps


def _best_laps(firsts: list[_Laps], seconds: list[_Laps], stride: int) -> tuple[_Laps, _Laps]:
    """Neither way is longer than Juggling Lab's. As far as that allows, both stay as written."""

    def lengths(one: _Laps, other: _Laps) -> tuple[int, int]:
        way_in = distance(one.end, other.start, stride=stride)
        way_out = distance(other.end, one.start, stride=stride)
        return way_in, way_out

    most_in, most_out = lengths(firsts[0], seconds[0])

    def cost(two: tuple[_Laps, _Laps]) -> tuple[bool, int, bool, int]:
        way_in, way_out = lengths(*two)
        too_long = way_in > most_in or way_out > most_out
        repeated_beats = sum(len(laps.beats) - laps.period for laps in two)
        added = way_in + way_out + PLACES_A_BEAT * repeated_beats
        flipped = two[0].start != firsts[0].start
        return too_long, max(added, most_in + most_out), flipped, added

    return min(product(firsts, seconds), key=cost)


def _landings(source: State, target: State, places: int) -> Iterator[list[tuple[int, int]]]:
    """Ways to send the balls in the first places to the target's gaps. The lowest comes first."""
    balls = [place - 1 for place in reversed(heights(source[:places]))]
    gaps = [places + place - 1 for place in reversed(heights(gains(source[places:], target)))]
    for order in islice(permutations(gaps), MOST_TRIED):
        spend(20 * (places + len(balls)))
        yield list(zip(balls, order, strict=True))


def _ways(source: State, target: State) -> Iterator[Beats]:
    """The shortest transitions between two states, with the hands taking turns."""
    beats = distance(source, target)
    for flights in _landings(source, target, beats):
        throws: list[list[int]] = [[] for _ in range(beats)]
        for beat, landing in flights:
            throws[beat].append(landing - beat)
        yield alternating([tuple(sorted(thrown, reverse=True)) for thrown in throws])


def _ways_by_hand(
    source: Schedule, target: Schedule, stride: int, *, pairs: bool
) -> Iterator[Beats]:
    """The shortest transitions between two schedules. Each ball goes to a beat and a hand."""
    places = distance(source, target, stride=PLACES_A_BEAT * stride)
    for flights in _landings(source, target, places):
        tosses: list[list[Toss]] = [[] for _ in range(places // PLACES_A_BEAT)]
        for thrown, caught in flights:
            beat, hand = divmod(thrown, PLACES_A_BEAT)
            landing, catcher = divmod(caught, PLACES_A_BEAT)
            tosses[beat].append(Toss(landing - beat, hand).aimed_at(catcher))
        yield beats_of(tosses, pairs=pairs)


def _distinct(ways: Iterator[Beats]) -> list[Beats]:
    """Each way once, without those that throw too high. The lowest is always kept."""
    lowest, *others = dict.fromkeys(ways)
    return [lowest, *(way for way in others if _highest(way) <= MAX_THROW)]


def _ranked(found: Join) -> Join:
    """With its ways in order: the fewest squeeze catches first, and then the lowest."""
    beats = found.routine().beats
    size = sum(len(beat.tosses) + 1 for beat in beats)
    can_squeeze = any(len({toss.hand for toss in beat.tosses}) < len(beat.tosses) for beat in beats)

    def best(ways: list[Beats], routine: Callable[[int], Siteswap]) -> list[Beats]:
        places = sorted(range(len(ways)), key=lambda place: _highest(ways[place]))
        if can_squeeze:
            places = places[: max(1, MOST_BEATS_TRIED // size)]
            spend(100 * size * len(places))
            places.sort(key=lambda place: len(squeezes(routine(place))))
        return [ways[place] for place in places]

    entered = found._replace(ways_in=best(found.ways_in, found.routine))
    ways_out = best(found.ways_out, lambda place: entered.routine(way_out=place))
    return entered._replace(ways_out=ways_out)


def _highest(beats: Beats) -> int:
    return max((height for beat in beats for height in beat.throws), default=0)
