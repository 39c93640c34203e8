"""Graphviz's layout with each edge as one arc, which is all that a vis-network edge can be."""

from collections.abc import Iterator

from juggling.figures.diagram.bends import control_point
from juggling.figures.diagram.chart import Bend, Chart, Route, throw_font
from juggling.figures.diagram.curves import traced
from juggling.figures.diagram.labelled.graphviz import framed_chart, graphviz_chart
from juggling.figures.diagram.routing import Router
from juggling.figures.diagram.space import overlap
from juggling.figures.motion import Point
from juggling.model.diagram import Diagram, Edge
from juggling.support.caches import bounded_cache

ROUNDNESSES = [step / 20 for step in range(-10, 11)]
PASSES = 3
NUDGES = (-30, 30, -60, 60, -90, 90)
ROOM_TO_SWING = 40 + 10j


@bounded_cache(megabytes=8, weigh=lambda chart: 3_000 * len(chart.routes))
def labelled_chart(diagram: Diagram) -> Chart:
    """Each edge takes a clear arc near Graphviz's curve. A state moves only to allow that."""
    chart = graphviz_chart(diagram)
    wishes = wishes_of(chart)
    frame = chart.frame._replace(size=chart.size + ROOM_TO_SWING)
    router = Router(diagram, chart.boxes, frame, throw_font(chart), wishes)
    for edge in wishes:
        if not router.has_clear_route(edge):
            router = next(
                (each for each in _nudged(router, edge) if each.has_clear_route(edge)), router
            )
    routes = router.settled(chart.routes, own=router.boxes, passes=PASSES)
    return framed_chart(diagram, dict(router.boxes), routes)


def wishes_of(chart: Chart) -> dict[Edge, Route]:
    """For each edge but the loops, the arc that is nearest to its curve."""
    return {
        edge: route._replace(bend=_nearest_bend(chart, edge))
        for edge, route in chart.routes.items()
        if edge.source != edge.target
    }


def _nudged(router: Router, edge: Edge) -> Iterator[Router]:
    """The same, with one end of an edge a little to one side."""
    for shift in NUDGES:
        for state in (edge.target, edge.source):
            box = router.boxes[state]
            moved = box._replace(centre=box.centre + shift)
            others = (other for other in router.boxes.values() if other is not box)
            if not any(overlap(moved._replace(size=box.size + 30), other) for other in others):
                frame = router.frame._replace(size=router.frame.size + 2 * abs(shift))
                boxes = {**router.boxes, state: moved}
                yield Router(router.diagram, boxes, frame, router.font, router.wishes)


def _nearest_bend(chart: Chart, edge: Edge) -> Bend:
    start, end = chart.boxes[edge.source].centre, chart.boxes[edge.target].centre

    def to_the_side(point: Point) -> float:
        return ((point - start) / (end - start)).imag

    points = traced(chart.routes[edge].curve)
    wanted = to_the_side(points[len(points) // 2])
    return Bend(
        min(
            ROUNDNESSES,
            key=lambda each: abs(to_the_side(control_point(start, end, each)) / 2 - wanted),
        )
    )
