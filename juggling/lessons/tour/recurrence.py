"""The end of the tour's argument: counting forwards, the transfer matrix, and its recurrence."""

from urllib.parse import urlencode

from markupsafe import Markup

from juggling.counting.columns import state_columns
from juggling.counting.derivation import transfer
from juggling.counting.walks import WalkFamily
from juggling.counting.workings import stepping
from juggling.figures.prose import unbroken
from juggling.lessons.questions.recurrence import (
    polynomial_text,
    recurrence_working,
)
from juggling.lessons.questions.task import Feedback, NumberTable, Task, board_for, number_answer
from juggling.lessons.tour.matrix import BEATS, CAPACITY, EXAMPLE, HOME, OTHER_STATE
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.stage.board.display import ViewName
from juggling.support.words import partition_text, state_label, state_text

RULES = Rules(EXAMPLE.balls, CAPACITY)
TRANSFER = transfer(EXAMPLE.balls, CAPACITY)
FAMILY = WalkFamily(EXAMPLE.start, EXAMPLE.end, RULES)
HEIGHT = len(EXAMPLE.start)
LENGTH = BEATS + 1  # that the last two steps ask for
NAMES = [partition_text(parts) for parts in TRANSFER.partitions]
VECTORS = stepping(FAMILY, LENGTH - HEIGHT).vectors  # x(k) counts the walks of HEIGHT + k beats


def paths() -> Task:
    last = state_columns(FAMILY, BEATS, most_states=20)[-2]
    terms = list(last.numbers.values())
    board = board_for(EXAMPLE)
    right = Feedback.correct(
        f"{' + '.join(map(str, terms))} = {sum(terms)}, as before. Most of these numbers are "
        "equal, and the next step shows why.",
        board,
    )
    return Task(
        title="Counting forwards",
        question=f"Add up the {len(terms)} numbers that lead to the end. How many walks arrive?",
        board=board.displaying(blocks=BEATS - 1),
        views=(ViewName.WALKS,),
        answer=number_answer(sum(terms), right, f"They are in the column of beat {BEATS - 1}."),
        key=str(sum(terms)),
        text=(
            "From here on we count from the start, as the paper and the Count page do. Each path "
            f"from left to right is a walk from {HOME} to itself.",
            "A state’s number says how many walks reach it. It is the sum of the numbers that lead "
            "to it. Point at one to see its sum.",
        ),
    )


def equal() -> Task:
    beats = BEATS - 1
    wanted, _ = VECTORS[beats - HEIGHT]
    far = (0, 0, 2, 0, 1)
    walk = Walk(EXAMPLE.start, EXAMPLE.throws[:beats])
    board = board_for(walk, Rules.around(EXAMPLE))
    right = Feedback.correct(
        f"Its buckets make {NAMES[0]} too. So {len(NAMES)} numbers, one for each partition, are "
        "all that we need, however many states there are."
    )
    return Task(
        title="Only the partition matters",
        question=(
            f"{state_label(far)} is too high to be drawn. How many walks of {beats} beats reach it?"
        ),
        board=board.displaying(state_counts=True, beats_revealed=beats),
        views=(ViewName.DIAGRAM,),
        answer=number_answer(
            wanted, right, "Sort its buckets. Which states make the same partition?"
        ),
        key=str(wanted),
        text=(
            f"Each state now shows how many walks of {beats} beats reach it from {HOME}, with "
            "throws of any height.",
            "Sort a state’s buckets, largest first, to get its partition. Once the start’s balls "
            "have all landed, states with the same partition have the same number.",
        ),
    )


def _product(k: int, *, is_worked: bool) -> NumberTable:
    """x(k) = A x(k − 1), with a row for each partition."""
    rows = []
    for name, row, before, after in zip(
        NAMES, TRANSFER.matrix, VECTORS[k - 1], VECTORS[k], strict=True
    ):
        terms = " + ".join(
            f"{ways} × {count}" for ways, count in zip(row, VECTORS[k - 1], strict=True)
        )
        result = f"{terms} = {after}" if is_worked else "?"
        rows.append((name, "\N{EN SPACE}".join(map(str, row)), str(before), result))
    caption = f"Length {HEIGHT + k}: x({k}) = A x({k - 1})"
    return NumberTable(caption, ("Partition", "A", f"x({k - 1})", f"x({k})"), tuple(rows))


def transfer_step() -> Task:
    k = LENGTH - HEIGHT
    (same, other), _ = TRANSFER.matrix
    count, _ = VECTORS[k]
    right = Feedback(
        right=True,
        text="Every further beat is one more product with A.",
        tables=(_product(k - 1, is_worked=True), _product(k, is_worked=True)),
    )
    hint = f"{HOME} makes {NAMES[0]}. Multiply that row of A by x({k - 1}), as in the table above."
    return Task(
        title="The transfer matrix",
        question=f"Work out x({k}). How many walks of length {LENGTH} lead from {HOME} to itself?",
        board=None,
        views=(),
        tables=(_product(k - 1, is_worked=True), _product(k, is_worked=False)),
        answer=number_answer(count, right, hint),
        key=str(count),
        text=(
            f"Call the two numbers after {HEIGHT} + k beats x(k), as the start has {HEIGHT} "
            f"buckets. A state that makes {NAMES[0]} is reached from {same} states that make "
            f"{NAMES[0]}, and from {other} that makes {NAMES[1]}.",
            "Those are the arrows of a block. As a table they are the transfer matrix A, and one "
            f"more beat is a matrix product: {unbroken('x(k) = A x(k − 1)')}.",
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
        return (NumberTable(caption, ("Length", "Walks"), rows),)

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
        key=str(counts[-1]),
        text=(
            f"We can skip x. The rows of A are ({a}, {b}) and ({c}, {d}). Add its diagonal: {a} + "
            f"{d} = {trace}. Multiply crosswise and subtract: {a} × {d} − {b} × {c} = "
            f"{determinant}. By a theorem of Cayley and Hamilton, each x is {trace} times the "
            f"last, less {determinant} times the one before. Such a rule is a recurrence.",
            f"It holds from any start, so we try {state_label(OTHER_STATE)}. It needs two earlier "
            f"x’s, and x(0) is at length {len(OTHER_STATE)}. So it begins at length "
            f"{first_by_rule}: {unbroken(recurrence_working(TRANSFER.polynomial, counts[:2]))} is "
            f"not {counts[2]}.",
        ),
    )
