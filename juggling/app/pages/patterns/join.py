"""Join two patterns into one routine."""

import streamlit as st

from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.markup import html, walk_link
from juggling.app.widgets.output import compute, say
from juggling.model.errors import JugglingError
from juggling.patterns.joins import Crossing, join, turned_text
from juggling.patterns.parsing.parse import parse
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import Siteswap


def show() -> None:
    fields = Fields()
    with st.container(horizontal=True):
        texts = (
            fields.text("first", "First pattern", "441"),
            fields.text("second", "Second pattern", "60"),
        )
    first, second = (
        _pattern(text, which) for text, which in zip(texts, ("First", "Second"), strict=True)
    )
    joined = compute(join, first, second)

    def row(source: Siteswap, crossing: Crossing, target: Siteswap) -> list[object]:
        texts = (
            turned_text(source, crossing.leave),
            str(crossing),
            turned_text(target, crossing.enter),
        )
        return [
            html("<code>{}</code>", text) if text else "nothing: they share a state"
            for text in texts
        ]

    say("The shortest transition each way, over all the beats of both patterns:")
    rows = [row(first, joined.there, second), row(second, joined.back, first)]
    st.html(markup.table("Transitions", ["Finish a round of", "Throw", "Go on with"], rows))
    read(joined.routine)  # a routine past the limit on beats is refused here, not in Explore
    say("The whole routine, as one loop: {}", walk_link(joined.routine))
    say("Each pattern is juggled at least once in full before its transition.", tone="aside")


def _pattern(text: str, which: str) -> Siteswap:
    try:
        return parse(text)
    except JugglingError as error:
        raise JugglingError(f"{which} pattern: {error}") from None
