"""A siteswap is a walk together with the hands that juggle it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from juggling.model.hands import LEFT, RIGHT, interleaved, merged
from juggling.model.kinds import TAKING_TURNS, TWO_HANDED
from juggling.model.states import State, ground_state, ground_states, trimmed
from juggling.model.walk import Walk, is_loop, loop_of
from juggling.patterns.beats import (
    REST,
    Beat,
    Beats,
    Toss,
    alternating,
    beats_text,
    in_pairs,
    is_plain,
    paired,
    slid_throws,
)
from juggling.patterns.flights import Timeline, cycles_of, successors
from juggling.patterns.hand_styles import HandStyle
from juggling.patterns.pace import Pace
from juggling.support.words import elided_throws, plural

Schedule = tuple[int, ...]  # for each coming beat, the balls that land right, then those left


class Subpattern(NamedTuple):
    """A pattern within a pattern, and the beats, from 0, that it takes up."""

    own: Beats
    beats: tuple[int, ...]
    balls: int

    @property
    def text(self) -> str:
        return beats_text(self.own)


@dataclass(frozen=True)
class Siteswap:
    """What `parse` read: the `walk`, and `notes` on anything unusual. `str` parses back.

    Its walk merges the hands, as the paper does. Its other facts are judged hand by hand.
    """

    walk: Walk
    beats: Beats
    notes: tuple[str, ...] = ()
    hands_at_start: State | None = None  # of an open synchronous walk
    style: HandStyle | None = field(default=None, compare=False)  # only the juggler shows it
    pace: Pace = field(default=Pace(), compare=False)

    @classmethod
    def of(cls, walk: Walk, notes: Sequence[str] = ()) -> "Siteswap":
        """From a walk in the paper's diagram. The hands take turns, the right one first."""
        return cls(walk, alternating(walk.throws), tuple(notes))

    @classmethod
    def looping(cls, beats: Beats) -> "Siteswap":
        """From beats that are known to be valid."""
        return cls(loop_of([beat.throws for beat in beats]), beats)

    @classmethod
    def of_two_handed(cls, walk: Walk, notes: Sequence[str] = ()) -> "Siteswap":
        """From a walk in the two-handed diagram."""
        beats = paired(walk.throws)
        together = Walk(merged(walk.start), [beat.throws for beat in beats])
        return cls(together, beats, tuple(notes), None if is_loop(walk) else walk.start)

    @cached_property
    def two_handed(self) -> Walk | None:
        """Its walk in the two-handed diagram, if it is synchronous throughout."""
        if self.hands_at_start is not None:
            return Walk(self.hands_at_start, slid_throws(self.beats))
        return loop_of(slid_throws(self.beats)) if self.loops and in_pairs(self.beats) else None

    @cached_property
    def is_synchronous(self) -> bool:
        """Whether both hands throw at once on any beat."""
        return any(beat.hand is None for beat in self.beats)

    @property
    def loops(self) -> bool:
        """Whether it can be juggled for ever."""
        return self.hands_at_start is None and is_loop(self.walk)

    @property
    def timeline(self) -> Timeline:
        """Its tosses on every beat, and which ball takes each."""
        return Timeline(self.walk, self.beats, self.hands_at_start, loops=self.loops)

    @property
    def is_prime(self) -> bool:
        """Whether it meets no state twice, apart from ending where it began."""
        met = [state for _, state in stops(self)]
        if self.loops:
            met = met[1:]
        return len(set(met)) == len(met)

    @property
    def is_ground(self) -> bool:
        """Whether it shares a state with the cascade or fountain, in either rhythm."""
        return _meets_ground(self)

    @property
    def orbits(self) -> list["Siteswap"]:
        """The throws that each set of balls keeps to, equal ones repeated. None, if it is open."""
        parts = orbits_of(self) if self.loops else []
        return [Siteswap.looping(part.own) for part in parts]

    @property
    def styled_text(self) -> str:
        """As `str`, and it parses back with its style and its pace too."""
        settings = {"hands": self.style, "bps": self.pace.tempo, "dwell": self.pace.dwell}
        given = "".join(f";{name}={value}" for name, value in settings.items() if value)
        return f"pattern={self}{given}" if given else str(self)

    def __repr__(self) -> str:
        return f"<Siteswap {elided_throws(str(self), 60)}, {plural(self.walk.balls, 'ball')}>"

    def __str__(self) -> str:
        if self.loops:
            return beats_text(self.beats)
        if self.hands_at_start is None:
            start = TAKING_TURNS.typed(self.walk.start)
        else:
            start = TWO_HANDED.typed(self.hands_at_start)
        return f"{start} {beats_text(self.beats)}".rstrip()


def schedules(siteswap: Siteswap) -> list[Schedule]:
    """The state hand by hand, before each beat and after the last. It suits any rhythm."""
    landings = [0] * 2 * (len(siteswap.beats) + siteswap.walk.max_throw)
    for flight in siteswap.timeline.flights(0):
        landings[2 * flight.landing + flight.toss.catcher] += 1
    reach = 2 * siteswap.walk.max_throw
    found = [trimmed(landings[:reach])]
    for now, beat in enumerate(siteswap.beats):
        for toss in beat.tosses:
            landings[2 * (now + toss.height) + toss.catcher] += 1
        found.append(trimmed(landings[2 * now + 2 :][:reach]))
    return found


def stops(siteswap: Siteswap) -> list[tuple[int, State]]:
    """Its states, each with its beat. Hands that only take turns add nothing to a state."""
    if walk := siteswap.two_handed:
        return list(enumerate(walk.states))[::2]
    if is_plain(siteswap.beats):
        return list(enumerate(siteswap.walk.states))
    rests = {at for at, beat in enumerate(siteswap.beats) if at > 0 and beat == REST}
    return [(at, state) for at, state in enumerate(schedules(siteswap)) if at not in rests]


def _meets_ground(siteswap: Siteswap) -> bool:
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


def orbit_numbers(siteswap: Siteswap) -> dict[int, int]:
    """The orbit of each ball of a loop. Both are numbered from 0."""
    period = len(siteswap.beats)
    cycles = cycles_of(successors(siteswap.timeline.flights(period), period))
    return {ball: orbit for orbit, cycle in enumerate(cycles) for ball in cycle}


def orbits_of(siteswap: Siteswap) -> list[Subpattern]:
    """The sets of throws that the same balls share, each written as a pattern of its own."""
    period = len(siteswap.beats)
    flights = siteswap.timeline.flights(period)
    orbit_of = orbit_numbers(siteswap)
    sizes = Counter(orbit_of.values())
    tosses: list[dict[int, list[Toss]]] = [{} for _ in sizes]
    for flight in flights:
        if flight.beat >= 0:
            tosses[orbit_of[flight.ball]].setdefault(flight.beat, []).append(flight.toss)
    parts = []
    for orbit, own in enumerate(tosses):
        beats = (Beat.of(own.get(at, []), beat.hand) for at, beat in enumerate(siteswap.beats))
        parts.append(Subpattern(tuple(beats), tuple(own), sizes[orbit]))
    return parts
