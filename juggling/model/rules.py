"""The rules of a diagram: which states it has, and which throws."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import add, sub

from juggling.model.hands import LEFT, RIGHT, slid, unslid
from juggling.model.kinds import TAKING_TURNS, TWO_HANDED, Kind
from juggling.model.limits import as_balls, as_capacity, as_max_throw, as_throw_set
from juggling.model.states import State, Throws, gains, heights, in_hand, spreads, trimmed
from juggling.model.walk import Walk

NO_LIMIT = 10**9  # a highest throw that no walk reaches, as in the paper


@dataclass(frozen=True)
class Rules:
    balls: int
    capacity: int
    max_throw: int = NO_LIMIT
    without: frozenset[int] = frozenset()  # throws left out; 0 is the empty beat
    synchronous: bool = False  # its states and throws are then those of hands.py

    @classmethod
    def checked(
        cls, balls: object, capacity: object, max_throw: object, without: object = ()
    ) -> "Rules":
        """From a caller's arguments, where a highest throw of None is no limit."""
        highest = NO_LIMIT if max_throw is None else as_max_throw(max_throw)
        return cls(
            as_balls(balls), as_capacity(capacity), highest, as_throw_set(without, "without")
        )

    @classmethod
    def around(cls, walk: Walk, synchronous: bool = False) -> "Rules":
        """The smallest diagram that holds a walk."""
        if not synchronous:
            return cls(walk.balls, walk.capacity, walk.max_throw)
        highest = max([len(walk.start) + len(walk.start) % 2, *_as_thrown(walk.throws)])
        return cls(walk.balls, walk.capacity, highest, synchronous=True)

    @property
    def kind(self) -> Kind:
        return TWO_HANDED if self.synchronous else TAKING_TURNS

    @property
    def stride(self) -> int:
        """The beats in one step of the diagram."""
        return self.kind.stride

    @property
    def buckets(self) -> int:
        return self.max_throw - self.max_throw % self.stride

    @property
    def has_limit(self) -> bool:
        return self.max_throw != NO_LIMIT

    @property
    def has_room(self) -> bool:
        return self.balls <= self.capacity * self.buckets

    def unlimited(self) -> "Rules":
        """The paper's diagram: every throw, however high."""
        return Rules(self.balls, self.capacity)

    def merged_for(self, walk: Walk) -> "Rules":
        """Where a walk of this diagram stands once its hands are merged."""
        if not self.synchronous:
            return self
        return Rules(self.balls, max(2, self.capacity, walk.capacity), self.max_throw)

    def on_beat(self, beat: int) -> "Rules":
        """The rules of one beat, from 0. The hands of a pair differ, once they are slid."""
        return self._by_hand[beat % 2] if self.synchronous else self

    @cached_property
    def _by_hand(self) -> list["Rules"]:
        def rules(hand: int) -> Rules:
            evens = {height for height in self.without if height % 2 == 0} - {0}
            barred = evens | {slid(height, hand, True) for height in evens} | self.without & {0}
            barred.add(1 if hand == RIGHT else self.buckets + 1)  # a 0x, and an x too high
            return Rules(self.balls, self.capacity, self.buckets + 1, frozenset(barred))

        return [rules(RIGHT), rules(LEFT)]

    def holds(self, state: State) -> bool:
        fits = len(state) <= self.buckets and max(state, default=0) <= self.capacity
        return fits and sum(state) == self.balls

    def allows(self, walk: Walk) -> bool:
        needed = self.around(walk, self.synchronous).max_throw
        return needed <= self.max_throw and not self.left_out(*walk.throws)

    def heights_in(self, *beats: Throws) -> set[int]:
        """The throws of whole steps, as a juggler names them, with 0 for an empty hand."""
        if self.synchronous:
            return set(_as_thrown(beats))
        return {height for throws in beats for height in throws or (0,)}

    def left_out(self, *beats: Throws) -> list[int]:
        """Those throws of these beats that are left out."""
        return sorted(self.without & self.heights_in(*beats)) if self.without else []

    def states(self) -> Iterator[State]:
        """Lowest first."""
        return map(trimmed, spreads(self.balls, [self.capacity] * self.buckets))

    def steps(self, state: State) -> Iterator[tuple[tuple[Throws, ...], State]]:
        """The beats of each step from a state, lowest first, with the state that it leads to."""
        for throws, later in self.on_beat(0).moves(state):
            if self.synchronous:
                yield from (((throws, left), end) for left, end in self.on_beat(1).moves(later))
            else:
                yield (throws,), later

    def moves(self, state: State) -> Iterator[tuple[Throws, State]]:
        """One hand's throws from a state, lowest first, each with the state that it leads to."""
        if 0 in self.without and not in_hand(state):
            return
        shifted = state[1:] + (0,) * (self.max_throw - len(state[1:]))
        room = self._allowed([self.capacity - count for count in shifted])
        for counts in spreads(in_hand(state), room):
            yield heights(counts), trimmed(list(map(add, shifted, counts)))

    def predecessors(self, state: State, floor: State = ()) -> Iterator[State]:
        """The states one beat before this one that hold at least `floor` in each bucket.

        There are finitely many even with no limit on height, which is why counting runs backwards.

        >>> list(Rules(3, 2, 3).predecessors((1, 2)))
        [(0, 1, 2), (1, 0, 2), (1, 1, 1), (2, 0, 1), (2, 1)]
        """
        free = self._allowed(gains(floor[1:], state))
        kept, forced = list(state), 0
        if state and len(state) == self.max_throw:  # whatever is in the top bucket was just thrown
            if self.max_throw in self.without:
                return
            forced, kept[-1], free[-1] = state[-1], 0, 0
        fewest = max(forced, in_hand(floor), 0 in self.without)
        for thrown in range(fewest, min(self.capacity, forced + sum(free)) + 1):
            for counts in spreads(thrown - forced, free):
                yield trimmed([thrown, *map(sub, kept, counts)])

    def _allowed(self, room: list[int]) -> list[int]:
        if not self.without:
            return room
        return [0 if height in self.without else space for height, space in enumerate(room, 1)]


def _as_thrown(beats: Sequence[Throws]) -> Iterator[int]:
    return (unslid(t, at % 2)[0] for at, throws in enumerate(beats) for t in throws or (0,))
