"""The rules of a diagram: which states it has, and which throws."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import add, sub

from juggling.model.kinds import Kind, ThrowLimits, kind_of
from juggling.model.states import State, Throws, gains, heights, in_hand, spreads, trimmed
from juggling.model.walk import Walk
from juggling.support.limits import as_balls, as_capacity, as_max_throw, as_throw_set
from juggling.support.words import joined

NO_LIMIT = 10**9  # a highest throw that no walk reaches, as in the paper

Steps = Iterator[tuple[tuple[Throws, ...], State]]  # the beats of each, and where it leads


@dataclass(frozen=True)
class Rules:
    """The numbers that make a diagram. What differs for two hands is asked of its `kind`."""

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
    def around(cls, walk: Walk, *, synchronous: bool = False) -> "Rules":
        """The smallest diagram that holds a walk."""
        max_throw = kind_of(synchronous=synchronous).max_throw_for(walk)
        return cls(walk.balls, walk.capacity, max_throw, synchronous=synchronous)

    @property
    def kind(self) -> Kind:
        return kind_of(synchronous=self.synchronous)

    @property
    def stride(self) -> int:
        """The beats in one step of the diagram."""
        return self.kind.stride

    @property
    def buckets(self) -> int:
        """The height of the tallest state."""
        return self.max_throw - self.max_throw % self.stride

    @property
    def has_limit(self) -> bool:
        """Whether there is a highest throw."""
        return self.max_throw != NO_LIMIT

    @property
    def has_room(self) -> bool:
        """Whether the balls fit in the buckets."""
        return self.balls <= self.capacity * self.buckets

    def unlimited(self) -> "Rules":
        """The paper's diagram: every throw, however high."""
        return Rules(self.balls, self.capacity)

    def merged_for(self, walk: Walk) -> "Rules":
        """Where a walk of this diagram stands once its hands are merged."""
        capacity = self.kind.merged_capacity(self.capacity, walk)
        return Rules(self.balls, capacity, self.max_throw, self.kind.merged_without(self.without))

    def on_beat(self, beat: int) -> "Rules":
        """The rules of one beat, from 0. The hands of a pair differ, once they are slid."""
        return self._by_beat[beat % len(self._by_beat)]

    @cached_property
    def _by_beat(self) -> list["Rules"]:
        by_beat = self.kind.limits_by_beat(ThrowLimits(self.max_throw, self.without))
        return [Rules(self.balls, self.capacity, *limits) for limits in by_beat]

    def holds(self, state: State) -> bool:
        """Whether the state is one of the diagram's, before any throw is left out."""
        fits = len(state) <= self.buckets and max(state, default=0) <= self.capacity
        return fits and sum(state) == self.balls

    def allows(self, walk: Walk) -> bool:
        """Whether no throw of the walk is too high, or left out."""
        return self.kind.max_throw_for(walk) <= self.max_throw and not self.left_out(*walk.throws)

    def heights_in(self, *beats: Throws) -> set[int]:
        """The throws of whole steps, as a juggler names them, with 0 for an empty hand."""
        return self.kind.heights_in(beats)

    def left_out(self, *beats: Throws) -> list[int]:
        """Those throws of these beats that are left out."""
        return sorted(self.without & self.heights_in(*beats)) if self.without else []

    def states(self) -> Iterator[State]:
        """Lowest first."""
        return map(trimmed, spreads(self.balls, [self.capacity] * self.buckets))

    def steps(self, state: State) -> Steps:
        """The beats of each step from a state, lowest first, with the state that it leads to."""
        steps: Steps = iter([((), state)])
        for rules in self._by_beat:
            steps = rules._one_beat_longer(steps)
        return steps

    def _one_beat_longer(self, steps: Steps) -> Steps:
        for beats, state in steps:
            for throws, later in self.moves(state):
                yield (*beats, throws), later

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
        free = self._allowed(gains(floor[1:], state))  # the balls that may just have been thrown
        kept = list(state)
        forced = 0
        if state and len(state) == self.max_throw:  # whatever is in the top bucket was just thrown
            if self.max_throw in self.without:
                return
            forced = state[-1]
            kept[-1] = 0
            free[-1] = 0
        fewest = max(forced, in_hand(floor), 1 if 0 in self.without else 0)
        for thrown in range(fewest, min(self.capacity, forced + sum(free)) + 1):
            for counts in spreads(thrown - forced, free):
                yield trimmed([thrown, *map(sub, kept, counts)])

    def _allowed(self, room: list[int]) -> list[int]:
        """The room in each bucket, with none where the throw that fills it is left out."""
        if not self.without:
            return room
        return [0 if height in self.without else space for height, space in enumerate(room, 1)]


def throws_allowed(rules: Rules) -> str:
    """As the end of a sentence that begins "throws"."""
    limit = f"up to {rules.max_throw}" if rules.has_limit else "of any height"
    return f"{limit}, without {joined(map(str, sorted(rules.without)))}" if rules.without else limit
