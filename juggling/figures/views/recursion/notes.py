"""With the recursion: a box's sum, its states and its walks, or an arrow's fillings and Lemma 2."""

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import (
    FilledBlock,
    arrows_into,
    merged_count,
    merged_states,
    walks_through,
)
from juggling.counting.recursion import Partition
from juggling.counting.walks import WalkFamily
from juggling.figures.clicks import Set, ShowWalk
from juggling.figures.partitions import entry_name
from juggling.figures.prose import LINE, Sheet, short
from juggling.figures.shapes import Group, pill, text_width
from juggling.figures.views.fillings import write_ways
from juggling.model.selection import row_sums
from juggling.model.walk import Walk
from juggling.support.words import (
    elided,
    elided_throws,
    number_label,
    partition_text,
    plural,
    state_label,
)

BUTTON_LINE = 26
MOST_TERMS = 5  # of a box's sum
MOST_STATES = 6  # named for a box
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
        """The two columns that explain it: a box is a sum over the column to its left."""
        return self.block - 1, self.block


def focus_action(focus: Focus, now: Focus | None) -> Set:
    """A click brings a box or an arrow into focus, and a second click lets it go."""
    return Set("focus", "" if focus == now else str(focus))


def is_in(focus: Focus, stages: Sequence[FilledBlock], known: int, capacity: int) -> bool:
    """Whether the recursion has this box with its count known, or this arrow from such a box."""
    block, below, rest = focus
    if block >= len(stages) or below not in stages[block].ways:
        return False
    if rest is None:
        return block <= known
    return 0 < block <= known + 1 and rest in fill_block(below, capacity, stages[block].top_row)


def box_meaning(box: Focus, count: int | None, states: int) -> str:
    """The sentence for a box of so many states. Its count is None while it is still to be found."""
    if count is None:
        return "To find this box, multiply each box that points to it by its arrow, and add."
    if box.block == 0:
        return "Every walk begins here, before any ball is thrown."
    walks = "1 walk" if count == 1 else f"{number_label(count)} walks"
    which = "the one state" if states == 1 else f"each of the {number_label(states)} states"
    name = partition_text(box.below)
    return f"{walks} of length {box.block} to {which} here whose thrown balls make {name}."


def arrow_meaning(arrow: Focus, ways: int) -> str:
    below, rest = partition_text(arrow.below), partition_text(arrow.rest or ())
    return f"Block {arrow.block}, above {below}, leaves {rest} in {plural(ways, 'way')}."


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
        top_row = stages[focus.block].top_row
        ways = fill_block(focus.below, family.rules.capacity, top_row)[focus.rest]
        rows = (top_row, *focus.below)
        write_ways(sheet, rows, focus.rest, family.rules.capacity, arrow_meaning(focus, ways))


def _how_to_read(sheet: Sheet, walk: Walk, stages: Sequence[FilledBlock], known: int) -> None:
    (total,) = stages[-1].ways.values()
    if known < len(walk.throws):
        sheet.write(f"Now block {known + 1}", style="headline")
    else:
        sheet.write(
            "1 walk" if total == 1 else f"{number_label(total, 20)} walks", style="headline"
        )
    if not sheet.hints:
        return
    sheet.write(
        "This is the Walks view with states merged. A box stands for the states whose thrown balls "
        "make one partition, and counts the walks to each of them. "
        "An arrow counts the ways to fill one block. Multiply along each arrow, and add.",
        "A box merges the states of one partition, and counts the walks to each. "
        "Multiply along each arrow, and add.",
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
    capacity = family.rules.capacity
    _, top_row, ways = stages[box.block]
    count = ways[box.below]
    if box.block == 0:
        sheet.write("1 way to start", style="headline")
    else:
        k = box.block - len(family.start)
        name = f"{entry_name(box.below, k)} = " if k >= 0 and len(box.below) <= MOST_TERMS else ""
        terms = arrows_into(box.below, capacity, top_row, stages[box.block - 1])
        sums = (name + each for each in _sums(count, terms))
        sheet.write(*sums, style="headline", leaving=3 * LINE)
    rows = row_sums(family.start, family.end, length, capacity)[box.block :]
    states = merged_count(rows, box.below)
    meaning = box_meaning(box, count, states)
    first = islice(merged_states(rows, box.below, family.start[box.block :]), MOST_STATES)
    labels = [elided(state_label(state), 24) for state in first]
    lists = (
        f"{meaning[:-1]}: {', '.join(labels[:kept])}{'.' if kept == states else ', …'}"
        for kept in range(len(labels), 0, -1)
    )
    sheet.write(*lists, meaning)
    if known < length:  # its walks would give the answer away
        return
    catalogue = walks_through(family, length, box.block, box.below)
    (total,) = stages[-1].ways.values()
    share = f"{number_label(catalogue.size)} of the {number_label(total)} walks go through this box"
    wordings = [f"{share}:", f"{short(catalogue.size)} of the {short(total)} walks:"]
    if sheet.hints and sheet.clicks:
        wordings.insert(0, f"{share}. Click one to play it:")
    if sheet.write(*wordings, style="prose-aside", leaving=BUTTON_LINE, optional=True):
        _walk_buttons(sheet, map(catalogue.walk, range(min(catalogue.size, MOST_WALKS))))


def _sums(count: int, products: list[tuple[int, int]]) -> list[str]:
    """4 × 2 + 1 × 3 = 11, and then the same with fewer and fewer terms."""
    terms = [f"{short(ways)} × {short(before)}" for ways, before in products]
    sums = []
    for kept in range(min(len(terms), MOST_TERMS), 0, -1):
        shown = terms if kept == len(terms) else [*terms[:kept], "…"]
        sums.append(f"{' + '.join(shown)} = {short(count)}")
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
