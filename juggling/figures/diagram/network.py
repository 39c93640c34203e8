"""A chart as a pyvis network: a node for each state, and an edge for each throw."""

import json
from math import pi
from typing import Any, NotRequired, TypedDict

from juggling.figures.diagram.bare_pyvis import Network
from juggling.figures.diagram.bends import USUAL_ROUNDNESS, usual_bends
from juggling.figures.diagram.chart import Bend, Chart, throw_font, throw_spot
from juggling.figures.diagram.space import Spot
from juggling.figures.styles import FONT
from juggling.figures.writers.svg import flat
from juggling.model.diagram import Edge
from juggling.support.words import state_text

MANY_EDGES = 300  # past this they are fainter still


class NodeData(TypedDict):
    """What the player reads of a node. vis-network reads the rest."""

    id: str
    x: float
    y: float
    label: str
    widthConstraint: dict[str, float]
    heightConstraint: float


EdgeData = TypedDict(
    "EdgeData",
    {
        "from": str,
        "to": str,
        "throws": str,
        "bend": tuple[float, float],
        "badge": tuple[str, float, float],  # its throws as they are shown, and their box's size
        "at": NotRequired[list[float]],  # where they stand, in a chart with every throw labelled
    },
)


class NetworkData(TypedDict):
    nodes: list[NodeData]
    edges: list[EdgeData]
    options: dict[str, Any]
    isMap: bool
    fonts: tuple[float, float]  # of the states and of the throws
    opacity: float  # of the edges


class _Network(Network):  # type: ignore[misc]
    def get_nodes(self) -> Any:  # noqa: ANN401
        """`add_edge` searches this for both ends, which is quadratic on pyvis's own list."""
        return self.node_map

    def add_state(self, name: str, box: Spot) -> None:
        x, y, width, height = flat([box.centre, box.size])
        sizes = {"widthConstraint": {"minimum": width}, "heightConstraint": height}
        self.add_node(name, box.text, "box", x=x, y=y, **sizes)
        del self.node_map[name]["color"]  # the page's theme decides

    def add_throw(self, chart: Chart, edge: Edge, bend: Bend) -> None:
        label = throw_spot(chart.diagram, edge, throw_font(chart))
        data = {
            "throws": chart.diagram.text(edge),
            "bend": tuple(bend),
            "badge": (label.text, *flat([label.size])),
        }
        if not chart.is_map:
            data["at"] = flat([chart.routes[edge].label.centre])
        self.add_edge(state_text(edge.source), state_text(edge.target), **data, **_looks(bend))
        del self.edges[-1]["arrows"]  # the options decide


def network_data(chart: Chart) -> NetworkData:
    network = _Network(directed=True)
    network.options = _options(chart)
    for state, box in chart.boxes.items():
        network.add_state(state_text(state), box)
    for row in (chart.diagram.edges() or {}).values():
        for edge, usual in zip(row, usual_bends(row), strict=True):
            network.add_throw(
                chart, edge, chart.routes[edge].bend if edge in chart.routes else usual
            )
    nodes, edges, *_, options = network.get_network_data()
    return {
        "nodes": nodes,
        "edges": edges,
        "options": json.loads(options),
        "isMap": chart.is_map,
        "fonts": (chart.font, throw_font(chart)),
        "opacity": _opacity(chart, len(edges)),
    }


def _opacity(chart: Chart, edges: int) -> float:
    if not chart.is_map:
        return 0.85
    if chart.has_arrowheads:
        return 0.5
    return 0.13 if edges > MANY_EDGES else 0.2


def _looks(bend: Bend) -> dict[str, object]:
    """What tells vis-network of a bend, unless it is the usual one."""
    if bend.radius:
        loop = {"size": bend.radius, "angle": 2 * pi * bend.turn, "renderBehindTheNode": False}
        return {"selfReference": loop}
    return {} if bend.turn == USUAL_ROUNDNESS else {"smooth": _smooth(bend.turn)}


def _smooth(roundness: float) -> dict[str, object]:
    way = "curvedCW" if roundness >= 0 else "curvedCCW"
    return {"enabled": True, "type": way, "roundness": abs(roundness)}


def _options(chart: Chart) -> dict[str, object]:
    return {
        "physics": False,
        "autoResize": False,
        "layout": {"improvedLayout": False},
        "interaction": {"selectable": False, "selectConnectedEdges": False, "zoomSpeed": 0.5},
        "nodes": {
            "borderWidth": 1,
            "chosen": False,
            "margin": dict.fromkeys(
                ("top", "right", "bottom", "left"), 0
            ),  # a plain 0 draws nothing
            "shapeProperties": {"borderRadius": min(10, round(0.7 * chart.font))},
            "font": {"face": FONT, "size": chart.font},
            "scaling": {"label": {"drawThreshold": 5}},
        },
        "edges": {
            "width": 1 if chart.is_map else 1.1,
            "chosen": False,
            "smooth": _smooth(USUAL_ROUNDNESS),
            "arrows": {"to": {"enabled": chart.has_arrowheads, "scaleFactor": 0.55}},
        },
    }
