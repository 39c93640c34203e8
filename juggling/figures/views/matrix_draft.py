"""The matrix while its ones are being chosen."""

from dataclasses import replace

from juggling.counting.recursion import partition_of
from juggling.figures.clicks import ChooseOne
from juggling.figures.room import Room
from juggling.figures.shapes import Box, Group, Picture, Shape, Text, arrow
from juggling.figures.views import matrix_buckets as why
from juggling.figures.views.grid import SUM_X, TALL, WIDE, cell
from juggling.figures.views.matrix import check_drawable
from juggling.figures.views.matrix_frame import (
    block_box,
    boxed,
    explained,
    framed,
    has_room_for_buckets,
    staircase,
    with_margins,
)
from juggling.figures.views.partitions import squares
from juggling.model.selection import UNCHOSEN, Selection, rising_blocks, sums_left
from juggling.model.words import partition_text
from juggling.patterns.flights import Timeline
from juggling.patterns.siteswap import Siteswap

MOST_CELLS_TO_CHOOSE = 1_200
LEFTOVERS = 150  # the width of their picture


def matrix_to_fill(
    siteswap: Siteswap, chosen: Selection, room: Room | None, *, bare: bool
) -> Picture:
    """A selection being made: every one is a button, and the margin counts down."""
    check_drawable(len(chosen.row_sums), len(chosen.rows), MOST_CELLS_TO_CHOOSE)
    walk = siteswap.walk
    left = sums_left(chosen)
    width = len(chosen.rows) * WIDE
    shapes: list[Shape] = [block_box(chosen, beat - 1, "faulty") for beat in rising_blocks(chosen)]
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
    if bare or not has_room_for_buckets(walk, chosen.capacity, room):
        return with_margins(picture, chosen, sums, walk)
    inside = why.contents(walk, chosen, balls=(), moving=False)
    flights = Timeline(siteswap).flights(0)
    picture = explained(picture, chosen, sums, walk, flights, inside, moving=False)
    if not has_room_for_buckets(walk, chosen.capacity, room, more=LEFTOVERS):
        return picture
    shapes = [*picture.shapes, *_leftovers(chosen)]
    return replace(picture, shapes=shapes, size=picture.size + LEFTOVERS)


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
    x = len(chosen.rows) * WIDE + 16
    parts = partition_of(left[first:])
    middle = complex(x, cell(0, (first + 1 + len(left)) / 2).imag)
    shapes: list[Shape] = [
        Box(complex(x + 5 + 11 * place, cell(0, row).imag), 9, 9, "square", 1)
        for row in range(first + 1, len(left) + 1)
        for place in range(left[row - 1])
    ]
    top = complex(x, cell(0, first).imag)
    return [
        *shapes,
        Text(top + 12, "left", "note"),
        Text(top + 100, "sorted", "note"),
        *arrow([middle + 11 * chosen.capacity + 8, middle + 78], "plain", 7),
        *squares(parts, middle + 102, 40 + 44j),
        Text(middle + 102 + 11j * min(4, len(parts)) / 2 + 12j, partition_text(parts), "label-now"),
    ]


def _tone(left: int) -> str:
    """The style of a row's sum, by how many ones the row still needs."""
    if left == 0:
        return "figure-good"
    return "figure" if left > 0 else "figure-bad"
