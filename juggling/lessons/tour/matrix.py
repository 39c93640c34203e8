"""The tour's second chapter: the paper's matrix, a part at a time."""

from dataclasses import replace

from juggling.lessons.questions.task import Feedback, Task, board_for, matrix_task, number_answer
from juggling.model.routes import route
from juggling.model.rules import Rules
from juggling.model.selection import row_sums
from juggling.model.states import State
from juggling.patterns.library import PAPER_EXAMPLE
from juggling.patterns.parsing.reader import read
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.support.words import state_label, throws_text

EXAMPLE = read(PAPER_EXAMPLE).walk
BEATS = len(EXAMPLE.throws)
CAPACITY = EXAMPLE.capacity
HOME = state_label(EXAMPLE.start)
OTHER_STATE = (2, 1)


def _step(
    *, title: str, text: tuple[str, ...], question: str, number: int, right: Feedback, hint: str
) -> Task:
    """A question on the example's matrix, whose answer is a number."""
    return Task(
        title=title,
        question=question,
        board=board_for(EXAMPLE),
        views=(ViewName.MATRIX,),
        answer=number_answer(number, right, hint),
        key=str(number),
        text=text,
    )


def _board_between(start: State, end: State) -> Board:
    rules = Rules.around(EXAMPLE)
    return board_for(route(start, end, BEATS, rules), rules)


def landings() -> Task:
    beat = 2
    throws = EXAMPLE.throws[beat - 1]
    high, low = throws
    return _step(
        title="Each row is a bucket",
        text=(
            f"The state {HOME} says that {EXAMPLE.start[0]} ball lands on the next beat, and "
            f"{EXAMPLE.start[1]} on the one after. From there we juggle {EXAMPLE}: a walk of "
            f"{BEATS} beats. A throw of {high} lands {high} beats later.",
            "This table is the matrix. Row 1 is the bucket of balls that land on beat 1, and so "
            "on. The blue frame slides down, and holds the state.",
        ),
        question=(
            f"Beat {beat} throws {throws_text(throws)}: a {high} and a {low} together. In which "
            f"row does the {high} land?"
        ),
        number=beat + high,
        right=Feedback.correct(f"{beat} + {high} = {beat + high}. Watch the ball go there."),
        hint=f"It lands {high} beats after beat {beat}, and each beat has its own row.",
    )


def ones() -> Task:
    beat = 2
    row = BEATS + len(EXAMPLE.end)
    return _step(
        title="A boxed 1 is a throw",
        text=(
            f"A beat may throw {CAPACITY} balls: that is the capacity. So each beat has a block of "
            f"{CAPACITY} columns, headed by its throws.",
            "A column’s 1s are the rows where its ball could land. The boxed one is where it "
            "does land.",
        ),
        question=f"Suppose that block {beat} boxed a 1 in row {row}. Which throw would that be?",
        number=row - beat,
        right=Feedback.correct(f"{row} − {beat} = {row - beat}: the row, less the beat."),
        hint=f"The ball leaves on beat {beat} and lands on beat {row}. How many beats is that?",
    )


def zeros() -> Task:
    landing = len(EXAMPLE.throws[-1])
    return _step(
        title="A 0 keeps a place empty",
        text=(
            "A column with no ball to throw boxes its top 1, in the beat’s own row. That is a "
            "throw of 0. It uses up a place in that bucket, so no ball can land there.",
            "Beat 1 has only one ball, so it throws a 0 and a 2. The braces show this as {0,2}.",
        ),
        question=f"Row {BEATS} has {CAPACITY} boxed 1s. How many balls land on beat {BEATS}?",
        number=landing,
        right=Feedback.correct(f"Both are throws of 0, so beat {BEATS} has nothing to throw."),
        hint=f"They are in block {BEATS}, at the top of their columns. Are they balls?",
    )


def rows() -> Task:
    total = row_sums(OTHER_STATE, EXAMPLE.end, BEATS, CAPACITY)[1]
    other = state_label(OTHER_STATE)
    return _step(
        title="A row’s sum is its room",
        text=(
            f"A bucket has {CAPACITY} places, and the start {HOME} has filled some already. Every "
            "other place must get a ball or a 0.",
            "So the bold number under “row sum” says how many boxed 1s the row needs. The "
            "other 1s do not count.",
        ),
        question=f"Suppose that the walk started at {other}. What would the sum of row 2 be?",
        number=total,
        right=Feedback.correct(
            f"{CAPACITY} − {OTHER_STATE[1]} = {total}. The picture now shows such a walk.",
            _board_between(OTHER_STATE, EXAMPLE.end),
        ),
        hint=(
            f"Bucket 2 holds {CAPACITY}. How many balls does {other} put in it? The sum is the "
            "room that is left."
        ),
    )


def ends() -> Task:
    total = row_sums(EXAMPLE.start, OTHER_STATE, BEATS, CAPACITY)[BEATS]
    other = state_label(OTHER_STATE)
    return _step(
        title="The last rows are the end",
        text=(
            f"Under the dashes the {BEATS} beats are over. Balls that land there are still in the "
            "air when the walk ends, so they make up the end state.",
            f"This walk ends at {state_label(EXAMPLE.end)}, so row {BEATS + 1} has the sum "
            f"{EXAMPLE.end[0]} and row {BEATS + 2} has the sum {EXAMPLE.end[1]}.",
        ),
        question=(
            f"Suppose that the walk ended at {other}. What would the sum of row {BEATS + 1} be?"
        ),
        number=total,
        right=Feedback.correct(
            f"Row {BEATS + 1} is bucket 1 of {other}. The picture now shows such a walk.",
            _board_between(EXAMPLE.start, OTHER_STATE),
        ),
        hint=f"Row {BEATS + 1} is the end state’s first bucket. How many balls has {other} there?",
    )


def selections() -> Task:
    return replace(
        matrix_task(EXAMPLE, CAPACITY),
        title="A walk is a selection",
        question="Click one 1 in each column, so that every row gets its sum.",
        text=(
            "Box a 1 in each column, and give every row exactly its sum. That is a selection, and "
            f"each selection is one walk from {HOME} to itself.",
            "In a block, the right box may not be above the left one. Otherwise [31] and [13], "
            "which are the same throws, would both be counted.",
        ),
    )
