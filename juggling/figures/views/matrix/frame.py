"""What every picture of the matrix has: its staircase of ones, its headings and its margin."""

from collections.abc import Sequence
from dataclasses import replace

from juggling.figures.motion import Point
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, lit
from juggling.figures.views.matrix import buckets as why
from juggling.figures.views.matrix.grid import HEAD, LEFT, NUMBER_X, SUM_X, TALL, WIDE, cell
from juggling.model.selection import UNCHOSEN, Selection
from juggling.model.walk import Walk
from juggling.patterns.flights import Flight
from juggling.support.words import elided, multiset_text, throws_text

MAX_SCALE = 2.4
TEXT_ROOM = 16
TEXT_ROOM_WITH_BUCKETS = 14.5
LOSS_OF_BUCKETS = 0.7
ROOM_TO_GROW = 440 + 320j  # wished for even by a short walk, which clicks may lengthen


def matrix_size(walk: Walk, capacity: int, *, with_buckets: bool) -> Point:
    beats = len(walk.throws)
    left = why.left_edge(capacity) if with_buckets else LEFT
    return complex(beats * capacity * WIDE - left + 4, HEAD + (beats + len(walk.end)) * TALL + 3)


def matrix_needs(walk: Walk | None, capacity: int, text: float, *, bare: bool) -> tuple[Need, ...]:
    """With a bucket beside each row, and then without."""

    def need(size: Point, text_room: float, loss: float = 0) -> Need:
        enough = complex(max(size.real, ROOM_TO_GROW.real), max(size.imag, ROOM_TO_GROW.imag))
        return Need(size * text / text_room + 1 + 1j, enough * 1.1 * text / USUAL_TEXT, loss)

    if walk is None:
        return (need(ROOM_TO_GROW, TEXT_ROOM),)
    plain = matrix_size(walk, capacity, with_buckets=False)
    if bare or not why.can_explain(walk, capacity):
        return (need(plain, TEXT_ROOM),)
    full = matrix_size(walk, capacity, with_buckets=True)
    return need(full, TEXT_ROOM_WITH_BUCKETS), need(plain, TEXT_ROOM, LOSS_OF_BUCKETS)


def has_room_for_buckets(walk: Walk, capacity: int, room: RoomToDraw | None) -> bool:
    """Whether they can be added without cutting off a matrix that was whole."""
    if not why.can_explain(walk, capacity):
        return False
    if room is None:
        return True
    size = matrix_size(walk, capacity, with_buckets=True)
    if room.holds(size.imag * 1j, TEXT_ROOM):
        return room.holds(size, TEXT_ROOM_WITH_BUCKETS)
    return room.holds(size.real, TEXT_ROOM_WITH_BUCKETS)  # it must scroll down in any case


def block_box(block: int, capacity: int, rows: int, style: str) -> Box:
    """A box over a block's columns, from the top down to a row. Blocks count from 0."""
    height = HEAD + rows * TALL
    middle = complex((block + 0.5) * capacity * WIDE, height / 2)
    return Box(middle, capacity * WIDE, height, style, 6)


def boxed(centre: Point, ball: int | None) -> Group:
    """A chosen 1, in its ball's colour if it has one."""
    box, text = ("chosen", "figure") if ball is None else ("chosen-ball", "chosen-name")
    return Group([Box(centre, WIDE - 7, TALL - 4, box, 5), Text(centre, "1", text)], ball=ball)


def staircase(chosen: Selection) -> list[Shape]:
    """Every 1 of the matrix, and a line before each block."""
    rows = len(chosen.row_sums)
    capacity = chosen.capacity
    shapes: list[Shape] = [
        Line([cell(at * capacity - 0.5, at + 0.5), cell(at * capacity - 0.5, rows + 0.5)], "rule")
        for at in range(len(chosen.blocks))
    ]
    ones = ("1" * min(row * capacity, len(chosen.rows)) for row in range(1, rows + 1))
    return shapes + [Text(cell(0, row), text, "one", WIDE) for row, text in enumerate(ones, 1)]


