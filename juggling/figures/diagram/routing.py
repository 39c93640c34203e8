"""Bending edges round states that stay where they are, and finding a place for each one's throws.

Each edge has a few possible bends, and each bend a few places for the label. The edges choose in
turn, and each takes what is cheapest beside those before it.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain
from math import inf
from operator import itemgetter
from threading import Lock
from typing import NamedTuple, cast

from cachetools import LRUCache

from juggling.figures.diagram.bends import bent_route, outwards
from juggling.figures.diagram.chart import Bend, Route, throw_spot
from juggling.figures.diagram.curves import dotted, point_on, traced
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.model.diagram import Diagram, Edge
from juggling.model.states import State
from juggling.support.meter import spend

USUAL_BOW = 0.18  # to the left, which is outwards on a clockwise loop
BOWS = (
    0,
    0.08,
    -0.08,
    0.16,
    -0.16,
    0.26,
    -0.26,
    0.38,
    -0.38,
    0.52,
    -0.52,
    0.7,
    -0.7,
)  # from the wish
GENTLE = 0.5  # a rounder arc is lopsided
LOOP_TURNS = (0, 0.5, 0.25, 0.75)
LOOP_RADII = (25, 17, 32, 13)  # in order of choice: a small loop is half hidden by its label
LABEL_SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1)
STEPS_AN_EDGE = 8_000  # to work out its courses
STEPS_A_CHOICE = 3_000
MOST_CHOICES_KEPT = 500
CROWD = 400  # states. Among more, every bend runs over many, and trying them all is slow
BENDS_IN_A_CROWD = 3

# What counts against a route. From FLAW up, the walk could be misread.
FLAW = 1_000
HIDING_A_NAME = 150  # the label covers a state that the walk does not visit
CROSSING_A_NAME = 12
OFF_ITS_EDGE = 80
GRAZING = 6  # a state
CROSSING_A_LABEL = 60
NEAR_A_LABEL = 14  # so that it might be taken for another edge’s
BESIDE_AN_EDGE = 5  # for each point of the curve
STRAYING = 30  # for each unit of roundness away from the wish


class _Course(NamedTuple):
    """An edge with one of its bends, and what is known of it before the other edges have chosen."""

    cost: float
    route: Route
    crossed: frozenset[State]
    near: Mapping[State, Spot]  # the states that its label might hide


class _Choice(NamedTuple):
    cost: float
    route: Route
    touched: frozenset[State]  # by its curve or its label
    own: frozenset[State]  # the walk's states when it was made

    def stands_for(self, own: frozenset[State]) -> bool:
        """More states only make the other routes dearer, so it stands unless one lies under it."""
        return self.own <= own and self.touched.isdisjoint(own - self.own)


class Routing(NamedTuple):
    routes: dict[Edge, Route]
    touched: set[State]  # the states that a curve or a label lies over
    is_clear: bool


@dataclass
class Router:
    """It remembers each edge's courses and its choice, so a click works on the new edge only."""

    diagram: Diagram
    boxes: Mapping[State, Spot]
    frame: Spot
    font: float  # of the throws
    wishes: Mapping[Edge, Route] = field(default_factory=dict)  # routes to keep near to
    _courses: dict[tuple[Edge, Bend], _Course] = field(default_factory=dict)
    _chosen: LRUCache[tuple[int, Edge], _Choice] = field(
        default_factory=lambda: LRUCache(MOST_CHOICES_KEPT)
    )
    _lock: Lock = field(default_factory=Lock)  # a class shares one router

    def route(self, edges: Iterable[Edge], own: Collection[State]) -> Routing:
        """Routes that keep off the `own` states at any cost, and off others where it is easy."""
        choices = self._choices(edges, frozenset(own))
        return Routing(
            routes={edge: choice.route for edge, choice in choices.items()},
            touched={state for choice in choices.values() for state in choice.touched},
            is_clear=all(choice.cost < FLAW for choice in choices.values()),
        )

    def _choices(self, edges: Iterable[Edge], own: frozenset[State]) -> dict[Edge, _Choice]:
        """Each edge chooses in turn, unless it has chosen before, after the same routes."""
        choices: dict[Edge, _Choice] = {}
        taken = _Taken()
        before = 0  # names the routes so far
        for edge in edges:
            spend(STEPS_A_CHOICE)
            with self._lock:
                choice = self._chosen.get((before, edge))
            if choice is None or not choice.stands_for(own):
                choice = self._cheapest(edge, own, taken)
                with self._lock:
                    self._chosen[before, edge] = choice
            choices[edge] = choice
            taken.add(choice.route)
            before = hash((before, choice.route))
        return choices

    def settled(
        self, edges: Iterable[Edge], own: Collection[State], passes: int
    ) -> dict[Edge, Route]:
        """As `route`, but each edge then chooses again, now knowing those after it too."""
        edges = list(edges)
        spend((STEPS_AN_EDGE + passes * STEPS_A_CHOICE) * len(edges))
        routes = self.route(edges, own).routes
        taken = _Taken()
        for route in routes.values():
            taken.add(route)
        for _ in range(passes):
            for edge in routes:
                taken.remove(routes[edge])
                routes[edge] = self._cheapest(edge, frozenset(own), taken).route
                taken.add(routes[edge])
        return routes

    def has_clear_route(self, edge: Edge) -> bool:
        """Whether it can keep off every other state with a gentle bend."""
        spend(STEPS_A_CHOICE)
        gentle = (bend for _, bend in self._bends(edge) if abs(bend.turn) <= GENTLE)
        courses = (self._course(edge, bend) for bend in gentle)
        return any(
            course.cost + cost < FLAW and not hidden
            for course in courses
            if not course.crossed
            for cost, _, hidden in self._labels(edge, course)
        )

    def _cheapest(self, edge: Edge, own: frozenset[State], taken: "_Taken") -> _Choice:
        """A cost only grows as more is looked at, so most routes are dropped half made."""
        taken.file()
        best: _Choice | None = None
        least = inf
        for straying, bend in self._bends(edge):
            if STRAYING * straying >= least:
                break
            course = self._course(edge, bend)
            curve_cost = STRAYING * straying + course.cost + FLAW * len(course.crossed & own)
            if curve_cost < least:
                curve_cost += taken.cost_of_curve(course.route)
            if curve_cost >= least:
                continue
            for label_cost, label, hidden in self._labels(edge, course, most=least - curve_cost):
                cost = curve_cost + label_cost + FLAW * len((hidden - course.crossed) & own)
                if cost < least:
                    cost += taken.cost_of_label(label)
                if cost < least:
                    least = cost
                    route = course.route._replace(label=label)
                    best = _Choice(cost, route, course.crossed | hidden, own)
                if cost == curve_cost + label_cost and not hidden and label_cost < FLAW:
                    break  # nothing is in its way, and the later places are more awkward
        return cast("_Choice", best)

    def _bends(self, edge: Edge) -> list[tuple[float, Bend]]:
        """Those nearest to the wish come first."""
        bends = _bends(edge, self.boxes[edge.source], self.wishes.get(edge))
        in_order = sorted(bends, key=itemgetter(0))
        return in_order[:BENDS_IN_A_CROWD] if len(self.boxes) > CROWD else in_order

    def _course(self, edge: Edge, bend: Bend) -> _Course:
        if known := self._courses.get((edge, bend)):
            return known
        label = throw_spot(self.diagram, edge, self.font)
        route = bent_route(self.boxes[edge.source], self.boxes[edge.target], bend, label)
        points = [*traced(route.curve), route.tip]
        near = _boxes_near(self.boxes, points, label.size)
        grazed = _crossed(near, points, edge, margin=9)
        crossed = _crossed({state: near[state] for state in grazed}, points, edge, margin=3)
        cost = CROSSING_A_NAME * len(crossed) + GRAZING * len(grazed)
        if not all(map(self.frame.holds, points)):
            cost += FLAW
        course = self._courses[edge, bend] = _Course(cost, route, frozenset(crossed), near)
        return course

    def _labels(
        self, edge: Edge, course: _Course, most: float = inf
    ) -> Iterator[tuple[float, Spot, set[State]]]:
        """Each place for the label, with its cost and the states that it hides."""
        route = course.route
        places = _label_places(route)
        wish = self.wishes.get(edge)
        if wish and route.curve == wish.curve:
            places = chain([(0, wish.label.centre)], places)
        for awkwardness, centre in places:
            if awkwardness >= most:
                return
            label = Spot(centre, route.label.size, route.label.text)
            hidden = _under(course.near, centre, label.size + 2 + 2j)
            cost = awkwardness + HIDING_A_NAME * len(hidden)
            if not self.frame.contains(label) or label.holds(route.curve[-1], -1):
                cost += FLAW
            yield cost, label, hidden


