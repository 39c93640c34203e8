"""The matrix of Lemma 1: the staircase of ones, its row sums, and the chosen ones boxed."""

from collections.abc import Sequence

from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, lit
from juggling.model.errors import LimitError
from juggling.model.selection import UNCHOSEN, Selection, selection, sums_left
from juggling.model.words import elided, multiset_text
from juggling.patterns.flights import Timeline, successors
from juggling.patterns.siteswap import Siteswap

WIDE, TALL, MARGIN = 30, 26, 64
MOST_CELLS = 40_000
MOST_CELLS_TO_CHOOSE = 1_200


def check_drawable(rows: int, columns: int, most: int = MOST_CELLS) -> None:
    if rows * columns > most:
        raise LimitError(
            f"This matrix has {rows:,} rows and {columns:,} columns, "
            f"past the limit of {most:,} cells."
        )


def matrix_picture(siteswap: Siteswap, capacity: int) -> Picture:
    """A walk's selection, each throw in the colour of its ball."""
    walk = siteswap.walk
    beats = len(walk.throws)
    check_drawable(beats + len(walk.end), beats * capacity)
    flights = Timeline(siteswap).flights(beats)
    balls: list[int | None] = [None] * (beats * capacity)
    columns = [(beat + 1) * capacity for beat in range(beats)]  # highest throws stand rightmost
    for flight in flights:
        if flight.beat >= 0:
            columns[flight.beat] -= 1
            balls[columns[flight.beat]] = flight.ball
    recolour = successors(flights, beats) if walk.is_closed else []
    return selection_picture(selection(walk, capacity), balls, recolour)


def selection_picture(
    chosen: Selection, balls: Sequence[int | None] = (), recolour: Sequence[int] = ()
) -> Picture:
    check_drawable(len(chosen.row_sums), len(chosen.rows))
    blocks = range(len(chosen.blocks))
    bands = [lit(at, [_block(chosen, at, "band")]) for at in blocks]
    for at, block in enumerate(chosen.blocks):  # a long matrix scrolls to the current throw
        spot = Box(_cell(at * chosen.capacity, block[-1]), WIDE, TALL, "hit")
        bands.append(Group([spot], during=(at, at + 1), role="follow"))
    boxes = [
        _boxed(_cell(column, row), balls[column] if balls else None)
        for column, row in enumerate(chosen.rows)
        if row != UNCHOSEN
    ]
    areas = [Group([_block(chosen, at, "hit")], hovers=at) for at in blocks]
    sums = [Text(_cell(-1.5, row), str(n), "figure") for row, n in enumerate(chosen.row_sums, 1)]
    shapes = [*bands, *_staircase(chosen), *boxes, *areas, *_margins(chosen, sums, "row sum")]
    return _picture(chosen, shapes, len(blocks), recolour)


def matrix_to_fill(chosen: Selection) -> Picture:
    """A selection being made: every one is a button, and the margin counts down."""
    check_drawable(len(chosen.row_sums), len(chosen.rows), MOST_CELLS_TO_CHOOSE)
    shapes = _staircase(chosen)
    for column, picked in enumerate(chosen.rows):
        for row in range(column // chosen.capacity + 1, len(chosen.row_sums) + 1):
            centre = _cell(column, row)
            box = [_boxed(centre, None)] if row == picked else []
            label = f"Column {column + 1}, row {row}" + ", chosen" * (row == picked)
            action = {"do": "choose", "column": column, "row": row}
            shapes.append(Group([*box, Box(centre, WIDE, TALL, "hit")], action=action, label=label))
    left = [
        Text(_cell(-1.5, row), f"{n}" if n else "0 ✓", _tone(n))
        for row, n in enumerate(sums_left(chosen), 1)
    ]
    return _picture(chosen, [*shapes, *_margins(chosen, left, "left")], 0, [])


def _tone(left: int) -> str:
    return "figure" if left > 0 else "figure-bad" if left else "figure-good"


def _cell(column: float, row: float) -> Point:
    return complex(MARGIN + (column + 0.5) * WIDE, (row + 0.5) * TALL)


def _size(chosen: Selection) -> Point:
    return complex(MARGIN + len(chosen.rows) * WIDE + 8, (len(chosen.row_sums) + 1) * TALL + 4)


def _block(chosen: Selection, block: int, style: str) -> Box:
    rows = len(chosen.row_sums)
    middle = _cell((block + 0.5) * chosen.capacity - 0.5, rows / 2)
    return Box(middle, chosen.capacity * WIDE, (rows + 1) * TALL, style, 6)


def _boxed(centre: Point, ball: int | None) -> Group:
    box, text = ("chosen", "figure") if ball is None else ("chosen-ball", "chosen-name")
    return Group([Box(centre, WIDE - 7, TALL - 4, box, 5), Text(centre, "1", text)], ball=ball)


def _staircase(chosen: Selection) -> list[Shape]:
    rows, capacity = len(chosen.row_sums), chosen.capacity
    shapes: list[Shape] = [
        Line([_cell(at * capacity - 0.5, at + 0.5), _cell(at * capacity - 0.5, rows + 0.5)], "rule")
        for at in range(len(chosen.blocks))
    ]
    ones = ("1" * min(row * capacity, len(chosen.rows)) for row in range(1, rows + 1))
    return shapes + [Text(_cell(0, row), text, "one", WIDE) for row, text in enumerate(ones, 1)]


def _margins(chosen: Selection, sums: Sequence[Shape], heading: str) -> list[Shape]:
    """The throws along the top and the sums down the side, which stay put under scrolling."""
    size, capacity = _size(chosen), chosen.capacity
    top: list[Shape] = [Box(complex(size.real, TALL) / 2, size.real, TALL, "backing")]
    for at, block in enumerate(chosen.blocks):
        centre = _cell((at + 0.5) * capacity - 0.5, 0)
        throws = multiset_text([row - at - 1 for row in block], capacity)
        text = "?" if UNCHOSEN in block else elided(throws, 5 * capacity)
        now: list[Shape] = [Box(centre, capacity * WIDE, TALL, "band", 6)]
        top += [Text(centre, text, "label"), lit(at, [*now, Text(centre, text, "label-now")])]
    side = [Box(complex(MARGIN - 2, size.imag) / 2, MARGIN - 2, size.imag, "backing"), *sums]
    corner: list[Shape] = [Box(_cell(-1.55, 0), MARGIN, TALL, "backing")]
    corner.append(Text(_cell(-1.5, 0), heading, "label"))
    return [Group(top, role="pin-y"), Group([*side, Group(corner, role="pin-y")], role="pin-x")]


def _picture(
    chosen: Selection, shapes: Sequence[Shape], period: int, recolour: Sequence[int]
) -> Picture:
    sums = elided(", ".join(map(str, chosen.row_sums)), 120)
    title = f"Matrix with row sums {sums}"
    return Picture(title, 0, _size(chosen), shapes, period, recolour, 0.74, 2.4)
