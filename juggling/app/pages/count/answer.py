"""The exact count, the sequence that it belongs to, and that sequence's formulae."""

from dataclasses import replace

import streamlit as st

from juggling.app import count_reports, downloads, markup
from juggling.app.output import compute, panel, say, slowly
from juggling.app.pages.count.question import Question
from juggling.app.plots import log_plot
from juggling.counting.published import OEIS_SEQUENCES
from juggling.counting.series import Series
from juggling.figures import formulae
from juggling.figures.latex import document
from juggling.model.words import number_label, plural, state_label

FEWEST_TERMS, MOST_TERMS, MOST_DIGITS_SHOWN = 10, 200, 20_000
TERMS_OF_A_FORMULA = 8


def headline(question: Question) -> None:
    journey, length = question
    with st.container(border=True, key="answer"), panel():
        count = compute(count_reports.exact_count, journey, length)
        to = "back to itself" if journey.start == journey.end else f"to {state_label(journey.end)}"
        limit = "of any height" if journey.max_throw is None else f"up to {journey.max_throw}"
        say(
            '<strong class="count">{}</strong> {} of length {} from {} {}, with {}, '
            "capacity {} and throws {}.",
            *(number_label(count, 30), "walk" if count == "1" else "walks", f"{length:,}"),
            *(state_label(journey.start), to, plural(sum(journey.start), "ball")),
            *(journey.capacity, limit),
        )
        if reason := journey.why_none(length):
            say("{}", reason)
        elif journey.max_throw is not None:
            free = compute(count_reports.exact_count, replace(journey, max_throw=None), length)
            say("With no limit on height there are {}.", number_label(free), tone="aside")
        if len(count) > MOST_DIGITS_SHOWN:
            st.download_button("Download every digit", count, "count.txt", on_click="ignore")
        elif len(count) > 15:
            st.code(count, language=None)


def sequence(question: Question) -> None:
    columns: dict[str, list[int]] = {}
    found = None
    with panel():
        most = min(MOST_TERMS, max(FEWEST_TERMS, question.length))
        columns = slowly(count_reports.sequences, question.journey, most)
        _terms(question, columns)
    with panel():
        found = slowly(count_reports.formulae, question.journey)
        _formulae(found)
    if columns:
        _downloads(columns, found)


def _terms(question: Question, columns: dict[str, list[int]]) -> None:
    journey, length = question
    every = "Periodic" if journey.start == journey.end else "All"
    left, right = st.columns(2 if max(columns["periodic"]) < 10**12 else [3, 2])
    with left:
        header = ["n", every, "Primitive", "Prime"]
        st.html(markup.terms_table("Counts by length", header, columns.values(), length))
    with right:
        names = (name.lower() for name in header[1:])
        lines = dict(zip(names, (dict(enumerate(c, 1)) for c in columns.values()), strict=True))
        log_plot(lines, "length n", "The counts in the table, on a log scale")
    say(
        "<b>{}</b> counts every walk; <b>primitive</b> those that reach {} only on their last "
        "beat; <b>prime</b> those that meet no state twice. A column ends where it gets slow.",
        *(every, state_label(journey.end)),
        tone="aside",
    )
    if named := [f"{kind} is {n}" for (of, kind), n in OEIS_SEQUENCES.items() if of == journey]:
        say("In the OEIS, {}.", "; ".join(named), tone="aside")


def _formulae(found: count_reports.Formulae) -> None:
    series = found.periodic
    say(
        "The counts a(n) obey a recurrence, and in the long run grow <b>{}</b> times a beat:",
        f"{found.growth:.6g}",
    )
    st.latex(formulae.recurrence(series.recurrence, series.holds_from, TERMS_OF_A_FORMULA))
    say("Their generating function in lowest terms, and that of the primitive walks:")
    with st.container(horizontal=True):
        show_fraction("F(x)", series)
        show_fraction("P(x)", found.primitive)
    if max(len(series.numerator), len(series.denominator)) > TERMS_OF_A_FORMULA:
        say("The LaTeX download has every term.", tone="aside")


def show_fraction(name: str, series: Series) -> None:
    st.latex(f"{name} = {formulae.fraction(series, TERMS_OF_A_FORMULA)}", width="content")


def _downloads(columns: dict[str, list[int]], found: count_reports.Formulae | None) -> None:
    def latex() -> str:
        parts = []
        if found:
            series = found.periodic
            parts = [
                rf"\[ {formulae.recurrence(series.recurrence, series.holds_from)} \]",
                rf"\[ F(x) = {formulae.fraction(series)} \]",
                rf"\[ P(x) = {formulae.fraction(found.primitive)} \]",
            ]
        return document("\n".join([*parts, downloads.latex_table(columns)]))

    def table() -> bytes:
        return downloads.csv_file(["n", *columns], downloads.term_rows(columns))

    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="downloads"):
        st.text("Download:", width="content")
        st.download_button("CSV", table, "counts.csv", "text/csv", on_click="ignore")
        st.download_button("LaTeX", latex, "counts.tex", "text/plain", on_click="ignore")
        for kind, terms in columns.items():
            file = downloads.b_file(terms)
            st.download_button(f"b-file: {kind}", file, f"b-{kind}.txt", on_click="ignore")
