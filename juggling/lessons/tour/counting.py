"""The tour's third chapter: why the matrix has 62 selections, and what is still open."""

from dataclasses import replace
from urllib.parse import urlencode

from markupsafe import Markup

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import filled_blocks
from juggling.counting.indexing import Catalogue
from juggling.counting.recursion import Partition, partition_of
from juggling.counting.survey import ranked_states
from juggling.counting.walks import WalkFamily
from juggling.figures.views.recursion.notes import Focus
from juggling.lessons.questions.task import (
    Feedback,
    Task,
    board_for,
    matrix_task,
    number_answer,
    ones_text,
)
from juggling.lessons.tour.matrix import BEATS, CAPACITY, EXAMPLE, HOME
from juggling.model.rules import Rules
from juggling.model.selection import UNCHOSEN, selection, sums_left
from juggling.model.states import ground_state
from juggling.model.walk import Walk
from juggling.patterns.facts import prime_loops
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.support.words import joined, partition_text, state_label, state_text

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
    return Task(
        title=title,
        question=question,
        board=board,
        views=(ViewName.RECURSION,),
        answer=number_answer(number, Feedback.correct(working, explained), hint),
        key=str(number),
        text=text,
    )


def blocks() -> Task:
    count = sum(STAGES[1].ways.values())
    needs = joined(map(str, (CAPACITY, *EXAMPLE.end)))
    right = Feedback.correct(
        "Two 1s in the same row, or in two different rows. Next we will see what they leave."
    )
    hint = "Both 1s may go in one row if it needs 2. Or they go in two different rows."
    return Task(
        title="One block at a time",
        question=(
            f"The rows of block {BEATS} need {needs}. In how many ways can its {CAPACITY} boxed 1s "
            "be shared among them?"
        ),
        board=board_for(EXAMPLE).displaying(beats_revealed=BEATS),
        views=(ViewName.MATRIX,),
        answer=number_answer(count, right, hint),
        key=str(count),
        text=(
            f"How many walks of {BEATS} beats lead from the state {HOME} back to it? Each walk "
            "boxes one 1 in each column of this matrix. A row’s bold number says how many boxed "
            "1s it needs.",
            f"A beat’s {CAPACITY} columns are a block. To count, fill one block at a time, from "
            "the last. The order within a block does not matter.",
        ),
    )


def last_block() -> Task:
    task = matrix_task(EXAMPLE, CAPACITY)
    rows = selection(EXAMPLE, CAPACITY).rows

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
            f"That is the partition {partition_text(partition_of(left))}. "
            "Which others can you get?",
        )

    return replace(
        task,
        title="What a block leaves",
        question=f"Fill block {BEATS} alone: choose a 1 in each of the last {CAPACITY} columns.",
        watch=watch,
        key=ones_text((UNCHOSEN,) * (len(rows) - CAPACITY) + rows[-CAPACITY:]),
        walks=None,  # one block is not yet a walk
        text=(
            "Earlier blocks have 1s in all the rows that the last block can use. So it does not "
            "matter to them which of those rows still need 1s, only how many each needs.",
            "Sort those numbers, largest first, and drop the zeros. Such a list is a partition, "
            "written as a sum such as 2+1.",
        ),
    )


def arrows() -> Task:
    ways = fill_block(END, CAPACITY, CAPACITY)
    name = partition_text(END)
    other = list(ways)[-1]
    start = board_for(EXAMPLE).displaying(blocks=0)
    wanted = fill_block(other, CAPACITY, CAPACITY)[END]
    sums = joined(map(str, (CAPACITY, *other)))
    shares = []
    for parts, count in ways.items():
        verb = "filling leaves" if count == 1 else "fillings leave"
        shares.append(f"{count} {verb} {partition_text(parts)}")
    return _number_task(
        title="An arrow counts fillings",
        question=(
            f"From {partition_text(other)}, block {BEATS - 1} has rows that need {sums}. How many "
            f"fillings leave {name}?"
        ),
        board=start.displaying(blocks=1),
        number=wanted,
        working=f"The row of {CAPACITY} stays whole, and one of the {len(other)} others is spared.",
        hint=(
            f"To leave {name}, a row must still need {CAPACITY}. So which rows can the ones go in, "
            "and which one is spared?"
        ),
        explained=start.displaying(blocks=1, focus=Focus(BEATS - 1, other, END)),
        text=(
            "This picture leaves out the 1s, boxed or not. It keeps only what the rows still "
            "need: a big box holds a partition. Read from the right, where the end state needs "
            f"{name}.",
            f"Block {BEATS} adds a row that needs {CAPACITY}, then takes {CAPACITY} ones: "
            f"“+{CAPACITY}, −{CAPACITY}”. It can be filled in {sum(ways.values())} ways: "
            f"{joined(shares)}. The arrows show these counts.",
        ),
    )


