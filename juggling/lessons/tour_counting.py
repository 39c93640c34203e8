"""The heart of the tour: why the matrix has these row sums, and why it has 62 selections."""

from dataclasses import replace

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import filled_blocks
from juggling.counting.recursion import Partition, partition_of
from juggling.counting.walks import WalkFamily
from juggling.figures.views.recursion_notes import Focus
from juggling.lessons.tasks import LARGEST_ANSWER, Feedback, Task, board_for, matrix_task
from juggling.model.routes import route
from juggling.model.rules import Rules
from juggling.model.selection import UNCHOSEN, row_sums, sums_left
from juggling.model.words import joined, partition_text, state_label
from juggling.patterns.library import PAPER_EXAMPLE
from juggling.patterns.parsing.fields import read_number
from juggling.patterns.parsing.reading import read
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName

EXAMPLE = read(PAPER_EXAMPLE).walk
BEATS = len(EXAMPLE.throws)
CAPACITY = EXAMPLE.capacity
HOME = state_label(EXAMPLE.start)
# Stage i has filled the last i blocks.
STAGES = filled_blocks(WalkFamily(EXAMPLE.start, EXAMPLE.end, Rules.around(EXAMPLE)), BEATS)
END = partition_of(EXAMPLE.end)


def _number_task(
    *,
    title: str,
    question: str,
    board: Board,
    number: int,
    working: str,
    hint: str,
    explained: Board,
    text: tuple[str, ...],
) -> Task:
    """A wrong answer gets the hint. The right one gets the working, and shows `explained`."""

    def answer(typed: str) -> Feedback:
        if read_number(typed, "The answer", LARGEST_ANSWER) == number:
            return Feedback.correct(working, explained)
        return Feedback.wrong(hint)

    views = (ViewName.RECURSION,) if board.display.blocks is not None else (ViewName.MATRIX,)
    return Task(title=title, question=question, board=board, views=views, answer=answer, text=text)


def rows() -> Task:
    other = (2, 1)
    total = row_sums(other, EXAMPLE.end, BEATS, CAPACITY)[1]
    example = board_for(EXAMPLE)
    rules = example.document.rules
    explained = board_for(route(other, EXAMPLE.end, BEATS, rules), rules)
    return _number_task(
        title="Each row is a bucket",
        question=(
            f"Suppose that the walk started at {state_label(other)} instead. What would the sum of "
            "row 2 be?"
        ),
        board=example,
        number=total,
        working=(
            f"Bucket 2 holds {CAPACITY}, and that start puts {other[1]} in it: {CAPACITY} − "
            f"{other[1]} = {total}. The picture now shows such a walk."
        ),
        hint=(
            f"Bucket 2 holds {CAPACITY}. How many balls does {state_label(other)} put in it? The "
            "sum is the room that is left."
        ),
        explained=explained,
        text=(
            f"Take a walk of {BEATS} beats from {HOME} to itself. Instead of shifting the buckets, "
            "keep a row for each beat: the bucket of balls that land then. The blue frame slides "
            "down, and holds the state.",
            f"A bucket holds {CAPACITY}, and the start has filled some places already. The room "
            "that is left is the row’s sum: how many of its 1s must be boxed. Under the dashes the "
            "walk is over, so those buckets hold only what the end state needs.",
            "Each beat has a block of columns, headed by its throws; in braces they are padded "
            "with 0s. A boxed 1 takes up a place in its row, with a ball or with a 0 that keeps it "
            "empty. Point at a row or a 1 to see what it means.",
        ),
    )


def selections() -> Task:
    return replace(
        matrix_task(EXAMPLE, CAPACITY),
        title="A walk is a selection",
        text=(
            f"Each beat throws at most {CAPACITY} balls, so its block has {CAPACITY} columns. "
            "Choosing a 1 sends that column’s ball to that row. The top 1 of a column is a throw "
            "of 0: no ball, so it takes up a place that stays empty.",
            "Choose so that every row gets exactly its sum. That is a selection, and each "
            "selection is one walk. Within a block, never go up from left to right, or [31] and "
            "[13] would count twice.",
        ),
    )


def last_block() -> Task:
    task = matrix_task(EXAMPLE, CAPACITY)

    def watch(board: Board) -> Feedback | None:
        draft = board.draft
        if draft is None or any(draft.rows[:-CAPACITY]):
            return Feedback.wrong(
                f"Choose only in block {BEATS}, the last {CAPACITY} columns. Start again."
            )
        mistake = task.watch(board) if task.watch else None
        if mistake:
            return mistake
        if UNCHOSEN in draft.rows[-CAPACITY:]:
            return None
        left = sums_left(draft)[BEATS - 1 :]
        return Feedback.correct(
            f"Rows {BEATS} to {BEATS + len(left) - 1} still need {joined(map(str, left))}. "
            f"Sorted, without zeros, that is the partition {partition_text(partition_of(left))}. "
            "Try another filling: which partitions can you get?",
        )

    return replace(
        task,
        title="What a block leaves",
        question=f"Fill block {BEATS} alone: choose a 1 in each of the last {CAPACITY} columns.",
        watch=watch,
        text=(
            "How many selections are there? To count them without listing them, fill the blocks "
            "from the last to the first.",
            "Every earlier block has 1s in all the rows that this one can use. So it does not "
            "matter which of those rows still need balls, only how many each needs.",
            "Sort those numbers, largest first, and drop the zeros. Such a list is called a "
            "partition, and is written as a sum, such as 2+1.",
        ),
    )


