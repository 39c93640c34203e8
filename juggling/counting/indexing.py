"""Walks by number, without listing them.

Walks are ordered by their last beat, then by the one before, and so on. On a beat, fewer
balls come first, then lower throws.
"""

from collections.abc import Iterator, Sequence

from juggling.counting.engines import Vector, edges_into
from juggling.counting.walks import Journey
from juggling.model.effort import allowance, spend
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BEATS, as_capacity, as_height_limit, whole
from juggling.model.states import State
from juggling.model.walk import Walk, as_walk
from juggling.model.words import number_label


class Catalogue:
    """All the walks of one length on a journey, numbered from 0."""

    @allowance()
    def __init__(self, journey: Journey, length: int) -> None:
        self.journey = journey
        self.length = whole(length, "The length of a listed walk", 0, MAX_BEATS)
        self._engine = engine = journey.engine(length)
        self._arrivals: list[Vector] = []  # for each beat, the walks from the start to each node
        self.size = 0
        if journey.why_none(length):
            return
        layers = [list(vector) for vector in engine.vectors(journey.end, length)]
        arrivals = dict.fromkeys(layers.pop(), 1)
        self._arrivals.append(arrivals)
        for beat, layer in enumerate(reversed(layers), 1):
            spend(len(layer) * 40)
            arrivals = {
                node: sum(ways * arrivals[back] for back, ways in engine.back(node, beat).items())
                for node in layer
            }
            self._arrivals.append(arrivals)
        self.size = sum(arrivals.values())

    @allowance()
    def walk(self, index: int) -> Walk:
        if not self.size:
            raise JugglingError(f"There is no such walk. {self.journey.why_none(self.length)}")
        index = whole(index, "The index")
        if index >= self.size:
            raise JugglingError(
                f"The index must be less than the number of walks, {number_label(self.size)}."
            )
        states = [self.journey.end]
        for beat in range(self.length, 0, -1):
            for earlier, walks in self._ways_into(states[-1], beat):
                if index < walks:
                    states.append(earlier)
                    break
                index -= walks
        return Walk.from_states(states[::-1])

    @allowance()
    def index(self, walk: Walk) -> int:
        index = 0
        for beat in range(self.length, 0, -1):
            for earlier, walks in self._ways_into(walk.states[beat], beat):
                if earlier == walk.states[beat - 1]:
                    break
                index += walks
        return index

    def _ways_into(self, state: State, beat: int) -> Iterator[tuple[State, int]]:
        """Each state that can come just before, with the number of walks that reach it."""
        journey, arrivals = self.journey, self._arrivals[beat - 1]
        floor = journey.start[beat - 1 :]
        for earlier in edges_into(state, journey.capacity, journey.max_throw, floor):
            spend(10 + len(earlier))
            yield earlier, arrivals[self._engine.node(earlier, beat - 1)]


def nth_walk(
    start: Sequence[int],
    end: Sequence[int],
    length: int,
    index: int,
    *,
    capacity: int,
    max_throw: int | None = None,
) -> Walk:
    """The walk with this index, from 0, among those that `count_walks` counts."""
    return Catalogue(Journey.checked(start, end, capacity, max_throw), length).walk(index)


def walk_index(walk: Walk, *, capacity: int, max_throw: int | None = None) -> int:
    """The inverse of `nth_walk`."""
    capacity, max_throw = as_capacity(capacity), as_height_limit(max_throw)
    walk = as_walk(walk, capacity, max_throw)
    journey = Journey(walk.start, walk.end, capacity, max_throw)
    return Catalogue(journey, len(walk.throws)).index(walk)
