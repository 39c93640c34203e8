"""Count: the answer first, then why it holds, then what the paper leaves open."""

from collections.abc import Callable, Mapping

import streamlit as st

from juggling.app.pages.count import answer, further, listing, sums, why
from juggling.app.widgets.fields import Fields, change_link, open_sections, section
from juggling.app.widgets.output import panel, say
from juggling.app.widgets.question import Question, ask
from juggling.counting.published import PAPER_ROWS
from juggling.support.words import joined, state_label, state_text

Sections = Mapping[str, tuple[str, Callable[[Question], None]]]  # a title and its content

# These parameters of the link make sense only for one question.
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
ARGUMENT: Sections = {
    "walks": ("See the walks", listing.show),
    "sums": ("Why: the row sums of the matrix", sums.show),
    "why": ("Why: the recursion on partitions", why.recursion),
    "next": ("Why: from the recurrence to the generating function", why.series),
}
FURTHER: Sections = {
    "height": ("What does a limit on height cost?", further.heights),
    "prime": ("How many are primitive, and how many prime?", further.primes),
    "labelled": ("What if the balls are distinct?", further.labelled),
    "ranking": ("Which state has the most sequences?", further.ranking),
    "patterns": ("How many patterns would a juggler count?", further.patterns),
}
EVERY = {**ARGUMENT, **FURTHER}
PRESET_LENGTH = 8


def show() -> None:
    with st.container(key="sheet"), panel():
        with st.container(key="inputs"):
            typed = ask(Fields(clears=DEPENDENT), "1,2")
            _presets()
        question = typed.read(DEPENDENT)
        answer.headline(question)
        if question.family.why_none():
            return
        if set(open_sections()) - set(EVERY):
            say("The link's open may only list {}.", joined(EVERY), tone="refusal")
        # A section that the link opens is moved to the top. One opened later stays in its place.
        linked = st.session_state.setdefault("linked sections", open_sections())
        _sections({name: EVERY[name] for name in linked if name in EVERY}, question)
        if not answer.is_hidden():
            answer.sequence(question)
        _sections({name: ARGUMENT[name] for name in ARGUMENT if name not in linked}, question)
        st.subheader("The paper's further directions", anchor=False)
        _sections({name: FURTHER[name] for name in FURTHER if name not in linked}, question)


def _sections(sections: Sections, question: Question) -> None:
    """Draws each section's title, and its content if it is open."""
    # While counts are hidden, the clicker builds up one section's view before it reveals them.
    built_up = "why" if "why" in open_sections() else "next"
    for name, (title, show_section) in sections.items():
        if opened := section(name, title):
            with opened, panel():
                if answer.is_hidden() and name != built_up:
                    say("What do you expect? Reveal shows it.", tone="aside")
                else:
                    show_section(question)


def _presets() -> None:
    """A button for each row of the paper's tables, which fills in its question."""
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="presets"):
        st.text("Rows of the paper's tables:", width="content")
        for state, capacity in PAPER_ROWS:
            row = {"start": state_text(state), "capacity": capacity, "length": PRESET_LENGTH}
            st.button(
                f"{state_label(state)}, m = {capacity}",
                on_click=change_link,
                args=[("end", "max_throw", "without", *DEPENDENT)],
                kwargs=row,
            )
