"""The state diagram as it is drawn: perhaps with throws left out, perhaps reduced."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice, pairwise
from typing import NamedTuple

from juggling.model.rules import Rules, Steps
from juggling.model.sizes import count_edges, count_states
from juggling.model.states import State, Throws, in_hand
from juggling.model.walk import Walk, is_loop
from juggling.support.caches import bounded_cache
from juggling.support.meter import allowance, spend

MOST_STATES_DRAWN = 2_500
MOST_EDGES_DRAWN = 25_000
MOST_SIFTED = 4  # times the limit on states, where some will be dropped
SECONDS_TO_BUILD = 2  # a diagram that is to be drawn
STEPS_TO_SIFT_AN_EDGE = 25
BYTES_AN_EDGE = 400


class Edge(NamedTuple):
    source: State
    target: State
    throws: tuple[Throws, ...]  # of one beat, of a synchronous pair, or of a reduced path


class WalkStep(NamedTuple):
    """An edge as a walk takes it."""

    edge: Edge
    beat: int  # its first, from 0


Edges = dict[State, list[Edge]]  # by source, lowest first


@dataclass(frozen=True)
class Diagram:
    """The states and edges that some rules give. They are listed only when asked for."""

    rules: Rules
    reduced: bool = False

    def label(self, state: State) -> str:
        return self.rules.kind.label(state)

    def widest_label(self) -> str:
        """At least as wide as the label of any state."""
        rules = self.rules
        return rules.kind.widest_label(rules.balls, rules.capacity, rules.buckets)

    def text(self, edge: Edge) -> str:
        """An edge's throws, as a juggler writes them."""
        return self.throws_text(edge.throws)

    def throws_text(self, beats: Sequence[Throws]) -> str:
        return self.rules.kind.throws_text(beats)

    def keeps(self, state: State) -> bool:
        """Reducing drops the states that have only one way out, or only one way in."""
        return not self.reduced or (in_hand(state) > 0 and len(state) < self.rules.max_throw)

    def states(self) -> Iterator[State]:
        """Lowest first."""
        edges = self.edges() if self.rules.without else None
        return self._kept_states() if edges is None else iter(edges)

    def edges_from(self, state: State) -> Iterator[Edge]:
        """The edges open from any state, even one that the diagram has dropped."""
        edges = self.edges() if self.rules.without else None
        if edges and state in edges:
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
        state_count = count_states(self.rules)
        if state_count > MOST_STATES_DRAWN:
            return None
        edge_count = count_edges(self.rules)
        return None if edge_count > MOST_EDGES_DRAWN else (state_count, edge_count)

    def steps(self, walk: Walk) -> list[WalkStep]:
        """A walk's edges. A loop's last may run on into its next lap, to end at a kept state."""
        states = walk.states
        throws = walk.throws
        beats = range(0, len(states), self.rules.stride)
        stops = [beat for beat in beats if self.keeps(states[beat])]
        if is_loop(walk) and stops and stops[0] > 0:
            states += states[1:]
            throws += throws
            stops.append(len(walk.throws) + stops[0])
        else:
            stops = sorted({0, *stops, len(throws)})
        return [
            WalkStep(Edge(states[first], states[last], throws[first:last]), first)
            for first, last in pairwise(stops)
        ]

    def built(self, most_states: int, most_edges: int) -> Edges | None:
        """All its edges, or None if it is larger than this."""
        rules = self.rules
        most_before_sifting = most_states * MOST_SIFTED if rules.without else most_states
        if count_states(self._kept_rules()) > most_before_sifting:
            return None
        if self.has_formula and count_edges(rules) > most_edges:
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
        return self.rules.kind.beats_are_alike and not (self.rules.without or self.reduced)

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
        """Each path that ends at the first kept state it meets, by a depth-first search."""
        stack: list[tuple[tuple[Throws, ...], Steps]] = [((), self.rules.steps(source))]
        while stack:
            before, steps = stack.pop()
            spend(10 + len(before) // 16)
            for beats, state in steps:
                if not self.keeps(state):
                    stack += [(before, steps), (before + beats, self.rules.steps(state))]
                    break
                yield Edge(source, state, before + beats)


def can_reduce(rules: Rules) -> bool:
    """Whether these rules have a reduced diagram."""
    return rules.kind.beats_are_alike and rules.capacity == 1 and 0 < rules.balls < rules.max_throw


def lowest_edges(diagram: Diagram, state: State, most: int) -> list[Edge]:
    return list(islice(diagram.edges_from(state), most))


class _TooSlowToBuildError(Exception):
    """A reduced diagram can have few edges, each of them a long path through tall states."""


def _bytes_held(edges: Edges | None) -> int:
    return BYTES_AN_EDGE * sum(map(len, edges.values())) if edges else 0


@bounded_cache(48, _bytes_held)
def _drawn_edges(diagram: Diagram) -> Edges | None:
    if diagram.has_formula:
        return diagram.built(MOST_STATES_DRAWN, MOST_EDGES_DRAWN)
    tallness = 1 + diagram.rules.max_throw // 100  # tall states are slow to sift
    try:
        with allowance(SECONDS_TO_BUILD, _TooSlowToBuildError):
            return diagram.built(MOST_STATES_DRAWN // tallness, MOST_EDGES_DRAWN // tallness)
    except _TooSlowToBuildError:
        return None


def _on_closed_walks(edges: Edges) -> Edges:
    """Without the states that no closed walk passes through."""
    import networkx as nx

    pairs = [(edge.source, edge.target) for row in edges.values() for edge in row]
    spend(STEPS_TO_SIFT_AN_EDGE * len(pairs))
    graph: nx.DiGraph[State] = nx.DiGraph(pairs)
    parts = (part for part in nx.strongly_connected_components(graph) if len(part) > 1)
    kept = set(nx.nodes_with_selfloops(graph)).union(*parts)
    return {
        state: [edge for edge in row if edge.target in kept]
        for state, row in edges.items()
        if state in kept
    }
