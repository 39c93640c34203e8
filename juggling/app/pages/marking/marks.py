"""The table of marks, with the walks that the class found."""

from itertools import islice
from urllib.parse import quote

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs.job import Outcomes
from juggling.app.jobs.list_reports import missing_walks, picture_of_finds
from juggling.app.pages.marking.projecting import class_table, without_addresses
from juggling.app.widgets.downloads import table_downloads
from juggling.app.widgets.fields import Fields, is_presenting, section
from juggling.app.widgets.gallery import gallery
from juggling.app.widgets.output import compute, panel, say
from juggling.app.widgets.paging import current_page, pager
from juggling.app.widgets.watching import PLAYING, beside_juggler, playable
from juggling.lessons.homework.mark_sheet import Finds, MarkRow, MarkSheet
from juggling.lessons.work.marks import MarkedAnswer
from juggling.stage.actions.watching import Play
from juggling.support.markup import html
from juggling.support.words import elided, joined, number_label, plural

MOST_MISSED_NAMED = 3
MOST_PICTURED = 120
ROWS_A_PAGE = 200


def show_marks(sheet: MarkSheet, kept: Outcomes, *, shows_key: bool = True) -> None:
    """The walks that nobody found are answers, so they are part of the key."""
    if sheet.rows:
        _summary(sheet)
        _table(sheet)
        for number, question in enumerate(sheet.questions, 1):
            if question.finds and shows_key:
                with panel():
                    _walks(question.finds, number if len(sheet.questions) > 1 else None, kept)
    if sheet.set_aside:
        st.html(class_table("Not marked", ["Not marked", "Why", "From"], sheet.set_aside))


def _summary(sheet: MarkSheet) -> None:
    if len(sheet.questions) == 1:
        (question,) = sheet.questions
        finds = question.finds
        found = html(" The class found <b>{}</b>.", _share(finds)) if finds else ""
        say("{}{}", question.text, found)
        return
    missed = [
        f"question {number}, “{sheet.questions[number - 1].title}” (by {plural(count, 'student')})"
        for number, count in sheet.most_missed(MOST_MISSED_NAMED)
    ]
    if missed:
        say("Most often missed: {}.", joined(missed))
    shares = [
        f"{_share(question.finds)} in question {number}"
        for number, question in enumerate(sheet.questions, 1)
        if question.finds
    ]
    if shares:
        say("Of the walks that are right, the class found {}.", joined(shares))


def _share(finds: Finds) -> str:
    if finds.total is None:
        return plural(len(finds.found), "walk")
    return f"{len(finds.found):,} of the {number_label(finds.total)}"


def _table(sheet: MarkSheet) -> None:
    wrong = [row for row in sheet.rows if row.total < len(sheet.questions)]
    with st.container(horizontal=True, vertical_alignment="center", key="downloads"):
        buttons = st.container(horizontal=True, width="content")
        fields = Fields(clears=["page", *PLAYING])
        narrowed = wrong and fields.flag("wrong", "Only those with a problem")
    shown = wrong if narrowed else sheet.rows
    page = current_page()
    rows = shown[(page - 1) * ROWS_A_PAGE : page * ROWS_A_PAGE]
    first = next((Play(row.to_play) for row in rows if row.to_play), None)
    with st.container(key="marking"), beside_juggler(first):
        if len(sheet.questions) == 1:
            header: list[object] = ["Name", "Mark", "Answer"]
            cells = [[_name(row), _mark(row.answers[0]), _answer(row), _notes(row)] for row in rows]
        else:
            header = ["Name", f"Of {len(sheet.questions)}"]
            for number, question in enumerate(sheet.questions, 1):
                header.append(html('<span title="{}">{}</span>', question.text, number))
            cells = [
                [_name(row), html("<b>{}</b>", row.total), *map(_mark, row.answers), _notes(row)]
                for row in rows
            ]
            counts = (html("<b>{}</b>", count) for count in sheet.right_counts())
            cells.append([html("<b>Right</b>"), html(""), *counts, html("")])
        st.html(class_table("Marks", [*header, "Notes"], cells, "marks"))
        pager(page, more=page * ROWS_A_PAGE < len(shown))
    if any(row.link for row in rows):
        say("A small figure counts tries. A name opens that student’s answers.", tone="aside")
    with buttons:
        table_downloads(sheet.file_stem, *sheet.as_file(), title="Marks")


def _name(row: MarkRow) -> Markup:
    name = html("{}", elided(row.name, 200))
    if row.link:
        name = html('<a href="{}" target="_blank">{}</a>', row.link, name)
    if row.account in ("", row.name) or is_presenting():
        return name
    return html("{}<small>{}</small>", name, elided(row.account, 80))


def _mark(answer: MarkedAnswer) -> Markup:
    tone = "good" if answer.is_right else "bad" if answer.mark == "✗" else ""
    tries = html("<sub>{}</sub>", answer.tries) if answer.tries > 1 else ""
    given = elided(answer.given, 200)
    return html('<span class="{}" title="{}">{}</span>{}', tone, given, answer.mark, tries)


def _answer(row: MarkRow) -> Markup:
    given = html('<b class="walk">{}</b>', elided(row.answers[0].given, 60))
    return playable(Play(row.to_play), given) if row.to_play else given


def _notes(row: MarkRow) -> Markup:
    return html("{}", " ".join(row.notes))


def _walks(finds: Finds, number: int | None, kept: Outcomes) -> None:
    """The walks found and those missed. `number` is their question's, if there are several."""
    rules = finds.assignment.family.rules
    suffix = number or ""
    where = f" in question {number}" if number else ""
    title = f"The walks found{where}, and by whom"
    if finds.found and (opened := section(f"found{suffix}", title)):
        with opened:
            if finds.assignment.kind == "periodic" and finds.assignment.length:
                svg = compute(picture_of_finds, finds.assignment, tuple(finds.found), kept_in=kept)
                image = '<img class="finds" alt="All the walks, with those found lit" src="{}">'
                st.html(html(image, f"data:image/svg+xml,{quote(svg)}"))
            names = (
                (walk, elided(without_addresses(", ".join(who)), 120))
                for walk, who in finds.found.items()
            )
            gallery(islice(names, MOST_PICTURED), rules, new_tab=True)
    missed = (finds.total or 0) - len(finds.found)
    title = f"The {number_label(missed)} not found{where}"
    if missed > 0 and (opened := section(f"missing{suffix}", title)):
        with opened:
            found = frozenset(finds.found)
            walks = compute(missing_walks, finds.assignment, found, MOST_PICTURED, kept_in=kept)
            gallery(((walk, "") for walk in walks), rules, new_tab=True)
            if len(walks) < missed:
                say("The first {} are shown.", len(walks), tone="aside")
