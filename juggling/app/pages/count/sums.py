"""Lemma 1's row sums for this question, and the noise at their two ends."""

import streamlit as st
from markupsafe import Markup

from juggling.app.pages.count.answer import note_ignored_limits
from juggling.app.widgets.output import say
from juggling.app.widgets.question import Question
from juggling.counting.workings import RowSum, RowSums, row_sums_in_parts
from juggling.support.markup import html, html_table
from juggling.support.words import plural, state_label


def show(question: Question) -> None:
    family, length = question
    capacity = family.rules.capacity
    sums = row_sums_in_parts(family, length)
    note_ignored_limits(question)
    say(
        "<b>Lemma 1</b> turns a walk in Boyce and Knutson's state diagram into a selection of ones "
        "in a matrix. Row i is the bucket that lands on beat i. Its sum is the room in that "
        "bucket, less what the start ⟨a₁,a₂,…⟩ = {} has put there. Down to row n = {}, the room is "
        "m = {}. The rows below must make the end ⟨b₁,b₂,…⟩ = {}.",
        state_label(family.start),
        f"{length:,}",
        capacity,
        state_label(family.end),
    )
    st.html(
        html_table("Row sums", ["RowSum", "Rule", "Sum", "Part"], _lines(sums, question), "sums")
    )
    if sums.negative:
        row = sums.negative[0]
        say(
            "<b>Remark 1.</b> Row {} has a negative sum, so there is no walk. The start has "
            "already put {} there, and the end has room for {}.",
            row.number,
            plural(row.taken, "ball"),
            row.room,
        )
    else:
        say("<b>Remark 1.</b> A negative sum would mean no walk. No sum here is negative.")
    if length == 1:
        say(
            "For one beat, that is the rule for an edge of the diagram: the end may follow the "
            "start when a<sub>i</sub> ≤ b<sub>i−1</sub> for every i from 2 on."
        )
    say(
        "From n = {} on, the height of the start, a longer walk only adds m's to the middle. The "
        "noise at both ends stays the same, which is why there is a recursion.",
        len(family.start),
    )


def _lines(sums: RowSums, question: Question) -> list[list[object]]:
    """A line for each row of noise, and one for the whole string of m's."""
    lines: list[list[object]] = []
    for row in sums.initial:
        rule = html("m − a<sub>{}</sub>", row.number)
        lines.append([row.number, rule, _difference(row), "initial noise"])
    if sums.middle:
        first, last = sums.middle[0], sums.middle[-1]
        numbers = f"{first:,}" if first == last else f"{first:,} to {last:,}"
        each = html("<b>{}</b>{}", question.family.rules.capacity, "" if first == last else " each")
        lines.append([numbers, "m", each, "string of m's"])
    for bucket, row in enumerate(sums.terminal, 1):
        rule = html("b<sub>{}</sub> − a<sub>{}</sub>", bucket, row.number)
        lines.append([f"{row.number:,}", rule, _difference(row), "terminal noise"])
    return lines


def _difference(row: RowSum) -> Markup:
    if row.sum < 0:
        return html('{} − {} = <b class="bad">−{}</b>', row.room, row.taken, -row.sum)
    return html("{} − {} = <b>{}</b>", row.room, row.taken, row.sum)
