"""A diagram with its geometry: a box for each state, and a curve for each edge that avoids them."""

import cmath
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice, pairwise
from math import pi
from typing import NamedTuple

import networkx as nx

from juggling.figures.diagram.layout import (
    near_positions,
    neighbourhood,
    whole_positions,
    whole_slots,
)
from juggling.figures.motion import Point
from juggling.figures.shapes import text_width
from juggling.model.caches import bounded_cache
from juggling.model.diagram import count_edges, fits, state_diagram
from juggling.model.effort import spend
from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.model.words import state_label

NODE_HEIGHT, LOOP_RADIUS = 28, 17
READABLE_STATES, READABLE_EDGES = 32, 200
MOST_STATES, MOST_EDGES, MOST_ROUTED = 2_500, 25_000, 400
BENDS = (0.1, -0.08, 0.02, 0.18, -0.18, 0.28, -0.28, 0.4, -0.4, 0.55, -0.55)
LEAST_BOW = 22  # bend × length, for an edge that has one coming back

Edge = tuple[State, State]


class _Row(NamedTuple):
    lefts: list[float]
    rights: list[float]
    states: list[State]


@dataclass(frozen=True)
class Chart:
    diagram: "nx.DiGraph[State]"
    centres: dict[State, Point]
    widths: dict[State, float]
    routed: frozenset[Edge]  # the edges worth steering around states

    @cached_property
    def bends(self) -> dict[Edge, float]:
        """How far each edge bows to its left, as vis-network's roundness."""
        bends: dict[Edge, float] = {}
        # Among many states, a wide detour is harder to follow than a line over a faint one.
        usable = BENDS if len(self.centres) < 12 else BENDS[:7]
        for source, target in self.diagram.edges:
            if (source, target) not in self.routed:
                bends[source, target] = BENDS[0]
                continue
            opposite = -bends.get((target, source), 9)  # the same curve as the edge coming back
            choices = [bend for bend in usable if abs(bend - opposite) > 0.15]
            if self.diagram.has_edge(target, source) and source != target:
                length = abs(self.centres[target] - self.centres[source])
                choices.sort(key=lambda bend: bend * length < LEAST_BOW)  # room for labels
            bends[source, target] = self._best_bend(source, target, choices)
        return bends

    @cached_property
    def bounds(self) -> tuple[Point, Point]:
        return self.around(self.centres)

    def around(self, states: Collection[State]) -> tuple[Point, Point]:
        """The corner and size of a box that holds these states, with their loops and badges."""
        xs = [
            self.centres[state].real + side * (self.widths[state] / 2 + 46)
            for state in states
            for side in (-1, 1)
        ]
        ys = [self.centres[state].imag for state in states]
        margin = max(26, (max(ys) - min(ys)) / 25)  # zoomed out, the walk's labels are enlarged
        corner = complex(min(xs), min(ys) - margin)
        return corner, complex(max(xs), max(ys) + margin) - corner

    def via(self, source: State, target: State) -> Point:
        """An edge's control point, or a loop's centre."""
        if source == target:
            return self.centres[source] + self.loop_side(source) * self.widths[source] / 2
        return _via(self.centres[source], self.centres[target], self.bends[source, target])

    def loop_side(self, state: State) -> int:
        """The side with less in the way. Neighbours count more if near, and if level."""
        centre = self.centres[state]
        beside = self.states_at(centre, self.widths[state] / 2 + 3 * LOOP_RADIUS)
        others = {*beside, *nx.all_neighbors(self.diagram, state)} - {state}
        gaps = (self.centres[other] - centre for other in others)
        return -1 if sum((gap.real / abs(gap)) ** 3 / abs(gap) ** 2 for gap in gaps) > 0 else 1

    def points(self, source: State, target: State) -> list[Point]:
        """An edge from the rim of one box to the rim of the other."""
        via = self.via(source, target)
        if source == target:
            turns = (cmath.exp(0.6j * pi * step / 7) for step in range(-7, 8))
            return [via + self.loop_side(source) * LOOP_RADIUS * turn for turn in turns]
        ends = self.centres[source], self.widths[source], self.centres[target], self.widths[target]
        return _rim_to_rim(via, *ends)

    def states_at(self, point: Point, margin: Point) -> list[State]:
        """The states whose boxes, grown by a margin, hold a point."""
        heights, rows = self._rows
        x, y, reach = point.real, point.imag, NODE_HEIGHT / 2 + margin.imag
        found = []
        for lefts, rights, states in rows[
            bisect_right(heights, y - reach) : bisect_left(heights, y + reach)
        ]:
            found += states[
                bisect_right(rights, x - margin.real) : bisect_left(lefts, x + margin.real)
            ]
        return found

    @cached_property
    def _rows(self) -> tuple[list[float], list[_Row]]:
        """The rows' heights, and the rows, in order. No two boxes in a row overlap."""
        rows: defaultdict[float, _Row] = defaultdict(lambda: _Row([], [], []))
        for state, centre in sorted(self.centres.items(), key=lambda item: item[1].real):
            row, half = rows[centre.imag], self.widths[state] / 2
            row.lefts.append(centre.real - half)
            row.rights.append(centre.real + half)
            row.states.append(state)
        return sorted(rows), [rows[height] for height in sorted(rows)]

    def _best_bend(self, source: State, target: State, choices: list[float]) -> float:
        start, end = self.centres[source], self.centres[target]
        samples = min(24, int(abs(end - start) / 10))
        best, fewest = choices[0], samples + 1
        corner, size = self.bounds
        for bend in choices:
            via = _via(start, end, bend)
            middle = _on(start, via, end, 0.5) - corner
            hits = 0 if 0 < middle.real < size.real and 0 < middle.imag < size.imag else 2
            for step in range(1, samples):
                for state in self.states_at(_on(start, via, end, step / samples), 3 + 4j):
                    hits += state not in (source, target)
                if hits >= fewest:
                    break
            if hits < fewest:
                best, fewest = bend, hits
            if not fewest:
                break
        return best


