"""The exact count, the sequence that it belongs to, and that sequence's formulae."""

from urllib.parse import urlencode

import streamlit as st

from juggling.app.jobs import count_reports
from juggling.app.widgets import markup
from juggling.app.widgets.downloads import download, download_menu
from juggling.app.widgets.fields import change_link, is_presenting, open_sections
from juggling.app.widgets.output import compute, panel, say
from juggling.app.widgets.plots import log_plot
from juggling.app.widgets.question import Question
from juggling.app.widgets.stage import inset_stage
from juggling.counting.published import OEIS_SEQUENCES
from juggling.counting.series import Series
from juggling.counting.survey import primes_within_reach
from juggling.figures.writers import counts, formulae
from juggling.lessons.questions.task import board_counting
from juggling.model.rules import throws_allowed
from juggling.patterns.lists.workbooks import workbook
from juggling.stage.board.display import ViewName
from juggling.stage.board.urls import QUESTION_KEYS, homework_url, marking_url, with_question
from juggling.stage.scenes.frame import Frame, Part
from juggling.support.csv_files import csv_file
from juggling.support.limits import MAX_BEATS
from juggling.support.words import digits, number_label, plural, state_label

FEWEST_TERMS = 10
TERMS_WITH_PRIMES = 40
MOST_TERMS = 200
MOST_DIGITS_SHOWN = 20_000
TERMS_OF_A_FORMULA = 8
MOST_DIGITS_IN_HEADLINE = 30
MOST_DIGITS_WITHOUT_COPY = 15  # a longer count is also given as text to copy
MOST_DRAWN_BEATS = 60


def is_hidden() -> bool:
    """Whether the class is still to predict the counts."""
    return st.query_params.get("counts") == "hidden"


def note_ignored_limits(question: Question) -> None:
    """For the sections that follow the paper, which has no limits."""
    if question.family != question.family.unlimited():
        say(
            "This argument counts every throw, of any height, so it ignores your limits.",
            tone="aside",
        )


def question_query() -> str:
    """The question as the address has it. Every link from Count to Count is made from this."""
    typed = {key: value for key, value in st.query_params.items() if key in QUESTION_KEYS}
    return urlencode(typed)


def headline(question: Question) -> None:
    """The count in a sentence, or a question mark while it is hidden."""
    family, length = question
    with st.container(border=True, key="answer"), panel():
        count = compute(count_reports.exact_count, family, length)
        to = "back to itself" if family.start == family.end else f"to {state_label(family.end)}"
        say(
            '<strong class="count">{}</strong> {} of length {} from {} {}, with {}, '
            "capacity {} and throws {}.",
            "?" if is_hidden() else number_label(count, MOST_DIGITS_IN_HEADLINE),
            "walk" if count == "1" and not is_hidden() else "walks",
            f"{length:,}",
            state_label(family.start),
            to,
            plural(sum(family.start), "ball"),
            family.rules.capacity,
            throws_allowed(family.rules),
        )
        if is_hidden():
            st.button("Reveal", "reveal", on_click=change_link, args=[["counts"]])
        else:
            _under_the_count(question, count)


def _under_the_count(question: Question, count: str) -> None:
    """Why it is 0 or what the limits cost, links for a teacher, and a long count in full."""
    family, length = question
    if reason := family.why_none(length):
        say("{}", reason)
        if not family.why_none() and "sums" not in open_sections():
            to_the_sums = with_question("./count?open=sums", question_query())
            say('In the matrix, <a href="{}">a row sum is negative</a>.', to_the_sums)
    elif family != family.unlimited():
        free = compute(count_reports.exact_count, family.unlimited(), length)
        say("With every throw, of any height, there are {}.", number_label(free), tone="aside")
    if count != "0" and 0 < length <= MAX_BEATS and not is_presenting():
        say(
            'For a class: <a href="{}">set it as homework</a>, or <a href="{}">mark answers</a>.',
            homework_url(family.start, family.end, length, family.rules),
            marking_url(family.start, family.end, length, family.rules),
            tone="aside",
        )
    if len(count) > MOST_DIGITS_SHOWN:
        name = f"{counts.file_stem(family)}-length-{length}.txt"
        download("Download every digit", name, count)
    elif len(count) > MOST_DIGITS_WITHOUT_COPY:
        st.code(count, language=None)


