"""The questions that the paper ends on, each computed for the case at hand."""

from dataclasses import replace
from string import ascii_letters
from urllib.parse import urlencode

import streamlit as st

from juggling.app import count_reports, markup
from juggling.app.board import SETTINGS
from juggling.app.fields import Fields
from juggling.app.output import compute, say, slowly
from juggling.app.pages.count.answer import show_fraction
from juggling.app.pages.count.question import Question
from juggling.app.plots import log_plot
from juggling.counting import survey
from juggling.counting.published import OEIS_PATTERNS
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_THROW
from juggling.model.states import State
from juggling.model.words import number_label, plural, state_label, state_text
from juggling.patterns.cleaning import read_number, read_placement

LONGEST = 200


def _length(question: Question) -> int:
    if not 0 < question.length <= LONGEST:
        raise LimitError(f"This is computed for lengths from 1 to the limit of {LONGEST}.")
    return question.length


def heights(question: Question) -> None:
    journey, length = replace(question.journey, max_throw=None), _length(question)
    say(
        "With a highest throw the recursion no longer applies, but the diagram is finite: a "
        "vector of counts is pushed along its edges. As the limit rises, so does the count."
    )
    counts = slowly(survey.counts_by_height, journey, length, 1)
    free = compute(journey.count, length)
    left, right = st.columns(2)
    with left:
        rows = ([height, markup.number(count)] for height, count in counts.items())
        st.html(
            markup.table("Counts by highest throw", ["Highest throw", "Walks"], rows, "numbers")
        )
    with right:
        lines = {"with the limit": counts, "no limit": dict.fromkeys(counts, free)}
        log_plot(lines, "highest throw", "The count rising to the one with no limit")
    if max(counts.values()) < free:
        say(
            "Higher limits take too long. With none there are {}.", number_label(free), tone="aside"
        )
    usual = question.journey.max_throw or min(min(counts) + 1, max(counts))
    typed = Fields().number("limit", "Generating function for a highest throw of", usual, width=300)
    limited = replace(journey, max_throw=read_number(typed, *SETTINGS["max_throw"]))
    if reason := limited.why_none():
        raise JugglingError(reason)
    show_fraction(f"F_{{{limited.max_throw}}}(x)", slowly(limited.series))


def primes(question: Question) -> None:
    say(
        "A prime walk meets no state twice. No formula is known, so these come from a search that "
        "turns back when home is too far. It goes as far as a few seconds allow."
    )
    terms = slowly(survey.primes_within_reach, question.journey, 40, 1.5)
    primitive = compute(question.journey.terms, len(terms), "primitive")
    rows = (
        [n, markup.number(prime), f"{prime / whole:.1%}" if whole else ""]
        for n, (prime, whole) in enumerate(zip(terms, primitive, strict=True), 1)
    )
    st.html(markup.table("Prime walks", ["n", "Prime", "Share of the primitive"], rows, "numbers"))


def labelled(question: Question) -> None:
    journey, length = question.journey, _length(question)
    say(
        "Name each ball with a letter, and put commas between buckets: <code>a,bc</code> is "
        "⟨1,2⟩. The count runs over placements, with no order inside a bucket."
    )
    fields = Fields()
    with st.container(horizontal=True):
        first = fields.text("first", "First placement", _lettered(journey.start), width=220)
        last = fields.text("last", "Last placement", _lettered(journey.end), width=220)
    start, end = read_placement(first), read_placement(last)
    count = compute(count_reports.labelled_count, start, end, length, journey.capacity)
    say(
        "<b>{}</b> walks of length {} join these placements, with throws of any height.",
        *(markup.number(count), length),
    )


def _lettered(state: State) -> str:
    letters = iter(ascii_letters)
    return ",".join("".join(next(letters, "") for _ in range(count)) for count in state)


def ranking(question: Question) -> None:
    journey, length = question.journey, _length(question)
    balls, fields = sum(journey.start), Fields()
    with st.container(horizontal=True):
        kinds = {"periodic": "Periodic", "primitive": "Primitive"}
        kind = fields.choice("kind", "Sequences", kinds)
        typed = fields.number("height", "States up to height", balls + 2, width=200)
    height = read_number(typed, "The height", MAX_THROW)
    ranked = compute(survey.ranked_states, balls, journey.capacity, length, height, kind)
    say(
        "The {} of {} with capacity {} and height at most {}, by their {} sequences of length {}. "
        "Throws may be of any height.",
        *(plural(len(ranked), "state"), plural(balls, "ball"), journey.capacity, height),
        *(kind, length),
    )

    def link(state: State) -> object:
        query = {"start": state_text(state), "capacity": journey.capacity, "length": length}
        return markup.html('<a href="./count?{}">{}</a>', urlencode(query), state_label(state))

    counts = [count for _, count in ranked]
    rows = ([counts.index(n) + 1, link(state), markup.number(n)] for state, n in ranked[:200])
    st.html(markup.table("States by count", ["Rank", "State", "Sequences"], rows, "numbers"))
    if len(ranked) > 200:
        say("The first 200 are shown.", tone="aside")


def patterns(question: Question) -> None:
    journey = question.journey
    balls, capacity = sum(journey.start), journey.capacity
    say(
        "The paper counts walks from one state, so 33 is a sequence of length 2, and 441 and 414 "
        "belong to different states. A juggler takes any start, counts rotations once and leaves "
        "out shorter periods. For {}, capacity {} and throws {}:",
        *(plural(balls, "ball"), capacity),
        "of any height" if journey.max_throw is None else f"up to {journey.max_throw}",
    )
    highest = MAX_THROW if journey.max_throw is None else journey.max_throw
    most = min(LONGEST, max(8, question.length))
    counts = slowly(count_reports.pattern_counts, balls, capacity, highest, most)
    st.html(
        markup.terms_table("Patterns", ["Period", "Patterns", "Prime patterns"], counts.values())
    )
    if len(counts[True]) < most:
        say(
            "Longer periods take too long here. A highest throw brings them in reach.", tone="aside"
        )
    for prime, kind in ((False, "patterns"), (True, "prime patterns")):
        if journey.max_throw is None and (name := OEIS_PATTERNS.get((balls, capacity, prime))):
            say("In the OEIS, the {} are {}.", kind, name, tone="aside")
