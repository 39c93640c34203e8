"""A layout for diagrams too large for Graphviz: rows of states, and gently bowed edges."""

import cmath
from collections import defaultdict
from collections.abc import Iterator, Mapping
from statistics import fmean

from juggling.figures.diagram.chart import ASPECT, FONT, Chart, Route, state_size, throw_spot
from juggling.figures.diagram.curves import loop_through, rim_to_rim
from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point
from juggling.model.diagram import Diagram, Edge, Edges
from juggling.model.states import State, excitation

BEND = 0.1


def chart_in_rows(diagram: Diagram, edges: Edges) -> Chart:
    """A row for each excitation, sorted by its neighbours' places, which shortens the edges."""
    rows: defaultdict[int, list[State]] = defaultdict(list)
    links: defaultdict[State, list[State]] = defaultdict(list)
    for state, row in edges.items():
        rows[excitation(state)].append(state)
        for edge in row:
            links[state].append(edge.target)
            links[edge.target].append(state)
    places: dict[State, float] = {}
    for sweep in range(5):
        for level, states in sorted(rows.items(), reverse=bool(sweep % 2)):
            if sweep:
                states.sort(key=lambda state: fmean(places[other] for other in links[state]))
            first = level % 2 / 2 - len(states) // 2
            places |= {state: first + place for place, state in enumerate(states)}
    sizes = {state: state_size(diagram.label(state), FONT) for state in edges}
    across = max(size.real for size in sizes.values()) + 60
    width = (max(places.values()) - min(places.values()) + 1) * across
    up = max(70, width / ASPECT / len(rows))
    tiers = {level: tier for tier, level in enumerate(sorted(rows))}
    boxes = {
        state: Spot(
            complex(x * across, -tiers[excitation(state)] * up), sizes[state], diagram.label(state)
        )
        for state, x in places.items()
    }
    corner = complex((min(places.values()) - 0.5) * across, (0.5 - len(rows)) * up)
    size = complex(width, len(rows) * up)
    return Chart(diagram, boxes, _Arcs(diagram, boxes), corner, size, FONT, is_tidy=False)


class _Arcs(Mapping[Edge, Route]):
    """Gently bowed edges, worked out when asked for, since a click needs few of the thousands."""

    def __init__(self, diagram: Diagram, boxes: dict[State, Spot]) -> None:
        self._diagram, self._boxes = diagram, boxes

    def __iter__(self) -> Iterator[Edge]:
        return (edge for row in (self._diagram.edges() or {}).values() for edge in row)

    def __len__(self) -> int:
        return sum(map(len, (self._diagram.edges() or {}).values()))

    def __getitem__(self, edge: Edge) -> Route:
        row = (self._diagram.edges() or {})[edge.source]
        if edge not in row:
            raise KeyError(edge)
        source, target = self._boxes[edge.source], self._boxes[edge.target]
        start, end, bend = source.centre, target.centre, bend_of(edge, row)
        if source == target:
            path = loop_through(start, middle := start - 40j + 300 * (bend - BEND))
        else:
            via = control_point(start, end, bend)
            path, middle = (
                (start, (start + 2 * via) / 3, (end + 2 * via) / 3, end),
                (start + 2 * via + end) / 4,
            )
        label = throw_spot(self._diagram, edge, FONT - 1, middle)
        return Route(*rim_to_rim(path, source, target), label)


def bend_of(edge: Edge, row: list[Edge]) -> float:
    """An edge that joins the same states as an earlier one bows further."""
    return BEND * (1 + sum(other.target == edge.target for other in row[: row.index(edge)]))


def control_point(start: Point, end: Point, bend: float) -> Point:
    """The one that vis-network gives a curvedCW (bend > 0) or curvedCCW edge of this roundness."""
    return start + (end - start) * (1 + abs(bend)) / 2 * cmath.exp(-0.5j * cmath.pi * bend)
