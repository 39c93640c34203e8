"""The Walk form's geometry: seats round a ring, clockwise from the bottom.

Steps to the next seat go round the ring. Any other edge is a chord, which stays inside.
"""

from cmath import phase
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from math import inf, sqrt
from typing import cast

from juggling.figures.diagram.chart import Chart, Route, state_size, throw_spot
from juggling.figures.diagram.curves import dotted, loops_round, point_on, rim_to_rim, traced
from juggling.figures.diagram.ring.seating import MOST_ROOMY, Seating
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Spline
from juggling.model.diagram import Diagram, Edge
from juggling.model.states import State, trimmed
from juggling.support.words import LONGEST_LABEL

USUAL_SIZE = 490 + 420j
WIDEST_SHAPE = 1.7  # times its height
FEW_SEATS, MANY_SEATS = 8, 24
WIDEST_STATE, WIDEST_OF_FEW_STATES = 122, 152
SMALLEST_FONT = 13
LEAST_PITCH, WIDEST_PITCH = 25, 170  # from one row of seats down to the next
LEAST_ROOMY_PITCH = 62
LEAVING, ARRIVING = -1, 1

LABEL_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12)  # of the way along an edge, best first
# What counts against a route, for each point or box concerned.
CROSSED_STATE_COST = 1_000
OVERLAP_COST = 100
CROSSED_LABEL_COST = 15
COVERED_EDGE_COST = 5
SHADOWING_COST = 3  # it runs along another edge
POINTS_IN_A_CROSSING = 4  # so many near another edge are not yet shadowing


