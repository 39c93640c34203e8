"""One task: its text, its question, its picture and the feedback. lesson.css places them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import streamlit as st

from juggling.app.widgets import markup
from juggling.app.widgets.components import component
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import panel, say
from juggling.app.widgets.stage import stage
from juggling.lessons.homework.answers import (
    LONGEST_ANSWER,
    Answer,
    after_answering,
    after_playing,
    board_as_left,
)
from juggling.lessons.questions.task import Feedback, NumberTable, Task
from juggling.stage.board.links import LINK_KEYS
from juggling.stage.board.urls import explore_url

STAGE_KEYS = tuple(key for key in LINK_KEYS if key != "present")  # here, that is the page's
WORK = ("answer", *STAGE_KEYS)  # what a student has done on the task in hand

Link = Mapping[str, object]


class Onward(NamedTuple):
    """The button that leads on from a task."""

    label: str
    link: Link


def show_task(
    task: Task, step: str, *, back: Link | None, onward: Onward, kept: Answer | None = None
) -> Answer:
    """Gives the student's answer as it now stands. `kept` is None if nothing is to be handed in."""
    is_marked = kept is not None
    answer = kept or Answer()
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
        with st.container(key="asked"):  # one place, so that the field does not move between tasks
            say("{}", task.question, tone="question")
            if task.rule:
                say("{}", task.rule)
        given = _ask(task, answer.given, is_marked=is_marked) if task.answer else ""
    feedback: Feedback | None = None
    if task.answer and given:
        with verdict, panel():
            feedback = task.answer(given)
            answer = after_answering(task, answer, given)
    board = feedback.board if feedback and feedback.board else board_as_left(task, answer)
    if board:
        with picture:
            board = stage(f"stage-{step}", board, task.frame, STAGE_KEYS)
        if task.watch:
            feedback = task.watch(board)
            answer = after_playing(task, answer, board)
            if feedback and board.draft is None:
                given = board.document.text
    with picture:
        _show_tables(feedback.tables if feedback and feedback.tables else task.tables)
    if feedback:
        with verdict:
            _say_feedback(feedback, is_final=is_marked and bool(task.choices))
            if task.watch and feedback.right and board and given:
                url = explore_url(board.document.text, board.document.rules)
                say('<a href="{}">Open this walk in Explore</a>', url, tone="aside")
    if is_marked and given != answer.given and task.is_right(answer.given):
        with verdict:
            say("You hand in your earlier answer, {}, which is right.", answer.given, tone="aside")
    with buttons:
        if back:
            st.button("‹ Back", "back", on_click=change_link, args=[WORK], kwargs=dict(back))
        if task.watch:
            afresh = Answer(tries=answer.tries).link(int(step)) if is_marked else {}
            st.button("Start again", on_click=change_link, args=[WORK], kwargs=afresh)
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
    return answer


def _show_tables(tables: Sequence[NumberTable]) -> None:
    for table in tables:
        numbers = markup.table(table.caption, table.header, table.rows, "numbers")
        figure = '<figure class="worked"><figcaption>{}</figcaption>{}</figure>'
        st.html(markup.html(figure, table.caption, numbers))


def _say_feedback(feedback: Feedback, *, is_final: bool) -> None:
    if feedback.right:
        say("<b>✓ Right.</b> {}", feedback.text, tone="right")
    else:
        say("<b>✗ {}.</b> {}", "No" if is_final else "Not yet", feedback.text, tone="wrong")


def _ask(task: Task, kept: str, *, is_marked: bool) -> str:
    """Shows the task's choices, or else a field, and gives the answer so far."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if task.choices:
            return _ask_for_choice(task, kept, is_marked=is_marked)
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
    return given.strip()[:LONGEST_ANSWER]


def _ask_for_choice(task: Task, kept: str, *, is_marked: bool) -> str:
    """A choice that is to be handed in cannot be changed, since its feedback gives the answer."""
    given = kept or st.query_params.get("answer", "")
    for choice in task.choices:
        st.button(
            choice,
            on_click=change_link,
            args=[STAGE_KEYS],
            kwargs={"answer": choice},
            type="primary" if choice == given else "secondary",
            disabled=is_marked and bool(given) and choice != given,
        )
    if is_marked:
        say("You can choose only once.", tone="aside")
    return given
