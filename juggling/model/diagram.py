"""The state diagram as it is drawn: perhaps with throws left out, perhaps reduced."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice, pairwise
from typing import NamedTuple

from juggling.model.caches import bounded_cache
from juggling.model.hands import hands_label, pair_text
from juggling.model.rules import Rules
from juggling.model.sizes import count_edges, count_states
from juggling.model.states import State, Throws, in_hand
from juggling.model.walk import Walk, is_loop
from juggling.model.words import LONGEST_LABEL, state_label, throws_text

MOST_STATES_DRAWN, MOST_EDGES_DRAWN = 2_500, 25_000
MOST_SIFTED = 4  # times the limit on states, where some will be dropped


class Edge(NamedTuple):
    source: State
    target: State
    throws: tuple[Throws, ...]  # of one beat, of a synchronous pair, or of a reduced path


class Step(NamedTuple):
    """An edge as a walk takes it."""

    edge: Edge
    beat: int  # its first, from 0


Edges = dict[State, list[Edge]]  # by source, lowest first


@dataclass(frozen=True)
class Diagram:
    rules: Rules
    reduced: bool = False

    def label(self, state: State) -> str:
        return hands_label(state) if self.rules.synchronous else state_label(state)

    def widest_label(self) -> str:
        """At least as wide as the label of any state."""
        rules = self.rules
        if rules.synchronous:
            return hands_label((min(rules.balls, rules.capacity),) * rules.buckets)
        buckets = (min(rules.balls, rules.capacity),) * min(rules.max_throw, LONGEST_LABEL + 1)
        state = (*buckets[: rules.balls], *[0] * len(buckets))
        heights = range(min(rules.balls // rules.capacity, len(buckets)), len(buckets) + 1)
        return max((state_label(state[:height]) for height in heights), key=len)

    def text(self, edge: Edge) -> str:
        return self.throws_text(edge.throws)

    def throws_text(self, beats: Sequence[Throws]) -> str:
        if self.rules.synchronous:
            return "".join(map(pair_text, beats[::2], beats[1::2]))
        return "".join(map(throws_text, beats))

    def keeps(self, state: State) -> bool:
        """Reducing drops the states that have only one way out, or only one way in."""
        return not self.reduced or (in_hand(state) > 0 and len(state) < self.rules.max_throw)

    def states(self) -> Iterator[State]:
        if self.rules.without and (edges := self.edges()) is not None:
            return iter(edges)
        return self._kept_states()

    def edges_from(self, state: State) -> Iterator[Edge]:
        """The edges open from any state, even one that the diagram has dropped."""
        if self.rules.without and state in (edges := self.edges() or {}):
            return iter(edges[state])
        return self._paths_from(state)

    def edges(self) -> Edges | None:
        """All of them, or None if that is too many to draw."""
        return _drawn_edges(self)

    def size(self) -> tuple[int, int] | None:
        """Its numbers of states and edges, or None if that is too many to draw."""
        if not self.has_formula:
            edges = self.edges()
            return None if edges is None else (len(edges), sum(map(len, edges.values())))
        if (states := count_states(self.rules)) > MOST_STATES_DRAWN:
            return None
        return None if (total := count_edges(self.rules)) > MOST_EDGES_DRAWN else (states, total)

    def steps(self, walk: Walk) -> list[Step]:
        """A walk's edges. A loop's last may run on into its next lap, to end at a kept state."""
        states, throws = walk.states, walk.throws
        beats = range(0, len(states), self.rules.stride)
        stops = [beat for beat in beats if self.keeps(states[beat])]
        if is_loop(walk) and stops and stops[0]:
            states, throws = states + states[1:], throws * 2
            stops.append(len(walk.throws) + stops[0])
        else:
            stops = sorted({0, *stops, len(throws)})
        return [Step(Edge(states[a], states[b], throws[a:b]), a) for a, b in pairwise(stops)]

    def built(self, most_states: int, most_edges: int) -> Edges | None:
        rules = self.rules
        if self.has_formula:
            if count_states(rules) > most_states or count_edges(rules) > most_edges:
                return None
        elif count_states(self._kept_rules()) > most_states * (MOST_SIFTED if rules.without else 1):
            return None
        edges: Edges = {state: [] for state in self._kept_states()}
        for number, edge in enumerate(chain.from_iterable(map(self._paths_from, edges))):
            if number == most_edges:
                return None
            edges[edge.source].append(edge)
        if rules.without:
            edges = _on_closed_walks(edges)
        return edges if len(edges) <= most_states else None

    @property
    def has_formula(self) -> bool:
        """Whether its size is known without building it."""
        return not (self.rules.without or self.reduced or self.rules.synchronous)

    def _kept_rules(self) -> Rules:
        """A kept state is a ball in hand, any of these states, and an empty top bucket."""
        rules = self.rules
        return Rules(rules.balls - 1, 1, rules.max_throw - 2) if self.reduced else rules

    def _kept_states(self) -> Iterator[State]:
        if not self.reduced:
            return self.rules.states()
        inner = self._kept_rules().states() if can_reduce(self.rules) else ()
        return ((1, *state) for state in inner)

    def _paths_from(self, source: State) -> Iterator[Edge]:
        stack: list[tuple[tuple[Throws, ...], Iterator[tuple[tuple[Throws, ...], State]]]]
        stack = [((), self.rules.steps(source))]
        while stack:
            before, steps = stack.pop()
            for beats, state in steps:
                if not self.keeps(state):
                    stack += [(before, steps), (before + beats, self.rules.steps(state))]
                    break
                yield Edge(source, state, before + beats)


def can_reduce(rules: Rules) -> bool:
    return rules.capacity == 1 and 0 < rules.balls < rules.max_throw and not rules.synchronous


def lowest_edges(diagram: Diagram, state: State, most: int) -> list[Edge]:
    return list(islice(diagram.edges_from(state), most))


@bounded_cache(48, lambda edges: sum(400 * len(row) for row in (edges or {}).values()))
def _drawn_edges(diagram: Diagram) -> Edges | None:
    tall = 1 if diagram.has_formula else 1 + diagram.rules.max_throw // 100  # slow to sift
    return diagram.built(MOST_STATES_DRAWN // tall, MOST_EDGES_DRAWN // tall)


def _on_closed_walks(edges: Edges) -> Edges:
    import networkx as nx

    graph: nx.DiGraph[State] = nx.DiGraph(edge[:2] for row in edges.values() for edge in row)
    parts = (part for part in nx.strongly_connected_components(graph) if len(part) > 1)
    kept = set(nx.nodes_with_selfloops(graph)).union(*parts)
    return {
        state: [edge for edge in row if edge.target in kept]
        for state, row in edges.items()
        if state in kept
    }
