"""Count: the answer first, then why it holds, then what the paper leaves open."""

from collections.abc import Callable, Mapping

import streamlit as st

from juggling.app.pages.count import answer, further, listing, why
from juggling.app.pages.count.question import Question, ask
from juggling.app.widgets.fields import open_sections, section
from juggling.app.widgets.output import panel, say
from juggling.model.words import joined

Sections = Mapping[str, tuple[str, Callable[[Question], None]]]

ARGUMENT: Sections = {
    "walks": ("See the walks", listing.show),
    "why": ("Why: the recursion on partitions", why.show),
}
FURTHER: Sections = {
    "height": ("What does a limit on height cost?", further.heights),
    "prime": ("How many are prime?", further.primes),
    "labelled": ("What if the balls are distinct?", further.labelled),
    "ranking": ("Which state has the most sequences?", further.ranking),
    "patterns": ("How many patterns would a juggler count?", further.patterns),
}


def show() -> None:
    with st.container(key="sheet"), panel():
        question = ask()
        answer.headline(question)
        if question.family.why_none():
            return
        answer.sequence(question)
        if set(open_sections()) - {*ARGUMENT, *FURTHER}:
            say("The link's open may only list {}.", joined([*ARGUMENT, *FURTHER]), tone="refusal")
        _sections(ARGUMENT, question)
        st.subheader("The paper's further directions", anchor=False)
        _sections(FURTHER, question)


def _sections(sections: Sections, question: Question) -> None:
    for name, (title, show_section) in sections.items():
        if opened := section(name, title):
            with opened, panel():
                show_section(question)