def framed(chosen: Selection, shapes: Sequence[Shape]) -> Picture:
    """The shapes as a picture of the matrix's size, with room for its margins."""
    title = f"Matrix with row sums {elided(', '.join(map(str, chosen.row_sums)), 120)}"
    size = complex(len(chosen.rows) * WIDE - LEFT + 4, HEAD + len(chosen.row_sums) * TALL + 3)
    return Picture(
        title=title, corner=LEFT, size=size, shapes=shapes, text_room=TEXT_ROOM, max_scale=MAX_SCALE
    )


def _top(chosen: Selection) -> Group:
    """Each block's throw, as jugglers and as the paper write it."""
    width = len(chosen.rows) * WIDE
    backing = Box(complex(width, HEAD) / 2, width + 2, HEAD, "backing")
    headings = (_block_heading(at, tuple(rows)) for at, rows in enumerate(chosen.blocks))
    return Group([backing, *headings], role="pin-y")


def _block_heading(block: int, rows: tuple[int, ...]) -> Group:
    """`rows` has the row of each column's chosen 1."""
    capacity = len(rows)
    x = (block + 0.5) * capacity * WIDE
    if UNCHOSEN in rows:
        upper = "?"
        lower = f"beat {block + 1}" if capacity > 1 else str(block + 1)
    else:
        heights = [row - block - 1 for row in rows]
        thrown = sorted((height for height in heights if height), reverse=True)
        upper = elided(throws_text(thrown), 5 * capacity)
        lower = elided(multiset_text(heights, capacity), 5 * capacity)
    band = lit(block, [Box(complex(x, HEAD / 2), capacity * WIDE, HEAD, "band", 6)])
    return Group([band, Text(x + 10j, upper, "figure"), Text(x + 27j, lower, "note")])


def _row_area(row: int, left: float, says: str) -> Group:
    area = Box(complex(left / 2, cell(0, row).imag), -left, TALL, "hit", 6)
    return Group([area], says=says, label=says)


def with_margins(
    picture: Picture,
    chosen: Selection,
    sums: Sequence[Text],
    walk: Walk | None,
    extras: Sequence[Shape] = (),
    extra_headings: Sequence[Shape] = (),
    *,
    sums_name: str = "sum",
) -> Picture:
    """The throws along the top and the rows down the side, which stay put under scrolling."""
    left = picture.corner.real
    height = picture.size.imag
    numbers = [
        Text(complex(NUMBER_X, total.at.imag), str(row), "label")
        for row, total in enumerate(sums, 1)
    ]
    corner: list[Shape] = [Box(complex(left - 2, HEAD) / 2, -left - 2, HEAD - 3, "backing")]
    names = [Text(NUMBER_X + 27j, "row", "note"), Text(SUM_X + 27j, sums_name, "note")]
    side: list[Shape] = [Box(complex(left - 2, height) / 2, -left - 2, height, "backing"), *sums]
    side += extras or numbers
    corner += extra_headings or names
    if walk:
        for row in range(1, len(sums) + 1):
            side.append(_row_area(row, left, why.row_meaning(row, walk, chosen.capacity)))
    side.append(Group(corner, role="pin-y"))
    return replace(picture, shapes=[*picture.shapes, _top(chosen), Group(side, role="pin-x")])


def explained(
    picture: Picture,
    chosen: Selection,
    sums: Sequence[Text],
    walk: Walk,
    flights: Sequence[Flight],
    inside: list[Shape],
    *,
    moving: bool,
) -> Picture:
    """Like `with_margins`, with a bucket beside each row and the shapes `inside` them."""
    left = why.left_edge(chosen.capacity)
    wider = replace(
        picture,
        shapes=[why.divider(walk, chosen.capacity), *picture.shapes],
        corner=left,
        size=picture.size + LEFT - left,
        text_room=TEXT_ROOM_WITH_BUCKETS,
    )
    rows = why.bucket_rows(walk, chosen, flights, counting_down=not moving)
    return with_margins(
        wider,
        chosen,
        sums,
        walk,
        [*rows, *inside],
        why.headings(walk, chosen.capacity, moving=moving),
    )
