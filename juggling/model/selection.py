"""The matrix of the paper's Lemma 1, and walks as selections of its ones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from juggling.model.states import State, gains
from juggling.model.walk import Walk, as_walk
from juggling.support.limits import as_capacity
from juggling.support.meter import metered, spend
from juggling.support.notebooks import ShownInNotebooks
from juggling.support.words import plural

UNCHOSEN = 0


@dataclass(frozen=True)
class Selection(ShownInNotebooks):
    """One chosen row, counted from 1, for each column. A block of columns is a beat.

    While a selection is being made, a column may be UNCHOSEN.
    """

    row_sums: tuple[int, ...]
    rows: tuple[int, ...]
    capacity: int

    @property
    def blocks(self) -> list[tuple[int, ...]]:
        """The chosen rows of each beat."""
        starts = range(0, len(self.rows), self.capacity)
        return [self.rows[start : start + self.capacity] for start in starts]


def row_sums(start: State, end: State, length: int, capacity: int) -> tuple[int, ...]:
    """The room that the start state leaves in each row. If one is negative, no walk exists."""
    return tuple(gains(start, (capacity,) * length + end))


@metered()
def selection(walk: Walk, capacity: int) -> Selection:
    """The ones that a walk chooses: a throw of height t on beat i is row i + t.

    This is one direction of the paper's Lemma 1.

    Parameters
    ----------
    walk
        A `Walk`, open or closed.
    capacity
        The number of columns in a block: the paper's m.

    Raises
    ------
    JugglingError
        If the walk needs a larger capacity.
    LimitError
        If the work passes `work_limit`.

    Examples
    --------
    >>> selection(Walk((1, 2), [(2,), (3, 1), (3, 3), ()]), 2)
    Selection(row_sums=(1, 0, 2, 2, 1, 2), rows=(1, 3, 3, 5, 6, 6, 4, 4), capacity=2)
    """
    capacity = as_capacity(capacity)
    walk = as_walk(walk, capacity)
    spend(capacity * len(walk.throws))
    rows = tuple(
        beat + height
        for beat, throws in enumerate(walk.throws, 1)
        for height in (0,) * (capacity - len(throws)) + throws[::-1]
    )
    return Selection(row_sums(walk.start, walk.end, len(walk.throws), capacity), rows, capacity)


def walk_of(chosen: Selection, start: State) -> Walk:
    """Lemma 1 in the other direction, for a finished selection."""
    beats = enumerate(chosen.blocks, 1)
    return Walk(start, [[row - beat for row in block] for beat, block in beats])


def sums_left(chosen: Selection) -> list[int]:
    """How many more ones each row needs."""
    left = list(chosen.row_sums)
    for row in chosen.rows:
        if row != UNCHOSEN:
            left[row - 1] -= 1
    return left


def rising_blocks(chosen: Selection) -> list[int]:
    """The blocks, from 1, in which a chosen one stands above one to its left."""
    filled = ([row for row in block if row != UNCHOSEN] for block in chosen.blocks)
    return [beat for beat, rows in enumerate(filled, 1) if rows != sorted(rows)]


def obstacle(chosen: Selection) -> str:
    """Why a partial selection cannot be completed; empty if it can."""
    left = sums_left(chosen)
    for row, wanted in enumerate(chosen.row_sums, 1):
        if left[row - 1] < 0:
            ones = plural(wanted - left[row - 1], "chosen one")
            return f"Row {row} has {ones}, but its sum is {wanted}."
    if rising := rising_blocks(chosen):
        return f"In block {rising[0]} the chosen ones must not rise from left to right."
    # Each open column may take a range of rows. Serving the most urgent first is optimal.
    spans = sorted(_open_spans(chosen.blocks, len(left)), key=lambda span: span[1])
    for row, wanted in enumerate(left, 1):
        spend(len(spans))
        able = [(first, last) for first, last in spans if first <= row <= last]
        if len(able) < wanted:
            return (
                f"Row {row} needs {wanted} more, but too few open columns can still reach it, "
                "given the other sums and the order within each block."
            )
        for span in able[:wanted]:
            spans.remove(span)
    return ""


def _open_spans(blocks: Sequence[Sequence[int]], last_row: int) -> Iterator[tuple[int, int]]:
    """The first and last row that each open column may take, given the rest of its block."""
    for beat, block in enumerate(blocks, 1):
        for column, row in enumerate(block):
            if row == UNCHOSEN:
                chosen_after = [later for later in block[column:] if later != UNCHOSEN]
                yield max([beat, *block[:column]]), min([last_row, *chosen_after])
