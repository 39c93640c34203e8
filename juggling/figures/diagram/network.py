"""A chart as a pyvis network: the faint background on which the walk is drawn."""

import json
from math import pi
from typing import Any

from pyvis.network import Network

from juggling.figures.diagram.chart import LOOP_RADIUS, NODE_HEIGHT, Chart
from juggling.figures.styles import FONT, STYLES
from juggling.model.words import elided, state_label, state_text, throws_text

OPTIONS = {
    "physics": False,
    "autoResize": False,
    "layout": {"improvedLayout": False},
    "interaction": {"dragNodes": False, "selectable": False, "zoomSpeed": 0.5},
    "nodes": {
        "borderWidth": 1,
        "margin": dict.fromkeys(("top", "right", "bottom", "left"), 0),  # a plain 0 draws nothing
        "heightConstraint": {"minimum": NODE_HEIGHT},
        "shapeProperties": {"borderRadius": NODE_HEIGHT / 2},
        "font": {"size": STYLES["state-text"].size, "face": FONT},
    },
    "edges": {"width": 1, "arrows": {"to": {"enabled": True, "scaleFactor": 0.55}}},
}


class _Network(Network):  # type: ignore[misc]
    def get_nodes(self) -> Any:  # noqa: ANN401
        """`add_edge` searches this for both ends, which is quadratic on pyvis's own list."""
        return self.node_map


def network_data(chart: Chart) -> dict[str, object]:
    network = _Network(directed=True)
    network.options = OPTIONS
    ids = {state: state_text(state) for state in chart.centres}
    for state, centre in chart.centres.items():
        place = {"x": centre.real, "y": centre.imag}
        width = {"minimum": chart.widths[state]}
        network.add_node(ids[state], state_label(state), "box", widthConstraint=width, **place)
        del network.node_map[ids[state]]["color"]  # the page's theme decides
    for source, target, edge in chart.diagram.edges(data=True):
        bend, via = chart.bends[source, target], chart.via(source, target)
        shape: dict[str, object]
        if source == target:
            angle = 0 if chart.loop_side(source) > 0 else pi
            shape = {"selfReference": {"size": LOOP_RADIUS, "angle": angle}}
        else:
            turn = "curvedCW" if bend > 0 else "curvedCCW"
            shape = {"smooth": {"enabled": True, "type": turn, "roundness": abs(bend)}}
        text, control = elided(throws_text(edge["throws"]), 14), [round(via.real), round(via.imag)]
        network.add_edge(ids[source], ids[target], throws=text, via=control, **shape)
        del network.edges[-1]["arrows"]  # OPTIONS has them once for all
    nodes, edges, *_, options = network.get_network_data()
    opacity = 0.3 if len(edges) > 400 else 0.5 if len(edges) > 24 else 0.9  # the more, the fainter
    return {"nodes": nodes, "edges": edges, "options": json.loads(options), "opacity": opacity}
