"""The Walk form of the diagram, as a picture."""

from dataclasses import replace
from itertools import islice
from math import ceil
from textwrap import wrap

from juggling.figures.clicks import GoTo, Throw
from juggling.figures.diagram.chart import Chart, state_size, throw_spot
from juggling.figures.diagram.overlay import Tip, chart_picture, end_mark, pill_at, walk_shapes
from juggling.figures.diagram.ring import HEIGHT, WIDTH, ring_chart
from juggling.figures.diagram.seating import seating
from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, text_width
from juggling.model.diagram import Diagram, Edge, Step, lowest_edges
from juggling.model.states import State, trimmed
from juggling.model.walk import Walk
from juggling.model.words import state_text

MOST_OPEN = 60  # throws offered from one state
MOST_START_ROWS = 8

# The tray is the strip of open throws beside the ring.
TRAY = 160  # its width
ROW, WIDEST_ROW = 23, 32
TRAY_ROWS = (HEIGHT - 74) // ROW
NOTE_LINE = 23  # characters
FONT = 13
MIN_SCALE, MAX_SCALE = 12 / FONT, 2.4  # type of 12 pixels can still be read


def walk_chart(diagram: Diagram, walk: Walk) -> tuple[Chart, list[Step]]:
    """For a still, with its states spread evenly."""
    seated = seating(diagram, walk, spare=False)
    return ring_chart(diagram, seated), seated.steps


def walk_still(diagram: Diagram, walk: Walk) -> Picture:
    """The Walk form with nothing to click."""
    chart, steps = walk_chart(diagram, walk)
    picture = chart_picture(chart, walk_shapes(chart, walk, steps, clicks=False), walk)
    return replace(picture, min_scale=MIN_SCALE, max_scale=MAX_SCALE, fits_width=True)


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
        seats_there = [state for state in seated.states if trimmed(state) == tip.state]
        shapes += end_mark(chart, seats_there[-1] if seats_there else tip.state, tip.wrong)
        tray = _open_throws(diagram, tip.state, walk.start, left)
    if any(state != trimmed(state) for state in seated.states):
        tray.append(_tray_text(left, HEIGHT - 30, "Dashed: a state met before."))
    tray.append(Line([left + 10j, left + (HEIGHT - 10) * 1j], "rule"))
    tray.append(_tray_text(left, HEIGHT - 12, "Small figures are beats."))
    shapes.append(Group([Group(tray, role="pin-y")], role="extra"))
    return replace(
        chart_picture(chart, shapes, walk),
        size=chart.size + TRAY,
        core=(chart.corner, chart.size),
        min_scale=MIN_SCALE,
        fits_width=True,
    )


def states_to_start_at(diagram: Diagram) -> Picture:
    """The lowest states as buttons, for the Walk form before there is a walk."""
    font = 15
    box = state_size(diagram.widest_label(), font)
    pitch = box + 14 + 16j
    across = max(1, int((WIDTH + TRAY) / pitch.real))
    width = across * pitch.real
    prompt = "Choose a state to start at. The lowest are:"
    shapes: list[Shape] = [Text(complex(width / 2, 20), prompt, "label")]
    for place, state in enumerate(islice(diagram.states(), across * MOST_START_ROWS)):
        row, column = divmod(place, across)
        centre = complex((column + 0.5) * pitch.real, 60 + row * pitch.imag)
        button = pill_at(Spot(centre, box, diagram.label(state)), "next", font)
        shapes.append(Group(button, action=GoTo(state_text(state))))
    return Picture(
        title="State diagram", corner=0, size=complex(width, HEIGHT), shapes=shapes, max_scale=1.2
    )


def _tray_text(corner: Point, y: float, text: str, style: str = "note") -> Text:
    return Text(corner + complex(TRAY / 2, y), text, style)


def _note(corner: Point, text: str) -> list[Shape]:
    """A paragraph as wide as the tray."""
    return [_tray_text(corner, 18 * row, line) for row, line in enumerate(wrap(text, NOTE_LINE))]


def _open_throws(diagram: Diagram, here: State, home: State, left: Point) -> list[Shape]:
    """Each with the state that it leads to, while there is room; otherwise the throws alone."""
    edges = lowest_edges(diagram, here, MOST_OPEN)
    if not edges:
        return _note(left + 40j, "Every throw from this state is left out. Undo takes a step back.")
    throws = [throw_spot(diagram, edge, FONT) for edge in edges]
    width = max(spot.size.real for spot in throws)
    widest_state = max(text_width(diagram.label(edge.target), FONT) for edge in edges)
    with_states = len(edges) <= TRAY_ROWS and width + widest_state + 30 <= TRAY
    across = 1 if with_states else max(1, int((TRAY - 8) / (width + 4)))
    rows = min(TRAY_ROWS, ceil(len(edges) / across))
    pitch = min(WIDEST_ROW, ROW * TRAY_ROWS // rows)

    shapes: list[Shape] = [_tray_text(left, 16, "Open throws", "offer-text")]
    if len(edges) > across * TRAY_ROWS or len(edges) == MOST_OPEN:
        edges = edges[: across * (TRAY_ROWS - 1)]
        shapes.append(_tray_text(left, HEIGHT - 52, "More under the timeline"))
    for place, (edge, spot) in enumerate(zip(edges, throws, strict=False)):
        row, column = divmod(place, across)
        y = 44 + row * pitch
        x = 10 + width / 2 if with_states else TRAY / 2 + (column - (across - 1) / 2) * (width + 4)
        centre = left + complex(x, y)
        style = "homeward" if edge.target == home else "offer"
        parts = pill_at(Spot(centre, complex(width, 20), spot.text), style, FONT)
        if with_states:
            parts.append(Text(centre + width / 2 + 5, f"→ {diagram.label(edge.target)}", "listed"))
            parts.append(Box(left + complex(TRAY / 2, y), TRAY - 8, pitch, "hit", 6))
        shapes.append(Group(parts, action=throw_action(diagram, edge, place)))
    return shapes


def throw_action(diagram: Diagram, edge: Edge, place: int) -> Throw:
    """What a click on an open throw asks for. `place` is its position among the open throws."""
    return Throw(throws=diagram.text(edge), place=place, to=state_text(edge.target))
