"""One task: its text, its question, its picture and the feedback. lesson.css places them."""

from collections.abc import Mapping
from typing import Literal

import streamlit as st

from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import panel, say
from juggling.app.widgets.stage import stage
from juggling.lessons.tasks import Feedback, Task
from juggling.stage.board.links import LINK_KEYS
from juggling.stage.board.urls import explore_url

STAGE_KEYS = tuple(key for key in LINK_KEYS if key != "present")  # here, that is the page's
WORK = ("answer", *STAGE_KEYS)  # what a student has done on the task in hand

Link = Mapping[str, object]


def show_task(
    task: Task, step: str, back: Link | None, onward: tuple[str, Link] | None, kept: str = ""
) -> str:
    """What the student has answered, if anything. `kept` is what they answered before."""
    with st.container(key="task"):
        text, question, picture, verdict, buttons = (
            st.container(key=name, horizontal=name == "buttons")
            for name in ("text", "question", "picture", "feedback", "buttons")
        )
    with text:
        st.subheader(task.title, anchor=False)
        for paragraph in task.text:
            say("{}", paragraph)
    with question:
        say("{}", task.question, tone="question")
        given = _given(task, kept) if task.answer else ""
    feedback: Feedback | None = None
    if task.answer and given:
        with verdict, panel():
            feedback = task.answer(given)
    opening = task.board.showing(kept) if task.watch and task.board and kept else task.board
    if board := (feedback and feedback.board) or opening:
        with picture:
            board = stage(f"stage-{step}", board, task.frame, STAGE_KEYS)
        if task.watch and (feedback := task.watch(board)) and board.draft is None:
            given = board.document.text
    if feedback:
        with verdict:
            word, tone = ("✓ Right.", "right") if feedback.right else ("✗ Not yet.", "wrong")
            say("<b>{}</b> {}", word, feedback.text, tone=tone)
            if task.watch and feedback.right and board and given:
                url = explore_url(board.document.text, board.document.rules)
                say('<a href="{}">Open this walk in Explore</a>', url, tone="aside")
    with buttons:
        if back:
            st.button("‹ Back", on_click=change_link, args=[WORK], kwargs=dict(back))
        if task.watch:
            st.button("Start again", on_click=change_link, args=[(*WORK, f"a{step}")])
        if onward:
            done = feedback and feedback.right
            kind: Literal["primary", "secondary"] = "primary" if done else "secondary"
            st.button(
                onward[0], on_click=change_link, args=[WORK], kwargs=dict(onward[1]), type=kind
            )
    return given if feedback else ""


def _given(task: Task, kept: str) -> str:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if not task.choices:
            given = (fields := Fields(STAGE_KEYS)).text(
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