@dataclass(frozen=True)
class _Ring:
    """The seats, and the curves that can join them."""

    seats: int
    widest: str  # the longest label that the diagram can have, so that a new one moves nothing
    room: Point

    @property
    def is_roomy(self) -> bool:
        """Whether a throw fits between two seats. If not, the seats stand in two columns."""
        return self.seats <= MOST_ROOMY

    @cached_property
    def font(self) -> int:
        """The largest size of type in which the widest state fits."""
        room = WIDEST_STATE
        if self.seats < FEW_SEATS:
            largest = 17
            room = WIDEST_OF_FEW_STATES
        elif self.is_roomy:
            largest = 16
        elif self.seats < MANY_SEATS:
            largest = 14
        else:
            largest = SMALLEST_FONT
        sizes = range(largest, SMALLEST_FONT, -1)
        fitting = (size for size in sizes if state_size(self.widest, size).real <= room)
        return next(fitting, SMALLEST_FONT)

    @cached_property
    def box(self) -> Point:
        return state_size(self.widest, self.font)

    @cached_property
    def centres(self) -> list[Point]:
        """From the bottom, up the left side and down the right. The ring's centre is 0."""
        rows, seats_at_bottom = divmod(self.seats, 2)
        gaps = rows - 1 + 0.8 * seats_at_bottom
        least = LEAST_ROOMY_PITCH if self.is_roomy else LEAST_PITCH
        pitch = min(WIDEST_PITCH, max(least, (self.room.imag - self._margins) / max(1, gaps)))
        half_width = min(self.room.real, WIDEST_SHAPE * self.room.imag) / 2
        half_height = pitch * gaps / 2 if rows else 0
        half_box = self.box.real / 2
        if self.is_roomy:
            outer = half_width - half_box - 34
            inner = half_box + 44
        else:
            outer = half_width - half_box - 85
            inner = max(outer, half_box + 24)
        right = []
        for row in range(rows):
            y = row * pitch - half_height
            on_ellipse = outer * sqrt(1 - (y / (half_height + 34)) ** 2)
            right.append(complex(round(max(inner, on_ellipse)), round(y)))
        left = [-centre.conjugate() for centre in reversed(right)]
        bottom = [complex(0, round(half_height))] if seats_at_bottom else []
        return bottom + left + right

    @property
    def _margins(self) -> int:
        """The room above the highest seat and below the lowest, together."""
        return 112 if self.is_roomy else 72

    def size(self) -> Point:
        beside = 16 if self.is_roomy else 154  # for a hop, and its beats' numbers
        wide = 2 * max(centre.real for centre in self.centres) + self.box.real + beside
        tall = 2 * max(centre.imag for centre in self.centres) + self._margins
        return complex(max(self.room.real, wide), max(self.room.imag, tall))

    def outwards(self, seat: int) -> Point:
        """The way out of the ring from a seat: down, right or left."""
        x = self.centres[seat].real
        if x == 0:
            return 1j
        return 1 if x > 0 else -1

    def round_the_ring(self, seat: int, to: int) -> Spline:
        """To a later seat, through any empty ones."""
        stops = [self.centres[at % self.seats] for at in range(seat - 1, to + 2)]
        start, end = stops[1], stops[-2]
        if to - seat == 1 and self.seats == 2:
            bow = -0.3j * (end - start)
            return start, start + bow + (end - start) / 4, end + bow - (end - start) / 4, end
        if to - seat == 1 and not self.is_roomy:
            return self._hop(seat, to % self.seats)
        curve = [start]
        for before, one, other, later in zip(stops, stops[1:], stops[2:], stops[3:], strict=False):
            reach = abs(other - one) / 3.2
            leave, arrive = (way / abs(way) * reach for way in (other - before, later - one))
            curve += [one + leave, other - arrive, other]
        return tuple(curve)

    def _hop(self, seat: int, to: int) -> Spline:
        """Seats are too close for a throw between them, so the step swings out beside them."""
        start, end = self.centres[seat], self.centres[to]
        if start.imag == end.imag:
            bow = -30j * (end - start) / abs(end - start)
            return start, start + bow + (end - start) / 3, end + bow - (end - start) / 3, end
        side = self.outwards(seat)
        way = 1j if end.imag > start.imag else -1j
        start, end = (at + side * (self.box.real / 2 - 3) for at in (start, end))
        far = side * (max((start / side).real, (end / side).real) + 40)
        start, end = start + 5 * way, end - 5 * way
        return start, far + 1j * start.imag, far + 1j * end.imag, end

    def chords(self, seat: int, to: int, source: Spot, target: Spot) -> Iterator[Spline]:
        """Ways across the inside, best first."""
        if self.is_roomy:
            start, end = source.centre, target.centre
            inwards = 1j if ((start + end) / (end - start)).imag <= 0 else -1j
            for bend in (0.14, 0.3, -0.1):
                along = (end - start) / 3
                bow = inwards * bend * (end - start)
                yield start, start + along + bow, end - along + bow, end
        from_source, from_target = -self.outwards(seat), -self.outwards(to)
        start = _inner_end(source, from_source, LEAVING)
        end = _inner_end(target, from_target, ARRIVING)
        gap = end - start
        for depth in (1, 0.6, 1.5, 2):
            if from_source == from_target:
                reach = min(34 + 0.3 * abs(gap.imag), 16 + min(abs(start.real), abs(end.real)))
            else:
                reach = 0.3 * abs(gap.real) + 0.1 * abs(gap.imag) + 10
            sag = 0.2j * -gap.real * depth if source.centre.imag == target.centre.imag else 0
            yield (
                start,
                start + from_source * reach * depth + sag,
                end + from_target * reach * depth + sag,
                end,
            )

    def loops(self, seat: int, box: Spot, label: Spot) -> Iterator[Spline]:
        """Outside the ring if there is room, and otherwise inside."""
        best = self.outwards(seat) * (1 if self.is_roomy else -1)
        curves = loops_round(box, label, 22 if self.is_roomy else 14)
        return iter(sorted(curves, key=lambda curve: abs(phase((curve[3] - box.centre) / best))))


def _inner_end(box: Spot, inwards: Point, which: int) -> Point:
    """Chords leave from one corner and arrive at another, so that two opposite ones stay apart."""
    depth = complex(inwards.real * (box.size.real / 2 - 2), inwards.imag * (box.size.imag / 2 - 2))
    return box.centre + depth + (which * 5j if inwards.real else which * 12)


@lru_cache(maxsize=64)
def _ring(seats: int, widest: str, room: Point) -> _Ring:
    return _Ring(seats, widest, room)


def ring_chart(diagram: Diagram, seating: Seating, room: Point | None = None) -> Chart:
    """The chart of a seated walk, which holds only its own states and edges.

    For a room on a screen, states have their short names, as on the map.
    """
    rules = diagram.rules
    name = rules.kind.name if room else rules.kind.label
    tallest = (min(rules.balls, rules.capacity),) * min(rules.buckets, 2 * LONGEST_LABEL)
    widest = name(tallest) if room else diagram.widest_label()
    ring = _ring(seating.seats, widest, room or USUAL_SIZE)
    boxes = {}
    for state, centre in zip(seating.states, ring.centres, strict=False):
        label = name(trimmed(state))
        size = state_size(label, ring.font) if ring.is_roomy else ring.box
        boxes[state] = Spot(centre, size, label)
    edges = list(dict.fromkeys(step.edge for step in seating.steps))
    routes = _Router(diagram, ring, boxes, edges).routes()
    return Chart(diagram, boxes, routes, -ring.size() / 2, ring.size(), ring.font)


