"""Learn: a guided tour and exercises on the live views, and the page where a teacher sets them."""

import secrets

import streamlit as st

from juggling.app.pages.learn import student, teacher, touring
from juggling.app.pages.learn.task import WORK
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import panel
from juggling.app.widgets.stage import load_player
from juggling.lessons.homework.answers import ANSWER_KEYS
from juggling.lessons.homework.sets import SET_KEYS

PARTS = {"tour": "Tour", "exercises": "Exercises", "homework": "For teachers"}
NEW_SEEDS = range(1_000, 100_000)
# What the session remembers.
LAST_PART = "learn part"
TAUGHT_SET = "learn taught set"
STUDENTS_WORK = "learn work"


def show() -> None:
    load_player()
    _learn()


@st.fragment
def _learn() -> None:
    with st.container(key="lesson"), panel():
        bar = st.container(horizontal=True, vertical_alignment="center", key="bar")
        _keep_students_work()
        parts = dict(PARTS)
        if _is_student():
            del parts["homework"]
        with bar:
            part = Fields(("step", "sheet", *WORK)).choice(
                "part", "Part", parts, label_visibility="collapsed"
            )
        came_from = st.session_state.get(LAST_PART, part)
        st.session_state[LAST_PART] = part
        if part == "tour":
            touring.show(bar)
        elif part == "exercises":
            student.show(bar)
        else:
            if came_from != part:
                _begin_teaching()
            st.session_state[TAUGHT_SET] = _set_in_link()
            teacher.show(bar)


def _set_in_link() -> dict[str, str]:
    return {key: st.query_params[key] for key in SET_KEYS if key in st.query_params}


def _is_student() -> bool:
    """Whether the link holds a set that this user did not make. It has no door to its key."""
    if st.query_params.get("part") == "homework":
        return False
    return _set_in_link() not in ({}, st.session_state.get(TAUGHT_SET))


def _keep_students_work() -> None:
    """Learn's own tab empties the link. A student's set and answers are put back."""
    if _is_student() and not set(st.query_params).isdisjoint(ANSWER_KEYS):
        keys = (*SET_KEYS, *ANSWER_KEYS, "name")
        work = {key: st.query_params[key] for key in keys if key in st.query_params}
        st.session_state[STUDENTS_WORK] = work
    elif STUDENTS_WORK in st.session_state and set(st.query_params) <= {"present"}:
        change_link(part="exercises", **st.session_state[STUDENTS_WORK])
    else:
        st.session_state.pop(STUDENTS_WORK, None)


def _begin_teaching() -> None:
    """A click on For teachers draws a new set, so it never opens the key of one in use."""
    if not _set_in_link():
        change_link(ANSWER_KEYS, seed=secrets.choice(NEW_SEEDS))
    elif not set(st.query_params).isdisjoint(ANSWER_KEYS):
        change_link(ANSWER_KEYS)  # from trying the set, which may now be changed
