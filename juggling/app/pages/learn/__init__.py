"""Learn: a guided tour and exercises on the live views, and the page where a teacher sets them."""

import streamlit as st

from juggling.app.pages.learn import student, teacher, touring
from juggling.app.pages.learn.task import WORK
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import panel
from juggling.app.widgets.stage import load_player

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
            touring.show(bar)
        elif part == "exercises":
            student.show(bar)
        else:
            teacher.show()