def _under(boxes: Mapping[State, Spot], centre: Point, size: Point) -> set[State]:
    """The states that a box overlaps."""
    x, y = centre.real, centre.imag
    return {
        state
        for state, (middle, extent, _) in boxes.items()
        if 2 * abs(middle.imag - y) < extent.imag + size.imag
        and 2 * abs(middle.real - x) < extent.real + size.real
    }


def _bends(edge: Edge, box: Spot, wish: Route | None) -> Iterator[tuple[float, Bend]]:
    """Each with how far it strays from the wish."""
    if edge.source != edge.target:
        wished = wish.bend.turn if wish else USUAL_BOW
        for bow in BOWS:
            if abs(wished + bow) <= 1:
                yield (
                    abs(bow) + 6 * max(0, abs(wished + bow) - GENTLE),
                    Bend(round(wished + bow, 2)),
                )
        return
    for rank, turn in enumerate(LOOP_TURNS):
        depth = box.size.imag if turn % 0.5 else box.size.real
        for layer, radius in enumerate(LOOP_RADII):
            bend = Bend(turn, radius)
            if radius < depth - 1:  # or the circle would come out on the far side
                yield (-1 if wish and wish.bend == bend else (rank + 2 * layer) / 20), bend


def _label_places(route: Route) -> Iterator[tuple[float, Point]]:
    """Each with its cost, the cheapest first."""
    size = route.label.size
    if route.bend.radius:  # on a loop's far side, and not hiding it
        way = outwards(route.bend)
        yield 0, route.label.centre + way.real * (size.real / 2 - 4) + way.imag * size.imag / 4 * 1j
        return
    for rank, share in enumerate(LABEL_SHARES, 1):
        yield rank / 2, point_on(route.curve, share)
    # An edge may be too short to carry its label, which then stands against it.
    for shift in (size.real / 2, -size.real / 2, size.imag / 2 * 1j, -size.imag / 2 * 1j):
        yield OFF_ITS_EDGE, point_on(route.curve, 0.5) + 1.2 * shift


