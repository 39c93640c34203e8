"""What a pattern is made of: prime loops, orbits and squeeze catches."""

from collections import Counter
from typing import NamedTuple

from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.patterns.flights import Timeline, cycles_of, successors
from juggling.patterns.siteswap import Beat, Siteswap, Toss, beats_text


class Part(NamedTuple):
    """A pattern within a pattern, and the beats, from 0, that it takes up."""

    text: str
    beats: tuple[int, ...]
    balls: int


def is_prime(walk: Walk) -> bool:
    return len(set(walk.states[1:])) == len(walk.throws)


def prime_loops(walk: Walk) -> list[Part]:
    """A closed walk as loops that meet no state twice: each is cut out as soon as it closes.

    >>> [part.text for part in prime_loops(Walk((1, 1, 1), [(4,), (2,), (3,)]))]
    ['42', '3']
    """
    loops = []
    trail: list[int] = []
    entered: dict[State, int] = {walk.start: 0}
    for beat, state in enumerate(walk.states[1:]):
        trail.append(beat)
        if state in entered:
            beats = tuple(trail[entered[state] :])
            del trail[entered[state] :]
            for inner in beats[1:]:
                del entered[walk.states[inner]]
            loop = Walk(state, [walk.throws[inner] for inner in beats])
            loops.append(Part(loop.siteswap, beats, walk.balls))
        else:
            entered[state] = len(trail)
    return loops


def orbits(siteswap: Siteswap) -> list[Part]:
    """The sets of throws that the same balls share, each written as a pattern of its own."""
    period = len(siteswap.beats)
    flights = Timeline(siteswap).flights(period)
    cycles = cycles_of(successors(flights, period))
    orbit_of = {ball: orbit for orbit, cycle in enumerate(cycles) for ball in cycle}
    tosses: list[dict[int, list[Toss]]] = [{} for _ in cycles]
    for flight in flights:
        if flight.beat >= 0:
            tosses[orbit_of[flight.ball]].setdefault(flight.beat, []).append(flight.toss)
    parts = []
    for cycle, own in zip(cycles, tosses, strict=True):
        beats = (Beat.of(own.get(at, []), beat.hand) for at, beat in enumerate(siteswap.beats))
        parts.append(Part(beats_text(tuple(beats)), tuple(own), len(cycle)))
    return parts


def squeezes(siteswap: Siteswap) -> list[int]:
    """The beats, from 0, for which one hand catches two thrown balls at once."""
    timeline = Timeline(siteswap)
    catches = Counter(
        ((index + toss.height) % len(timeline.cycle), toss.catcher)
        for index, beat in enumerate(timeline.cycle)
        for toss in beat.tosses
        if not timeline.is_held(index, toss)
    )
    return sorted({beat % len(siteswap.beats) for (beat, _), n in catches.items() if n > 1})