def arrows() -> Task:
    ways = fill_block(END, CAPACITY, CAPACITY)
    name = partition_text(END)
    below = list(ways)[-1]
    wanted = fill_block(below, CAPACITY, CAPACITY)[END]
    start = board_for(EXAMPLE).displaying(blocks=0, focus=Focus(BEATS, END, END))
    shares = []
    for parts, count in ways.items():
        verb = "leaves" if count == 1 else "leave"
        shares.append(f"{count} {verb} {partition_text(parts)}")
    sums = joined(map(str, (CAPACITY, *below)))
    return _number_task(
        title="An arrow counts fillings",
        question=(
            f"Block {BEATS - 1} adds a row of {CAPACITY} too. Coming from the box "
            f"{partition_text(below)}, its rows need {sums}. In how many ways can its {CAPACITY} "
            f"ones be placed so that {name} is left?"
        ),
        board=start,
        number=wanted,
        working=(
            f"The row of {CAPACITY} stays whole, and one of the {len(below)} others is spared. "
            "Listing always works. Lemma 2 of Butler and Graham’s paper is a short cut: it chooses "
            "which rows are left with what."
        ),
        hint=(
            f"To leave {name}, a row must still need {CAPACITY}. So which rows can the ones go in, "
            "and which one is spared?"
        ),
        explained=start.displaying(blocks=1, focus=Focus(BEATS - 1, below, END)),
        text=(
            "This picture is the recursion. Read it from the right. A box is a partition. "
            f"Before any block is filled, the end state’s rows need {name}.",
            f"Block {BEATS} brings its own row, with sum {CAPACITY}, and its ones use up "
            f"{CAPACITY}: that is its “+{CAPACITY}, −{CAPACITY}”. Of its {sum(ways.values())} "
            f"fillings, {joined(shares)}. Those numbers go on the arrows. Click one to see its "
            "fillings.",
        ),
    )


def _working(stage: int, parts: Partition) -> str:
    """The sum of products that gives the number in a partition's box."""
    before = STAGES[stage - 1].ways
    top_row = STAGES[stage].top_row
    return " + ".join(
        f"{count} × {fill_block(below, CAPACITY, top_row)[parts]}"
        for below, count in before.items()
    )


def boxes() -> Task:
    start = board_for(EXAMPLE).displaying(blocks=1)
    count = STAGES[2].ways[END]
    return _number_task(
        title="A box adds them up",
        question=(
            f"In how many ways can blocks {BEATS - 1} and {BEATS} be filled so that "
            f"{partition_text(END)} is left?"
        ),
        board=start,
        number=count,
        working=f"{_working(2, END)} = {count}. The other box is worked out in the same way.",
        hint=(
            "Two arrows point to that box. Multiply each by the number in the box that it comes "
            "from, and add."
        ),
        explained=start.displaying(blocks=2, focus=Focus(BEATS - 2, END)),
        text=(
            "The number in a box counts the ways to fill the blocks so far that leave its "
            "partition.",
            "Each of those ways goes on in as many ways as an arrow says. So for the next box, "
            "multiply along each arrow that points to it, and add.",
        ),
    )


def total() -> Task:
    start = board_for(EXAMPLE).displaying(blocks=2)
    count = STAGES[-1].ways[()]
    (last,) = STAGES[-2].ways
    return _number_task(
        title="Counting without listing",
        question=(
            f"How many walks of length {BEATS} lead from {HOME} to itself, with throws of any "
            "height?"
        ),
        board=start,
        number=count,
        working=(
            f"{_working(3, last)} = {count}, and block 1 finishes each in one way. We never listed "
            "one. For another start, end or length, work out the row sums and do the same."
        ),
        hint="Two arrows point to the box marked ?. Multiply along each, and add.",
        explained=start.displaying(blocks=BEATS),
        text=(
            f"The start {HOME} has filled part of the first rows. So block 2 brings a row of only "
            f"{CAPACITY} − {EXAMPLE.start[1]} = {STAGES[-2].top_row}, and block 1 a row of "
            f"{CAPACITY} − {EXAMPLE.start[0]} = {STAGES[-1].top_row}. Each still uses up "
            f"{CAPACITY}.",
            "Block 1 must use up all that is left, and can do so in just one way. So work out "
            "block 2’s boxes, here only the one marked ?, and add them up. That counts the "
            "selections, and with them the walks.",
        ),
    )
