"""Learn: a guided tour and exercises, on the live views."""

from collections.abc import Sequence
from functools import partial
from typing import Literal

import streamlit as st

from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import panel, say
from juggling.app.widgets.stage import load_player, stage
from juggling.lessons.exercises import exercises
from juggling.lessons.tasks import Feedback, Task
from juggling.lessons.tour import tour
from juggling.lessons.worksheet import answer_key, worksheet
from juggling.patterns.parsing.fields import read_number
from juggling.stage.links import LINK_KEYS
from juggling.stage.urls import explore_url

WORK = ("answer", *LINK_KEYS)  # what a student has done on one task


def show() -> None:
    load_player()
    _learn()


@st.fragment
def _learn() -> None:
    with st.container(key="lesson"), panel():
        bar = st.container(horizontal=True, vertical_alignment="center")
        with bar:
            parts = {"tour": "Tour", "exercises": "Exercises"}
            part = Fields(("step", *WORK)).choice(
                "part", "Part", parts, label_visibility="collapsed"
            )
            tasks = tour() if part == "tour" else _exercise_set()
            numbers = {name: str(number) for number, name in enumerate(tasks, 1)}
            step = Fields(WORK).choice("step", "Step", numbers, label_visibility="collapsed")
        _task(tasks[step], list(tasks), step)


def _exercise_set() -> dict[str, Task]:
    st.text("Set", width="content")
    typed = Fields(WORK).number("seed", "Set", 1, label_visibility="collapsed", width=130)
    seed = read_number(typed, "The set's number", 10**9)
    for label, write in (("Worksheet", worksheet), ("Answer key", answer_key)):
        name = f"{label.lower().replace(' ', '-')}-{seed}.html"
        st.download_button(label, partial(write, seed), name, "text/html", on_click="ignore")
    return {str(number): task for number, task in enumerate(exercises(seed), 1)}


def _task(task: Task, steps: Sequence[str], step: str) -> None:
    words, picture = st.columns([36, 64], gap="medium")
    feedback: Feedback | None = None
    with words:
        st.subheader(task.title, anchor=False)
        for paragraph in task.text:
            say("{}", paragraph)
        say("{}", task.question, tone="question")
        if task.answer and (given := _given(task)):
            with panel():
                feedback = task.answer(given)
    board = (feedback and feedback.board) or task.board
    if board:
        with picture:
            board = stage(f"stage-{step}", board, task.frame)
        feedback = task.watch(board) if task.watch else feedback
    with words:
        if feedback:
            opening, tone = ("✓ Right.", "right") if feedback.right else ("✗ Not yet.", "wrong")
            say("<b>{}</b> {}", opening, feedback.text, tone=tone)
        _buttons(task, steps, step, done=bool(feedback and feedback.right))
        if task.watch and feedback and feedback.right and board and board.ones is None:
            url = explore_url(board.text, board.rules)
            say('<a href="{}">Open this walk in Explore</a>', url, tone="aside")


def _given(task: Task) -> str:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if not task.choices:
            given = Fields(LINK_KEYS).text(
                "answer", "Your answer", placeholder=task.hint, width=200
            )
            st.button("Check")  # leaving the field for it is what sends the answer
            return given.strip()
        given = st.query_params.get("answer", "")
        for choice in task.choices:
            st.button(
                choice,
                on_click=change_link,
                args=[LINK_KEYS],
                kwargs={"answer": choice},
                type="primary" if choice == given else "secondary",
            )
        return given


def _buttons(task: Task, steps: Sequence[str], step: str, done: bool) -> None:
    at = steps.index(step)
    with st.container(horizontal=True):
        if at:
            st.button("‹ Back", on_click=change_link, args=[WORK], kwargs={"step": steps[at - 1]})
        if task.watch:
            st.button("Start again", on_click=change_link, args=[WORK])
        kind: Literal["primary", "secondary"] = "primary" if done else "secondary"
        if at + 1 < len(steps):
            onward = {"step": steps[at + 1]}
            st.button("Next ›", on_click=change_link, args=[WORK], kwargs=onward, type=kind)
        elif step in tour():
            onward = {"part": "exercises"}
            st.button(
                "Exercises ›",
                on_click=change_link,
                args=[("step", *WORK)],
                kwargs=onward,
                type=kind,
            )
