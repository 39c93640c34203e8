"""A siteswap is a walk together with the hands that juggle it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from juggling.model.hands import merged
from juggling.model.kinds import TAKING_TURNS, TWO_HANDED
from juggling.model.states import State
from juggling.model.walk import Walk, is_loop, loop_of
from juggling.patterns import facts
from juggling.patterns.beats import Beats, alternating, beats_text, in_pairs, paired, slid_throws


@dataclass(frozen=True)
class Siteswap:
    """What `parse` read: the `walk`, and `notes` on anything unusual. `str` parses back.

    Its walk merges the hands, as the paper does. Its other facts are judged hand by hand.
    """

    walk: Walk
    beats: Beats
    notes: tuple[str, ...] = ()
    hands_at_start: State | None = None  # of an open synchronous walk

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
    def is_prime(self) -> bool:
        """Whether it meets no state twice, apart from ending where it began."""
        met = [state for _, state in facts.stops(self)]
        if self.loops:
            met = met[1:]
        return len(set(met)) == len(met)

    @property
    def is_ground(self) -> bool:
        """Whether it shares a state with the cascade or fountain, in either rhythm."""
        return facts.meets_ground(self)

    @property
    def orbits(self) -> list["Siteswap"]:
        """The throws that each set of balls keeps to, equal ones repeated. None, if it is open."""
        parts = facts.orbits(self) if self.loops else []
        return [Siteswap.looping(part.own) for part in parts]

    def __str__(self) -> str:
        if self.loops:
            return beats_text(self.beats)
        if self.hands_at_start is None:
            start = TAKING_TURNS.typed(self.walk.start)
        else:
            start = TWO_HANDED.typed(self.hands_at_start)
        return f"{start} {beats_text(self.beats)}".rstrip()
