"""With the recursion: a box's sum and its walks, or an arrow's fillings and Lemma 2."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from juggling.counting.blocks import fill_block, fillings
from juggling.counting.derivation import FilledBlock, walks_through
from juggling.counting.recursion import Partition, binomials
from juggling.counting.walks import WalkFamily
from juggling.figures.clicks import Set, ShowWalk
from juggling.figures.motion import Point
from juggling.figures.prose import LINE, wrapped
from juggling.figures.shapes import Box, Curve, Group, Line, Shape, Text, pill, text_width
from juggling.model.walk import Walk
from juggling.support.words import digits, elided_throws, number_label, partition_text, plural

HEADLINE, BUTTON_LINE = 27, 26
MOST_TERMS = 5  # of a box's sum
MOST_FACTORS = 5  # of Lemma 2's product
MOST_WALKS = 14  # offered under a box
MOST_EXACT_DIGITS = 6
# An arrow's fillings are drawn only for a small block.
MOST_ROWS, MOST_COLUMNS = 7, 8
MOST_ONES = 48
LEAST_ROW, TALLEST_ROW = 15, 22
FACTOR_WIDTH, LEMMA_HEIGHT = 44, 72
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

    def stages(self) -> tuple[int, int]:
        """The two columns that explain it: a box is a sum over the column to its right."""
        return self.block + 1 if self.rest is None else self.block - 1, self.block


@dataclass
class Sheet:
    """A note that is written from the top down. `size` is the room that is left below `at`."""

    at: Point
    size: Point
    clicks: bool
    hints: bool
    shapes: list[Shape] = field(default_factory=list)

    def move_down(self, height: float) -> None:
        self.at += 1j * height
        self.size -= 1j * height

    def wrapped(self, text: str, style: str) -> list[str]:
        return wrapped(text, style, self.size.real)

    def write(
        self, *wordings: str, style: str = "prose", leaving: float = 0, optional: bool = False
    ) -> bool:
        """The first wording that fits and leaves some height, or else the last, unless optional."""
        step = HEADLINE if style == "headline" else LINE
        for wording in wordings:
            lines = self.wrapped(wording, style)
            if step * len(lines) + leaving <= self.size.imag:
                break
        else:
            if optional:
                return False
        for line in lines:
            self.shapes.append(Text(self.at + 0.5j * step, line, style))
            self.move_down(step)
        return True


class _Product(NamedTuple):
    factors: list[tuple[int, int, int]]  # a size of row, and the top and bottom of its binomial
    result: str

    @property
    def width(self) -> float:
        return FACTOR_WIDTH * max(1, len(self.factors)) + text_width(self.result, 22)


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


def write_note(
    sheet: Sheet,
    walk: Walk,
    family: WalkFamily,
    stages: Sequence[FilledBlock],
    known: int,
    focus: Focus | None,
) -> None:
    """The explanation of what is in focus, or else of the whole picture."""
    if focus is None:
        _how_to_read(sheet, walk, stages, known)
    elif focus.rest is None:
        _box_note(sheet, family, stages, known, focus)
    else:
        _arrow_note(sheet, focus, stages[focus.block - 1].top_row, family.rules.capacity)


def _how_to_read(sheet: Sheet, walk: Walk, stages: Sequence[FilledBlock], known: int) -> None:
    total = stages[0].ways[()]
    if known:
        sheet.write(f"Now block {known}", style="headline")
    else:
        sheet.write(
            "1 walk" if total == 1 else f"{number_label(total, 20)} walks", style="headline"
        )
    if not sheet.hints:
        return
    sheet.write(
        "Fill the matrix from its last block to its first, counting the ways as you go. "
        "A box is a partition: the row sums still unused below a block, sorted. "
        "An arrow counts the ways to fill one block. Multiply along each arrow, and add.",
        "A box is a partition: the row sums still unused. "
        "An arrow counts the ways to fill one block. Multiply along each arrow, and add.",
        leaving=LINE,
        optional=True,
    )
    path = f"The walk {elided_throws(walk.siteswap, 30)} is one of those on the blue path."
    click = "Click a box or an arrow’s number."
    wordings = (f"{path} {click}", click) if sheet.clicks else (path,)
    sheet.write(*wordings, style="prose-aside", optional=True)


def _box_note(
    sheet: Sheet, family: WalkFamily, stages: Sequence[FilledBlock], known: int, box: Focus
) -> None:
    length = len(stages) - 1
    count = stages[box.block].ways[box.below]
    if box.block == length:
        sheet.write("1 way to start", style="headline")
    else:
        terms = _terms(stages, box, family.rules.capacity)
        sheet.write(*_sums(count, terms), style="headline", leaving=3 * LINE)
    sheet.write(box_meaning(box, count, length))
    if known:  # its walks would give the answer away
        return
    catalogue = walks_through(family, length, box.block, box.below)
    total = stages[0].ways[()]
    share = f"{number_label(catalogue.size)} of the {number_label(total)} walks go through this box"
    wordings = [f"{share}:", f"{short(catalogue.size)} of the {short(total)} walks:"]
    if sheet.hints and sheet.clicks:
        wordings.insert(0, f"{share}. Click one to play it:")
    if sheet.write(*wordings, style="prose-aside", leaving=BUTTON_LINE, optional=True):
        _walk_buttons(sheet, map(catalogue.walk, range(min(catalogue.size, MOST_WALKS))))


def _terms(stages: Sequence[FilledBlock], box: Focus, capacity: int) -> list[str]:
    """Each box that points to this one, times its arrow."""
    top_row = stages[box.block].top_row
    terms = []
    for parts, before in stages[box.block + 1].ways.items():
        if ways := fill_block(parts, capacity, top_row).get(box.below):
            terms.append(f"{short(before)} × {short(ways)}")
    return terms


def _sums(count: int, terms: list[str]) -> list[str]:
    """19 = 4 × 4 + 1 × 3, and then the same with fewer and fewer terms."""
    sums = []
    for kept in range(min(len(terms), MOST_TERMS), 0, -1):
        shown = terms if kept == len(terms) else [*terms[:kept], "…"]
        sums.append(f"{short(count)} = {' + '.join(shown)}")
    return sums


def _walk_buttons(sheet: Sheet, walks: Iterable[Walk]) -> None:
    """As many as fit in the rest of the note, in lines."""
    x = 0.0
    for walk in walks:
        text = elided_throws(walk.siteswap, 24)
        width = text_width(text, 15) + 14
        if x + width > sheet.size.real:
            x = 0
            sheet.move_down(BUTTON_LINE)
        if sheet.size.imag < BUTTON_LINE:
            break
        button = pill(sheet.at + complex(x + width / 2, BUTTON_LINE / 2), text, "throw", width)
        sheet.shapes.append(Group(button, action=ShowWalk(str(walk)), label=f"Play {text}"))
        x += width + 6


def _arrow_note(sheet: Sheet, arrow: Focus, top_row: int, capacity: int) -> None:
    """The first few fillings that the arrow counts, and Lemma 2's product under or beside them."""
    below, rest = arrow.below, arrow.rest or ()
    ways = fill_block(below, capacity, top_row)[rest]
    rows = (top_row, *below)
    is_small = (
        len(rows) * capacity <= MOST_ONES and len(rows) <= MOST_ROWS and capacity <= MOST_COLUMNS
    )
    least_height = LEAST_ROW * len(rows) if is_small else 0
    sheet.write(
        arrow_meaning(arrow, ways),
        f"{plural(ways, 'way')} to leave {partition_text(rest)}.",
        leaving=max(least_height, LEMMA_HEIGHT) + 2,
    )
    factors = binomials(below, rest, capacity, top_row)
    product = _product(factors, capacity, ways, sheet.size.real)
    if not is_small:
        _lemma(sheet, product)
        return

    width = COLUMN_WIDTH * capacity + 38
    row_height = max(LEAST_ROW, min(TALLEST_ROW, (sheet.size.imag - 2) // len(rows)))
    height = row_height * len(rows) + 2
    is_under = height + LEMMA_HEIGHT + LINE <= sheet.size.imag
    free = sheet.size.real if is_under else sheet.size.real - product.width
    fit = ways if ways * width <= free else max(1, int((free - COLUMN_WIDTH) // width))
    matching = (chosen for chosen, left in fillings(rows, capacity) if left == rest)
    x = 0.0
    for chosen in islice(matching, fit):
        sheet.shapes += _filling(rows, chosen, sheet.at + x + 1j, row_height)
        x += width
    if fit < ways:
        sheet.shapes.append(Text(sheet.at + x + 2 + 0.5j * height, "…", "count"))
        x += COLUMN_WIDTH

    if is_under:
        sheet.move_down(height + LINE / 2)
        _lemma(sheet, product)
        return
    if x + product.width <= sheet.size.real:
        side = replace(sheet, at=sheet.at + x, size=sheet.size - x)  # it shares the shapes
        _lemma(side, product)
    sheet.move_down(height)


def _filling(
    rows: Sequence[int], chosen: Sequence[int], at: Point, row_height: float
) -> list[Shape]:
    """As the paper draws it: the row sums, then the block's columns."""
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


def _product(factors: list[tuple[int, int]], capacity: int, ways: int, room: float) -> _Product:
    """Lemma 2's binomials that fit this width, without those that choose nothing."""
    by_size = [
        (capacity - index, top, bottom) for index, (top, bottom) in enumerate(factors) if bottom
    ]
    result = f"= {short(ways)}" if by_size else short(ways)
    most = min(MOST_FACTORS, int((room - text_width(f"… {result}", 22)) // FACTOR_WIDTH))
    return _Product(by_size[:most], f"… {result}" if len(by_size) > most else result)


def _lemma(sheet: Sheet, product: _Product) -> None:
    """The product, with as much of its explanation as there is room for."""
    height = LEMMA_HEIGHT - LINE
    question = "Lemma 2: which rows are left with each size?"
    sheet.write(question, "Lemma 2", style="prose-aside", leaving=height)
    centre = sheet.at + FACTOR_WIDTH / 2 + 19j
    for size, top, bottom in product.factors:
        sheet.shapes += _binomial(top, bottom, centre)
        sheet.shapes.append(Text(centre + 26j, f"size {size}", "note"))
        centre += FACTOR_WIDTH
    sheet.shapes.append(Text(centre - FACTOR_WIDTH / 2, product.result, "headline"))
    sheet.move_down(height)
    sheet.write(
        "Each is “top choose bottom”, largest first: the rows big enough, and how many we need.",
        style="prose-aside",
        optional=True,
    )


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
