"""The map: the whole diagram with a row for each level, laid out to favour one walk.

The walk's states are placed first, and its edges routed among them. The other states then find
places that keep clear of it.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from juggling.figures.diagram.chart import Chart, throw_font, throw_spot
from juggling.figures.diagram.curves import traced
from juggling.figures.diagram.map.levels import AXIS, FOOT, MARGIN, bands_of, line_heights, rows_in
from juggling.figures.diagram.map.spreading import (
    WIDEST_OPEN_PITCH,
    WIDEST_PITCH,
    packed_round,
    spread_out,
)
from juggling.figures.diagram.map.walk_places import placed_walk
from juggling.figures.diagram.numbers import beat_spots, beats_by_edge, needs_numbers
from juggling.figures.diagram.routing import Router
from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point
from juggling.model.diagram import Diagram, WalkStep
from juggling.model.states import State

# For each cell of a line that another state covers.
COVERING_A_LABEL = 1_000
COVERING_AN_EDGE = 1.5


def map_chart(diagram: Diagram, size: Point, steps: Sequence[WalkStep]) -> Chart:
    """Its routes are those of the steps, which must be edges of the diagram."""
    rows = rows_in(diagram, size)
    own = list(dict.fromkeys(state for edge, _ in steps for state in (edge.source, edge.target)))
    heights = line_heights(rows, size.imag - FOOT, own)
    bottom = (size.imag - FOOT + sum(heights)) / 2
    middles = [
        round(bottom - top + height / 2)
        for top, height in zip(accumulate(heights), heights, strict=True)
    ]
    boxes = {
        state: Spot(1j * middle, rows.sizes[state], diagram.rules.kind.name(state))
        for line, middle in zip(rows.lines, middles, strict=True)
        for state in line
    }
    span = AXIS, size.real - MARGIN
    bands = bands_of(rows, list(map(float, middles)), heights)
    chart = Chart(diagram, {state: boxes[state] for state in own}, {}, 0, size, rows.font, bands)
    chart = _with_walk_laid_out(chart, steps, span)

    fixed = {state: box.centre.real for state, box in chart.boxes.items()}
    pitch = WIDEST_OPEN_PITCH if chart.has_arrowheads else WIDEST_PITCH
    xs = spread_out(rows, diagram.edges() or {}, middles, fixed, span, pitch)
    obstacles = _obstacles(chart, steps)
    placed = dict(chart.boxes)
    for line in rows.lines:
        others = {
            state: boxes[state]._replace(centre=round(xs[state]) + boxes[state].centre)
            for state in line
            if state not in fixed
        }
        in_the_way = [each for each in obstacles if _are_level(each[0], boxes[line[0]])]
        placed |= packed_round(others, in_the_way, span) if others and in_the_way else others
    return replace(chart, boxes={state: placed[state] for state in boxes})


def _with_walk_laid_out(
    chart: Chart, steps: Sequence[WalkStep], span: tuple[float, float]
) -> Chart:
    if not steps:
        return chart
    edges = list(beats_by_edge(steps))
    font = throw_font(chart)
    links: dict[tuple[State, State], float] = {
        (edge.source, edge.target): throw_spot(chart.diagram, edge, font).size.real
        for edge in edges
        if edge.source != edge.target
    }
    boxes = placed_walk(chart.boxes, links, *span)
    routing = Router(chart.diagram, boxes, chart.frame, font).route(edges, own=boxes)
    return replace(chart, boxes=boxes, routes=routing.routes)


def _obstacles(chart: Chart, steps: Sequence[WalkStep]) -> list[tuple[Spot, float]]:
    """What a chart of the walk alone has in it, each with the cost of covering it."""
    solids = [box._replace(size=box.size + 8) for box in chart.boxes.values()]
    solids += [route.label._replace(size=route.label.size + 2) for route in chart.routes.values()]
    solids += [Spot((route.curve[-1] + route.tip) / 2, 8 + 6j) for route in chart.routes.values()]
    if needs_numbers(steps):
        solids += beat_spots(chart, beats_by_edge(steps)).values()
    points = [point for route in chart.routes.values() for point in traced(route.curve)]
    return [
        *((solid, COVERING_A_LABEL) for solid in solids),
        *((Spot(point, 12 + 4j), COVERING_AN_EDGE) for point in points),
    ]


def _are_level(one: Spot, other: Spot) -> bool:
    return abs((one.centre - other.centre).imag) < (one.size + other.size).imag / 2 + 1