def is_readable(balls: int, capacity: int, max_throw: int) -> bool:
    return fits(balls, capacity, max_throw, states=READABLE_STATES, edges=READABLE_EDGES)


def is_drawable(balls: int, capacity: int, max_throw: int) -> bool:
    return fits(balls, capacity, max_throw, states=MOST_STATES, edges=MOST_EDGES)


@bounded_cache(
    48, lambda chart: 600 * chart.diagram.number_of_edges() + 16 * sum(map(len, chart.centres))
)
def whole_chart(balls: int, capacity: int, max_throw: int) -> Chart:
    spend(100 * count_edges(balls, capacity, max_throw))
    diagram = state_diagram(balls, capacity, max_throw)
    routed = diagram.edges if diagram.number_of_edges() <= MOST_ROUTED else ()
    widths = {state: _width(state) for state in diagram}
    centres = whole_positions(whole_slots(diagram), max(widths.values()))
    return Chart(diagram, centres, widths, frozenset(routed))


def near_chart(walk: Walk | None, balls: int, capacity: int, max_throw: int) -> Chart:
    """Columns are spaced for the tallest state that could appear, so that they never shift."""
    diagram, slots = neighbourhood(walk, balls, capacity, max_throw)
    routed = (
        [*pairwise(walk.states[:MOST_ROUTED]), *islice(diagram.edges(walk.end), 5)] if walk else []
    )
    widths = {state: _width(state) for state in slots}
    roomy = capacity == 1 and max_throw - balls < 5  # few rows, which would look squashed
    centres = near_positions(slots, max(_width((1,) * max_throw), *widths.values()), roomy)
    return Chart(diagram, centres, widths, frozenset(routed))


def _width(state: State) -> float:
    return round(text_width(state_label(state), "visited-text") + 18)


def _holds(width: float, offset: Point, margin: Point) -> bool:
    return (
        abs(offset.imag) < NODE_HEIGHT / 2 + margin.imag
        and abs(offset.real) < width / 2 + margin.real
    )


@lru_cache(maxsize=4_096)
def _rim_to_rim(
    via: Point, start: Point, start_width: float, end: Point, end_width: float
) -> list[Point]:
    def leaves(centre: Point, width: float, far: Point) -> float:
        inside, outside = 0.0, 0.5
        for _ in range(9):
            share = (inside + outside) / 2
            if _holds(width, _on(centre, via, far, share) - centre, 1 + 2j):
                inside = share
            else:
                outside = share
        return outside

    first, last = leaves(start, start_width, end), 1 - leaves(end, end_width, start)
    return [_on(start, via, end, first + (last - first) * step / 12) for step in range(13)]


def _via(start: Point, end: Point, bend: float) -> Point:
    """The control point that vis-network gives a curvedCW (bend > 0) or curvedCCW edge."""
    return start + (end - start) * (1 + abs(bend)) / 2 * cmath.exp(-0.5j * pi * bend)


def _on(start: Point, via: Point, end: Point, share: float) -> Point:
    """`bezier` for three points, unrolled: routing calls it thousands of times a click."""
    return (1 - share) * ((1 - share) * start + 2 * share * via) + share * share * end
