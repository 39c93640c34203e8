"""The Whole and Walk forms of the diagram, as pictures. table.py has the third."""

from dataclasses import replace
from itertools import islice
from textwrap import wrap
from typing import NamedTuple

from juggling.figures.clicks import GoTo, Throw
from juggling.figures.diagram.chart import Chart, state_size, throw_spot
from juggling.figures.diagram.layout import whole_chart
from juggling.figures.diagram.overlay import (
    background,
    chart_picture,
    end_mark,
    open_edges,
    pill_at,
    walk_shapes,
)
from juggling.figures.diagram.ring import HEIGHT, WIDTH, ring_chart
from juggling.figures.diagram.seating import seating
from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, text_width
from juggling.model.diagram import Diagram, Edge, Step, lowest_edges
from juggling.model.states import State, trimmed
from juggling.model.walk import Walk
from juggling.model.words import state_text

READABLE_EDGES, PANEL = 24, 640 + 432j
TRAY, ROW, FONT = 160, 23, 13  # the strip of open throws
TRAY_ROWS = (HEIGHT - 74) // ROW
MOST_OPEN = 60
MIN_SCALE = 12 / FONT


class Tip(NamedTuple):
    """Where a walk goes on, and the throw that went wrong there, if one did."""

    state: State
    wrong: str = ""


def is_readable(diagram: Diagram) -> bool:
    """Whether all of it can be read in the usual panel."""
    if (size := diagram.size()) is None or not 0 < size[1] <= READABLE_EDGES:
        return False
    drawn = whole_chart(diagram).size * MIN_SCALE
    return drawn.real <= PANEL.real and drawn.imag <= PANEL.imag


def whole_overlay(
    diagram: Diagram, walk: Walk | None, tip: Tip | None = None, *, clicks: bool
) -> Picture:
    """What plays on top of the network."""
    chart = whole_chart(diagram)
    if walk is None:
        return chart_picture(chart, [], None)
    steps = diagram.steps(walk)
    shapes = walk_shapes(chart, walk, steps, clicks=clicks)
    if tip:
        walked = {step.edge for step in steps}
        edges = (edge for edge in lowest_edges(diagram, tip.state, MOST_OPEN) if edge not in walked)
        shapes = [*open_edges(chart, edges), *shapes, *end_mark(chart, tip.state, tip.wrong)]
    return chart_picture(chart, shapes, walk)


def whole_still(diagram: Diagram, walk: Walk | None) -> Picture:
    chart, overlay = whole_chart(diagram), whole_overlay(diagram, walk, clicks=False)
    walked = {step.edge for step in diagram.steps(walk)} if walk else set()
    return replace(overlay, shapes=[*background(chart, walked), *overlay.shapes])


def walk_chart(diagram: Diagram, walk: Walk) -> tuple[Chart, list[Step]]:
    """For a still, with its states spread evenly."""
    seated = seating(diagram, walk, spare=False)
    return ring_chart(diagram, seated), seated.steps


def walk_still(diagram: Diagram, walk: Walk) -> Picture:
    chart, steps = walk_chart(diagram, walk)
    picture = chart_picture(chart, walk_shapes(chart, walk, steps, clicks=False), walk)
    return replace(picture, min_scale=MIN_SCALE, max_scale=2.4, fits_width=True)


def walk_to_click(diagram: Diagram, walk: Walk, seats: int, tip: Tip | None) -> Picture:
    """The ring, with the open throws in a strip beside it."""
    seated = seating(diagram, walk, seats)
    chart = ring_chart(diagram, seated)
    shapes = walk_shapes(chart, walk, seated.steps, clicks=True)
    left = chart.corner + WIDTH
    if tip is None:
        tray = _note(left + 40j, "The loop is closed, so the open throws are folded away.")
        tray += _note(left + 124j, "To go on, click a state, or a throw under the timeline.")
    else:
        seat = next((s for s in reversed(seated.states) if trimmed(s) == tip.state), tip.state)
        shapes += end_mark(chart, seat, tip.wrong)
        tray = _open_throws(diagram, tip.state, walk.start, left)
    if any(state != trimmed(state) for state in seated.states):
        tray.append(
            Text(left + complex(TRAY / 2, HEIGHT - 30), "Dashed: a state met before.", "note")
        )
    tray += [
        Line([left + 10j, left + (HEIGHT - 10) * 1j], "rule"),
        Text(left + complex(TRAY / 2, HEIGHT - 12), "Small figures are beats.", "note"),
    ]
    return replace(
        chart_picture(chart, [*shapes, Group([Group(tray, role="pin-y")], role="extra")], walk),
        size=chart.size + TRAY,
        core=(chart.corner, chart.size),
        min_scale=MIN_SCALE,
        fits_width=True,
    )


