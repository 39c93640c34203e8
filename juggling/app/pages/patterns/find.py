"""Find patterns by their numbers and kind."""

import random
import re

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs import pattern_reports
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import compute, say
from juggling.app.widgets.paging import PAGE, current_page, pager
from juggling.app.widgets.watching import PLAYING, beside_juggler, playable
from juggling.patterns.parsing.fields import read_number, read_search_throws
from juggling.stage.actions.watching import Play
from juggling.stage.board.links import SETTINGS
from juggling.support.limits import MAX_BEATS
from juggling.support.markup import concatenated, html
from juggling.support.words import elided, joined, number_label

MOST_THROWS_NAMED = 12
LARGEST_SEED = 999_999
MOST_THROWS_ON_A_NARROW_CARD = 7
# A link with none of these opens on what a juggler would try first: short periods and low throws.
NAMES_OF_A_SEARCH = (
    *("balls", "period", "capacity", "max_throw", "include", "exclude", "rhythm", "state"),
    *("prime", "multiplex", "no_squeezes", "shorter", "order", "page", "random"),
)


def _ask() -> pattern_reports.Search:
    is_fresh = not any(name in st.query_params for name in NAMES_OF_A_SEARCH)
    fields = Fields(clears=["page", "from", "random", *PLAYING])
    with st.container(horizontal=True, key="search"):
        balls = fields.number("balls", "Balls", 3)
        period = fields.number("period", "Period", 4)
        capacity = fields.number("capacity", "Capacity", 1)
        highest = fields.number("max_throw", "Highest throw", 7)
        include = fields.text("include", "With throws", placeholder="such as 5, 1")
        exclude = fields.text("exclude", "Without throws", placeholder="such as 0, 2")
    with st.container(horizontal=True, vertical_alignment="center", key="filters"):
        rhythms = {"async": "Asynchronous", "sync": "Synchronous"}
        rhythm = fields.choice("rhythm", "Rhythm", rhythms, label_visibility="collapsed")
        states = {"any": "Any", "ground": "Ground", "excited": "Excited"}
        state = fields.choice("state", "State", states, label_visibility="collapsed")
        flags = {
            "prime": fields.flag("prime", "Prime", help="It meets no state twice."),
            "multiplex": fields.flag(
                "multiplex", "True multiplex", help="It throws two balls at once, not counting 2s."
            ),
            "no_squeezes": fields.flag(
                "no_squeezes", "No squeezes", help="Balls caught together were thrown together."
            ),
        }
        shorter = fields.flag("shorter", "Shorter periods too", default=is_fresh)
        low = fields.flag("order", "Lowest throws first", ("ground", "low"), default=is_fresh)
    max_throw = read_number(highest, *SETTINGS["max_throw"])
    synchronous = rhythm == "sync"
    return pattern_reports.Search(
        balls=read_number(balls, *SETTINGS["balls"]),
        period=read_number(period, "The period", MAX_BEATS, least=1),
        capacity=read_number(capacity, *SETTINGS["capacity"]),
        max_throw=max_throw,
        ground={"any": None, "ground": True, "excited": False}[state],
        include=_throws(include, max_throw, synchronous=synchronous),
        exclude=_throws(exclude, max_throw, synchronous=synchronous),
        synchronous=synchronous,
        shorter=shorter,
        order="low" if low else "ground",
        **flags,
    )


def _throws(typed: str, max_throw: int, *, synchronous: bool) -> tuple[int | str, ...]:
    """The throws in a field, with a notice if figures side by side could be misread."""
    throws = read_search_throws(typed, max_throw, synchronous=synchronous)
    if "," not in typed and re.search("[1-9][0-9]", typed):
        read_as = joined(map(str, throws[:MOST_THROWS_NAMED]))
        advice = "Commas make each number one throw."
        say("“{}” was read as {}. {}", elided(typed, 30), read_as, advice, tone="notice")
    return tuple(throws)


