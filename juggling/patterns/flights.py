"""Which ball takes which throw.

In a hand, the ball that has flown longest takes the highest throw. The rule looks only at
one beat, so it does not depend on where the pattern was cut.
"""

from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

from juggling.model.hands import LEFT, RIGHT
from juggling.model.states import State, heights
from juggling.model.walk import Walk
from juggling.patterns.beats import Beats, Toss, full_cycle


class Flight(NamedTuple):
    """One ball from its throw to its next. Beats count from 0; earlier ones lead in."""

    ball: int
    beat: int
    toss: Toss
    slot: int  # its place among the balls that land on the same beat, in order of throwing

    @property
    def landing(self) -> int:
        return self.beat + self.toss.height


class Timeline:
    """A siteswap's tosses on every beat. An open walk gets a plain lead-in, and then stops."""

    def __init__(
        self, walk: Walk, beats: Beats, hands_at_start: State | None, *, loops: bool
    ) -> None:
        self.walk = walk
        self.loops = loops
        self._hands_at_start = hands_at_start
        self.cycle: Beats = full_cycle(beats) if loops else beats
        self._first_hand = (beats[0].hand or RIGHT) if beats else RIGHT
        self._hands_by_beat: dict[int, set[int]] = {}

    @cached_property
    def _lead_in(self) -> dict[int, tuple[Toss, ...]]:
        """Tosses before beat 0, by beat, that bring an open walk to its start state."""
        if self._hands_at_start is not None:
            early: defaultdict[int, tuple[Toss, ...]] = defaultdict(tuple)
            for hand in (RIGHT, LEFT):
                for pairs, slot in enumerate(heights(self._hands_at_start[hand::2]), 1):
                    early[-2 * pairs] += (Toss(2 * (slot - 1 + pairs), hand),)
            return dict(early)
        return {
            -beats: (Toss(bucket - 1 + beats, (self._first_hand + beats) % 2),)
            for beats, bucket in enumerate(heights(self.walk.start), 1)
        }

    def tosses(self, beat: int) -> tuple[Toss, ...]:
        """What is thrown on any beat, which may be negative or past the first lap."""
        if self.loops or 0 <= beat < len(self.cycle):
            return self.cycle[beat % len(self.cycle)].tosses
        return self._lead_in.get(beat, ())

    def turns(self, beat: int) -> dict[int, int]:
        """The hands whose turn it is, each with the number of its stroke in a style.

        In a pair, the left hand takes the first beat's stroke and the right hand the second's.
        """
        if self._hands_at_start is not None:
            return {} if beat % 2 else {LEFT: beat, RIGHT: beat + 1}
        if not self.loops and not 0 <= beat < len(self.cycle):
            return {(self._first_hand + beat) % 2: beat}
        place = beat % len(self.cycle)
        if (hand := self.cycle[place].hand) is not None:
            return {hand: beat}
        return {LEFT: beat, RIGHT: beat + 1} if place in self._pairs else {}

    @cached_property
    def _pairs(self) -> set[int]:
        """The beats of the cycle on which both hands have their turn, even if both are empty."""
        pairs: set[int] = set()
        for place, beat in enumerate(self.cycle):
            if beat.hand is None and (beat.tosses or place - 1 not in pairs):
                pairs.add(place)
        return pairs

    def is_held(self, beat: int, toss: Toss) -> bool:
        """A 2 stays in the hand, unless it is marked or the hand is needed on the next beat."""
        if toss.height != 2 or toss.crossed or toss.released:
            return False
        return toss.hand not in self._hands_throwing(beat + 1)

    def _hands_throwing(self, beat: int) -> set[int]:
        """It is remembered, since each of a thousand tosses on the beat before may ask."""
        if beat not in self._hands_by_beat:
            self._hands_by_beat[beat] = {toss.hand for toss in self.tosses(beat)}
        return self._hands_by_beat[beat]

    def flights(self, beats: int) -> list[Flight]:
        """The flights under way at the start, then those of this many beats.

        Balls are numbered by where they start: bucket by bucket, slot by slot.
        """
        buckets: defaultdict[int, list[Flight]] = defaultdict(list)
        flights = []

        def fly(ball: int, beat: int, toss: Toss) -> None:
            bucket = buckets[beat + toss.height]
            bucket.append(Flight(ball, beat, toss, len(bucket)))
            flights.append(bucket[-1])

        earlier = range(-self.walk.max_throw if self.loops else -2 * self.walk.balls, 0)
        aloft = [(beat, toss) for beat in earlier for toss in self.tosses(beat)]
        aloft = [(beat, toss) for beat, toss in aloft if beat + toss.height >= 0]
        aloft.sort(key=lambda thrown: thrown[0] + thrown[1].height)  # by the beat of landing
        for ball, (beat, toss) in enumerate(aloft):
            fly(ball, beat, toss)
        for beat in range(beats):
            landed = buckets.pop(beat, [])
            for toss in self.tosses(beat):
                caught = next(flight for flight in landed if flight.toss.catcher == toss.hand)
                landed.remove(caught)
                fly(caught.ball, beat, toss)
        return flights


def successors(flights: list[Flight], beats: int) -> list[int]:
    """After whole laps of a loop, the ball that stands where each ball started."""
    waiting = [flight for flight in flights if flight.beat < beats <= flight.landing]
    waiting.sort(key=lambda flight: (flight.landing, flight.slot))
    return [flight.ball for flight in waiting]


def cycles_of(permutation: list[int]) -> list[list[int]]:
    """The cycles of a permutation of 0, 1, 2, and so on.

    >>> cycles_of([2, 1, 0])
    [[0, 2], [1]]
    """
    cycles = []
    seen = set()
    for item in range(len(permutation)):
        cycle = []
        while item not in seen:
            seen.add(item)
            cycle.append(item)
            item = permutation[item]
        if cycle:
            cycles.append(cycle)
    return cycles
