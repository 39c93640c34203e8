"""Two ways to count the walks from a start state, both working from the last beat back.

An engine lumps states into nodes, and says how many ways lead back from a node to each
node one beat earlier. With no limit on height a node is a partition: the paper's recursion.
With a limit, or with throws left out, a node is a state.

Unlike recursion.py, they visit only the nodes that the end can be reached from.
"""

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import islice

from juggling.counting.blocks import fill_block
from juggling.counting.recursion import partition_of, partitions
from juggling.model.routes import reaches
from juggling.model.rules import NO_LIMIT, Rules
from juggling.model.states import State, gains, in_hand, trimmed
from juggling.support.caches import bounded_cache
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_ORDER, MAX_STATES
from juggling.support.meter import spend

Node = tuple[int, ...]
Vector = Mapping[Node, int]
Back = Callable[[Node], Vector]  # the ways to reach each node one beat earlier

EDGES_BETWEEN_REPORTS = 5_000  # metering each node would cost more than the node


def step_back(vector: Vector, back: Back) -> Vector:
    """The vector one beat earlier."""
    earlier: defaultdict[Node, int] = defaultdict(int)
    height = max(map(len, vector), default=0)
    bits = max(vector.values(), default=0).bit_length()
    steps_an_edge = 1 + height // 32 + bits // 1024
    edges = 0
    for node, count in vector.items():
        ways_back = back(node)
        for target, ways in ways_back.items():
            earlier[target] += count if ways == 1 else count * ways
        edges += 2 + len(ways_back)
        if edges > EDGES_BETWEEN_REPORTS:
            spend(edges * steps_an_edge)
            check_size(len(earlier), height)
            edges = 0
    spend(20 + edges * steps_an_edge)
    return earlier


@dataclass(frozen=True)
class Engine(ABC):
    """A way to count the walks from one start state."""

    start: State
    rules: Rules

    @abstractmethod
    def node(self, state: State, beat: int) -> Node:
        """The node of a state that the start can reach in this many beats."""

    @abstractmethod
    def back(self, node: Node, beat: int) -> Vector:
        """The ways to undo this beat. Past the start's height, only its hand can matter."""

    @abstractmethod
    def all_nodes(self) -> Iterator[Node]:
        """The nodes that beats past the start's height can meet."""

    @abstractmethod
    def terms(self, end: State, most: int) -> list[int]:
        """The number of walks to `end` of each length from 1 to `most`."""

    def steady(self, later: int = 0) -> Back:
        """`back` for the beats past the start's height, remembered while it is in use.

        With two hands, every other such beat is like the one that comes `later` after the first.
        """
        one_copy = lru_cache(maxsize=20_000)(lambda node: node)  # equal keys then compare at once

        @lru_cache(maxsize=5_000)
        def back(node: Node) -> Vector:
            ways_back = self.back(node, len(self.start) + 1 + later)
            return {one_copy(earlier): ways for earlier, ways in ways_back.items()}

        return back

    def beats_back(self, length: int) -> Iterator[tuple[int, Back]]:
        """Each beat from the last to the first, with the ways to undo it."""
        stride = self.rules.stride
        steady = [self.steady(later) for later in range(stride)]
        for beat in range(length, 0, -1):
            past_start = beat - len(self.start) - 1
            if past_start >= 0:
                yield beat, steady[past_start % stride]
            else:
                yield beat, partial(self.back, beat=beat)

    def vectors(self, end: State, length: int) -> Iterator[Vector]:
        """The ways to finish from each node, with 0, 1, … `length` beats undone."""
        vector: Vector = {self.node(end, length): 1} if reaches(self.start, end, length) else {}
        yield vector
        for _, back in self.beats_back(length):
            vector = step_back(vector, back)
            yield vector

    def count(self, end: State, length: int) -> int:
        """The number of walks of this length to `end`."""
        at_the_start = next(islice(self.vectors(end, length), length, None))
        return sum(at_the_start.values())

    def transfer_matrix(self, nodes: list[Node]) -> list[list[int]]:
        """`steady` as a matrix, with a row and a column for each of these nodes."""
        spend(len(nodes) ** 2 / 2)
        rows = map(self.steady(), nodes)
        return [[row.get(node, 0) for node in nodes] for row in rows]


