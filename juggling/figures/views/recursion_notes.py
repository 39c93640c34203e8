"""Under the recursion: a box's sum and its walks, or an arrow's fillings and Lemma 2."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from juggling.counting.blocks import fill_block, fillings
from juggling.counting.derivation import FilledBlock, walks_through
from juggling.counting.recursion import Partition, binomials
from juggling.counting.walks import WalkFamily
from juggling.figures.clicks import Set, ShowWalk
from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Curve, Group, Line, Shape, Text, pill, text_width
from juggling.model.walk import Walk
from juggling.model.words import digits, elided, elided_throws, number_label, partition_text, plural

WIDTH, HEIGHT, LINE = 690, 156, 20
MOST_TERMS, MOST_FACTORS, MOST_ONES = 5, 5, 48


class Focus(NamedTuple):
    """A box: a partition below a block. With what that block leaves of it, an arrow."""

    block: int
    below: Partition
    rest: Partition | None = None

    def __str__(self) -> str:
        """As it stands in a link: 3:2-1, or 3:2-1:1-1-1."""
        parts = (self.below,) if self.rest is None else (self.below, self.rest)
        return ":".join([str(self.block), *("-".join(map(str, each)) for each in parts)])

    def boxes(self) -> set[tuple[int, Partition]]:
        return {self[:2]} if self.rest is None else {self[:2], (self.block - 1, self.rest)}


def focus_action(focus: Focus, now: Focus | None) -> Set:
    return Set("focus", "" if focus == now else str(focus))


def is_in(focus: Focus, stages: Sequence[FilledBlock], known: int, capacity: int) -> bool:
    block, below, rest = focus
    if not (known <= block < len(stages) and below in stages[block].ways):
        return False
    return rest is None or (
        block > 0 and rest in fill_block(below, capacity, stages[block - 1].top_row)
    )


def short(count: int) -> str:
    """A long count is rounded here, and exact in its box's sentence."""
    text = digits(count)
    return f"{count:,}" if len(text) < 7 else f"{Decimal(text):.2e}".replace("+", "")


def box_meaning(box: Focus, count: int | None, length: int) -> str:
    name = partition_text(box.below)
    if count is None:
        return "To find this box, multiply each box that points to it by its arrow, and add."
    if box.block == length:
        return f"With no block filled, the rows below the last block need {name}."
    ways = f"{number_label(count)} way" + "s" * (count > 1)
    blocks = f"block {length}" if box.block + 1 == length else f"blocks {box.block + 1} to {length}"
    return f"{ways} to fill {blocks}, leaving {name} of their rows’ sums."


def arrow_meaning(arrow: Focus, ways: int) -> str:
    below, rest = (partition_text(parts or ()) for parts in arrow[1:])
    return (
        f"From {below}, block {arrow.block} can be filled in {plural(ways, 'way')} to leave {rest}."
    )


def note(
    walk: Walk,
    family: WalkFamily,
    stages: Sequence[FilledBlock],
    known: int,
    focus: Focus | None,
    at: Point,
    *,
    clicks: bool,
) -> tuple[list[Shape], Point]:
    """Its shapes from this corner, and the room that they take."""
    if focus is None:
        shapes = _key(walk, stages, known, at, clicks=clicks)
    elif focus.rest is None:
        shapes = _box_note(family, stages, known, focus, at)
    else:
        shapes = _arrow_note(
            focus.block,
            focus.below,
            focus.rest,
            stages[focus.block - 1].top_row,
            family.rules.capacity,
            at,
        )
    return shapes, complex(WIDTH + 16, HEIGHT)


def _lines(at: Point, texts: Sequence[str], style: str = "prose") -> list[Shape]:
    return [Text(at + 1j * LINE * number, text, style) for number, text in enumerate(texts)]


def _key(
    walk: Walk, stages: Sequence[FilledBlock], known: int, at: Point, *, clicks: bool
) -> list[Shape]:
    total = stages[0].ways[()]
    headline = (
        f"Now block {known}" if known else f"{number_label(total, 30)} walk" + "s" * (total > 1)
    )
    lines = [
        "Fill the matrix from its last block to its first, counting the ways as you go.",
        "A box is a partition: the row sums still unused below a block, sorted.",
        "An arrow counts the ways to fill one block. Multiply along each arrow, and add.",
    ]
    hint = (
        f"The walk {elided_throws(walk.siteswap, 30)} is one of those on the blue path. "
        + "Click a box or an arrow’s number." * clicks
    )
    return [
        Text(at + 8j, headline, "headline"),
        *_lines(at + 38j, lines),
        *_lines(at + 38j + 3j * LINE, [hint], "prose-aside"),
    ]


