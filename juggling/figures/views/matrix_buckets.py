"""Why the matrix is as it is: each row is a bucket, and each chosen 1 drops a ball into one."""

from collections.abc import Sequence

from juggling.figures.motion import Point, Track, arch
from juggling.figures.shapes import (
    Box,
    Group,
    Limb,
    Line,
    Shape,
    Text,
    ball_shape,
    disc,
    text_width,
)
from juggling.figures.views.buckets import LANDED, SHIFTED, TAKEN
from juggling.figures.views.grid import HEAD, SUM_X, TALL, WIDE, cell
from juggling.figures.views.timeline import at_state
from juggling.model.rules import Rules
from juggling.model.selection import UNCHOSEN, Selection
from juggling.model.walk import Walk
from juggling.model.words import plural, state_label
from juggling.patterns.flights import Flight

PLACE, RADIUS, RIGHT = 21, 9, -88  # a place in a bucket, a ball, and where the buckets end
MOST_COLUMNS, MOST_ROWS, MOST_PLACES = 18, 26, 6


def can_explain(walk: Walk, capacity: int) -> bool:
    beats = len(walk.throws)
    columns, rows = beats * capacity, beats + len(walk.end)
    return columns <= MOST_COLUMNS and rows <= MOST_ROWS and capacity <= MOST_PLACES


def left_edge(capacity: int) -> float:
    return RIGHT - max(2, capacity) * PLACE - 56


def room_in(row: int, walk: Walk, capacity: int) -> tuple[int, int]:
    """How many balls a row's bucket takes, and how many the start has put in it."""
    beats = len(walk.throws)
    return capacity if row <= beats else walk.end[row - beats - 1], sum(walk.start[row - 1 : row])


def row_meaning(row: int, walk: Walk, capacity: int) -> str:
    (room, taken), bucket = room_in(row, walk, capacity), row - len(walk.throws)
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
    capacity, beats = chosen.capacity, len(walk.throws)
    left, rows = left_edge(capacity), len(chosen.row_sums)
    shapes: list[Shape] = []
    for row in range(1, rows + 1):
        (room, taken), y = room_in(row, walk, capacity), 1j * cell(0, row).imag
        near = _spot(row, 0, capacity).real - PLACE / 2 - 1 + y
        far = near + max(room * PLACE + 2, 6)
        shapes += [
            Text(left + 33 + y, str(row), "label"),
            Line([near - 9j, near + 10j, far + 10j, far - 9j], "cup"),
            *(disc(_spot(row, place, capacity), RADIUS - 1, "slot") for place in range(room)),
        ]
        if used := taken + chosen.rows.count(row) * counting_down:
            shapes.append(Text(SUM_X - 10 + y, f"{room} − {used} =", "working"))
    for name, state, first, last in (
        ("start", walk.start, 1, beats),
        ("end", walk.end, beats + 1, rows),
    ):
        shapes += [
            Text(
                complex(left + 9, HEAD + (first - 1) * TALL + length / 2), text, "note", turned=True
            )
            for text in (f"{name} {state_label(state)}", name)
            if (length := text_width(text, 13)) <= (last - first + 1) * TALL + 4
        ][:1]
    shapes += [
        ball_shape(
            flight.ball, RADIUS, Track.starting(0, _spot(flight.landing + 1, flight.slot, capacity))
        )
        for flight in flights
        if flight.beat < 0
    ]
    return shapes


def contents(
    walk: Walk, chosen: Selection, balls: Sequence[int | None], *, moving: bool
) -> list[Shape]:
    """What each chosen 1 puts in its row. In motion, it drops there on its beat."""
    capacity, beats = chosen.capacity, len(walk.throws)
    filled = [room_in(row, walk, capacity)[1] for row in range(1, len(chosen.row_sums) + 1)]
    shapes: list[Shape] = []
    order = sorted(range(len(chosen.rows)), key=lambda column: (column // capacity, -column))
    for column in (column for column in order if chosen.rows[column] != UNCHOSEN):
        beat, row = column // capacity, chosen.rows[column]
        home, source = _spot(row, filled[row - 1], capacity), cell(column, row)
        filled[row - 1] += 1
        if filled[row - 1] > capacity:
            continue
        track = Track.starting(beat + SHIFTED, source if moving else home)
        if moving:
            track.fly(beat + LANDED, home, arch(source, home, 0.6 * TALL))
        if row == beat + 1:
            thing = Group([disc(0, RADIUS, "zero"), Text(0, "0", "note")], track)
        elif (ball := balls[column] if balls else None) is None:
            thing = Group([disc(0, RADIUS, "marker")], track)
        else:
            thing = ball_shape(ball, RADIUS, track)
        shapes.append(Group([thing], during=(beat + SHIFTED, beats + 1)) if moving else thing)
    return shapes


def sliding_frame(walk: Walk, rules: Rules) -> list[Shape]:
    """The rows that the Buckets view shows. Those above it have been thrown, and fade."""
    beats, rows = len(walk.throws), len(walk.throws) + len(walk.end)
    left = _spot(1, 0, rules.capacity).real - PLACE / 2 - 5

    def corner(x: float, ahead: int) -> Track:
        track = Track.starting(0, complex(x, HEAD + min(rows, ahead) * TALL))
        for beat in range(beats):
            track.wait(beat + TAKEN)
            track.ease(beat + SHIFTED, complex(x, HEAD + min(rows, beat + 1 + ahead) * TALL))
        return track

    corners = [
        corner(x, ahead)
        for x, ahead in (
            (left, 0),
            (RIGHT + 2, 0),
            (RIGHT + 2, rules.max_throw),
            (left, rules.max_throw),
        )
    ]
    veils = [
        Group(
            [Box(complex((left + RIGHT) / 2, cell(0, row).imag), RIGHT - left, TALL, "veil")],
            during=(row - 1 + LANDED, beats + 1),
        )
        for row in range(1, beats + 1)
    ]
    return [*veils, Group([Limb([*corners, corners[0]], "frame")], role="playhead")]


def headings(walk: Walk, capacity: int, *, moving: bool) -> list[Shape]:
    left, middle = left_edge(capacity), RIGHT - capacity * PLACE / 2 - 3
    now = (
        at_state(index, [Text(middle + 9j, f"now {state_label(state)}", "label-now")])
        for index, state in enumerate(walk.states if moving else ())
    )
    return [
        Text(left + 28 + 27j, "beat", "note"),
        Text(middle + 27j, "bucket", "note"),
        Text(SUM_X - 22 + 27j, "room left", "note"),
        *now,
    ]


def divider(walk: Walk, capacity: int) -> Line:
    """Under the last beat. Below it, the buckets are those of the end state."""
    y = 1j * (HEAD + len(walk.throws) * TALL)
    return Line([y, len(walk.throws) * capacity * WIDE + y], "path")