def sequence(question: Question) -> None:
    """The counts by length, with their formulae and downloads.

    The prime column can be slow, so it is worked out last and the table is drawn again.
    """
    columns: dict[str, list[int]] = {}
    found = None
    left, right = st.columns([2, 3])
    table = left.empty()
    with left, panel():
        columns = compute(count_reports.sequences, question.family, _rows(question))
        columns = columns | {"prime": []}
        with table.container():
            _terms(question, columns)
    with right, panel():
        found = compute(count_reports.formulae, question.family)
        _formulae(found)
    with panel():
        _walks(question)
    if columns:
        with right:
            _legend(question)
        with left, panel():
            columns = columns | {"prime": prime_column(question)}
            with table.container():
                _terms(question, columns)
        with right:
            _downloads(question, columns, found)
        titled = zip(_titles(question), columns.values(), strict=True)
        lines = {title.lower(): dict(enumerate(terms, 1)) for title, terms in titled}
        log_plot(lines, "length n", "The counts in the table, on a log scale")


def _walks(question: Question) -> None:
    """All the walks that are counted, in one picture."""
    family, length = question
    if not 0 < length <= MOST_DRAWN_BEATS:
        say("The walks are drawn for lengths from 1 to {}.", MOST_DRAWN_BEATS, tone="aside")
        return
    for walk in compute(count_reports.walks_from, family, length, 0, 1):
        board = board_counting(family, walk)
        with st.container(key="all-walks"):
            inset_stage("walks", board, Frame((Part.PATHS,), (ViewName.WALKS,)), keys=())


def _rows(question: Question) -> int:
    """How many lengths the table aims for."""
    fewest = TERMS_WITH_PRIMES if "prime" in open_sections() else FEWEST_TERMS
    return min(MOST_TERMS, max(fewest, question.length))


def prime_column(question: Question) -> list[int]:
    """The prime counts, as far as a short wait goes. It is longer while their section is open."""
    seconds = 1 if "prime" in open_sections() else 0.5  # a slow machine must end within the limit
    return compute(primes_within_reach, question.family, _rows(question), seconds)


def _titles(question: Question) -> list[str]:
    family = question.family
    return ["Periodic" if family.start == family.end else "All", "Primitive", "Prime"]


def _terms(question: Question, columns: dict[str, list[int]]) -> None:
    header = ["n", *_titles(question)]
    st.html(markup.terms_table("Counts by length", header, columns.values(), question.length))


def _legend(question: Question) -> None:
    family = question.family
    every = _titles(question)[0]
    say(
        "<b>{}</b> counts every walk between these states; <b>primitive</b> those that reach {} "
        "only on their last beat; <b>prime</b> those that meet no state twice. "
        "A column ends where it gets slow.",
        every,
        state_label(family.end),
        tone="aside",
    )
    named = [
        f"{kind} is {name}" for (counted, kind), name in OEIS_SEQUENCES.items() if counted == family
    ]
    if named:
        say("In the OEIS, {}.", "; ".join(named), tone="aside")


def _formulae(found: count_reports.Formulae) -> None:
    series = found.periodic
    say(
        "The generating function F(x) = Σ a(n)xⁿ in lowest terms, and P(x) for the primitive "
        "walks. In the long run a(n) grows <b>{}</b> times a beat.",
        f"{found.growth:.6g}",
    )
    with st.container(horizontal=True):
        show_fraction("F(x)", series)
        show_fraction("P(x)", found.primitive)
    if max(len(series.numerator), len(series.denominator)) > TERMS_OF_A_FORMULA:
        say("The LaTeX download has every term.", tone="aside")


def show_fraction(name: str, series: Series) -> None:
    """A generating function as a formula, cut short if it has many terms."""
    st.latex(f"{name} = {formulae.fraction(series, TERMS_OF_A_FORMULA)}", width="content")


def _downloads(
    question: Question, columns: dict[str, list[int]], found: count_reports.Formulae | None
) -> None:
    family = question.family
    named = dict(zip(map(str.lower, _titles(question)), columns.values(), strict=True))
    stem = counts.file_stem(family)
    series = (found.periodic, found.primitive) if found else None
    header = ["n", *(f"{kind} {counts.counted(family)}" for kind in named)]
    with download_menu("Download"):
        rows = counts.term_rows(named, counts.cell)
        download("Excel", f"{stem}.xlsx", workbook(header, rows, "Counts"))
        download("CSV", f"{stem}.csv", csv_file(header, counts.term_rows(named, digits)))
        download("LaTeX", f"{stem}.tex", counts.counts_latex(family, named, series))
        for kind, terms in named.items():
            download(f"b-file: {kind}", f"b-{kind}-{stem}.txt", counts.b_file(family, kind, terms))
