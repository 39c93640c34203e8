"""The rules of a diagram: which states it has, and which throws."""

from collections.abc import Iterator
from dataclasses import dataclass
from operator import add, sub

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
    def around(cls, walk: Walk) -> "Rules":
        """The smallest diagram that holds a walk."""
        return cls(walk.balls, walk.capacity, walk.max_throw)

    @property
    def has_limit(self) -> bool:
        return self.max_throw != NO_LIMIT

    @property
    def has_room(self) -> bool:
        return self.balls <= self.capacity * self.max_throw

    def unlimited(self) -> "Rules":
        """The paper's diagram: every throw, however high."""
        return Rules(self.balls, self.capacity)

    def holds(self, state: State) -> bool:
        fits = len(state) <= self.max_throw and max(state, default=0) <= self.capacity
        return fits and sum(state) == self.balls

    def allows(self, walk: Walk) -> bool:
        return walk.max_throw <= self.max_throw and not self.left_out(*walk.throws)

    def left_out(self, *beats: Throws) -> list[int]:
        """Those throws of these beats that are left out."""
        return sorted(self.without & {height for throws in beats for height in throws or (0,)})

    def states(self) -> Iterator[State]:
        """Lowest first."""
        return map(trimmed, spreads(self.balls, [self.capacity] * self.max_throw))

    def moves(self, state: State) -> Iterator[tuple[Throws, State]]:
        """The throws open from a state, lowest first, each with the state that it leads to."""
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
