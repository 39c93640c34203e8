"""Walks by number, without listing them.

Walks are ordered by their last beat, then by the one before, and so on. On a beat, fewer
balls come first, then lower throws.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from juggling.counting.engines import Engine, Node, Vector, check_size, edges_into
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.states import State
from juggling.model.walk import Walk, as_walk
from juggling.support.caches import bounded_cache
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BEATS, as_integer
from juggling.support.meter import metered, spend
from juggling.support.words import number_label

Arrivals = list[dict[Node, int]]  # for each beat, the walks from the start to each node


def _bytes_held(table: Arrivals) -> int:
    return sum(len(layer) * (200 + beat) for beat, layer in enumerate(table))


@bounded_cache(32, _bytes_held)
def _arrivals(engine: Engine, end: State, length: int) -> Arrivals:
    """The arrivals at every node on the way to `end`: go back from it, then add up forwards."""
    layers: list[dict[Node, Vector]] = []
    nodes = {engine.node(end, length)}
    stored = 0
    for beat, back in engine.beats_back(length):
        layer: dict[Node, Vector] = {}
        for node in nodes:
            layer[node] = back(node)
            # Tall nodes, and the long numbers of late beats, take more time and more room.
            spend((20 + 2 * len(layer[node])) * (1 + len(node) // 32 + beat // 256))
        stored += len(layer)
        check_size(stored // 4, max(map(len, nodes), default=0) + beat // 8)
        layers.append(layer)
        nodes = set().union(*layer.values())
    table = [{engine.node(engine.start, 0): 1}]
    for layer in reversed(layers):
        before = table[-1]
        table.append(
            {
                node: sum([ways * before[earlier] for earlier, ways in ways_back.items()])
                for node, ways_back in layer.items()
            }
        )
    return table


class Catalogue:
    """All the walks of one length in a family, numbered from 0."""

    @metered()
    def __init__(self, family: WalkFamily, length: int, engine: Engine | None = None) -> None:
        self.family = family
        length = as_integer(length, "The length of a listed walk", 0, MAX_BEATS)
        self.length = length
        self._engine = engine or family.engine(length)
        self.size = 0
        if not family.why_none(length):
            self._arrivals = _arrivals(self._engine, family.end, length)
            self.size = self._arrivals[length][self._engine.node(family.end, length)]

    @metered()
    def walk(self, index: int) -> Walk:
        """The walk with this number."""
        if not self.size:
            raise JugglingError(
                f"There is no such walk. {self.family.why_none(self.length)}".strip()
            )
        index = as_integer(index, "The index")
        if index >= self.size:
            raise JugglingError(
                f"The index must be less than the number of walks, {number_label(self.size)}."
            )
        states = [self.family.end]
        for beat in range(self.length, 0, -1):
            for earlier, walks in self.ways_into(states[-1], beat):
                if index < walks:
                    states.append(earlier)
                    break
                index -= walks
        return Walk.from_states(states[::-1])

    @metered()
    def index(self, walk: Walk) -> int:
        """The number of one of its walks."""
        index = 0
        for beat in range(self.length, 0, -1):
            for earlier, walks in self.ways_into(walk.states[beat], beat):
                if earlier == walk.states[beat - 1]:
                    break
                index += walks
        return index

    def arrivals(self, state: State, beat: int) -> int:
        """How many walks from the start reach a state that one of its walks is at on this beat."""
        return self._arrivals[beat][self._engine.node(state, beat)]

    def ways_into(self, state: State, beat: int) -> Iterator[tuple[State, int]]:
        """Each state that can come just before, with the number of walks that reach it."""
        family = self.family
        arrivals = self._arrivals[beat - 1]
        floor = family.start[beat - 1 :]
        for earlier in edges_into(state, family.rules.on_beat(beat - 1), floor):
            spend(10 + len(earlier))
            yield earlier, arrivals[self._engine.node(earlier, beat - 1)]


@metered()
def nth_walk(
    start: Sequence[int],
    end: Sequence[int],
    length: int,
    index: int,
    *,
    capacity: int,
    max_throw: int | None = None,
) -> Walk:
    """The walk with this index, from 0, among those that `count_walks` counts.

    Walks are ordered by their last beat, then by the one before, and so on. On a beat, fewer
    balls come first, then lower throws. No other walk is listed on the way.

    Parameters
    ----------
    start, end
        States, as the number of balls in each bucket: the paper's α and β.
    length
        The number of beats: the paper's n.
    index
        The walk's number, from 0.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw, or None for no limit, as in the paper.

    Raises
    ------
    JugglingError
        If there is no walk with this index, or an argument is out of range.
    LimitError
        If the work passes `work_limit`, or a size passes its limit in docs/limits.md.
    """
    return Catalogue(WalkFamily.checked(start, end, capacity, max_throw), length).walk(index)


@metered()
def walk_index(walk: Walk, *, capacity: int, max_throw: int | None = None) -> int:
    """The inverse of `nth_walk`.

    The walk is numbered among those with its start, end and length.

    Parameters
    ----------
    walk
        A `Walk`.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw, or None for no limit, as in the paper.

    Raises
    ------
    JugglingError
        If the walk needs a larger capacity or a higher throw.
    LimitError
        If the work passes `work_limit`, or a size passes its limit in docs/limits.md.
    """
    rules = Rules.checked(0, capacity, max_throw)
    walk = as_walk(walk, rules.capacity, rules.max_throw)
    family = WalkFamily(walk.start, walk.end, replace(rules, balls=walk.balls))
    return Catalogue(family, len(walk.throws)).index(walk)
