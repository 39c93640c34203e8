"""A checked list of patterns, with no question to mark."""

import streamlit as st

from juggling.app.jobs.list_reports import Checked
from juggling.app.pages.marking.projecting import class_table
from juggling.app.widgets.downloads import table_downloads
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.markup import walk_link
from juggling.app.widgets.output import say
from juggling.app.widgets.paging import PAGE, current_page, pager
from juggling.app.widgets.watching import PLAYING, beside_juggler, playable
from juggling.stage.actions.watching import Play
from juggling.support.limits import MAX_TEXT
from juggling.support.markup import html
from juggling.support.words import elided, plural

FIRST_COLUMNS = ("Name", "Pattern", "Verdict", "Balls", "Period")
COLUMNS_SHOWN = (*FIRST_COLUMNS, "State", "Ground", "Prime")
COLUMNS_SAVED = (
    *FIRST_COLUMNS,
    "Start state",
    "End state",
    "Ground",
    "Prime",
    "Read as",
    "Same as",
    "Notes",
)


def show_patterns(checked: list[Checked]) -> None:
    wrong = [row for row in checked if not row.is_right]
    problems = f"{len(wrong):,} with a problem" if wrong else "all can be used"
    say("<b>{}</b> in the list: {}.", plural(len(checked), "pattern"), problems)
    with st.container(horizontal=True, vertical_alignment="center", key="downloads"):
        buttons = st.container(horizontal=True, width="content")
        fields = Fields(clears=["page", *PLAYING])
        narrowed = wrong and fields.flag("wrong", "Only those with a problem")
    shown = wrong if narrowed else checked
    page = current_page()
    rows = shown[(page - 1) * PAGE : page * PAGE]
    first = next((Play(row.to_play) for row in rows if row.to_play), None)
    with st.container(key="marking"), beside_juggler(first):
        st.html(class_table("The list", COLUMNS_SHOWN, map(_list_row, rows), "list"))
        pager(page, more=page * PAGE < len(shown))
    with buttons:
        table_downloads("patterns", COLUMNS_SAVED, [row.cells for row in checked])


def _list_row(row: Checked) -> list[object]:
    """A row opens in a new tab, since an upload would not survive leaving this one."""
    tone = "good" if row.is_right else "" if row.needs_look else "bad"
    notes = f"{row.notes} {row.likeness}".strip()
    verdict = html('<span class="{}">{}</span><small>{}</small>', tone, row.verdict, notes)
    text = row.pattern[: MAX_TEXT + 1]
    if row.to_play:
        link = playable(Play(row.to_play), html('<b class="walk">{}</b>', elided(text, 90)))
    else:
        link = walk_link(text) if text else html("")
    ends = [row.start] if row.start == row.end else [row.start, row.end]
    states = " to ".join(f"⟨{elided(state, 24)}⟩" for state in ends if state)
    name = elided(row.name, 200)
    return [name, link, verdict, row.balls, row.period, states, row.ground, row.prime]