def states_to_start_at(diagram: Diagram) -> Picture:
    box = state_size(diagram.widest_label(), 15)
    pitch = box + 14 + 16j
    across = max(1, int((WIDTH + TRAY) / pitch.real))
    shapes: list[Shape] = [
        Text(
            complex(across * pitch.real / 2, 20),
            "Choose a state to start at. The lowest are:",
            "label",
        )
    ]
    for place, state in enumerate(islice(diagram.states(), across * 8)):
        row, column = divmod(place, across)
        spot = Spot(
            complex((column + 0.5) * pitch.real, 60 + row * pitch.imag), box, diagram.label(state)
        )
        shapes.append(Group(pill_at(spot, "next", 15), action=GoTo(state_text(state))))
    return Picture("State diagram", 0, complex(across * pitch.real, HEIGHT), shapes, max_scale=1.2)


def _note(corner: Point, text: str) -> list[Shape]:
    lines = enumerate(wrap(text, 23))
    return [Text(corner + complex(TRAY / 2, 18 * row), line, "note") for row, line in lines]


def _open_throws(diagram: Diagram, here: State, home: State, left: Point) -> list[Shape]:
    """Each with the state that it leads to, while there is room; otherwise the throws alone."""
    edges = lowest_edges(diagram, here, MOST_OPEN)
    if not edges:
        return _note(left + 40j, "Every throw from this state is left out. Undo takes a step back.")
    throws = [throw_spot(diagram, edge, FONT) for edge in edges]
    wide = max(spot.size.real for spot in throws)
    widest = max(text_width(diagram.label(edge.target), FONT) for edge in edges)
    named = len(edges) <= TRAY_ROWS and wide + widest + 30 <= TRAY
    across = 1 if named else max(1, int((TRAY - 8) / (wide + 4)))
    pitch = min(32, ROW * TRAY_ROWS // -(-min(len(edges), across * TRAY_ROWS) // across))
    shapes: list[Shape] = [Text(left + complex(TRAY / 2, 16), "Open throws", "offer-text")]
    if len(edges) > across * TRAY_ROWS or len(edges) == MOST_OPEN:
        edges = edges[: across * (TRAY_ROWS - 1)]
        shapes.append(
            Text(left + complex(TRAY / 2, HEIGHT - 52), "More under the timeline", "note")
        )
    for place, (edge, spot) in enumerate(zip(edges, throws, strict=False)):
        row, column = divmod(place, across)
        x = 10 + wide / 2 if named else TRAY / 2 + (column - (across - 1) / 2) * (wide + 4)
        centre = left + complex(x, 44 + row * pitch)
        style = "homeward" if edge.target == home else "offer"
        parts = pill_at(Spot(centre, complex(wide, 20), spot.text), style, FONT)
        if named:
            text = f"→ {diagram.label(edge.target)}"
            parts.append(Text(centre + wide / 2 + 5, text, "listed"))
            parts.append(Box(left + TRAY / 2 + 1j * (44 + row * pitch), TRAY - 8, pitch, "hit", 6))
        shapes.append(Group(parts, action=throw_action(diagram, edge, place)))
    return shapes


def throw_action(diagram: Diagram, edge: Edge, place: int) -> Throw:
    """What a click on an open throw asks for. `place` is its position among the open throws."""
    return Throw(throws=diagram.text(edge), place=place, to=state_text(edge.target))
