"""The questions that the paper ends on, each computed for the case at hand."""

from dataclasses import replace
from string import ascii_letters
from urllib.parse import urlencode

import streamlit as st

from juggling.app.jobs import count_reports
from juggling.app.pages.count.answer import prime_column, show_fraction
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import compute, say
from juggling.app.widgets.plots import log_plot
from juggling.app.widgets.question import Question, throws_allowed
from juggling.counting import survey
from juggling.counting.published import OEIS_PATTERNS
from juggling.counting.walks import WalkFamily
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_THROW
from juggling.model.rules import NO_LIMIT, Rules
from juggling.model.states import State
from juggling.model.words import joined, number_label, plural, state_label, state_text
from juggling.patterns.parsing.fields import read_number, read_placement
from juggling.stage.board.links import SETTINGS

LONGEST = 200
FEWEST_PERIODS = 8
MOST_RANKED = 200
MOST_SHARES = 6


def _length(question: Question) -> int:
    """The question's length, which must be short enough for these sections."""
    if not 0 < question.length <= LONGEST:
        raise LimitError(f"This is computed for lengths from 1 to the limit of {LONGEST}.")
    return question.length


def heights(question: Question) -> None:
    """How the count rises with the highest throw."""
    rules = question.family.rules
    length = _length(question)
    family = replace(question.family, rules=replace(rules, max_throw=NO_LIMIT))
    say(
        "With a highest throw the recursion no longer applies, but the diagram is finite: a "
        "vector of counts is pushed along its edges. As the limit rises, so does the count."
    )
    counts = compute(survey.counts_by_height, family, length, 1)
    free = compute(WalkFamily.count, family, length)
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
    usual = rules.max_throw if rules.has_limit else min(min(counts) + 1, max(counts))
    typed = Fields().number("limit", "Generating function for a highest throw of", usual, width=300)
    highest = read_number(typed, *SETTINGS["max_throw"])
    limited = replace(family, rules=replace(rules, max_throw=highest))
    if reason := limited.why_none():
        raise JugglingError(reason)
    show_fraction(f"F_{{{highest}}}(x)", compute(WalkFamily.series, limited))


def primes(question: Question) -> None:
    """The prime walks beside the primitive ones."""
    say(
        "A prime walk meets no state twice, and no formula is known. But a walk under way need "
        "remember only those states that it could meet again, so walks that remember the same are "
        "counted as one. While this is open, the counts go as far as a few seconds allow."
    )
    terms = prime_column(question)
    primitive = compute(WalkFamily.terms, question.family, len(terms), "primitive")
    header = ["n", "Primitive", "Prime"]
    st.html(markup.terms_table("Prime walks", header, [primitive, terms], question.length))
    shares = [
        f"{prime / total:.1%} at length {n}"
        for n, (prime, total) in enumerate(zip(terms, primitive, strict=True), 1)
        if total
    ]
    if shares:
        some = _evenly_spaced(shares, at_most=MOST_SHARES)
        say("Of the primitive walks, the prime ones are {}.", joined(some))


def _evenly_spaced(items: list[str], at_most: int) -> list[str]:
    """Some of the items at equal steps, ending with the last."""
    step = 1 + len(items) // at_most
    first = (len(items) - 1) % step
    return items[first::step]


def labelled(question: Question) -> None:
    """The count when each ball has a name."""
    family = question.family
    length = _length(question)
    say(
        "Name each ball with a letter, and put commas between buckets: <code>a,bc</code> is "
        "⟨1,2⟩. The count runs over placements, with no order inside a bucket."
    )
    fields = Fields()
    with st.container(horizontal=True):
        first = fields.text("first", "First placement", _lettered(family.start), width=220)
        last = fields.text("last", "Last placement", _lettered(family.end), width=220)
    start = read_placement(first)
    end = read_placement(last)
    count = compute(count_reports.labelled_count, start, end, length, family.rules.capacity)
    say(
        "<b>{}</b> walks of length {} join these placements, with every throw, of any height.",
        markup.number(count),
        length,
    )


def _lettered(state: State) -> str:
    """A state with a letter for each ball: ⟨1,2⟩ is a,bc."""
    letters = iter(ascii_letters)
    return ",".join("".join(next(letters, "") for _ in range(count)) for count in state)


def ranking(question: Question) -> None:
    """The states in order of how many sequences they have."""
    family = question.family
    length = _length(question)
    balls = sum(family.start)
    fields = Fields()
    with st.container(horizontal=True):
        kinds = {"periodic": "Periodic", "primitive": "Primitive"}
        kind = fields.choice("kind", "Sequences", kinds)
        typed = fields.number("height", "States up to height", balls + 2, width=200)
    height = read_number(typed, "The height", MAX_THROW)
    ranked = compute(
        survey.ranked_states, Rules(balls, family.rules.capacity, height), length, kind
    )
    say(
        "The {} of {} with capacity {} and height at most {}, by their {} sequences of length {}. "
        "Every throw is allowed, of any height.",
        plural(len(ranked), "state"),
        plural(balls, "ball"),
        family.rules.capacity,
        height,
        kind,
        length,
    )

    def link(state: State) -> object:
        query = {"start": state_text(state), "capacity": family.rules.capacity, "length": length}
        return markup.html('<a href="./count?{}">{}</a>', urlencode(query), state_label(state))

    counts = [count for _, count in ranked]
    rows = []
    for state, count in ranked[:MOST_RANKED]:
        rank = counts.index(count) + 1  # equal counts share a rank
        rows.append([rank, link(state), markup.number(count)])
    st.html(markup.table("States by count", ["Rank", "State", "Sequences"], rows, "numbers"))
    if len(ranked) > MOST_RANKED:
        say("The first {} are shown.", MOST_RANKED, tone="aside")


def patterns(question: Question) -> None:
    """The counts up to rotation, from any state."""
    family = question.family
    rules = family.rules
    balls = rules.balls
    capacity = rules.capacity
    say(
        "The paper counts walks from one state, so 33 is a sequence of length 2, and 441 and 414 "
        "belong to different states. A juggler takes any start, counts rotations once and leaves "
        "out shorter periods. For {}, capacity {} and throws {}:",
        plural(balls, "ball"),
        capacity,
        throws_allowed(rules),
    )
    most = min(LONGEST, max(FEWEST_PERIODS, question.length))
    counts = compute(count_reports.pattern_counts, rules, most)
    st.html(
        markup.terms_table("Patterns", ["Period", "Patterns", "Prime patterns"], counts.values())
    )
    _, prime_counts = counts.values()
    if len(prime_counts) < most:
        say(
            "Longer periods take too long here. A highest throw brings them in reach.", tone="aside"
        )
    for prime, kind in ((False, "patterns"), (True, "prime patterns")):
        name = OEIS_PATTERNS.get((balls, capacity, prime))
        if name and rules == rules.unlimited():
            say("In the OEIS, the {} are {}.", kind, name, tone="aside")