def _box_note(
    family: WalkFamily, stages: Sequence[FilledBlock], known: int, box: Focus, at: Point
) -> list[Shape]:
    length, count = len(stages) - 1, stages[box.block].ways[box.below]
    terms = [
        f"{short(before)} × {short(ways)}"
        for parts, before in (stages[box.block + 1].ways.items() if box.block < length else ())
        if (
            ways := fill_block(parts, family.rules.capacity, stages[box.block].top_row).get(
                box.below
            )
        )
    ]
    working = " + ".join(terms[:MOST_TERMS] + ["…"] * (len(terms) > MOST_TERMS))
    shapes: list[Shape] = [
        Text(
            at + 8j,
            elided(f"{short(count)} = {working}" if terms else "1 way to start", 64),
            "headline",
        )
    ]
    shapes += _lines(at + 38j, [box_meaning(box, count, length)])
    if known:  # its walks would give the answer away
        return shapes
    catalogue = walks_through(family, length, box.block, box.below)
    share = f"{number_label(catalogue.size)} of the {number_label(stages[0].ways[()])} walks"
    shapes += _lines(
        at + 38j + 1j * LINE, [f"{share} go through this box. Click one to play it:"], "prose-aside"
    )
    spot = at + 90j
    for index in range(min(catalogue.size, 14)):
        walk = catalogue.walk(index)
        text = elided_throws(walk.siteswap, 24)
        width = text_width(text, 15) + 14
        if (spot - at).real + width > WIDTH:
            spot = complex(at.real, spot.imag + 28)
        if (spot - at).imag > HEIGHT - 20:
            break
        action = ShowWalk(str(walk))
        shapes.append(
            Group(pill(spot + width / 2, text, "throw", width), action=action, label=f"Play {text}")
        )
        spot += width + 6
    return shapes


def _arrow_note(
    block: int, below: Partition, rest: Partition, top_row: int, capacity: int, at: Point
) -> list[Shape]:
    ways, rows = fill_block(below, capacity, top_row)[rest], (top_row, *below)
    shapes = _lines(at + 6j, [arrow_meaning(Focus(block, below, rest), ways)])
    x = 0.0
    if len(rows) * capacity <= MOST_ONES and len(rows) <= 7 and capacity <= 8:
        width = 20 * capacity + 44
        matching = (chosen for chosen, left in fillings(rows, capacity) if left == rest)
        drawn = list(islice(matching, max(1, 400 // width)))
        for chosen in drawn:
            shapes += _filling(rows, chosen, at + x + 26j)
            x += width
        if ways > len(drawn):
            shapes.append(Text(at + x + 70j, "…", "count"))
            x += 16
    return shapes + _lemma(
        binomials(below, rest, capacity, top_row), capacity, ways, at + x + 14 + 26j
    )


def _filling(rows: Sequence[int], chosen: Sequence[int], at: Point) -> list[Shape]:
    """As the paper draws it: the row sums, then the block's columns."""
    tall = min(22, 116 / len(rows))
    shapes: list[Shape] = [Line([at + 18, at + 18 + 1j * tall * len(rows)], "cup")]
    for row, total in enumerate(rows, 1):
        y = at + 1j * tall * (row - 0.5)
        shapes += [
            Box(y + 31 + 20 * column, 17, tall - 2, "visited", 4)
            for column, own in enumerate(chosen)
            if own == row
        ]
        shapes += [Text(y + 8, str(total), "figure"), Text(y + 31, "1" * len(chosen), "one", 20)]
    return shapes


def _lemma(factors: list[tuple[int, int]], capacity: int, ways: int, at: Point) -> list[Shape]:
    sized = [(capacity - n, factor) for n, factor in enumerate(factors) if factor[1]]
    shapes = _lines(at + 8j, ["Lemma 2: which rows are left with each size?"], "prose-aside")
    x = at + 16 + 46j
    for size, (top, bottom) in sized[:MOST_FACTORS]:
        shapes += [
            Curve(x + side * 9 - 17j, x + side * 20, x + side * 9 + 17j, "cup") for side in (-1, 1)
        ]
        shapes += [Text(x - 9j, str(top), "figure"), Text(x + 9j, str(bottom), "figure")]
        shapes.append(Text(x + 30j, f"size {size}", "note"))
        x += 44
    result = "… " * (len(sized) > MOST_FACTORS) + "= " * bool(sized) + short(ways)
    lines = [
        "Each is “top choose bottom”, largest first:",
        "the rows big enough, and how many we need.",
    ]
    return [*shapes, Text(x - 18, result, "headline"), *_lines(at + 95j, lines, "prose-aside")]
