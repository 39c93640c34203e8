"""A chart as TikZ that an author can edit: named nodes, edges between them, and styles."""

from collections.abc import Sequence

from juggling.figures.diagram.chart import Chart, Route
from juggling.figures.diagram.numbers import beat_spots, beats_by_edge
from juggling.figures.diagram.overlay import unlabelled_routes
from juggling.figures.motion import Point
from juggling.figures.styles import PALETTE
from juggling.figures.writers.latex import escaped
from juggling.model.diagram import Edge, WalkStep
from juggling.model.states import State
from juggling.support.errors import LimitError
from juggling.support.words import state_text

MOST_EDGES = 2_000  # TeX runs out of memory not far above
PAGE = 345 + 530j  # points
STYLES = r"""  state/.style={draw=black!60, fill=white, rounded corners=5pt, inner sep=3pt},
  visited/.style={state, draw=walk, fill=walk!12, thick},
  throw/.style={-stealth, draw=black!60},
  faint/.style={draw=black!15},
  taken/.style={-stealth, draw=walk, thick},
  height/.style={fill=white, rounded corners=3pt, inner sep=1.5pt},
  beat/.style={text=black!60, font=\scriptsize, inner sep=0pt}"""


def tikz(chart: Chart, steps: Sequence[WalkStep]) -> str:
    """A tikzpicture of the chart, with the steps of a walk brought out."""
    _, edges = (chart.diagram.size() or (0, 0)) if chart.is_map else (0, len(chart.routes))
    if edges > MOST_EDGES:
        raise LimitError(f"TeX is limited to {MOST_EDGES:,} edges. Export the Walk form instead.")
    points = 10 / chart.font  # to a pixel, so that the document's own type fits the boxes
    size = chart.size * points
    scale = min(1, PAGE.real / size.real, PAGE.imag / size.imag)
    beats = beats_by_edge([step for step in steps if step.edge in chart.routes])
    visited = {state for edge in beats for state in (edge.source, edge.target)}

    def at(point: Point) -> str:
        placed = (point - chart.corner) * points
        return f"({placed.real:.0f},{size.imag - placed.imag:.0f})"

    def path(edge: Edge, route: Route) -> str:
        curve = route.curve
        stops = [*map(at, curve[3:-1:3]), _name(edge.target)]
        return _name(edge.source) + "".join(
            f" .. controls {at(leave)} and {at(arrive)} .. {stop}"
            for leave, arrive, stop in zip(curve[1::3], curve[2::3], stops, strict=True)
        )

    lines = [
        rf"\definecolor{{walk}}{{HTML}}{{{PALETTE['accent'][0][1:].upper()}}}",
        r"\pgfdeclarelayer{behind}\pgfsetlayers{behind,main}",
        # TikZ's own scale would leave the corners too large for their boxes.
        rf"\noindent\scalebox{{{scale:.3f}}}{{\begin{{tikzpicture}}[x=1pt, y=1pt,",
        STYLES + "]",
    ]
    for state, box in chart.boxes.items():
        style = "visited" if state in visited else "state"
        lines.append(rf"\node[{style}] {_name(state)} at {at(box.centre)} {{{escaped(box.text)}}};")
    # An edge must come after the nodes that it joins, so it takes a layer to pass behind others.
    lines.append(r"\begin{pgfonlayer}{behind}")
    for edge, route in unlabelled_routes(chart):
        lines.append(rf"\draw[faint] {path(edge, route)}; % {escaped(route.label.text)}")
    lines.append(r"\end{pgfonlayer}")
    for edge, route in sorted(chart.routes.items(), key=lambda item: item[0] in beats):
        label = route.label
        style, ink = ("taken", ", text=walk") if edge in beats else ("throw", "")
        lines.append(rf"\draw[{style}] {path(edge, route)}")
        lines.append(rf"  node[height{ink}] at {at(label.centre)} {{{escaped(label.text)}}};")
    for spot in beat_spots(chart, beats).values():
        lines.append(rf"\node[beat] at {at(spot.centre)} {{{escaped(spot.text)}}};")
    return "\n".join([*lines, r"\end{tikzpicture}}"])


def _name(state: State) -> str:
    return f"(s{state_text(state).replace(',', '-')})"
