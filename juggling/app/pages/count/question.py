"""What the Count page is asked."""

from typing import NamedTuple

import streamlit as st

from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import say
from juggling.counting.published import PAPER_ROWS
from juggling.counting.walks import WalkFamily
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_LENGTH
from juggling.model.rules import Rules
from juggling.model.words import joined, state_label, state_text
from juggling.patterns.parsing.fields import read_heights, read_number, read_state
from juggling.stage.links import SETTINGS

DEPENDENT = (
    "row",
    "entry",
    "blocks",
    "focus",
    "through",
    "number",
    "fitting",
    "limit",
    "first",
    "last",
    "height",
)


class Question(NamedTuple):
    family: WalkFamily
    length: int


def ask() -> Question:
    fields = Fields(clears=DEPENDENT)
    with st.container(horizontal=True):
        start = fields.text("start", "Start state", "1,2")
        end = fields.text("end", "End state", placeholder="the same")
        length = fields.number("length", "Length n", 4)
        capacity = fields.number("capacity", "Capacity m", _fitted(start, end))
        highest = fields.number("max_throw", "Highest throw", placeholder="no limit")
        without = fields.text("without", "Without throws", placeholder="such as 0, 1")
    _presets()
    if not start.strip():
        raise JugglingError("Give a start state, such as 2,1.")
    if start.strip().isdigit() and len(state := read_state(start)) == 1 and state[0] > 9:
        say("That is {} balls in one bucket. Commas separate buckets.", state[0], tone="aside")
    family = WalkFamily.checked(
        read_state(start),
        read_state(end if end.strip() else start),
        read_number(capacity, *SETTINGS["capacity"]) if capacity else _fitted(start, end),
        read_number(highest, *SETTINGS["max_throw"]) if highest else None,
        read_heights(without),
    )
    return Question(family, read_number(length, "The length", MAX_LENGTH))


def _fitted(*states: str) -> int:
    try:
        return max([1, *(count for state in states for count in read_state(state))])
    except JugglingError:
        return 1


def _presets() -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="presets"):
        st.text("Rows of the paper's tables:", width="content")
        for state, capacity in PAPER_ROWS:
            row = {"start": state_text(state), "capacity": capacity, "length": 8}
            st.button(
                f"{state_label(state)}, m = {capacity}",
                on_click=change_link,
                args=[("end", "max_throw", "without", *DEPENDENT)],
                kwargs=row,
            )


def throws_allowed(rules: Rules) -> str:
    """As the end of a sentence that begins "throws"."""
    limit = f"up to {rules.max_throw}" if rules.has_limit else "of any height"
    return f"{limit}, without {joined(map(str, sorted(rules.without)))}" if rules.without else limit