class _Router:
    """Routes edges one by one, each as clear as it can be of the states and the earlier ones."""

    def __init__(
        self, diagram: Diagram, ring: _Ring, boxes: dict[State, Spot], edges: list[Edge]
    ) -> None:
        self._diagram = diagram
        self._ring = ring
        self._boxes = boxes
        self._edges = edges
        self._seat_of = {state: seat for seat, state in enumerate(boxes)}
        self._going_round = _going_round(list(boxes), edges)
        self._frame = Spot(0, ring.size())
        self._states = Space(boxes.values())
        self._solids = Space(boxes.values())  # and the throws and arrowheads so far
        self._lines = Space()

    def routes(self) -> dict[Edge, Route]:
        def freedom(edge: Edge) -> tuple[bool, bool]:
            return edge not in self._going_round, edge.source != edge.target

        routes = {}
        for edge in sorted(self._edges, key=freedom):
            route = self._best_route(edge)
            routes[edge] = route
            self._solids.take(route.label)
            self._solids.take(Spot(route.tip, 14 + 14j))
            if not self._is_hop(edge):
                self._lines.include(dotted(route.curve, 6 + 6j))
        return routes

    def _is_hop(self, edge: Edge) -> bool:
        return edge in self._going_round and not self._ring.is_roomy

    def _curves(self, edge: Edge, label: Spot) -> Iterator[Spline]:
        """The ways that an edge could go, best first."""
        seat, to = self._seat_of[edge.source], self._seat_of[edge.target]
        source, target = self._boxes[edge.source], self._boxes[edge.target]
        if edge in self._going_round:
            return iter([self._ring.round_the_ring(seat, to or self._ring.seats)])
        if seat == to:
            return self._ring.loops(seat, source, label)
        return self._ring.chords(seat, to, source, target)

    def _best_route(self, edge: Edge) -> Route:
        """The first that is clear of everything, or else the one that costs least."""
        label = throw_spot(self._diagram, edge, max(SMALLEST_FONT, self._ring.font - 1))
        best = None
        least = inf
        for rank, whole in enumerate(self._curves(edge, label)):
            curve, tip = rim_to_rim(whole, self._boxes[edge.source], self._boxes[edge.target])
            if self._is_hop(edge):  # it has no choice
                return Route(curve, tip, Spot(point_on(whole, 0.5), label.size, label.text))
            curve_cost = 0 if edge in self._going_round else self._curve_cost(curve)
            if edge.source == edge.target:
                places = iter([point_on(whole, 0.5)])
            else:
                places = (point_on(curve, share) for share in LABEL_SHARES)
            for place in places:
                if curve_cost and curve_cost + rank >= least:  # no place can make up for the curve
                    break
                placed = Spot(place, label.size, label.text)
                cost = curve_cost + self._label_cost(placed)
                if cost == 0:
                    return Route(curve, tip, placed)
                if cost + rank < least:
                    best = Route(curve, tip, placed)
                    least = cost + rank
        return cast("Route", best)

    def _curve_cost(self, curve: Spline) -> int:
        points = traced(curve)[1:]
        in_states = self._states.points_within(0, points)
        in_labels = self._solids.points_within(0, points[:-2])
        near_edges = self._lines.points_within(3, points)
        return (
            CROSSED_STATE_COST * in_states
            + CROSSED_LABEL_COST * in_labels
            + SHADOWING_COST * max(0, near_edges - POINTS_IN_A_CROSSING)
        )

    def _label_cost(self, label: Spot) -> int:
        overlaps = self._solids.clashes(label.centre, label.size + 2 + 2j)
        corners = (label.centre - label.size / 2, label.centre + label.size / 2)
        if not all(map(self._frame.holds, corners)):
            overlaps += 1
        covered = self._lines.clashes(label.centre, label.size + 4 + 4j)
        return OVERLAP_COST * overlaps + COVERED_EDGE_COST * covered


def _going_round(states: list[State], edges: list[Edge]) -> set[Edge]:
    """The edges that follow the ring: from each seat, the first that leads to the next."""
    if len(states) == 1:
        return set()
    next_seated = dict(pairwise([*states, states[0]]))
    first_from: dict[State, Edge] = {}
    for edge in edges:
        if edge.target == next_seated[edge.source]:
            first_from.setdefault(edge.source, edge)
    return set(first_from.values())
