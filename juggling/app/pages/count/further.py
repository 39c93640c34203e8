"""The questions that the paper ends on, each computed for the case at hand."""

from dataclasses import replace
from itertools import islice
from string import ascii_letters

import streamlit as st

from juggling.app.jobs import count_reports
from juggling.app.pages.count.answer import prime_column, show_fraction
from juggling.app.widgets import markup
from juggling.app.widgets.downloads import download_menu, table_downloads
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import compute, panel, say
from juggling.app.widgets.plots import log_plot
from juggling.app.widgets.question import Question
from juggling.counting import survey, workings
from juggling.counting.cycles import siteswaps_of_length
from juggling.counting.labelled import labelled_series
from juggling.counting.published import OEIS_PATTERNS
from juggling.counting.walks import WalkFamily
from juggling.figures.writers.counts import cell
from juggling.model.rules import NO_LIMIT, Rules, throws_allowed
from juggling.model.states import State, ground_state
from juggling.patterns.parsing.fields import read_number, read_placement
from juggling.stage.board.links import SETTINGS
from juggling.stage.board.urls import explore_url
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_THROW
from juggling.support.markup import html, html_table
from juggling.support.words import (
    joined,
    number_label,
    plural,
    state_label,
    state_text,
    throws_text,
)

LONGEST = 200
FEWEST_PERIODS = 8
MOST_RANKED = 200
LENGTHS_RANKED = 8  # side by side, ending with the question's
MOST_SHARES = 6
LONGEST_WORKED = 8  # a sum with a product for each beat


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
        st.html(html_table("Counts by highest throw", ["Highest throw", "Walks"], rows, "numbers"))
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
    st.markdown("#### Primitive walks", anchors=False)
    with panel():
        _primitive(question)
    st.markdown("#### Prime walks", anchors=False)
    say(
        "A prime walk meets no state twice. The paper leaves their number open. Since then, "
        "Banaian, Butler, Cox, Davis, Landgraf and Ponce have found a formula for two balls at "
        "capacity 1, through partitions into distinct parts. It counts prime patterns, not walks "
        "from one state: 1, 2, 5, 10, 23, 48, 105, …, or about 1.3296 × 2ⁿ of period n."
    )
    say(
        "Here the walks are searched for. A walk under way need remember only those states that "
        "it could meet again, so walks that remember the same are counted as one. While this is "
        "open, the counts go as far as a few seconds allow."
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


def _primitive(question: Question) -> None:
    """Why the primitive walks have F/(1 + F), with one length's walks sorted to show it."""
    family = question.family
    length = max(1, min(LONGEST_WORKED, question.length))
    products = compute(workings.by_first_arrival, family, length)
    going_on = "a" if family.start == family.end else "r"
    say(
        "Cut a walk where it first reaches {}. Before the cut it is primitive. After it comes a "
        "closed walk, or nothing. For length {}, take the cut after each beat in turn, and "
        "multiply the ways: p(i) primitive walks of i beats, and {}(j) closed walks of j.",
        state_label(family.end),
        length,
        going_on,
    )
    names = [f"p({cut})\N{NO-BREAK SPACE}{going_on}({length - cut})" for cut in range(1, length)]
    say(
        "a({}) = {}<br>= {}",
        length,
        " + ".join([*names, f"p({length})"]),
        markup.working(products),
        tone="working",
    )
    if family.start == family.end:
        say(
            "For all lengths at once, with F for every walk and P for the primitive ones, that is "
            "Chung and Graham's observation:"
        )
        after = "F"
    else:
        say(
            "Take F for every walk, P for the primitive ones and R for the closed walks at the "
            "end. Chung and Graham's F/(1 + F) for closed walks then becomes:"
        )
        after = "R"
    st.latex(rf"F = P\,(1 + {after}), \quad\text{{so}}\quad P = \frac{{F}}{{1 + {after}}}")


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
        "⟨1,2⟩. A bucket has no order. The paper leaves this count open, and Stadler counted such "
        "walks with Kostka numbers. But the same recursion serves, if a partition says "
        "<i>which</i> balls share a bucket. A block is then filled by choosing the balls that its "
        "beat threw."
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
    series = compute(labelled_series, start, end, family.rules.capacity)
    say(
        "Every partition allows as many choices as any other. So once the start's balls have all "
        "landed, each beat multiplies the count by <b>{}</b>. The generating function is",
        markup.number(series.recurrence[0]),
    )
    show_fraction("L(x)", series)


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
    rules = Rules(balls, family.rules.capacity, height)
    ranked = compute(survey.sequences_by_state, rules, length, kind)
    say(
        "The {} of {} with capacity {} and height at most {}, by their {} sequences of length {}. "
        "Every throw is allowed, of any height. The most of each length is marked.",
        plural(len(ranked), "state"),
        plural(balls, "ball"),
        rules.capacity,
        height,
        kind,
        length,
    )
    _conjecture([(state, terms[-1]) for state, terms in ranked.items()], rules)
    lengths = range(1, length + 1)[-LENGTHS_RANKED:]
    shown = {state: terms[-LENGTHS_RANKED:] for state, terms in ranked.items()}
    header = ["State", *(f"n = {n}" for n in lengths)]
    st.html(html_table("States by count", ["Rank", *header], _ranks(shown), "numbers wide"))
    if len(ranked) > MOST_RANKED:
        say("The first {} are shown. A download has them all.", MOST_RANKED, tone="aside")
    stem = f"{kind}-ranking-{balls}-balls-capacity-{rules.capacity}-length-{length}"
    rows = [[f"⟨{state_text(state)}⟩", *map(cell, terms)] for state, terms in shown.items()]
    with download_menu("Download the ranking"):
        table_downloads(stem, header, rows, title="Ranking")


def _ranks(ranked: dict[State, list[int]]) -> list[list[object]]:
    """A row for each of the first states: its rank by the last count, its name and its counts."""
    columns = list(zip(*ranked.values(), strict=True))
    highest = [max(column) for column in columns]
    rows: list[list[object]] = []
    for state, terms in islice(ranked.items(), MOST_RANKED):
        rank = columns[-1].index(terms[-1]) + 1  # equal counts share a rank
        cells = [
            html("<mark>{}</mark>" if 0 < term == most else "{}", markup.number(term))
            for term, most in zip(terms, highest, strict=True)
        ]
        rows.append([rank, state_label(state), *cells])
    return rows


def _conjecture(ranked: list[tuple[State, int]], rules: Rules) -> None:
    """The paper's guess at the richest state, and how it fares in this ranking."""
    guess = "The paper guesses that at capacity 1 the ground state has the most."
    ground = ground_state(rules.balls)
    counts = dict(ranked)
    if rules.capacity > 1:
        say("{} For a larger capacity it makes no guess.", guess)
    elif ground in counts:
        richest, most = ranked[0]
        if counts[ground] == most:
            outcome = f"Here no state beats {state_label(ground)}, with {number_label(most)}."
        else:
            outcome = (
                f"Here it does not: {state_label(richest)} has {number_label(most)}, "
                f"and {state_label(ground)} has {number_label(counts[ground])}."
            )
        say("{} <b>{}</b>", guess, outcome)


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
    all_counts, prime_counts = counts.values()
    if len(prime_counts) < most:
        say(
            "Longer periods take too long here. A highest throw brings them in reach.", tone="aside"
        )
    for prime, kind in ((False, "patterns"), (True, "prime patterns")):
        name = OEIS_PATTERNS.get((balls, capacity, prime))
        if name and rules == rules.unlimited():
            say("In the OEIS, the {} are {}.", kind, name, tone="aside")
    if capacity == 1 and balls > 0 and rules == rules.unlimited():
        _closed_formula(balls, max(1, min(LONGEST, question.length)), all_counts)


def _closed_formula(balls: int, length: int, pattern_counts: list[int]) -> None:
    """(b + 1)ⁿ − bⁿ, and how the table's patterns add up to it."""
    count = siteswaps_of_length(balls, length)
    say(
        "At capacity 1 there is a formula, by Buhler, Eisenbud, Graham and Wright. With every "
        "rotation and every shorter period counted, the siteswaps of length {} number",
        length,
    )
    say(
        "(b + 1)<sup>n</sup> − b<sup>n</sup> = {0}<sup>{2}</sup> − {1}<sup>{2}</sup> = <b>{3}</b>",
        balls + 1,
        balls,
        length,
        markup.number(count),
        tone="working",
    )
    if length <= len(pattern_counts):
        products = workings.by_period(pattern_counts, length)
        say(
            "The table agrees. A pattern of period d has d rotations, so the periods that divide "
            "{} give {}.",
            length,
            markup.working(products),
        )
    pattern = "".join(map(throws_text, workings.plain_pattern(balls, length).throws))
    say(
        '<a href="{}&amp;views=cards,juggler">The cards show why</a>: each beat is one of {} '
        "cards, and a row of them has fewer balls only if it never uses the highest.",
        explore_url(pattern),
        balls + 1,
    )
