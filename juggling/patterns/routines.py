"""A routine to watch: rounds of one pattern, the way in, rounds of another, and the way out."""

from enum import StrEnum
from itertools import accumulate
from typing import NamedTuple

from juggling.model.walk import shortest_period
from juggling.patterns.beats import Beats, alternating, beats_text, full_cycle, is_plain
from juggling.patterns.joins import Join
from juggling.patterns.siteswap import Siteswap
from juggling.support.limits import MAX_BEATS

FIRST_PATTERN = "First pattern"
SECOND_PATTERN = "Second pattern"
PART_NAMES = (FIRST_PATTERN, "Way in", SECOND_PATTERN, "Way out")
FEWEST_BEATS = 8  # of each pattern, for the eye to find it
FEWEST_ROUNDS = 2


class Way(StrEnum):
    IN = "in"
    OUT = "out"


class Routine(NamedTuple):
    siteswap: Siteswap
    lengths: tuple[int, ...]  # of its four parts, in beats


class Passage(NamedTuple):
    """A stretch of a pattern in which some beats repeat."""

    name: str
    beats: Beats  # one round
    start: int
    stop: int


def routine_of(found: Join, way_in: int = 0, way_out: int = 0) -> Routine:
    """As `Join.routine`, with each pattern kept up for long enough to be seen.

    >>> from juggling import parse
    >>> from juggling.patterns.joins import joined_up
    >>> print(routine_of(joined_up(parse("3"), parse("51"))).siteswap)
    3333333334515151512
    """
    ways = found.ways_in[way_in], found.ways_out[way_out]
    longer = found._replace(first=_kept_up(found.first), second=_kept_up(found.second))
    if sum(map(len, (longer.first, longer.second, *ways))) > MAX_BEATS:
        longer = found
    lengths = (len(longer.first), len(ways[0]), len(longer.second), len(ways[1]))
    return Routine(longer.routine(way_in, way_out), lengths)


def way_text(routine: Routine, way: Way) -> str:
    return beats_text(routine.siteswap.beats[_beats_of(routine, way)])


def with_way_of(routine: Routine, other: Routine, way: Way) -> Routine:
    """A routine with one way taken from another. If their patterns differ, it is that other."""
    if routine.lengths != other.lengths or _patterns(routine) != _patterns(other):
        return other
    beats = list(routine.siteswap.beats)
    beats[_beats_of(routine, way)] = other.siteswap.beats[_beats_of(other, way)]
    return Routine(Siteswap.looping(tuple(beats)), routine.lengths)


def _beats_of(routine: Routine, way: Way) -> slice:
    part = PART_NAMES.index(f"Way {way}")
    return slice(sum(routine.lengths[:part]), sum(routine.lengths[: part + 1]))


def _patterns(routine: Routine) -> tuple[Beats, Beats]:
    beats = routine.siteswap.beats
    way_in = _beats_of(routine, Way.IN)
    return beats[: way_in.start], beats[way_in.stop : _beats_of(routine, Way.OUT).start]


def _kept_up(beats: Beats) -> Beats:
    """Whole cycles go before it, so the hands end as they did."""
    longer = beats
    while len(longer) < max(FEWEST_BEATS, FEWEST_ROUNDS * len(beats)):
        longer = full_cycle(beats) + longer
    return longer


def passages(siteswap: Siteswap, lengths: tuple[int, ...]) -> list[Passage]:
    """The parts of a routine that have any beats. With no lengths, the pattern is one passage."""
    beats = siteswap.beats
    if not lengths:
        return [Passage("", beats, 0, len(beats))] if beats else []
    found = []
    for number, (start, length) in enumerate(
        zip(accumulate(lengths, initial=0), lengths, strict=False)
    ):
        part = beats[start : start + length]
        is_pattern = number % 2 == 0
        if part:
            written = _one_round(part) if is_pattern else _from_either_hand(part, beats)
            found.append(Passage(PART_NAMES[number], written, start, start + length))
    return found


def _one_round(beats: Beats) -> Beats:
    if not is_plain(beats):
        return beats[: shortest_period(beats)]
    throws = [beat.throws for beat in beats]
    return alternating(throws[: shortest_period(throws)])


def _from_either_hand(part: Beats, routine: Beats) -> Beats:
    """Where the hands only take turns, it does not matter which one begins."""
    return alternating([beat.throws for beat in part]) if is_plain(routine) else part
