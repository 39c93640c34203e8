"""One task: its text, its question, its picture and the feedback. lesson.css places them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import streamlit as st

from juggling.app.widgets import markup
from juggling.app.widgets.components import component
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import panel, say
from juggling.app.widgets.stage import stage
from juggling.lessons.tasks import Feedback, Table, Task
from juggling.stage.board.board import Board
from juggling.stage.board.links import LINK_KEYS
from juggling.stage.board.urls import explore_url

STAGE_KEYS = tuple(key for key in LINK_KEYS if key != "present")  # here, that is the page's
WORK = ("answer", *STAGE_KEYS)  # what a student has done on the task in hand

Link = Mapping[str, object]


class Onward(NamedTuple):
    """The button that leads on from a task."""

    label: str
    link: Link


def show_task(task: Task, step: str, *, back: Link | None, onward: Onward, kept: str = "") -> str:
    """What the student has answered, if anything. `kept` is what they answered before."""
    with st.container(key="task"):
        text = st.container(key="text")
        question = st.container(key="question")
        picture = st.container(key="picture")
        verdict = st.container(key="feedback")
        buttons = st.container(key="buttons", horizontal=True)
    with text:
        st.subheader(task.title, anchor=False)
        for paragraph in task.text:
            say("{}", paragraph)
    with question:
        say("{}", task.question, tone="question")
        given = _ask(task, kept) if task.answer else ""
    feedback: Feedback | None = None
    if task.answer and given:
        with verdict, panel():
            feedback = task.answer(given)
    board = _opening_board(task, feedback, kept)
    if board:
        with picture:
            board = stage(f"stage-{step}", board, task.frame, STAGE_KEYS)
        if task.watch:
            feedback = task.watch(board)
            if feedback and board.draft is None:
                given = board.document.text
    with picture:
        _show_tables(feedback.tables if feedback and feedback.tables else task.tables)
    if feedback:
        with verdict:
            _say_feedback(feedback)
            if task.watch and feedback.right and board and given:
                url = explore_url(board.document.text, board.document.rules)
                say('<a href="{}">Open this walk in Explore</a>', url, tone="aside")
    with buttons:
        if back:
            st.button("‹ Back", "back", on_click=change_link, args=[WORK], kwargs=dict(back))
        if task.watch:
            st.button("Start again", on_click=change_link, args=[(*WORK, answer_parameter(step))])
        st.button(
            onward.label,
            "onward",
            on_click=change_link,
            args=[WORK],
            kwargs=dict(onward.link),
            type="primary" if feedback and feedback.right else "secondary",
        )
    with st.container(key="turner"):
        component("lesson")(data={"step": step}, key="lesson-keys")
    return given if feedback else ""


def answer_parameter(step: str) -> str:
    """The parameter of the link that keeps the answer to a step."""
    return f"a{step}"


def _opening_board(task: Task, feedback: Feedback | None, kept: str) -> Board | None:
    """The picture that explains an answer, or the walk that was left here, or the task's own."""
    if feedback and feedback.board:
        return feedback.board
    if task.watch and task.board and kept:
        return task.board.showing(kept)
    return task.board


def _show_tables(tables: Sequence[Table]) -> None:
    for table in tables:
        numbers = markup.table(table.caption, table.header, table.rows, "numbers")
        figure = '<figure class="worked"><figcaption>{}</figcaption>{}</figure>'
        st.html(markup.html(figure, table.caption, numbers))


def _say_feedback(feedback: Feedback) -> None:
    if feedback.right:
        say("<b>✓ Right.</b> {}", feedback.text, tone="right")
    else:
        say("<b>✗ Not yet.</b> {}", feedback.text, tone="wrong")


def _ask(task: Task, kept: str) -> str:
    """Shows the task's choices, or else a field, and gives the answer so far."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if task.choices:
            return _ask_for_choice(task, kept)
        return _ask_for_text(task, kept)


def _ask_for_text(task: Task, kept: str) -> str:
    fields = Fields(STAGE_KEYS)
    given = fields.text(
        "answer",
        "Your answer",
        kept,
        placeholder=task.hint,
        width=200,
        label_visibility="collapsed",
    )
    # Leaving the field saves it, but this click may still carry the link from before.
    st.button("Check", on_click=fields.save)
    return given.strip()


def _ask_for_choice(task: Task, kept: str) -> str:
    given = st.query_params.get("answer", kept)
    for choice in task.choices:
        st.button(
            choice,
            on_click=change_link,
            args=[STAGE_KEYS],
            kwargs={"answer": choice},
            type="primary" if choice == given else "secondary",
        )
    return given
