"""A chart as a pyvis network, for vis-network to draw under the walk.

An edge there is one arc. So a curve from Graphviz becomes a chain of arcs between unseen nodes.
"""

import json
from collections.abc import Iterator
from typing import Any

from pyvis.network import Network

from juggling.figures.diagram.chart import Chart, throw_spot
from juggling.figures.diagram.curves import cubics, point_on, traced
from juggling.figures.diagram.rows import bend_of, control_point
from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point, bezier
from juggling.figures.shapes import Spline
from juggling.figures.styles import FONT
from juggling.figures.writers.svg import flat
from juggling.model.words import state_text

TOLERANCE = 0.6  # pixels between an arc and the curve that it stands for
SMALLEST_TEXT = {"label": {"drawThreshold": 7}}
OPTIONS = {
    "physics": False,
    "autoResize": False,
    "layout": {"improvedLayout": False},
    "interaction": {"dragNodes": False, "selectable": False, "zoomSpeed": 0.5},
    "nodes": {
        "borderWidth": 1,
        "margin": dict.fromkeys(("top", "right", "bottom", "left"), 0),  # a plain 0 draws nothing
        "shapeProperties": {"borderRadius": 10},
        "font": {"face": FONT},
        "scaling": SMALLEST_TEXT,
    },
    "edges": {
        "width": 1.1,
        "smooth": False,
        "arrows": {"to": {"scaleFactor": 0.45}},
        "font": {"face": FONT, "size": 15, "strokeWidth": 5},
        "scaling": SMALLEST_TEXT,
    },
}


class _Network(Network):  # type: ignore[misc]
    def get_nodes(self) -> Any:  # noqa: ANN401
        """`add_edge` searches this for both ends, which is quadratic on pyvis's own list."""
        return self.node_map

    def place(self, name: str, at: Point, label: str, shape: str, **looks: object) -> str:
        self.add_node(name, label, shape, x=round(at.real, 1), y=round(at.imag, 1), **looks)
        del self.node_map[name]["color"]  # the page's theme decides
        return name

    def box(self, name: str, spot: Spot, font: float, **looks: object) -> None:
        sizes = {"widthConstraint": {"minimum": spot.size.real}, "heightConstraint": spot.size.imag}
        self.place(name, spot.centre, spot.text, "box", font={"size": font}, **sizes, **looks)

    def waypoint(self, at: Point) -> str:
        return self.place(f"p{len(self.nodes)}", at, " ", "dot", size=0.01, borderWidth=0)

    def arc(self, start: str, end: str, bend: float, *, head: bool, **looks: object) -> None:
        turn = "curvedCW" if bend > 0 else "curvedCCW"
        if bend:
            looks["smooth"] = {"enabled": True, "type": turn, "roundness": round(abs(bend), 3)}
        self.add_edge(start, end, **looks)
        if not head:
            del self.edges[-1]["arrows"]


def network_data(chart: Chart) -> dict[str, object]:
    """With it go each state's box and each edge's line, to find what is under the pointer."""
    network, diagram = _Network(directed=True), chart.diagram
    network.options = OPTIONS
    ids = {state: state_text(state) for state in chart.boxes}
    for state, box in chart.boxes.items():
        network.box(ids[state], box, chart.font)
    lines = []
    for row in (diagram.edges() or {}).values():
        for edge in row:
            source, target = chart.boxes[edge.source].centre, chart.boxes[edge.target].centre
            if chart.is_tidy or source == target:
                curve, tip, label = chart.routes[edge]
                last = network.waypoint(curve[0])
                for point, bend in (arc for cubic in cubics(curve) for arc in _arcs(cubic)):
                    network.arc(last, last := network.waypoint(point), bend, head=False)
                network.arc(last, network.waypoint(tip), 0, head=True)
                points = [*traced(curve), tip]
            else:
                via = control_point(source, target, bend := bend_of(edge, row))
                points = [bezier((source, via, target), step / 4) for step in range(5)]
                label = throw_spot(diagram, edge, chart.font - 1, points[2])
                network.arc(ids[edge.source], ids[edge.target], bend, head=True, label=label.text)
            ends = ids[edge.source], ids[edge.target]
            lines.append(
                [*ends, diagram.text(edge), _spot_data(label), [round(n) for n in flat(points)]]
            )
            if chart.is_tidy or source == target:
                network.box(f"t{len(lines)}", label, chart.font - 1, borderWidth=0)
    nodes, edges, *_, options = network.get_network_data()
    return {
        "nodes": nodes,
        "edges": edges,
        "options": json.loads(options),
        "opacity": 0.85 if len(lines) < 130 else 0.55 if chart.is_tidy else 0.25,
        "states": [[ids[state], _spot_data(box)] for state, box in chart.boxes.items()],
        "lines": lines,
    }


def _spot_data(spot: Spot) -> list[object]:
    return [*flat(spot[:2]), spot.text]


def _arcs(cubic: Spline, depth: int = 0) -> Iterator[tuple[Point, float]]:
    """The end and the bend of each arc, halving the cubic until one follows it closely."""
    start, end, middle = cubic[0], cubic[3], point_on(cubic, 0.5)
    if abs(chord := end - start) < 1:
        return
    bend = round(-((middle - start) / chord).imag / 0.42, 2)
    arc = start, control_point(start, end, bend), end
    stray = max(_gap(point_on(cubic, share), arc) for share in (0.25, 0.5, 0.75))
    if stray < TOLERANCE or depth == 4:
        yield end, bend
    else:
        yield from _arcs(tuple(bezier(cubic[: n + 1], 0.5) for n in range(4)), depth + 1)
        yield from _arcs(tuple(bezier(cubic[n:], 0.5) for n in range(4)), depth + 1)


def _gap(point: Point, arc: tuple[Point, Point, Point]) -> float:
    """From a point to an arc, measured square to the arc's chord."""
    chord, share = arc[2] - arc[0], 0.5
    for _ in range(4):
        share += ((point - bezier(arc, share)) / chord).real
    return abs(point - bezier(arc, share))
