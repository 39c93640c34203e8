"""With the recursion: a box's sum and its walks, or an arrow's fillings and Lemma 2."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import FilledBlock, walks_through
from juggling.counting.recursion import Partition
from juggling.counting.walks import WalkFamily
from juggling.figures.clicks import Set, ShowWalk
from juggling.figures.prose import LINE, Sheet, short
from juggling.figures.shapes import Group, pill, text_width
from juggling.figures.views.fillings import write_ways
from juggling.model.walk import Walk
from juggling.support.words import elided_throws, number_label, partition_text, plural

BUTTON_LINE = 26
MOST_TERMS = 5  # of a box's sum
MOST_WALKS = 14  # offered under a box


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
        top_row = stages[focus.block - 1].top_row
        ways = fill_block(focus.below, family.rules.capacity, top_row)[focus.rest]
        rows = (top_row, *focus.below)
        write_ways(sheet, rows, focus.rest, family.rules.capacity, arrow_meaning(focus, ways))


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