def show() -> None:
    with st.container(key="inputs"):
        search = _ask()
    page = current_page()
    skip = (page - 1) * PAGE
    firsts = _known_firsts(search)
    found = compute(pattern_reports.found_page, search, skip, PAGE, firsts.get(page, ""))
    firsts[page + 1] = found.following

    def turn_to(other: int) -> None:
        start = f"{other}:{firsts[other]}" if firsts.get(other) else None
        change_link((), **_listing(search), page=other, **{"from": start})

    with st.container(key="found-heading", horizontal=True, vertical_alignment="center"):
        heading = st.container().empty()
        if found.patterns:
            hint = "Play any one of all the results."
            st.button("Random", on_click=_pick_another, args=(search,), help=hint)
    picked = _picked(search) if found.patterns else []
    is_long = search.period * search.capacity > MOST_THROWS_ON_A_NARROW_CARD
    first = next((Play(result.pattern) for result in [*picked, *found.patterns]), None)
    with beside_juggler(first):
        others = [each for each in found.patterns if Play(each.pattern) != first or not picked]
        _cards([*picked, *others], wide=search.synchronous or is_long)
        if found.gave_up:
            advice = "Lower the numbers or loosen the filters."
            say("The search stopped at its limit. {}", advice, tone="refusal")
        elif not found.patterns and page == 1:
            say("No pattern matches. {}", search.why_none(), tone="refusal")
        elif not found.patterns:
            say("There is no such page.", tone="refusal")
        pager(page, more=bool(found.following), turn_to=turn_to)
    if not found.patterns:
        return
    # The total comes last, so that the page does not wait for it.
    last = skip + len(found.patterns)
    total: int | None = last
    if found.following or found.gave_up:
        total = compute(pattern_reports.found_total, search)
    basic = "cascade" if search.balls % 2 else "fountain"
    with heading:
        say(
            "<b>{} to {}{}</b>. Rotations count once. Grey throws lead in from the {} and back.",
            f"{skip + 1:,}",
            f"{last:,}",
            f" of {number_label(total)}" if total else "",
            f"synchronous {basic}" if search.synchronous else basic,
        )


def _known_firsts(search: pattern_reports.Search) -> dict[int, str]:
    """The first result of the link's page, and of each page of this search that Next has led to."""
    if st.session_state.get("paged search") != search:
        st.session_state["paged search"] = search
        st.session_state["firsts of pages"] = {}
    firsts: dict[int, str] = st.session_state["firsts of pages"]
    page, _, pattern = st.query_params.get("from", "").partition(":")
    if page == str(current_page()):
        firsts[current_page()] = pattern
    return firsts


def _listing(search: pattern_reports.Search) -> dict[str, object]:
    """What a link must say once it names a search, or it would mean another list."""
    return {"shorter": int(search.shorter), "order": search.order}


def _pick_another(search: pattern_reports.Search) -> None:
    change_link(PLAYING, **_listing(search), random=random.randint(0, LARGEST_SEED))


def _picked(search: pattern_reports.Search) -> list[pattern_reports.Result]:
    """The result that the link's `random` picks, if it has one."""
    if "random" not in st.query_params:
        return []
    seed = read_number(st.query_params["random"], "The random number", LARGEST_SEED)
    result = compute(pattern_reports.found_at_random, search, seed)
    if result is None:
        say("The results are too scarce to hit on one at random.", tone="notice")
        return []
    return [result._replace(kind=f"at random: {result.kind}")]


def _cards(results: list[pattern_reports.Result], *, wide: bool) -> None:
    """Each pattern as a button, between the throws that lead into it and out of it."""

    def card(entry: str, text: str, leaving: str, kind: str) -> Markup:
        label = html(
            '<span><code>{}</code> <b class="walk">{}</b> <code>{}</code></span><small>{}</small>',
            elided(entry, 40),
            elided(text, 90),
            elided(leaving, 40),
            kind,
        )
        return html("<li>{}</li>", playable(Play(text), label))

    cards = (card(*result) for result in results)
    st.html(html('<ul class="found {}">{}</ul>', "wide" if wide else "", concatenated(cards)))
