"""The end of the tour's argument: the transfer matrix, and the recurrence that it gives."""

from urllib.parse import urlencode

from markupsafe import Markup

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import filled_blocks, transfer
from juggling.counting.walks import WalkFamily
from juggling.figures.prose import unbroken
from juggling.lessons.questions.recurrence import (
    polynomial_text,
    recurrence_working,
    transfer_table,
)
from juggling.lessons.questions.task import Feedback, NumberTable, Task, number_answer
from juggling.lessons.tour.matrix import BEATS, CAPACITY, EXAMPLE, HOME, OTHER_STATE
from juggling.model.rules import Rules
from juggling.support.words import joined, partition_text, state_label, state_text

RULES = Rules(EXAMPLE.balls, CAPACITY)
TRANSFER = transfer(EXAMPLE.balls, CAPACITY)
FIRST_BLOCKS = len(EXAMPLE.start)  # their rows are partly filled by the start
LENGTH = BEATS + 1  # that both steps ask for


def _boxes(length: int) -> list[int]:
    """The numbers in the example's boxes when only the first blocks are still to be filled."""
    stages = filled_blocks(WalkFamily(EXAMPLE.start, EXAMPLE.end, RULES), length)
    ways = stages[length - FIRST_BLOCKS].ways
    return [ways.get(parts, 0) for parts in TRANSFER.partitions]


def _products(boxes: list[int], arrows: list[int]) -> str:
    return " + ".join(f"{box} × {arrow}" for box, arrow in zip(boxes, arrows, strict=True))


def transfer_step() -> Task:
    counts = WalkFamily(EXAMPLE.start, EXAMPLE.end, RULES).terms(LENGTH)
    top_row = CAPACITY - EXAMPLE.start[1]
    last_arrows = [
        sum(fill_block(parts, CAPACITY, top_row).values()) for parts in TRANSFER.partitions
    ]
    names = [partition_text(parts) for parts in TRANSFER.partitions]

    def row(length: int) -> tuple[str, ...]:
        boxes = _boxes(length)
        walks = f"{_products(boxes, last_arrows)} = {counts[length - 1]}"
        return (str(length), *map(str, boxes), walks)

    def tables(last_row: tuple[str, ...]) -> tuple[NumberTable, ...]:
        rows = (*map(row, range(FIRST_BLOCKS, LENGTH)), last_row)
        caption = f"From {HOME} to itself"
        return transfer_table(TRANSFER), NumberTable(
            caption, ("Length", *(f"Box {name}" for name in names), "Walks"), rows
        )

    first_column, second_column = map(list, zip(*TRANSFER.matrix, strict=True))
    first_box, second_box = _boxes(LENGTH)
    right = Feedback(
        right=True,
        text=(
            f"The boxes are {_products(_boxes(BEATS), first_column)} = {first_box} and "
            f"{_products(_boxes(BEATS), second_column)} = {second_box}. Every further beat is one "
            "more such step."
        ),
        tables=tables(row(LENGTH)),
    )
    example = f"{_products(_boxes(BEATS - 1), first_column)} = {_boxes(BEATS)[0]}"
    hint = (
        f"The box {names[0]} gets {_products(_boxes(BEATS), first_column)}. Use the other column "
        f"for {names[1]}. Then finish as in the rows above."
    )
    return Task(
        title="The transfer matrix",
        question=f"Work out both boxes for length {LENGTH}. How many walks does that give?",
        board=None,
        views=(),
        tables=tables((str(LENGTH), "?", "?", "?")),
        answer=number_answer(counts[-1], right, hint),
        text=(
            f"Every block after block {FIRST_BLOCKS} has the same arrows. Put in a table, they are "
            "the transfer matrix.",
            "Each extra beat of length adds one such block. For the next box "
            f"{names[0]}, multiply the last two boxes by the column “to {names[0]}”, and add: "
            f"{unbroken(example)}. Block {FIRST_BLOCKS}’s arrows, "
            f"{joined(f'×{arrow}' for arrow in last_arrows)}, then give the walks.",
        ),
    )


def recurrence_step() -> Task:
    counts = WalkFamily(OTHER_STATE, OTHER_STATE, RULES).terms(LENGTH)
    (a, b), (c, d) = TRANSFER.matrix
    trace = a + d
    determinant = a * d - b * c
    first_by_rule = len(OTHER_STATE) + len(TRANSFER.partitions)

    def cell(length: int) -> str:
        count = counts[length - 1]
        if length < first_by_rule:
            return str(count)
        return f"{recurrence_working(TRANSFER.polynomial, counts[: length - 1])} = {count}"

    def tables(last: str) -> tuple[NumberTable, ...]:
        rows = (*((str(length), cell(length)) for length in range(1, LENGTH)), (str(LENGTH), last))
        caption = f"From {state_label(OTHER_STATE)} to itself"
        return transfer_table(TRANSFER), NumberTable(caption, ("Length", "Walks"), rows)

    query = urlencode({"start": state_text(OTHER_STATE), "length": LENGTH, "open": "why"})
    words = Markup(
        "This is a row of Table 1 in Butler and Graham’s paper. The rule’s numbers make the "
        "matrix’s characteristic polynomial, {}. "
        '<a href="./count?{}">Count</a> does the same for larger matrices.'
    ).format(polynomial_text(TRANSFER.polynomial), query)
    right = Feedback(right=True, text=words, tables=tables(cell(LENGTH)))
    hint = f"Take {trace} times the last count, less {determinant} times the one before."
    return Task(
        title="The recurrence",
        question=(
            f"How many walks of length {LENGTH} lead from {state_label(OTHER_STATE)} to itself?"
        ),
        board=None,
        views=(),
        tables=tables("?"),
        answer=number_answer(counts[-1], right, hint),
        text=(
            f"We can skip the boxes. Add the matrix’s diagonal: {a} + {d} = {trace}. Multiply "
            f"crosswise and subtract: {a} × {d} − {b} × {c} = {determinant}.",
            f"After the first few, each count is {trace} times the last, less {determinant} times "
            "the one before. Such a rule is a recurrence. A theorem of Cayley and Hamilton says "
            f"that it holds between any states of {RULES.balls} balls with capacity {CAPACITY}, "
            f"so we try a new one, {state_label(OTHER_STATE)}.",
        ),
    )
