"""What a pattern is made of: its states hand by hand, prime loops, orbits and squeeze catches."""

from collections import Counter
from typing import TYPE_CHECKING, NamedTuple

from juggling.model.hands import LEFT, RIGHT, interleaved
from juggling.model.states import State, ground_state, ground_states, trimmed
from juggling.patterns.beats import REST, Beat, Beats, Toss, alternating, beats_text, is_plain
from juggling.patterns.flights import Timeline, cycles_of, successors

if TYPE_CHECKING:
    from juggling.patterns.siteswap import Siteswap

Schedule = tuple[int, ...]  # for each coming beat, the balls that land right, then those left


class Part(NamedTuple):
    """A pattern within a pattern, and the beats, from 0, that it takes up."""

    own: Beats
    beats: tuple[int, ...]
    balls: int

    @property
    def text(self) -> str:
        return beats_text(self.own)


def schedules(siteswap: "Siteswap") -> list[Schedule]:
    """The state hand by hand, before each beat and after the last. It suits any rhythm."""
    landings = [0] * 2 * (len(siteswap.beats) + siteswap.walk.max_throw)
    for flight in Timeline(siteswap).flights(0):
        landings[2 * flight.landing + flight.toss.catcher] += 1
    reach = 2 * siteswap.walk.max_throw
    found = [trimmed(landings[:reach])]
    for now, beat in enumerate(siteswap.beats):
        for toss in beat.tosses:
            landings[2 * (now + toss.height) + toss.catcher] += 1
        found.append(trimmed(landings[2 * now + 2 :][:reach]))
    return found


def stops(siteswap: "Siteswap") -> list[tuple[int, State]]:
    """Its states, each with its beat. Hands that only take turns add nothing to a state."""
    if walk := siteswap.two_handed:
        return list(enumerate(walk.states))[::2]
    if is_plain(siteswap.beats):
        return list(enumerate(siteswap.walk.states))
    rests = {at for at, beat in enumerate(siteswap.beats) if at > 0 and beat == REST}
    return [(at, state) for at, state in enumerate(schedules(siteswap)) if at not in rests]


def meets_ground(siteswap: "Siteswap") -> bool:
    """Whether it passes through a state of the cascade or fountain, in either rhythm."""
    balls = siteswap.walk.balls
    met = {state for _, state in stops(siteswap)}
    if siteswap.two_handed:
        return not met.isdisjoint(ground_states(balls, synchronous=True))
    if is_plain(siteswap.beats):
        return ground_state(balls) in met
    # In a mixed rhythm, any ground state will do. Each is built here as a schedule for each hand.
    turns = [tuple((beat + hand + 1) % 2 for beat in range(balls)) for hand in (RIGHT, LEFT)]
    together = [
        tuple(n for count in state[hand::2] for n in (count, 0))
        for state in ground_states(balls, synchronous=True)
        for hand in (RIGHT, LEFT)
    ]
    grounds = [turns, turns[::-1], together[:2], together[-2:]]
    return any(trimmed(interleaved(left, right)) in met for right, left in grounds)


def prime_loops(siteswap: "Siteswap") -> list[Part]:
    """A pattern as loops that meet no state twice: each is cut out as soon as it closes.

    >>> from juggling import parse
    >>> [part.text for part in prime_loops(parse("423"))]
    ['42', '3']
    """
    loops = []
    plain = is_plain(siteswap.beats)
    trail: list[int] = []  # the beats so far that are in no loop yet
    entered: dict[State, int] = {}  # how long the trail was then
    now = 0
    for beat, state in stops(siteswap):
        trail += range(now, beat)
        now = beat
        cut = entered.setdefault(state, len(trail))
        if cut < len(trail):
            own = tuple(siteswap.beats[at] for at in trail[cut:])
            if plain:
                own = alternating([beat.throws for beat in own])
            loops.append(Part(own, tuple(trail[cut:]), siteswap.walk.balls))
            del trail[cut:]
            while next(reversed(entered.values())) > cut:  # forget the states inside the loop
                entered.popitem()
    return loops


def orbits(siteswap: "Siteswap") -> list[Part]:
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
        parts.append(Part(tuple(beats), tuple(own), len(cycle)))
    return parts


def squeezes(siteswap: "Siteswap") -> list[int]:
    """The beats, from 0, for which one hand catches two thrown balls at once."""
    timeline = Timeline(siteswap)
    catches = Counter(
        ((index + toss.height) % len(timeline.cycle), toss.catcher)
        for index, beat in enumerate(timeline.cycle)
        for toss in beat.tosses
        if not timeline.is_held(index, toss)
    )
    return sorted({beat % len(siteswap.beats) for (beat, _), n in catches.items() if n > 1})