@dataclass(frozen=True)
class Recursion(Engine):
    """The paper's recursion, in which a node is a partition."""

    def node(self, state: State, beat: int) -> Node:
        return partition_of(gains(self.start[beat:], state))

    def back(self, node: Node, beat: int) -> Vector:
        top_row = self.rules.capacity - in_hand(self.start[beat - 1 : beat])
        return fill_block(node, self.rules.capacity, top_row)

    def all_nodes(self) -> Iterator[Node]:
        return partitions(self.rules.balls, self.rules.capacity)

    def terms(self, end: State, most: int) -> list[int]:
        height = len(self.start)
        terms = [self.count(end, length) for length in range(1, min(height, most) + 1)]
        vector: Vector = {partition_of(end): 1}
        steady = self.steady()
        openings: dict[Node, int] = {}  # the ways to fill the first `height` blocks
        for _ in range(height, most):
            vector = step_back(vector, steady)
            for node in vector.keys() - openings.keys():
                openings[node] = self.count(node, height)
            terms.append(sum(count * openings[node] for node, count in vector.items()))
        return terms


@dataclass(frozen=True)
class StateByState(Engine):
    """For any rules. A node is a state."""

    def node(self, state: State, beat: int) -> Node:
        """As in the paper, the order of the buckets that any beat could have filled is ignored."""
        free = self._free_buckets(beat)
        buckets = list(state)
        buckets[free.start : free.stop] = sorted(state[free.start : free.stop], reverse=True)
        return trimmed(buckets)

    def _free_buckets(self, beat: int) -> range:
        """Those that the start leaves empty, and that even the first beat can throw to."""
        if self.rules.without or not self.rules.kind.beats_are_alike:
            return range(0)
        return range(max(0, len(self.start) - beat), max(0, self.rules.max_throw + 1 - beat))

    def beats_back(self, length: int) -> Iterator[tuple[int, Back]]:
        for beat, back in super().beats_back(length):
            is_lumped = len(self._free_buckets(beat - 1)) > 1
            yield beat, partial(self._back_to_nodes, back, beat) if is_lumped else back

    def _back_to_nodes(self, back: Back, beat: int, node: Node) -> Vector:
        states = back(node)
        spend(len(states) * (10 + len(node) // 4))
        return Counter(self.node(state, beat - 1) for state in states)

    def back(self, node: Node, beat: int) -> Vector:
        return edges_into(node, self.rules.on_beat(beat - 1), self.start[beat - 1 :])

    def all_nodes(self) -> Iterator[Node]:
        return self.rules.states()

    def terms(self, end: State, most: int) -> list[int]:
        terms = []
        steady = self.steady()
        vector: Vector = {end: 1}
        for beat in range(most, 0, -1):
            vector = step_back(vector, steady)
            terms.append(vector.get(self.start, 0))
            if beat <= len(self.start) + 1:  # drop what the start cannot reach in time
                spend(len(vector) * beat)
                vector = {
                    state: count
                    for state, count in vector.items()
                    if any(reaches(self.start, state, left) for left in range(1, beat))
                }
        return terms


@bounded_cache(24, lambda edges: sum(120 + 8 * len(state) for state in edges))
def edges_into(state: State, rules: Rules, floor: State = ()) -> Vector:
    """`Rules.predecessors`, as a vector."""
    edges: dict[Node, int] = {}
    for earlier in rules.predecessors(state, floor):
        edges[earlier] = 1
        check_size(len(edges), len(state))
    return edges


def check_size(nodes: int, height: int) -> None:
    """Refuse a table of states before it takes the memory."""
    most = MAX_STATES // (1 + height // 64)
    if nodes > most:
        raise LimitError(
            f"This count passes the limit of {most:,} states at once. "
            "Lower the balls, the capacity or the highest throw."
        )


def engine_for(start: State, end: State, length: int | None, rules: Rules) -> Engine:
    """The recursion, unless the rules forbid some walk of this length (None: of any)."""
    needed = NO_LIMIT if length is None else highest_needed(end, length)
    if rules.max_throw >= needed and rules.kind.beats_are_alike and not rules.without:
        return Recursion(start, rules.unlimited())
    return StateByState(start, rules)


def highest_needed(end: State, length: int) -> int:
    """No walk of this length to `end` has a higher throw."""
    return length - 1 + len(end)


def matrix_nodes(engine: Engine) -> list[Node]:
    """The rows of an engine's transfer matrix, if they are not too many."""
    nodes = list(islice(engine.all_nodes(), MAX_ORDER + 1))
    if len(nodes) > MAX_ORDER:
        raise LimitError(
            f"The matrix behind this formula is past the limit of {MAX_ORDER} rows. "
            "Lower the balls, the capacity or the highest throw."
        )
    return nodes
