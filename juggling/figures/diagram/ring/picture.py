"""The Walk form of the diagram, as a picture."""

from dataclasses import replace
from itertools import islice
from math import ceil
from textwrap import wrap

from juggling.figures.clicks import GoTo, Throw
from juggling.figures.diagram.chart import state_size, throw_spot
from juggling.figures.diagram.marks import NO_MARKS, DiagramMarks
from juggling.figures.diagram.overlay import Tip, chart_picture, end_mark, pill_at, walk_shapes
from juggling.figures.diagram.ring.geometry import USUAL_SIZE, ring_chart
from juggling.figures.diagram.ring.seating import seating
from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point
from juggling.figures.room import USUAL_TEXT, RoomToDraw
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, text_width
from juggling.model.diagram import Diagram, Edge, lowest_edges
from juggling.model.states import State, trimmed
from juggling.model.walk import Walk
from juggling.support.words import state_text

MOST_OPEN = 60  # throws offered from one state
FONT = 13  # the smallest here
LARGEST_SCALE = 1.6  # times the least

# The tray is the strip of open throws beside the ring.
TRAY = 160  # its width
LEAST_RING_BESIDE_TRAY = 440
ROW, WIDEST_ROW = 23, 32
TRAY_MARGINS = 74  # for its heading and its notes
NOTE_LINE = 23  # characters


def walk_still(diagram: Diagram, walk: Walk, marks: DiagramMarks = NO_MARKS) -> Picture:
    """For print, with its states spread evenly."""
    seated = seating(diagram, walk, spare=False)
    chart = ring_chart(diagram, seated)
    shapes = walk_shapes(chart, walk, seated.steps, clicks=False) + marks.on_states(chart)
    return chart_picture(chart, shapes, walk)


def _size_for(room: RoomToDraw) -> Point:
    """The room in the picture's own units. A large room gets larger type."""
    least = room.text / FONT
    fitting = min(room.width / (USUAL_SIZE.real + TRAY), room.height / USUAL_SIZE.imag)
    size = room.size / max(least, min(fitting, LARGEST_SCALE * least))
    return complex(int(size.real), int(size.imag))


def _for_screen(picture: Picture) -> Picture:
    return replace(picture, text_room=FONT, max_scale=LARGEST_SCALE * USUAL_TEXT / FONT)


def walk_in_room(
    diagram: Diagram,
    walk: Walk,
    room: RoomToDraw,
    seats: int,
    tip: Tip | None,
    marks: DiagramMarks = NO_MARKS,
    *,
    clicks: bool,
) -> Picture:
    """The ring. While throws are open they stand in a tray beside it, if there is room for one."""
    size = _size_for(room)
    has_tray = tip is not None and size.real >= LEAST_RING_BESIDE_TRAY + TRAY
    seated = seating(diagram, walk, seats, spare=tip is not None)
    chart = ring_chart(diagram, seated, size - TRAY if has_tray else size)
    shapes = walk_shapes(chart, walk, seated.steps, clicks=clicks) + marks.on_states(chart)
    if tip:
        seats_there = [state for state in seated.states if trimmed(state) == tip.state]
        shapes += end_mark(chart, seats_there[-1] if seats_there else tip.state, tip.wrong)
    picture = chart_picture(chart, shapes, walk)
    if tip and has_tray:
        left = chart.corner + chart.size.real
        tray = _open_throws(diagram, tip.state, walk.start, left, size.imag)
        if any(state != trimmed(state) for state in seated.states):
            tray.append(_tray_text(left, size.imag - 30, "Dashed: a state met before."))
        tray.append(Line([left + 10j, left + (size.imag - 10) * 1j], "rule"))
        tray.append(_tray_text(left, size.imag - 12, "#1 is the first beat."))
        picture = replace(
            picture, shapes=[*shapes, Group(tray, role="pin-y")], size=chart.size + TRAY
        )
    return _for_screen(picture)


def states_to_start_at(diagram: Diagram, room: RoomToDraw) -> Picture:
    """The lowest states as buttons, for the Walk form before there is a walk."""
    font = 15
    top = 56
    size = _size_for(room)
    pitch = state_size(diagram.widest_label(), font) + 14 + 16j
    across = max(1, int(size.real / pitch.real))
    rows = max(1, int((size.imag - top) / pitch.imag))
    left = (size.real - across * pitch.real) / 2
    prompt = "Choose a state to start at. The lowest are:"
    shapes: list[Shape] = [Text(complex(size.real / 2, 20), prompt, "label")]
    for place, state in enumerate(islice(diagram.states(), min(MOST_OPEN, across * rows))):
        row, column = divmod(place, across)
        centre = complex(left + (column + 0.5) * pitch.real, top + row * pitch.imag)
        button = pill_at(Spot(centre, pitch - 14 - 16j, diagram.label(state)), "next", font)
        shapes.append(Group(button, action=GoTo(state_text(state))))
    return _for_screen(Picture(title="State diagram", corner=0, size=size, shapes=shapes))


def _tray_text(corner: Point, y: float, text: str, style: str = "note") -> Text:
    return Text(corner + complex(TRAY / 2, y), text, style)


def _note(corner: Point, text: str) -> list[Shape]:
    """A paragraph as wide as the tray."""
    return [_tray_text(corner, 18 * row, line) for row, line in enumerate(wrap(text, NOTE_LINE))]


def _open_throws(
    diagram: Diagram, here: State, home: State, left: Point, height: float
) -> list[Shape]:
    """Each with the state that it leads to, while there is room; otherwise the throws alone."""
    edges = lowest_edges(diagram, here, MOST_OPEN)
    if not edges:
        return _note(left + 40j, "Every throw from this state is left out. Undo takes a step back.")
    most_rows = max(2, int((height - TRAY_MARGINS) // ROW))
    name = diagram.rules.kind.name
    throws = [throw_spot(diagram, edge, FONT) for edge in edges]
    width = max(spot.size.real for spot in throws)
    widest_state = max(text_width(name(edge.target), FONT) for edge in edges)
    with_states = len(edges) <= most_rows and width + widest_state + 30 <= TRAY
    across = 1 if with_states else max(1, int((TRAY - 8) / (width + 4)))
    rows = min(most_rows, ceil(len(edges) / across))
    pitch = min(WIDEST_ROW, ROW * most_rows // rows)

    shapes: list[Shape] = [_tray_text(left, 16, "Open throws", "offer-text")]
    if len(edges) > across * most_rows or len(edges) == MOST_OPEN:
        edges = edges[: across * (most_rows - 1)]
        shapes.append(_tray_text(left, height - 52, "More under the timeline"))
    for place, (edge, spot) in enumerate(zip(edges, throws, strict=False)):
        row, column = divmod(place, across)
        y = 44 + row * pitch
        x = 10 + width / 2 if with_states else TRAY / 2 + (column - (across - 1) / 2) * (width + 4)
        centre = left + complex(x, y)
        style = "homeward" if edge.target == home else "offer"
        parts = pill_at(Spot(centre, complex(width, 20), spot.text), style, FONT)
        if with_states:
            parts.append(Text(centre + width / 2 + 5, f"→ {name(edge.target)}", "listed"))
            parts.append(Box(left + complex(TRAY / 2, y), TRAY - 8, pitch, "hit", 6))
        shapes.append(Group(parts, action=throw_action(diagram, edge, place)))
    return shapes


def throw_action(diagram: Diagram, edge: Edge, place: int) -> Throw:
    """What a click on an open throw asks for. `place` is its position among the open throws."""
    return Throw(throws=diagram.text(edge), place=place, to=state_text(edge.target))
