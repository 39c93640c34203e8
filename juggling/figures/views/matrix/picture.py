"""The matrix of Lemma 1: the staircase of ones, its row sums, and the chosen ones boxed."""

from collections.abc import Sequence
from dataclasses import replace

from juggling.figures.clicks import PickThrow
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Box, Group, Picture, Shape, Text, lit
from juggling.figures.views.matrix import buckets as why
from juggling.figures.views.matrix.frame import (
    block_box,
    boxed,
    explained,
    framed,
    has_room_for_buckets,
    staircase,
    with_margins,
)
from juggling.figures.views.matrix.grid import SUM_X, TALL, WIDE, cell
from juggling.model.rules import Rules
from juggling.model.selection import UNCHOSEN, Selection, selection
from juggling.patterns.flights import Flight, successors
from juggling.patterns.operations import Pick
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import LimitError

MOST_CELLS = 40_000
MOST_CELLS_EXPLAINED = 130  # past this, only the chosen ones have a sentence
BAND_ROWS = 16  # a band grows by this many rows at a time, and the picture's edge cuts it off


def check_drawable(rows: int, columns: int, most: int = MOST_CELLS) -> None:
    """Refuse a matrix with too many cells."""
    if rows * columns > most:
        raise LimitError(
            f"This matrix has {rows:,} rows and {columns:,} columns, "
            f"past the limit of {most:,} cells."
        )


def matrix_picture(
    siteswap: Siteswap,
    rules: Rules,
    picked: Pick | None = None,
    room: RoomToDraw | None = None,
    *,
    bare: bool = False,
    clicks: bool = False,
) -> Picture:
    """A walk's selection, each throw in the colour of its ball. Two clicks make a site swap."""
    walk = siteswap.walk
    capacity = rules.capacity
    beats = len(walk.throws)
    check_drawable(beats + len(walk.end), beats * capacity)
    chosen = selection(walk, capacity)
    flights = siteswap.timeline.flights(beats)
    balls = _balls_by_column(flights, beats, capacity)
    ones: list[Shape] = []
    for column, row in enumerate(chosen.rows):
        beat, place = divmod(column, capacity)
        throw = PickThrow(beat, rank=capacity - 1 - place)
        is_picked = picked == (throw.beat, throw.rank)
        ball = balls[column]
        ones.append(_chosen_one(column, row, ball, throw, is_picked=is_picked, clicks=clicks))
    shapes = [*_bands(chosen), *staircase(chosen), *_areas(chosen), *ones]
    recolour = successors(flights, beats) if siteswap.loops else []
    picture = replace(framed(chosen, shapes), period=beats, recolour=recolour)
    if bare or not has_room_for_buckets(walk, capacity, room):
        return with_margins(picture, chosen, _sums(chosen), walk)
    inside = [*why.contents(walk, chosen, balls, moving=True), *why.sliding_frame(walk, rules)]
    return explained(picture, chosen, _sums(chosen), walk, flights, inside, moving=True)


def selection_picture(chosen: Selection) -> Picture:
    """As in the paper, for a selection whose walk is not known."""
    check_drawable(len(chosen.row_sums), len(chosen.rows))
    boxes = [boxed(cell(at, row), None) for at, row in enumerate(chosen.rows) if row != UNCHOSEN]
    return with_margins(framed(chosen, [*staircase(chosen), *boxes]), chosen, _sums(chosen), None)


def _balls_by_column(flights: Sequence[Flight], beats: int, capacity: int) -> list[int | None]:
    """The ball that each column's chosen 1 throws, or None for a throw of 0."""
    balls: list[int | None] = [None] * (beats * capacity)
    columns = [(beat + 1) * capacity for beat in range(beats)]  # highest throws stand rightmost
    for flight in flights:
        if flight.beat >= 0:
            columns[flight.beat] -= 1
            balls[columns[flight.beat]] = flight.ball
    return balls


def _sums(chosen: Selection) -> list[Text]:
    totals = enumerate(chosen.row_sums, 1)
    return [Text(complex(SUM_X, cell(0, row).imag), str(total), "figure") for row, total in totals]


def _chosen_one(
    column: int, row: int, ball: int | None, throw: PickThrow, *, is_picked: bool, clicks: bool
) -> Group:
    one: list[Shape] = [boxed(cell(column, row), ball)]
    if is_picked:
        one.append(Box(cell(column, row), WIDE - 2, TALL, "picked", 7))
    says = why.one_meaning(throw.beat + 1, row, chosen=True)
    if clicks:
        says += " Click two to swap them."
    return Group(one, hovers=throw.beat, action=throw if clicks else None, says=says, label=says)


def _bands(chosen: Selection) -> list[Shape]:
    """The block that is playing, and the throw that a long matrix scrolls to."""
    rows = _band_rows(chosen)
    blocks = enumerate(chosen.blocks)
    return [_band(at, chosen.capacity, rows, lowest=block[-1]) for at, block in blocks]


def _band_rows(chosen: Selection) -> int:
    return BAND_ROWS * (len(chosen.row_sums) // BAND_ROWS + 1)


def _band(block: int, capacity: int, rows: int, lowest: int) -> Group:
    spot = Box(cell(block * capacity, lowest), WIDE, TALL, "hit")
    followed = Group([spot], during=(block, block + 1), role="follow")
    return Group([lit(block, [block_box(block, capacity, rows, "band")]), followed])


def _areas(chosen: Selection) -> list[Shape]:
    """Unseen boxes that hover a block and, in a small matrix, explain its ones."""
    rows = len(chosen.row_sums)
    blocks = range(len(chosen.blocks))
    if rows * len(chosen.rows) > MOST_CELLS_EXPLAINED:
        return [_block_area(at, chosen.capacity, _band_rows(chosen)) for at in blocks]
    return [
        _row_of_block(at, chosen.capacity, row) for at in blocks for row in range(at + 1, rows + 1)
    ]


def _block_area(block: int, capacity: int, rows: int) -> Group:
    return Group([block_box(block, capacity, rows, "hit")], hovers=block)


def _row_of_block(block: int, capacity: int, row: int) -> Group:
    area = Box(cell((block + 0.5) * capacity - 0.5, row), capacity * WIDE, TALL, "hit")
    return Group([area], hovers=block, says=why.one_meaning(block + 1, row, chosen=False))
