"""Join two patterns into one routine."""

import streamlit as st

from juggling.app.jobs.pattern_reports import shorter_join
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.markup import concatenated, html, walk_link
from juggling.app.widgets.output import compute, say
from juggling.model.errors import JugglingError
from juggling.model.words import elided
from juggling.patterns.beats import Beats, beats_text, is_plain
from juggling.patterns.joins import joined_up
from juggling.patterns.parsing.parse import parse
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.urls import explore_url, join_url

MOST_WAYS = 8


def show() -> None:
    fields = Fields()
    with st.container(horizontal=True):
        first_text = fields.text("first", "First pattern", "441")
        second_text = fields.text("second", "Second pattern", "60")
    first = _pattern(first_text, "First")
    second = _pattern(second_text, "Second")
    found = compute(joined_up, first, second)
    one = html("<code>{}</code>", beats_text(found.first))
    other = html("<code>{}</code>", beats_text(found.second))
    ins = [(way, found.routine(way_in=n)) for n, way in enumerate(found.ways_in[:MOST_WAYS])]
    outs = [(way, found.routine(way_out=n)) for n, way in enumerate(found.ways_out[:MOST_WAYS])]
    rows = [[one, *_ways(ins), other], [other, *_ways(outs), one]]
    say("The shortest transitions each way. The first has the fewest squeeze catches.")
    st.html(markup.table("Transitions", ["After", "Throw", "Or", "Go on with"], rows))
    routine = str(read(str(found.routine())))  # one past a limit is refused here, not in Explore
    say("The whole routine, as one loop: {}", walk_link(routine))
    if not is_plain(found.routine().beats):
        say(
            "R or L is the hand that begins, x changes the hand that catches, and a pair with ! is "
            "followed at once by the next throw.",
            tone="aside",
        )
    if turns := compute(shorter_join, first, second):
        say(
            'From other beats, they join in fewer throws: <a href="{}">{} and {}</a>',
            join_url(*turns),
            *(elided(text, 40) for text in turns),
            tone="aside",
        )


def _ways(ways: list[tuple[Beats, Siteswap]]) -> list[object]:
    """The best, and the others as links to their routines."""
    (best, _), *others = ways
    links = (
        html('<a href="{}"><code>{}</code></a> &ensp;', explore_url(str(routine)), beats_text(way))
        for way, routine in others
    )
    first = html("<code>{}</code>", beats_text(best)) if best else "nothing: they share this state"
    return [first, concatenated(links)]


def _pattern(text: str, which: str) -> Siteswap:
    """Parses a field. An error says which of the two it is about."""
    try:
        return parse(text)
    except JugglingError as error:
        raise JugglingError(f"{which} pattern: {error}") from None
