"""Collecting homework: the hand-ins go in, and one table of marks comes out."""

from functools import partial
from urllib.parse import urlencode

import streamlit as st
from cachetools import LRUCache
from markupsafe import Markup

from juggling.app.jobs.job import Outcomes
from juggling.app.widgets import downloads
from juggling.app.widgets.output import compute, say
from juggling.lessons.homework.collecting import (
    Marks,
    SentFile,
    collect,
    link_to_answers,
    marks_sheet,
)
from juggling.lessons.homework.hand_in import MarkedAnswer
from juggling.lessons.homework.sets import Homework
from juggling.patterns.lists.workbooks import workbook
from juggling.support.limits import MAX_LIST_BYTES
from juggling.support.markup import html, html_table
from juggling.support.words import elided, joined, plural

MOST_MISSED_NAMED = 3
OUTCOMES_KEPT = 2  # with the names as guessed, and as chosen


def show(homework: Homework) -> None:
    files = _ask()
    # What is computed from hand-ins stays with this user's session, and goes when it does.
    memory: Outcomes = st.session_state.setdefault("marks", LRUCache(OUTCOMES_KEPT))
    if not files:
        memory.clear()
        say("They are marked again here. Nothing is stored, and no link is opened.", tone="aside")
        return
    marks = compute(collect, files, homework, kept_in=memory)
    if marks.column_titles:
        with st.container(horizontal=True, vertical_alignment="center"):
            sentence = st.container()
            column = st.selectbox(
                "Column of names",
                marks.column_titles,
                index=None,
                placeholder="Take names from…",
                label_visibility="collapsed",
                width=220,
            )
        if column:
            marks = compute(collect, files, homework, column, kept_in=memory)
    else:
        sentence = st.container()
    with sentence:
        for columns in marks.columns_read:
            say("{}", columns, tone="aside")
    _summary(marks, homework)
    if marks.students:
        _downloads(marks)
        _table(marks)
    _not_marked(marks)


def _ask() -> tuple[SentFile, ...]:
    left, right = st.columns(2)
    pasted = left.text_area("Paste the hand-ins, or only their links", key="hand-ins")
    left.button("Mark")  # leaving the field for it is what sends the text
    uploads = right.file_uploader(
        "Or upload them: text files, saved mails, or a quiz tool’s CSV or .xlsx",
        accept_multiple_files=True,
        max_upload_size=MAX_LIST_BYTES // 2**20,
    )
    files = [(elided(upload.name, 60), upload.getvalue()) for upload in uploads]
    if pasted.strip():
        files.append(("the pasted text", pasted.encode(errors="replace")))
    return tuple(files)


def _summary(marks: Marks, chosen: Homework) -> None:
    students = plural(len(marks.students), "student")
    aside = f" {len(marks.set_aside):,} not marked: see below." if marks.set_aside else ""
    say("<b>{}</b> in {}.{}", students, marks.homework.description(), aside)
    if marks.homework != chosen:
        say("The questions were taken from the hand-ins’ own links.", tone="aside")
    missed = [
        f"question {number}, “{marks.titles[number - 1]}” (by {plural(count, 'student')})"
        for number, count in marks.most_missed(MOST_MISSED_NAMED)
    ]
    if missed:
        say("Most often missed: {}.", joined(missed))


def _downloads(marks: Marks) -> None:
    header, rows = marks_sheet(marks)
    name = f"marks-{marks.homework.seed}"
    excel = partial(workbook, header, rows, title="Marks")
    csv = partial(downloads.csv_file, header, [list(map(str, row)) for row in rows])
    with st.container(horizontal=True):
        st.download_button("Download for Excel", excel, f"{name}.xlsx", on_click="ignore")
        st.download_button("Download CSV", csv, f"{name}.csv", on_click="ignore")


def _table(marks: Marks) -> None:
    numbers = (html('<span title="{}">{}</span>', t, at) for at, t in enumerate(marks.titles, 1))
    rows: list[list[object]] = []
    for student in marks.students:
        query = urlencode(link_to_answers(marks.homework, student))
        name = html('<a href="./learn?{}" target="_blank">{}</a>', query, student.name)
        total = html("<b>{}</b>", student.total)
        rows.append([name, total, *map(_mark, student.answers), " ".join(student.notes)])
    rows.append(["Right", "", *marks.right_counts(), ""])
    header = ["Name", f"Of {len(marks.titles)}", *numbers, "Notes"]
    st.html(html_table("Marks", header, rows, "marks"))
    say("A small figure counts tries. A name opens that student’s answers.", tone="aside")


def _mark(answer: MarkedAnswer) -> Markup:
    tone = "good" if answer.is_right else "bad" if answer.given else ""
    tries = html("<sub>{}</sub>", answer.tries) if answer.tries > 1 else ""
    return html('<span class="{}" title="{}">{}</span>{}', tone, answer.given, answer.mark, tries)


def _not_marked(marks: Marks) -> None:
    if marks.set_aside:
        st.html(html_table("Not marked", ["Not marked", "Why", "From"], marks.set_aside))
    if marks.unread:
        title = f"{plural(len(marks.unread), 'line')} that no hand-in holds"
        with st.expander(title, expanded=not marks.students):
            rows = ([line, place] for _, line, place in marks.unread)
            st.html(html_table("Unread lines", ["Line", "From"], rows))
