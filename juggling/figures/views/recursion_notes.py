"""Under the recursion: a box's sum and its walks, or an arrow's fillings and Lemma 2."""

from collections.abc import Iterable, Sequence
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

WIDTH, HEIGHT = 690, 156
LINE = 20  # from one line of text to the next
MOST_TERMS = 5  # of a box's sum
MOST_FACTORS = 5  # of Lemma 2's product
MOST_WALKS = 14  # offered under a box
MOST_EXACT_DIGITS = 6
# An arrow's fillings are drawn only for a small block.
MOST_ROWS, MOST_COLUMNS = 7, 8
MOST_ONES = 48
FILLINGS_WIDTH = 400
COLUMN_WIDTH = 20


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
        """The block and the partition of the box, or of both ends of the arrow."""
        boxes = {(self.block, self.below)}
        if self.rest is not None:
            boxes.add((self.block - 1, self.rest))
        return boxes


def focus_action(focus: Focus, now: Focus | None) -> Set:
    """A click brings a box or an arrow into focus, and a second click lets it go."""
    return Set("focus", "" if focus == now else str(focus))


def is_in(focus: Focus, stages: Sequence[FilledBlock], known: int, capacity: int) -> bool:
    """Whether the recursion has this box or arrow, at a stage whose counts are known."""
    block, below, rest = focus
    if not (known <= block < len(stages) and below in stages[block].ways):
        return False
    return rest is None or (
        block > 0 and rest in fill_block(below, capacity, stages[block - 1].top_row)
    )


def short(count: int) -> str:
    """A long count is rounded here, and exact in its box's sentence."""
    text = digits(count)
    return (
        f"{count:,}" if len(text) <= MOST_EXACT_DIGITS else f"{Decimal(text):.2e}".replace("+", "")
    )


def box_meaning(box: Focus, count: int | None, length: int) -> str:
    """The sentence for a box. Its count is None while it is still to be found."""
    name = partition_text(box.below)
    if count is None:
        return "To find this box, multiply each box that points to it by its arrow, and add."
    if box.block == length:
        return f"With no block filled, the rows below the last block need {name}."
    ways = "1 way" if count == 1 else f"{number_label(count)} ways"
    blocks = f"block {length}" if box.block + 1 == length else f"blocks {box.block + 1} to {length}"
    return f"{ways} to fill {blocks}, leaving {name} of their rows’ sums."


def arrow_meaning(arrow: Focus, ways: int) -> str:
    below, rest = partition_text(arrow.below), partition_text(arrow.rest or ())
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
) -> list[Shape]:
    """The explanation of what is in focus, or else of the whole picture, from the corner `at`."""
    if focus is None:
        return _how_to_read(walk, stages, known, at, clicks=clicks)
    if focus.rest is None:
        return _box_note(family, stages, known, focus, at)
    top_row = stages[focus.block - 1].top_row
    return _arrow_note(focus.block, focus.below, focus.rest, top_row, family.rules.capacity, at)


def _lines(at: Point, texts: Sequence[str], style: str = "prose") -> list[Shape]:
    return [Text(at + 1j * LINE * number, text, style) for number, text in enumerate(texts)]


def _how_to_read(
    walk: Walk, stages: Sequence[FilledBlock], known: int, at: Point, *, clicks: bool
) -> list[Shape]:
    total = stages[0].ways[()]
    if known:
        headline = f"Now block {known}"
    else:
        headline = "1 walk" if total == 1 else f"{number_label(total, 30)} walks"
    lines = [
        "Fill the matrix from its last block to its first, counting the ways as you go.",
        "A box is a partition: the row sums still unused below a block, sorted.",
        "An arrow counts the ways to fill one block. Multiply along each arrow, and add.",
    ]
    hint = f"The walk {elided_throws(walk.siteswap, 30)} is one of those on the blue path. "
    if clicks:
        hint += "Click a box or an arrow’s number."
    return [
        Text(at + 8j, headline, "headline"),
        *_lines(at + 38j, lines),
        Text(at + 38j + 1j * LINE * len(lines), hint, "prose-aside"),
    ]


def _box_note(
    family: WalkFamily, stages: Sequence[FilledBlock], known: int, box: Focus, at: Point
) -> list[Shape]:
    length = len(stages) - 1
    count = stages[box.block].ways[box.below]
    if box.block == length:
        headline = "1 way to start"
    else:
        headline = f"{short(count)} = {_sum_of_arrows(stages, box, family.rules.capacity)}"
    shapes: list[Shape] = [
        Text(at + 8j, elided(headline, 64), "headline"),
        Text(at + 38j, box_meaning(box, count, length), "prose"),
    ]
    if known:  # its walks would give the answer away
        return shapes
    catalogue = walks_through(family, length, box.block, box.below)
    share = f"{number_label(catalogue.size)} of the {number_label(stages[0].ways[()])} walks"
    invitation = f"{share} go through this box. Click one to play it:"
    shapes.append(Text(at + 38j + 1j * LINE, invitation, "prose-aside"))
    walks = map(catalogue.walk, range(min(catalogue.size, MOST_WALKS)))
    return shapes + _walk_buttons(walks, at)


