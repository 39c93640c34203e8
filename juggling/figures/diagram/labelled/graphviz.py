"""A small diagram as Graphviz lays it out: every throw labelled, and the calmest states lowest."""

import json
from random import Random
from typing import NamedTuple

from juggling.figures.diagram.chart import ASPECT, FONT, Chart, Route, state_size, throw_spot
from juggling.figures.diagram.curves import rim_to_rim, traced
from juggling.figures.diagram.labelled.dot import dot_to_json
from juggling.figures.diagram.labelled.tidying import with_labels_on, with_loops_clear
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Spline
from juggling.model.diagram import Diagram, Edge, Edges
from juggling.model.states import State, excitation
from juggling.support.caches import bounded_cache
from juggling.support.meter import spend

MARGIN = 26 + 14j
FEW_EDGES = 60  # past this, Graphviz is told to hurry
MOST_EDGES_TO_RETRY = 30
TRIES = 8
STEPS_AN_EDGE = 1_800  # in each try
# Sizes are given, never measured, so that the layout does not depend on the machine's fonts.
BLANK = (
    '<<TABLE BORDER="0" CELLSPACING="0" FIXEDSIZE="TRUE" WIDTH="{}" HEIGHT="{}">'
    "<TR><TD></TD></TR></TABLE>>"
)
POINTS = 72  # to Graphviz's inch


class _GraphvizLayout(NamedTuple):
    boxes: dict[State, Spot]
    routes: dict[Edge, Route]


@bounded_cache(megabytes=16, weigh=lambda chart: 3_000 * len(chart.routes))
def graphviz_chart(diagram: Diagram) -> Chart:
    edges = diagram.edges() or {}
    spend(10 * sum(map(len, edges.values())) ** 2)
    return _tidiest(diagram, edges)


def _tidiest(diagram: Diagram, edges: Edges) -> Chart:
    """Graphviz's result depends on the order of its input, so a small diagram gets several."""
    every = [edge for row in edges.values() for edge in row]
    orders = [every]
    if len(every) <= MOST_EDGES_TO_RETRY:
        orders += [_shuffled(every, seed) for seed in range(1, TRIES)]
    spend(STEPS_AN_EDGE * len(every) * len(orders))
    layouts = (_by_dot(diagram, order) for order in orders)
    boxes, routes = min(layouts, key=lambda layout: _tangle(layout.routes))
    return framed_chart(diagram, boxes, with_labels_on(with_loops_clear(routes, boxes), boxes))


def framed_chart(diagram: Diagram, boxes: dict[State, Spot], routes: dict[Edge, Route]) -> Chart:
    """With a frame that holds everything, and a margin."""
    spots = [*boxes.values(), *(route.label for route in routes.values())]
    points = [spot.centre + side * spot.size / 2 for spot in spots for side in (-1, 1)]
    points += [point for route in routes.values() for point in traced(route.curve)]
    corner, size = _bounds(points)
    return Chart(diagram, boxes, routes, corner - MARGIN, size + 2 * MARGIN)


def _shuffled(edges: list[Edge], seed: int) -> list[Edge]:
    """Only `random()` gives the same numbers in every version of Python."""
    chance = Random(seed)
    return sorted(edges, key=lambda _: chance.random())


def _tangle(routes: dict[Edge, Route]) -> float:
    """Places where two edges touch, and the room that the edges take."""
    lines = Space()
    touching = 0
    for edge, route in routes.items():
        if edge.source != edge.target:
            points = [*traced(route.curve), route.tip]
            touching += sum(1 for at in points if lines.clashes(at, 0))
            for at in points:
                lines.take(Spot(at, 14 + 14j))
    _, size = _bounds([point for route in routes.values() for point in traced(route.curve)])
    return touching + max(size.real, size.imag * ASPECT) / 12


def _bounds(points: list[Point]) -> tuple[Point, Point]:
    """The corner and size of the least box round some points."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


def _by_dot(diagram: Diagram, every: list[Edge]) -> _GraphvizLayout:
    states = (state for edge in every for state in (edge.source, edge.target))
    sizes = {state: state_size(diagram.label(state), FONT) for state in states}
    labels = {edge: throw_spot(diagram, edge, FONT - 1) for edge in every}
    layout = json.loads(dot_to_json(_dot_text(sizes, labels)))
    nodes = {node["name"]: node for node in layout["objects"]}
    edges = {int(edge["id"]): edge for edge in layout["edges"]}

    boxes = {
        state: Spot(_point(nodes[str(state)]["pos"]), size, diagram.label(state))
        for state, size in sizes.items()
    }
    routes = {}
    for number, edge in enumerate(every):
        found = edges[number]
        curve = tuple(map(_point, found["pos"].split()))
        upper, _ = _downwards(edge)
        if edge.source != upper:
            curve = curve[::-1]
        backwards = _reaching_in(curve)[::-1]
        curve = _reaching_in(backwards)[::-1]
        label = labels[edge]._replace(centre=_point(found["lp"]))
        routes[edge] = Route(*rim_to_rim(curve, boxes[edge.source], boxes[edge.target]), label)
    return _GraphvizLayout(boxes, routes)


def _dot_text(sizes: dict[State, Point], labels: dict[Edge, Spot]) -> str:
    """The diagram in Graphviz's language. Each edge's id is its place among the labels."""
    lines = [
        f"graph [nodesep=0.26, ranksep=0.42, ratio={1.1 / ASPECT}]",
        'node [shape=box, label="", fixedsize=true]',
        "edge [arrowhead=none]",
    ]
    if len(labels) > FEW_EDGES:
        lines.append("graph [nslimit=2, nslimit1=2, mclimit=0.5]")  # or 400 edges take 30 s
    for state, size in sizes.items():
        lines.append(f'"{state}" [width={size.real / POINTS}, height={size.imag / POINTS}]')
    for number, (edge, label) in enumerate(labels.items()):
        upper, lower = _downwards(edge)
        size = label.size + 4
        blank = BLANK.format(round(size.real), round(size.imag))
        lines.append(f'"{upper}" -> "{lower}" [id={number}, label={blank}]')
    return "\n".join(["digraph {", *lines, "}"])


def _downwards(edge: Edge) -> list[State]:
    """Graphviz is given every edge pointing down, so that the calmest states end up lowest."""
    return sorted((edge.source, edge.target), key=_height, reverse=True)


def _reaching_in(curve: Spline) -> Spline:
    """Move a curve's start into its box, since Graphviz stops just short of it."""
    way = next(curve[0] - point for point in curve[1:] if abs(curve[0] - point) > 0.5)
    return (curve[0] + 2 * way / abs(way), *curve[1:])


def _height(state: State) -> tuple[int, State]:
    return excitation(state), state


def _point(text: str) -> Point:
    """Graphviz writes a point as x,y, with y growing upwards."""
    x, y = map(float, text.split(","))
    return complex(x, -y)
