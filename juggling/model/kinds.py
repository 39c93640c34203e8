"""The two kinds of diagram, and how each names, measures and limits its states and throws.

In the paper's diagram the hands take turns, and an edge is one beat. In the two-handed diagram
they throw together, and an edge is a pair of beats; hands.py explains how its walks are stored.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from juggling.model.hands import LEFT, RIGHT, hands_label, hands_text, pair_text, slid, unslid
from juggling.model.states import State, Throws, excitation, ground_states
from juggling.model.walk import Walk
from juggling.support.errors import JugglingError
from juggling.support.words import LONGEST_LABEL, elided, state_label, state_text, throws_text

# Each click names every state and throw of the walk again, in several views.
MOST_NAMES_KEPT = 1_024
_state_label = lru_cache(MOST_NAMES_KEPT)(state_label)
_hands_label = lru_cache(MOST_NAMES_KEPT)(hands_label)
_throws_text = lru_cache(MOST_NAMES_KEPT)(throws_text)
_pair_text = lru_cache(MOST_NAMES_KEPT)(pair_text)


def _state_name(state: State) -> str:
    between = "," if max(state, default=0) > 9 else ""
    return elided(between.join(map(str, state)) or "0", LONGEST_LABEL)


class ThrowLimits(NamedTuple):
    """What may be thrown."""

    max_throw: int
    without: frozenset[int]


class Kind:
    """The paper's diagram."""

    stride = 1  # the beats in one edge
    step_name = "throw"  # what an edge is called
    # The paper's recursion, every formula and the reduced diagram need this.
    beats_are_alike = True

    def label(self, state: State) -> str:
        """A state for reading."""
        return _state_label(state)

    def name(self, state: State) -> str:
        """A state in as few characters as can be read: 11001."""
        return _state_name(state)

    def air_time(self, state: State) -> int:
        """The sum of the beats on which its balls land."""
        return excitation(state)

    def widest_label(self, balls: int, capacity: int, buckets: int) -> str:
        """At least as wide as the label of any state."""
        tallest = min(buckets, LONGEST_LABEL + 1)
        shortest = min(balls // capacity, tallest)
        crowded = (min(balls, capacity),) * min(balls, tallest) + (0,) * tallest
        labels = (state_label(crowded[:height]) for height in range(shortest, tallest + 1))
        return max(labels, key=len)

    def typed(self, state: State) -> str:
        """A state as it is typed before a walk's throws."""
        return f"<{state_text(state)}>"

    def throws_text(self, beats: Sequence[Throws]) -> str:
        """The throws of whole edges, as a juggler writes them."""
        return "".join(map(_throws_text, beats))

    def heights_in(self, beats: Sequence[Throws]) -> set[int]:
        """The throws of whole edges, as a juggler names them, with 0 for an empty hand."""
        return {height for throws in beats for height in throws or (0,)}

    def can_throw(self, beats: Sequence[Throws]) -> bool:
        """Whether these stored throws of one edge stand for real ones."""
        return True

    def max_throw_for(self, walk: Walk) -> int:
        """The least highest throw of a diagram that holds a walk, its start included."""
        return walk.max_throw

    def limits_by_beat(self, limits: ThrowLimits) -> list[ThrowLimits]:
        """A diagram's limits, as they fall on the stored throws of each beat of an edge."""
        return [limits]

    def highest_stored(self, buckets: int, beat: int) -> int:
        """The highest stored throw on a beat, from 0, that stays within this many buckets."""
        return buckets

    def merged_capacity(self, capacity: int, merged: Walk) -> int:
        """The capacity of the paper's diagram in which a walk stands with its hands merged."""
        return capacity

    def merged_without(self, without: frozenset[int]) -> frozenset[int]:
        """The throws that are left out of that diagram."""
        return without

    def ground_states(self, balls: int) -> list[State]:
        """The states that a ground pattern may pass through."""
        return ground_states(balls, synchronous=False)

    def check_period(self, period: int) -> None:
        """Refuse a period that is not a whole number of edges."""


class TwoHanded(Kind):
    """The synchronous diagram."""

    stride = 2
    step_name = "pair"
    beats_are_alike = False

    def label(self, state: State) -> str:
        return _hands_label(state)

    def name(self, state: State) -> str:
        return _hands_label(state).strip("⟨⟩")

    def air_time(self, state: State) -> int:
        return sum(2 * (slot // 2 + 1) * count for slot, count in enumerate(state))

    def widest_label(self, balls: int, capacity: int, buckets: int) -> str:
        return hands_label((min(balls, capacity),) * buckets)

    def typed(self, state: State) -> str:
        return f"<{hands_text(state)}>"

    def throws_text(self, beats: Sequence[Throws]) -> str:
        return "".join(map(_pair_text, beats[::2], beats[1::2]))

    def heights_in(self, beats: Sequence[Throws]) -> set[int]:
        heights = set()
        for beat, throws in enumerate(beats):
            for throw in throws or (0,):
                height, _ = unslid(throw, hand=beat % 2)
                heights.add(height)
        return heights

    def can_throw(self, beats: Sequence[Throws]) -> bool:
        return 1 not in beats[RIGHT]  # which would be a 0x

    def max_throw_for(self, walk: Walk) -> int:
        even_start_height = len(walk.start) + len(walk.start) % 2
        return max([even_start_height, *self.heights_in(walk.throws)])

    def limits_by_beat(self, limits: ThrowLimits) -> list[ThrowLimits]:
        buckets = limits.max_throw - limits.max_throw % 2
        evens = {height for height in limits.without if height % 2 == 0}
        # These would be a 0x from the right hand, and an x too high from the left.
        impossible = {RIGHT: 1, LEFT: buckets + 1}
        by_hand = []
        for hand in (RIGHT, LEFT):
            crossing = {slid(height, hand, crossed=True) for height in evens - {0}}
            barred = frozenset({*evens, *crossing, impossible[hand]})
            by_hand.append(ThrowLimits(buckets + 1, barred))
        return by_hand

    def highest_stored(self, buckets: int, beat: int) -> int:
        return buckets + 1 if beat % 2 == RIGHT else buckets

    def merged_capacity(self, capacity: int, merged: Walk) -> int:
        return max(2, capacity, merged.capacity)

    def merged_without(self, without: frozenset[int]) -> frozenset[int]:
        return frozenset()

    def ground_states(self, balls: int) -> list[State]:
        return ground_states(balls, synchronous=True)

    def check_period(self, period: int) -> None:
        if period % 2:
            raise JugglingError(f"A synchronous period is even, two beats to a pair, not {period}.")


TAKING_TURNS = Kind()
TWO_HANDED = TwoHanded()


def kind_of(*, synchronous: bool) -> Kind:
    return TWO_HANDED if synchronous else TAKING_TURNS