def _boxes_near(
    boxes: Mapping[State, Spot], points: list[Point], margin: Point
) -> dict[State, Spot]:
    xs = [point.real for point in points]
    ys = [point.imag for point in points]
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    near = _under(boxes, (low + high) / 2, high - low + 2 * margin)
    return {state: boxes[state] for state in near}


def _crossed(
    boxes: Mapping[State, Spot], points: list[Point], edge: Edge, margin: float
) -> set[State]:
    crossed = set()
    for state, (centre, size, _) in boxes.items():
        wide = size.real / 2 + margin
        tall = size.imag / 2 + margin
        for point in points:  # `Spot.holds`, written out: this is a layout's innermost loop
            if abs(point.imag - centre.imag) < tall and abs(point.real - centre.real) < wide:
                crossed.add(state)
                break
    return crossed - {edge.source, edge.target}


class _Taken:
    """The labels, arrowheads and curves of the edges that have chosen."""

    def __init__(self) -> None:
        self.labels = Space()
        self.lines = Space()
        self._unfiled: list[Route] = []

    def add(self, route: Route) -> None:
        """It is filed only when it is first needed."""
        self._unfiled.append(route)

    def file(self) -> None:
        while self._unfiled:
            route = self._unfiled.pop()
            self.labels.take(route.label)
            self.labels.take(_arrowhead(route))
            self.lines.include(dotted(route.curve, 8 + 8j))

    def remove(self, route: Route) -> None:
        self.file()
        self.labels.free(route.label)
        self.labels.free(_arrowhead(route))
        for point in traced(route.curve):
            self.lines.free(Spot(point, 8 + 8j))

    def cost_of_curve(self, route: Route) -> float:
        points = traced(route.curve)
        cost = BESIDE_AN_EDGE * self.lines.points_within(2, points)
        head = _arrowhead(route)
        if self.labels.clashes(head.centre, head.size) or self.labels.points_within(2, points):
            cost += CROSSING_A_LABEL
        return cost

    def cost_of_label(self, label: Spot) -> float:
        if self.labels.clashes(label.centre, label.size + 2 + 2j):
            return FLAW
        cost = CROSSING_A_LABEL if self.lines.clashes(label.centre, label.size) else 0
        return cost + NEAR_A_LABEL * self.labels.clashes(label.centre, label.size + 20 + 20j)


def _arrowhead(route: Route) -> Spot:
    return Spot((route.curve[-1] + route.tip) / 2, 8 + 8j)
