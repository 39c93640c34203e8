"""Graphviz's layout with each edge as one arc, which is all that a vis-network edge can be."""

from dataclasses import replace

from juggling.figures.diagram.bends import control_point
from juggling.figures.diagram.chart import Bend, Chart, Route, throw_font
from juggling.figures.diagram.curves import traced
from juggling.figures.diagram.routing import Router
from juggling.figures.motion import Point
from juggling.model.caches import bounded_cache
from juggling.model.diagram import Edge

ROUNDNESSES = [step / 20 for step in range(-12, 13)]
PASSES = 3


def with_single_arcs(chart: Chart) -> Chart:
    """The states stay. Each edge takes a clear arc, as near to Graphviz's curve as there is one."""
    return replace(chart, routes=_single_arcs(chart))


@bounded_cache(megabytes=8, weigh=lambda routes: 2_000 * len(routes))
def _single_arcs(chart: Chart) -> dict[Edge, Route]:
    wishes = {
        edge: route._replace(bend=_nearest_bend(chart, edge))
        for edge, route in chart.routes.items()
        if edge.source != edge.target
    }
    router = Router(chart.diagram, chart.boxes, chart.frame, throw_font(chart), wishes)
    return router.settled(chart.routes, own=chart.boxes, passes=PASSES)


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
