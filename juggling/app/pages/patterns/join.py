"""Join two patterns into one routine."""

from itertools import product

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs.pattern_reports import MOST_WAYS, shorter_join, written_routines
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import compute, say
from juggling.app.widgets.watching import PLAYING, beside_juggler, link_as_playing, playable
from juggling.figures.diagram.marks.comparison import shared_in_words
from juggling.patterns.beats import Beats, beats_text, is_plain
from juggling.patterns.joins import Join, joined_up
from juggling.patterns.parsing.parse import parse
from juggling.patterns.routines import Way, routine_of
from juggling.patterns.siteswap import Siteswap
from juggling.stage.actions.watching import Play
from juggling.stage.board.document import Document
from juggling.stage.board.links import board_of
from juggling.stage.board.urls import compare_url, join_url
from juggling.support.errors import JugglingError
from juggling.support.markup import concatenated, html, html_table
from juggling.support.words import elided


def show() -> None:
    fields = Fields(clears=PLAYING)
    with st.container(horizontal=True, key="inputs"):
        first_text = fields.text("first", "First pattern", "441")
        second_text = fields.text("second", "Second pattern", "60")
    first = _pattern(first_text, "First")
    second = _pattern(second_text, "Second")
    found = compute(joined_up, first, second)
    loops = compute(written_routines, first, second)
    ins = [Play.of(routine_of(found, way_in=n), Way.IN) for n in _offered(found.ways_in)]
    outs = [Play.of(routine_of(found, way_out=n), Way.OUT) for n in _offered(found.ways_out)]
    with beside_juggler(Play.of(routine_of(found))):
        both = board_of({"walk": str(first), "compare": str(second)}).document
        _transitions(found, ins, outs, both.diagram.label(both.required_path().start))
        _shared(both)
        choices = product([way.item for way in ins], [way.item for way in outs])
        say("Once round each, as one loop: {}", link_as_playing(zip(choices, loops, strict=True)))
        _asides(found, first, second)


def _offered(ways: list[Beats]) -> range:
    return range(min(len(ways), MOST_WAYS))


def _shared(both: Document) -> None:
    say(
        'They share {}. <a href="{}">Compare them on the diagram</a>',
        shared_in_words(both.shared_states, both.rules.kind),
        compare_url(both.text, both.compared),
    )


def _transitions(found: Join, ins: list[Play], outs: list[Play], start: str) -> None:
    no_way = f"nothing: both are at {start}"
    one = html("<code>{}</code>", beats_text(found.first))
    other = html("<code>{}</code>", beats_text(found.second))
    best_in, other_ins = _ways(found.ways_in, ins, no_way)
    best_out, other_outs = _ways(found.ways_out, outs, no_way)
    if other_ins or other_outs:
        say("The shortest transitions each way.")
        if found.routine().walk.capacity > 1:
            say("The first has the fewest squeezes, where a hand catches different throws at once.")
        header = ["After", "Throw", "Or", "Go on with"]
        rows = [[one, best_in, other_ins, other], [other, best_out, other_outs, one]]
    else:
        say("The shortest transition each way.")
        header = ["After", "Throw", "Go on with"]
        rows = [[one, best_in, other], [other, best_out, one]]
    st.html(html_table("Transitions", header, rows, "ways"))


def _asides(found: Join, first: Siteswap, second: Siteswap) -> None:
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


def _ways(ways: list[Beats], plays: list[Play], no_way: str) -> tuple[Markup, Markup]:
    """The best, and the others. Each is a button that plays the routine with it."""
    best, *others = (
        playable(play, html("<code>{}</code>", beats_text(way)) if way else no_way)
        for way, play in zip(ways, plays, strict=False)
    )
    return best, concatenated(others)


def _pattern(text: str, which: str) -> Siteswap:
    """Parses a field. An error says which of the two it is about."""
    try:
        return parse(text)
    except JugglingError as error:
        raise JugglingError(f"{which} pattern: {error}") from None
