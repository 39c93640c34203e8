"""Walks by number, without listing them.

Walks are ordered by their last beat, then by the one before, and so on. On a beat, fewer
balls come first, then lower throws.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from threading import Lock

from cachetools import LRUCache

from juggling.counting.engines import Engine, Node, Vector, check_size, edges_into
from juggling.counting.walks import Journey
from juggling.model.effort import allowance, spend
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BEATS, as_capacity, as_height_limit, whole
from juggling.model.states import State
from juggling.model.walk import Walk, as_walk
from juggling.model.words import number_label

Arrivals = list[dict[Node, int]]  # for each beat, the walks from the start to each node

# Arrivals do not depend on where a walk ends, so each click needs only a few new ones.
_known: LRUCache[Engine, Arrivals] = LRUCache(
    32 * 2**20, lambda table: sum(len(layer) * (200 + beat) for beat, layer in enumerate(table))
)
_lock = Lock()


def _arrivals(engine: Engine, end: State, length: int) -> Arrivals:
    """Go back from the end as far as nodes are new, then add up forwards."""
    with _lock:
        table = [dict(layer) for layer in _known.get(engine, ())]
    table += [{} for _ in range(length + 1 - len(table))]
    table[0][engine.node(engine.start, 0)] = 1
    layers: list[dict[Node, Vector]] = []
    nodes, stored = {engine.node(end, length)}, 0
    for beat in range(length, 0, -1):
        layers.append(layer := {})
        for node in nodes - table[beat].keys():
            layer[node] = engine.back(node, beat)
            spend((20 + 2 * len(layer[node])) * (1 + len(node) // 32 + beat // 256))
            check_size((stored := stored + 1) // 4, len(node) + beat // 8)
        nodes = set().union(*layer.values())
    for beat, layer in enumerate(reversed(layers), 1):
        before = table[beat - 1]
        for node, ways_back in layer.items():
            table[beat][node] = sum(ways * before[back] for back, ways in ways_back.items())
    with _lock, suppress(ValueError):  # too large to keep
        _known[engine] = table
    return table


class Catalogue:
    """All the walks of one length on a journey, numbered from 0."""

    @allowance()
    def __init__(self, journey: Journey, length: int) -> None:
        self.journey = journey
        self.length = length = whole(length, "The length of a listed walk", 0, MAX_BEATS)
        self._engine = journey.engine(length)
        self.size = 0
        if not journey.why_none(length):
            self._arrivals = _arrivals(self._engine, journey.end, length)
            self.size = self._arrivals[length][self._engine.node(journey.end, length)]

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
