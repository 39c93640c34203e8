"""Section 3 of the paper, in the stage's views of this question."""

import streamlit as st

from juggling.app.jobs import count_reports
from juggling.app.pages.count.answer import is_hidden, note_ignored_limits, question_query
from juggling.app.widgets.fields import is_presenting
from juggling.app.widgets.output import compute, say
from juggling.app.widgets.question import Question
from juggling.app.widgets.stage import inset_stage
from juggling.counting import derivation
from juggling.figures.views.recursion.picture import MOST_BLOCKS
from juggling.figures.writers import formulae
from juggling.lessons.questions.task import board_counting
from juggling.stage.board.display import ViewName
from juggling.stage.scenes.frame import RECURSION_PARTS, Frame
from juggling.support.words import plural

LARGEST_PERMANENT = 12
PAIRS = 2  # the capacity at which the paper checks Lemma 2


def recursion(question: Question) -> None:
    """The blocks one by one, and then the matrix that stands for any of them."""
    family = question.family
    capacity = family.rules.capacity
    note_ignored_limits(question)
    if _is_drawable(question):
        _view(ViewName.RECURSION, question, keys=("blocks", "focus"))
    else:
        say("The blocks are drawn if there is a walk, of 1 to {} beats.", MOST_BLOCKS, tone="aside")
    say(
        "A walk is a selection of ones in the matrix (Lemma 1). All that matters of the rows below "
        "a block is how much of their sums is unused: a <b>partition</b> of the {} into parts of "
        "at most {}. The <b>transfer matrix</b> counts the ways from one partition to another.",
        plural(family.rules.balls, "ball"),
        capacity,
    )
    if is_hidden():
        return
    _view(ViewName.TRANSFER, question, keys=("row", "entry"))
    if capacity == PAIRS:
        say(
            "At capacity 2, Lemma 2 has three cases. A row with p parts of size 1 and q of size 2 "
            "gains a 2 in p(p − 1)/2 ways, stays the same in (p + 1)(q + 1), and loses a 2 in "
            "q(q + 1)/2.",
            tone="aside",
        )
    if capacity == 1 and not family.why_none(question.length):
        st.markdown("#### At capacity 1 it is a permanent", anchors=False)
        _permanent(question)


def series(question: Question) -> None:
    """From the matrix's polynomial to the generating functions."""
    note_ignored_limits(question)
    _view(ViewName.SERIES, question, keys=())
    say(
        "A matrix satisfies its own polynomial (Cayley and Hamilton). So one recurrence serves "
        "every start and end with these balls and this capacity."
    )


def _is_drawable(question: Question) -> bool:
    return 0 < question.length <= MOST_BLOCKS and not question.family.why_none(question.length)


def _view(name: ViewName, question: Question, keys: tuple[str, ...]) -> None:
    """A stage takes its question from a walk. The matrix and the series suit one of any length."""
    family = question.family.unlimited()
    length = question.length if _is_drawable(question) else len(family.start) + 1
    (walk,) = compute(count_reports.walks_from, family, length, 0, 1)
    board = board_counting(family, walk).revealing(blocks=0 if is_hidden() else None)
    board = board.displaying(notes_hidden=is_presenting())
    frame = Frame(RECURSION_PARTS, (name,), locked=True, question=question_query())
    with st.container(key=f"view-{name}"):
        inset_stage(name, board, frame, keys)


def _permanent(question: Question) -> None:
    """The count as the permanent of a staircase of ones."""
    if not 0 < question.length <= LARGEST_PERMANENT:
        say("It is drawn for lengths from 1 to {}.", LARGEST_PERMANENT, tone="aside")
        return
    rows = derivation.permanent_rows(*question)
    say(
        "Drop the rows with sum 0, and a selection is one 1 from each row and column. Each row of "
        "the staircase may take any of its ones that the rows above have left. This is close to "
        "how Chung and Graham counted these walks."
    )
    matrix = formulae.matrix([[1] * ones + [0] * (question.length - ones) for ones in rows])
    factors = r" \cdot ".join(map(str, derivation.permanent_factors(rows)))
    value = derivation.permanent(rows)
    st.latex(rf"\operatorname{{per}}{matrix} = {factors} = {value}")
