"""Why the matrix is as it is: each row is a bucket, and each chosen 1 drops a ball into one."""

from collections.abc import Sequence

from juggling.figures.motion import Point, Track
from juggling.figures.shapes import (
    Box,
    Group,
    Joint,
    Limb,
    Line,
    Shape,
    Text,
    ball_shape,
    disc,
    text_width,
)
from juggling.figures.views.buckets.picture import LANDED, SHIFTED, TAKEN
from juggling.figures.views.matrix.grid import HEAD, SUM_X, TALL, WIDE, cell
from juggling.model.rules import Rules
from juggling.model.selection import UNCHOSEN, Selection
from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.patterns.flights import Flight
from juggling.support.words import plural, state_label

PLACE = 21  # the room for one ball in a bucket
RADIUS = 9
DROP = TALL - 2 * RADIUS  # a ball falls into its bucket from here, clear of the one above
RIGHT = -88  # where the buckets end
MOST_COLUMNS, MOST_ROWS = 18, 26
MOST_PLACES = 6
AFTER_THE_WALK = MOST_COLUMNS + 1  # a time that no walk with buckets reaches


def can_explain(walk: Walk, capacity: int) -> bool:
    """Whether the matrix is small enough to have a bucket beside each row."""
    beats = len(walk.throws)
    columns, rows = beats * capacity, beats + len(walk.end)
    return columns <= MOST_COLUMNS and rows <= MOST_ROWS and capacity <= MOST_PLACES


def left_edge(capacity: int) -> float:
    return RIGHT - max(2, capacity) * PLACE - 56


def room_in(row: int, walk: Walk, capacity: int) -> tuple[int, int]:
    """How many balls a row's bucket takes, and how many the start has put in it."""
    beats = len(walk.throws)
    room = capacity if row <= beats else walk.end[row - beats - 1]
    taken = walk.start[row - 1] if row <= len(walk.start) else 0
    return room, taken


def row_meaning(row: int, walk: Walk, capacity: int) -> str:
    """Why a row has its sum, in a sentence or two."""
    room, taken = room_in(row, walk, capacity)
    bucket = row - len(walk.throws)
    if bucket > 0:
        what = f"Row {row} is bucket {bucket} of the end state, so it needs {plural(room, 'ball')}"
    else:
        what = f"Row {row} is the bucket for beat {row}. It holds {room}"
    if not taken:
        return f"{what}. The start puts none in it, so its sum is {room}."
    return (
        f"{what}. The start has put {taken} in it, so its sum is {room} − {taken} = {room - taken}."
    )


def one_meaning(beat: int, row: int, *, chosen: bool) -> str:
    """The throw that a 1 stands for, in a sentence. Beats and rows count from 1."""
    opening = "This 1 is" if chosen else "This 1 would be"
    if row == beat:
        return (
            f"{opening} a throw of 0 on beat {beat}. It takes a place in row {row}, with no ball."
        )
    return f"{opening} a throw of {row - beat} on beat {beat}: its ball lands on beat {row}."


def _spot(row: int, place: int, capacity: int) -> Point:
    return complex(RIGHT - (capacity - place - 0.5) * PLACE - 3, cell(0, row).imag - 1)


def bucket_rows(
    walk: Walk, chosen: Selection, flights: Sequence[Flight], *, counting_down: bool
) -> list[Shape]:
    """The buckets with the start's balls in them, and the working of each sum."""
    capacity = chosen.capacity
    beats = len(walk.throws)
    left = left_edge(capacity)
    rows = len(chosen.row_sums)
    shapes: list[Shape] = []
    for row in range(1, rows + 1):
        room, taken = room_in(row, walk, capacity)
        used = taken + chosen.rows.count(row) if counting_down else taken
        shapes.append(_bucket(row, capacity, room, used))
    shapes += _side_caption("start", walk.start, range(beats), left)
    shapes += _side_caption("end", walk.end, range(beats, rows), left)
    shapes += [
        _ball_at_start(flight.ball, _spot(flight.landing + 1, flight.slot, capacity))
        for flight in flights
        if flight.beat < 0
    ]
    return shapes


def _bucket(row: int, capacity: int, room: int, used: int) -> Group:
    y = 1j * cell(0, row).imag
    near = _spot(row, 0, capacity).real - PLACE / 2 - 1 + y
    far = near + max(room * PLACE + 2, 6)
    shapes: list[Shape] = [
        Text(left_edge(capacity) + 33 + y, str(row), "label"),
        Line([near - 9j, near + 10j, far + 10j, far - 9j], "cup"),
        *(disc(_spot(row, place, capacity), RADIUS - 1, "slot") for place in range(room)),
    ]
    if used:
        shapes.append(Text(SUM_X - 10 + y, f"{room} − {used} =", "working"))
    return Group(shapes)


