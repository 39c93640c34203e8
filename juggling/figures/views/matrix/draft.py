"""The matrix while its ones are being chosen."""

from dataclasses import replace

from juggling.counting.recursion import partition_of
from juggling.figures.clicks import ChooseOne
from juggling.figures.partitions import squares
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Box, Group, Picture, Shape, Text, arrow
from juggling.figures.views.matrix import buckets as why
from juggling.figures.views.matrix.frame import (
    block_box,
    boxed,
    explained,
    framed,
    has_room_for_buckets,
    matrix_size,
    staircase,
    with_margins,
)
from juggling.figures.views.matrix.grid import SUM_X, TALL, WIDE, cell
from juggling.figures.views.matrix.picture import check_drawable
from juggling.model.selection import UNCHOSEN, Selection, rising_blocks, sums_left
from juggling.model.walk import Walk
from juggling.patterns.siteswap import Siteswap
from juggling.support.words import elided, partition_text

MOST_CELLS_TO_CHOOSE = 1_200
LEFTOVERS = 48  # the height of their picture
LEAST_TO_TAP = 24.1  # pixels, with a little for rounding
NEARLY = 0.9  # of that size, which will do if it keeps the buckets in sight


def matrix_to_fill(
    siteswap: Siteswap, chosen: Selection, room: RoomToDraw | None, *, bare: bool
) -> Picture:
    """A selection being made: every one is a button, and the margin counts down."""
    check_drawable(len(chosen.row_sums), len(chosen.rows), MOST_CELLS_TO_CHOOSE)
    walk = siteswap.walk
    left = sums_left(chosen)
    width = len(chosen.rows) * WIDE
    shapes: list[Shape] = [
        block_box(beat - 1, chosen.capacity, len(chosen.row_sums), "faulty")
        for beat in rising_blocks(chosen)
    ]
    shapes += [
        Box(complex(width / 2, cell(0, row).imag), width, TALL, "faulty", 6)
        for row, count in enumerate(left, 1)
        if count < 0
    ]
    shapes += staircase(chosen)
    for column in range(len(chosen.rows)):
        beat = column // chosen.capacity + 1
        shapes += [_button(chosen, column, row) for row in range(beat, len(chosen.row_sums) + 1)]
    sums = [
        Text(complex(SUM_X, cell(0, row).imag), str(count).replace("-", "−"), _tone(count))
        for row, count in enumerate(left, 1)
    ]
    picture = framed(chosen, shapes)
    if not bare and _keeps_buckets(walk, chosen.capacity, room):
        inside = why.contents(walk, chosen, balls=(), moving=False)
        flights = siteswap.timeline.flights(0)
        picture = explained(picture, chosen, sums, walk, flights, inside, moving=False)
    else:
        picture = with_margins(picture, chosen, sums, walk, sums_name="left")
    if not bare and why.can_explain(walk, chosen.capacity):
        shapes = [*picture.shapes, *_leftovers(chosen)]
        picture = replace(picture, shapes=shapes, size=picture.size + LEFTOVERS * 1j)
    return _for_fingers(picture, room)


def _keeps_buckets(walk: Walk, capacity: int, room: RoomToDraw | None) -> bool:
    """On a phone, they must not make the ones too small to tap."""
    width = matrix_size(walk, capacity, with_buckets=True).real
    if room and room.touch and room.width < NEARLY * width * LEAST_TO_TAP / TALL:
        return False
    return has_room_for_buckets(walk, capacity, room)


def _for_fingers(picture: Picture, room: RoomToDraw | None) -> Picture:
    """On a phone it scrolls down to keep its ones large enough to tap, but hides no column."""
    if room is None or not room.touch:
        return picture
    scale = min(LEAST_TO_TAP / TALL, room.width / picture.size.real)
    return replace(picture, text_room=min(picture.text_room, room.text / scale))


def _button(chosen: Selection, column: int, row: int) -> Group:
    is_chosen = chosen.rows[column] == row
    shapes: list[Shape] = [Box(cell(column, row), WIDE, TALL, "hit")]
    label = f"Column {column + 1}, row {row}"
    if is_chosen:
        shapes.insert(0, boxed(cell(column, row), ball=None))
        label += ", chosen"
    says = why.one_meaning(column // chosen.capacity + 1, row, chosen=is_chosen)
    return Group(shapes, action=ChooseOne(column, row), says=says, label=label)


def _leftovers(chosen: Selection) -> list[Shape]:
    """Once just the last blocks are filled: what is left of their rows, and that sorted."""
    open_columns = chosen.rows.count(UNCHOSEN)
    first = open_columns // chosen.capacity
    left = sums_left(chosen)
    is_suffix = not open_columns % chosen.capacity and UNCHOSEN not in chosen.rows[open_columns:]
    if not is_suffix or first in (0, len(chosen.blocks)) or min(left) < 0:
        return []
    parts = partition_of(left[first:])
    middle = complex(len(chosen.rows) * WIDE - 96, cell(0, len(left) + 0.5).imag + LEFTOVERS / 2)
    needs = elided(", ".join(map(str, left[first:])), 20)
    return [
        Text(middle - 42, f"still needed: {needs}", "working"),
        *arrow([middle - 34, middle - 4], "plain", 7),
        *squares(parts, middle + 22, 40 + 40j),
        Text(middle + 68, elided(partition_text(parts), 7), "label-now"),
    ]


def _tone(left: int) -> str:
    """The style of a row's sum, by how many ones the row still needs."""
    if left == 0:
        return "figure-good"
    return "figure" if left > 0 else "figure-bad"