def _sum_of_arrows(stages: Sequence[FilledBlock], box: Focus, capacity: int) -> str:
    """Each box that points to this one, times its arrow: 4 × 4 + 1 × 3."""
    top_row = stages[box.block].top_row
    terms = []
    for parts, before in stages[box.block + 1].ways.items():
        if ways := fill_block(parts, capacity, top_row).get(box.below):
            terms.append(f"{short(before)} × {short(ways)}")
    if len(terms) > MOST_TERMS:
        terms[MOST_TERMS:] = ["…"]
    return " + ".join(terms)


def _walk_buttons(walks: Iterable[Walk], corner: Point) -> list[Shape]:
    """As many as fit in the lower part of the note, in lines."""
    buttons: list[Shape] = []
    x, y = 0.0, 90
    for walk in walks:
        text = elided_throws(walk.siteswap, 24)
        width = text_width(text, 15) + 14
        if x + width > WIDTH:
            x, y = 0, y + 28
        if y > HEIGHT - LINE:
            break
        button = pill(corner + complex(x + width / 2, y), text, "throw", width)
        buttons.append(Group(button, action=ShowWalk(str(walk)), label=f"Play {text}"))
        x += width + 6
    return buttons


def _arrow_note(
    block: int, below: Partition, rest: Partition, top_row: int, capacity: int, at: Point
) -> list[Shape]:
    """The first few fillings that the arrow counts, and beside them Lemma 2's product."""
    ways = fill_block(below, capacity, top_row)[rest]
    rows = (top_row, *below)
    shapes = _lines(at + 6j, [arrow_meaning(Focus(block, below, rest), ways)])
    x = 0.0
    if len(rows) * capacity <= MOST_ONES and len(rows) <= MOST_ROWS and capacity <= MOST_COLUMNS:
        width = COLUMN_WIDTH * capacity + 44
        matching = (chosen for chosen, left in fillings(rows, capacity) if left == rest)
        drawn = list(islice(matching, max(1, FILLINGS_WIDTH // width)))
        for chosen in drawn:
            shapes += _filling(rows, chosen, at + x + 26j)
            x += width
        if ways > len(drawn):
            shapes.append(Text(at + x + 70j, "…", "count"))
            x += 16
    factors = binomials(below, rest, capacity, top_row)
    return shapes + _lemma(factors, capacity, ways, at + x + 14 + 26j)


def _filling(rows: Sequence[int], chosen: Sequence[int], at: Point) -> list[Shape]:
    """As the paper draws it: the row sums, then the block's columns."""
    row_height = min(22, 116 / len(rows))
    shapes: list[Shape] = [Line([at + 18, at + 18 + 1j * row_height * len(rows)], "cup")]
    for row, total in enumerate(rows, 1):
        left = at + 1j * row_height * (row - 0.5)
        first_one = left + 31
        shapes += [
            Box(first_one + COLUMN_WIDTH * column, 17, row_height - 2, "visited", 4)
            for column, chosen_row in enumerate(chosen)
            if chosen_row == row
        ]
        shapes.append(Text(left + 8, str(total), "figure"))
        shapes.append(Text(first_one, "1" * len(chosen), "one", pitch=COLUMN_WIDTH))
    return shapes


def _lemma(factors: list[tuple[int, int]], capacity: int, ways: int, at: Point) -> list[Shape]:
    """Lemma 2's product of binomials, without those that choose nothing."""
    by_size = [
        (capacity - index, top, bottom) for index, (top, bottom) in enumerate(factors) if bottom
    ]
    shapes = _lines(at + 8j, ["Lemma 2: which rows are left with each size?"], "prose-aside")
    centre = at + 16 + 46j
    for size, top, bottom in by_size[:MOST_FACTORS]:
        shapes += _binomial(top, bottom, centre)
        shapes.append(Text(centre + 30j, f"size {size}", "note"))
        centre += 44
    result = f"= {short(ways)}" if by_size else short(ways)
    if len(by_size) > MOST_FACTORS:
        result = f"… {result}"
    lines = [
        "Each is “top choose bottom”, largest first:",
        "the rows big enough, and how many we need.",
    ]
    return [*shapes, Text(centre - 18, result, "headline"), *_lines(at + 95j, lines, "prose-aside")]


def _binomial(top: int, bottom: int, centre: Point) -> list[Shape]:
    brackets = [
        Curve(centre + side * 9 - 17j, centre + side * 20, centre + side * 9 + 17j, "cup")
        for side in (-1, 1)
    ]
    return [
        *brackets,
        Text(centre - 9j, str(top), "figure"),
        Text(centre + 9j, str(bottom), "figure"),
    ]