def _ball_at_start(ball: int, place: Point) -> Group:
    return ball_shape(ball, RADIUS, Track.starting(0, place))


def _side_caption(name: str, state: State, rows: range, left: float) -> list[Shape]:
    """A state's name up the side of some rows, from 0, with the state itself if it fits."""
    for text in (f"{name} {state_label(state)}", name):
        length = text_width(text, 13)
        if length <= len(rows) * TALL + 4:
            centre = complex(left + 10, HEAD + rows.start * TALL + length / 2)
            return [Text(centre, text, "note", turned=True)]
    return []


def contents(
    walk: Walk, chosen: Selection, balls: Sequence[int | None], *, moving: bool
) -> list[Shape]:
    """What each chosen 1 puts in its row. In motion, it drops there on its beat."""
    capacity = chosen.capacity
    filled = [room_in(row, walk, capacity)[1] for row in range(1, len(chosen.row_sums) + 1)]
    shapes: list[Shape] = []
    order = sorted(range(len(chosen.rows)), key=lambda column: (column // capacity, -column))
    for column in order:
        row = chosen.rows[column]
        if row == UNCHOSEN:
            continue
        ball = balls[column] if balls else None
        place = filled[row - 1]
        filled[row - 1] += 1
        if place < capacity:
            shapes.append(_content(column, row, place, capacity, ball, moving=moving))
    return shapes


def _content(
    column: int, row: int, place: int, capacity: int, ball: int | None, *, moving: bool
) -> Group:
    beat = column // capacity
    home = _spot(row, place, capacity)
    track = Track.starting(beat + SHIFTED, home - 1j * DROP if moving else home)
    if moving:
        track.ease(beat + LANDED, home)
    if row == beat + 1:
        thing = Group([disc(0, RADIUS, "zero"), Text(0, "0", "note")], track)
    elif ball is None:
        thing = Group([disc(0, RADIUS, "marker")], track)
    else:
        thing = ball_shape(ball, RADIUS, track)
    return Group([thing], during=(beat + SHIFTED, AFTER_THE_WALK)) if moving else thing


def sliding_frame(walk: Walk, rules: Rules) -> list[Shape]:
    """The rows that the Buckets view shows. Those above it have been thrown, and fade."""
    beats = len(walk.throws)
    rows = beats + len(walk.end)
    left = _spot(1, 0, rules.capacity).real - PLACE / 2 - 5
    veils = [_veil(row, left) for row in range(1, beats + 1)]
    return [*veils, _frame(beats, rows, left, rules.max_throw)]


def _veil(row: int, left: float) -> Group:
    veil = Box(complex((left + RIGHT) / 2, cell(0, row).imag), RIGHT - left, TALL, "veil")
    return Group([veil], during=(row - 1 + LANDED, AFTER_THE_WALK))


def _frame(beats: int, rows: int, left: float, max_throw: int) -> Group:
    def edge(ahead: int) -> Track:
        track = Track.starting(0, 1j * (HEAD + min(rows, ahead) * TALL))
        for beat in range(beats):
            track.wait(beat + TAKEN)
            track.ease(beat + SHIFTED, 1j * (HEAD + min(rows, beat + 1 + ahead) * TALL))
        return track

    top = 0
    bottom = 1
    right = RIGHT + 2
    corners = [Joint(top, left), Joint(top, right), Joint(bottom, right), Joint(bottom, left)]
    frame = Limb([edge(0), edge(max_throw)], [*corners, corners[0]], "frame")
    return Group([frame], role="playhead")


def headings(walk: Walk, capacity: int, *, moving: bool) -> list[Shape]:
    """Over the buckets and their sums. In motion, they name the state that the frame holds.

    The sums count down only while ones are being chosen, when nothing moves.
    """
    left = left_edge(capacity)
    middle = RIGHT - capacity * PLACE / 2 - 3
    states = enumerate(walk.states if moving else ())
    return [
        Text(left + 28 + 27j, "beat", "note"),
        Text(middle + 27j, "bucket", "note"),
        Text(SUM_X - 22 + 27j, "row sum" if moving else "room left", "note"),
        *(_state_name(index, state, middle + 9j) for index, state in states),
    ]


def _state_name(index: int, state: State, place: Point) -> Group:
    """From when the balls are taken up until they are in, the frame holds no state."""
    arrived = index - 1 + LANDED
    label = state_label(state)
    coming = Group([Text(place, f"next {label}", "label")], during=(index - 1 + TAKEN, arrived))
    here = Group([Text(place, f"now {label}", "label-now")], during=(arrived, index + TAKEN))
    return Group([coming, here])


def divider(walk: Walk, capacity: int) -> Line:
    """Under the last beat. Below it, the buckets are those of the end state."""
    y = 1j * (HEAD + len(walk.throws) * TALL)
    return Line([y, len(walk.throws) * capacity * WIDE + y], "path")
