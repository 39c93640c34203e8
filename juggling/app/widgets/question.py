"""The fields that ask for a family of walks and a length, on Count and for marking."""

from typing import NamedTuple

import streamlit as st

from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import say
from juggling.counting.walks import WalkFamily
from juggling.patterns.parsing.conventions import other_states
from juggling.patterns.parsing.fields import read_family, read_number, read_state
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_LENGTH
from juggling.support.words import plural, state_label, state_text


class Question(NamedTuple):
    """How many walks of this length does the family have?"""

    family: WalkFamily
    length: int


class Typed(NamedTuple):
    """The text of a question's fields, not yet checked."""

    start: str
    end: str
    length: str
    capacity: str
    max_throw: str
    without: str

    def read(self, clears: tuple[str, ...]) -> Question:
        """The question. Other readings of a state are offered here, before any long work.

        Taking one drops the link's parameters in `clears`.
        """
        _offer("start", self.start, clears)
        _offer("end", self.end, clears)
        family = read_family(self._asdict())
        return Question(family, read_number(self.length, "The length", MAX_LENGTH))


def ask(fields: Fields, usual_start: str) -> Typed:
    """Draws the fields of a question in one row."""
    with st.container(horizontal=True):
        start = fields.text("start", "Start state", usual_start, placeholder="such as 1,2")
        end = fields.text("end", "End state", placeholder="the same")
        length = fields.number("length", "Length n", 4)
        capacity = fields.number("capacity", "Capacity m", placeholder=_fitted(start, end))
        max_throw = fields.number("max_throw", "Highest throw", placeholder="no limit")
        without = fields.text("without", "Without throws", placeholder="such as 0, 1")
    return Typed(start, end, length, capacity, max_throw, without)


def _offer(name: str, typed: str, clears: tuple[str, ...]) -> None:
    """A button for each other state that the text of this field could mean."""
    state = read_state(typed)
    others = list(other_states(typed)) if typed.strip() else []
    if not others:
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        what = (
            f"{plural(state[0], 'ball')} in one bucket" if len(state) == 1 else state_label(state)
        )
        say("The {} was read as {}. It could also mean:", name, what, tone="notice")
        for other, how in others:
            st.button(
                f"{state_label(other)}, {how}",
                key=f"{name} {other}",
                on_click=change_link,
                args=[clears],
                kwargs={name: state_text(other)},
            )


def _fitted(*states: str) -> str:
    """The capacity that an empty field stands for."""
    try:
        counts = [count for state in states for count in read_state(state)]
    except JugglingError:
        return "the least"
    return f"the least: {max([1, *counts])}"
