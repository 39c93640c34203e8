"""Check a list and Collect, which are one piece of work: answers go in, and a table comes out."""

from collections import Counter

import streamlit as st
from cachetools import LRUCache

from juggling.app.jobs.job import Outcomes
from juggling.app.jobs.list_reports import ListReport, report_on
from juggling.app.pages.marking import choices
from juggling.app.pages.marking.giving import Door, given_files
from juggling.app.pages.marking.looks import show_looks
from juggling.app.pages.marking.marks import show_marks
from juggling.app.pages.marking.patterns import show_patterns
from juggling.app.pages.marking.projecting import class_table
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import compute, panel, say
from juggling.app.widgets.question import ask
from juggling.app.widgets.watching import PLAYING
from juggling.lessons.homework.collecting import Collected
from juggling.lessons.homework.sets import Homework
from juggling.patterns.lists.marking import Assignment
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BEATS
from juggling.support.words import elided, plural

OUTCOMES_KEPT = 6  # a report or two, and the pictures of the walks found and missed
KINDS = {"periodic": "Any such walk", "primitive": "Primitive", "prime": "Prime"}
CHECK = Door("check", "Paste a list", "Cascade: 3\nBox: (4,2x)*\n531", "Check", is_linked=True)
COLLECT = Door("collect", "Paste the hand-ins, or only their links", "", "Mark", is_linked=False)


def check_a_list() -> None:
    _show(CHECK, None)


def collect(homework: Homework) -> None:
    _show(COLLECT, homework)


def put_away(door: Door) -> None:
    """Keeps a door's fields on the page, unseen. Streamlit would empty any that left it."""
    with st.container(key="put-away"):
        given_files(door)


def _show(door: Door, homework: Homework | None) -> None:
    # What is computed from a user's files stays with their session, and goes when it does.
    kept: Outcomes = st.session_state.setdefault("list outcomes", LRUCache(OUTCOMES_KEPT))
    with st.container(key="giving"):
        files = given_files(door)
    assignment = None
    if homework is None:
        with st.container(key="inputs-question"):
            assignment = _assignment()
    if not files:
        return
    chosen = tuple(map(choices.as_chosen, files))
    report = compute(report_on, chosen, homework, assignment, kept_in=kept)
    if isinstance(report, Collected):
        _hand_ins(report, homework, kept)
    else:
        _list(report, kept)


def _assignment() -> Assignment | None:
    """The question to mark a list against, if a start state has been given."""
    with st.expander("Mark it against a question", expanded="start" in st.query_params), panel():
        fields = Fields(clears=["page", *PLAYING])
        typed = ask(fields, usual_start="")
        kind = fields.choice("kind", "Kind of walk", KINDS, label_visibility="collapsed")
        if not typed.start.strip():
            say("Give a start state, and each row is marked as an answer.", tone="aside")
            return None
        family, length = typed.read(("page",))
        if length > MAX_BEATS:
            raise LimitError(f"An answer is limited to {MAX_BEATS:,} beats.")
        if reason := family.why_none(length):
            raise JugglingError(f"The question has no answer. {reason}")
        return Assignment(family, length, kind)
    return None


def _hand_ins(marks: Collected, chosen: Homework | None, kept: Outcomes) -> None:
    sheet = marks.sheet
    choices.of_hand_ins(marks.columns_read, marks.column_titles)
    students = plural(len(sheet.rows), "student")
    aside = f" {len(sheet.set_aside):,} not marked: see below." if sheet.set_aside else ""
    say("<b>{}</b> in {}.{}", students, marks.homework.description(), aside)
    if sheet.rows and marks.homework != chosen:
        say("The questions were taken from the hand-ins’ own links.", tone="aside")
    secret = st.query_params.get("secret", "")
    show_marks(sheet, kept, shows_key=marks.homework.shows_key_to(secret))
    if marks.unread:
        title = f"{plural(len(marks.unread), 'line')} that no hand-in holds"
        with st.expander(title, expanded=not sheet.rows):
            st.html(class_table("Unread lines", ["Line", "From"], marks.unread))


def _list(report: ListReport, kept: Outcomes) -> None:
    choices.of_lists(report.files)
    if report.looks:
        show_looks(report.looks, are_answers=report.sheet is not None)
    if report.sheet and report.rows:
        marks = Counter(row.answers[0].mark for row in report.sheet.rows)
        unclear = f", with {marks['?']} still to look at" if marks["?"] else ""
        counts = marks["✓"], marks["✗"], marks["–"]
        say("<b>{} right</b>, {} wrong and {} with no answer{}.", *counts, unclear)
        show_marks(report.sheet, kept)
    elif report.rows:
        show_patterns(report.rows)
    if report.skipped:
        say("{} held no entry:", plural(report.skipped_count, "line"), tone="aside")
        lines = ([elided(text, 100), kind] for text, kind in report.skipped)
        st.html(class_table("Skipped lines", ["Skipped", "Taken for"], lines))
