"""Learn: a guided tour and exercises on the live views, and the page where a teacher sets them."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from juggling.app.pages.learn import student, teacher
from juggling.app.pages.learn.task import WORK, Onward, show_task
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import panel
from juggling.app.widgets.stage import load_player
from juggling.lessons.tour import tour

PARTS = {"tour": "Tour", "exercises": "Exercises", "homework": "For teachers"}


def show() -> None:
    load_player()
    _learn()


@st.fragment
def _learn() -> None:
    with st.container(key="lesson"), panel():
        bar = st.container(horizontal=True, vertical_alignment="center", key="bar")
        # A set that was given as homework has no door to its answer key.
        parts = dict(PARTS)
        if st.query_params.get("part") == "exercises" and "seed" in st.query_params:
            del parts["homework"]
        with bar:
            part = Fields(("step", *WORK)).choice(
                "part", "Part", parts, label_visibility="collapsed"
            )
        if part == "tour":
            _tour(bar)
        elif part == "exercises":
            student.show(bar)
        else:
            teacher.show()


def _tour(bar: DeltaGenerator) -> None:
    """One step of the tour. The steps' numbers go in the bar at the top of the page."""
    steps = list(tour())
    with bar:
        numbers = {name: str(number) for number, name in enumerate(steps, 1)}
        step = Fields(WORK).choice("step", "Step", numbers, label_visibility="collapsed")
    at = steps.index(step)
    back = {"step": steps[at - 1]} if at > 0 else None
    if at + 1 < len(steps):
        onward = Onward("Next ›", {"step": steps[at + 1]})
    else:
        onward = Onward("Exercises ›", {"part": "exercises", "step": None})
    show_task(tour()[step], step, back=back, onward=onward)