def lemma() -> Task:
    other = list(fill_block(END, CAPACITY, CAPACITY))[-1]
    name = partition_text(other)
    rows = len(other) + 1
    start = board_for(EXAMPLE).displaying(blocks=1, focus=Focus(BEATS - 1, other, END))
    wanted = fill_block(other, CAPACITY, CAPACITY)[other]
    return _number_task(
        title="A formula for the arrows",
        question=(
            f"The rows need {joined(map(str, (CAPACITY, *other)))}. In how many ways can you "
            f"choose {len(other)} of these {rows} rows to be left needing 1, so that {name} is "
            "left?"
        ),
        board=start,
        number=wanted,
        working=(
            f"{rows} choose {len(other)} is {wanted}. Every arrow is such a product of choices."
        ),
        hint=f"Exactly one of the {rows} rows ends up needing nothing. It may be any of them.",
        explained=start.displaying(focus=Focus(BEATS - 1, other, other)),
        text=(
            "There is no need to list the fillings. A filling is known once you say which rows are "
            "left needing 2, and which needing 1.",
            "So choose the rows for the largest need, from those that need at least that much. "
            "Then choose those for the next, and multiply. In Butler and Graham’s paper this is "
            "Lemma 2.",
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
        title="Adding up the arrows",
        question=(
            f"In how many ways can blocks {BEATS - 1} and {BEATS} be filled so that "
            f"{partition_text(END)} is left?"
        ),
        board=start,
        number=count,
        working=f"{_working(2, END)} = {count}. The other box is worked out in the same way.",
        hint=(
            f"Two arrows point to the box {partition_text(END)} that is marked ?. Multiply each by "
            "the number that it comes from, and add."
        ),
        explained=start.displaying(blocks=2, focus=Focus(BEATS - 2, END)),
        text=(
            "The squares in a box draw its partition. The number beside them counts the ways to "
            "get there from the right.",
            "To find a new box’s number, take each arrow that points to it. Multiply the arrow by "
            "the number that it comes from. Then add.",
        ),
    )


def total() -> Task:
    start = board_for(EXAMPLE).displaying(blocks=2)
    count = STAGES[-1].ways[()]
    (last,) = STAGES[-2].ways
    return _number_task(
        title="Counting without listing",
        question=(
            f"How many walks of {BEATS} beats lead from {HOME} to itself, with throws of any "
            "height?"
        ),
        board=start,
        number=count,
        working=(
            f"{_working(3, last)} = {count}, and block 1 finishes each in one way. We never listed "
            "one."
        ),
        hint="Two arrows point to the box marked ?. Multiply along each, and add.",
        explained=start.displaying(blocks=BEATS),
        text=(
            f"The start {HOME} has already filled row 2. So block 2 adds a row that needs "
            f"{STAGES[-2].top_row}, and its arrows are different.",
            "What it leaves can be finished in just one way. So the box marked ? counts all "
            "the walks. Counting block by block like this is called the recursion.",
        ),
    )


def prime() -> Task:
    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk or walk.start not in walk.states[1:]:
            return None
        if walk.start in walk.states[1:-1]:
            return Feedback.wrong("It came home on the way, so it is not primitive. Undo a step.")
        siteswap = Siteswap.of(walk)
        if siteswap.is_prime:
            return Feedback.wrong(f"{walk} is prime. Undo, and visit another state twice.")
        loops = joined(part.text for part in prime_loops(siteswap))
        return Feedback.correct(f"{walk} is primitive, but it splits into the prime loops {loops}.")

    rules = Rules.around(EXAMPLE)
    short_name = "".join(map(str, EXAMPLE.start))
    return Task(
        title="Primitive and prime",
        question="Click a closed walk, of any length, that is primitive but not prime.",
        board=board_for(Walk(EXAMPLE.start, []), rules),
        views=(ViewName.DIAGRAM,),
        watch=watch,
        key="3[31]32",
        text=(
            "Each arrow here is one beat, from state to state, with throws up to "
            f"{rules.max_throw}. For short, {HOME} may be written {short_name}. A closed walk ends "
            "where it began.",
            "It is primitive if it does not pass through its start on the way. It is prime if it "
            "repeats no state at all before it closes.",
        ),
    )


def open_questions() -> Task:
    ranking = dict(ranked_states(Rules.around(EXAMPLE), BEATS, "periodic"))
    offered = {
        state_label(state): state for state in (ground_state(EXAMPLE.balls), *EXAMPLE.states[:3])
    }
    best = max(ranking.values())

    def answer(text: str) -> Feedback:
        state = offered.get(text)
        if state is None:
            return Feedback.wrong("Choose one of the states above.")
        family = WalkFamily(state, state, Rules.around(EXAMPLE).unlimited())
        picture = board_for(Catalogue(family, BEATS).walk(0), Rules.around(EXAMPLE))
        if ranking[state] == best:
            words = (
                f"It has {best}. We can compute the winner case by case; the paper asks for a rule."
            )
            return Feedback.correct(words, picture)
        return Feedback.wrong(f"{text} has {ranking[state]}, and another has {best}.", picture)

    query = {"start": state_text(EXAMPLE.start), "length": BEATS, "open": "prime,ranking"}
    return Task(
        title="What is still open",
        question=(
            f"Guess: with capacity {EXAMPLE.capacity}, which state has the most closed walks of "
            f"length {BEATS}?"
        ),
        board=board_for(EXAMPLE),
        views=(ViewName.RECURSION,),
        answer=answer,
        key=max(offered, key=lambda name: ranking[offered[name]]),
        choices=tuple(offered),
        text=(
            "The recursion counts all closed walks, and the primitive ones follow from it. For "
            "prime walks, Butler and Graham’s paper has no formula: they must be searched for.",
            Markup(
                "The paper also asks which state has the most closed walks. "
                '<a href="./count?{}">The Count page</a> computes such cases.'
            ).format(urlencode(query)),
        ),
    )
