"""The counted walks as a gallery, from any number on."""

import random
from urllib.parse import quote

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs import count_reports
from juggling.app.pages.count.question import Question, throws_allowed
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.markup import concatenated, html
from juggling.app.widgets.output import compute, say
from juggling.figures.views.thumbnail import MOST_ONES, thumbnail
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BEATS
from juggling.model.rules import Rules
from juggling.model.selection import selection
from juggling.model.walk import Walk
from juggling.model.words import digits, elided_throws, number_label, partition_text
from juggling.patterns.parsing.fields import read_huge_number
from juggling.stage.links import read_focus
from juggling.stage.urls import explore_url

SHORT_WALK, PAGE_OF_SHORT, PAGE_OF_LONG = 12, 72, 8


def show(question: Question) -> None:
    family, length = question
    if length > MAX_BEATS:
        raise LimitError(f"Walks are listed up to a length of {MAX_BEATS:,}.")
    rules, box = family.rules, _box(length)
    heading, fields = st.empty(), Fields()
    controls = st.container(horizontal=True, vertical_alignment="bottom")
    with controls:
        typed = fields.text("number", "Walk number", 1, help="Powers work too: 10^40", width=260)
        only = family != family.unlimited() and not box and _only_fitting(fields)
    listed = family if only else family.unlimited()
    if not (total := compute(count_reports.walk_total, listed, length, box)):
        raise JugglingError("There are no walks to list.")
    first, page = (
        read_huge_number(typed, "The walk's number"),
        PAGE_OF_SHORT if length <= SHORT_WALK else PAGE_OF_LONG,
    )
    if not 1 <= first <= total:
        raise JugglingError(f"The walks are numbered from 1 to {number_label(total)}.")

    def jump(number: int | None) -> None:
        change_link(number=digits(number or random.randint(1, total)), fitting=int(only))

    if total > page or first > 1:
        controls.button("‹ Prev", on_click=jump, args=[max(1, first - page)], disabled=first == 1)
        controls.button("Next ›", on_click=jump, args=[first + page], disabled=first + page > total)
        controls.button("Random", on_click=jump, args=[None])
    if box:
        controls.button("All the walks", on_click=change_link, args=[("through", "number")])
    with heading:
        say(
            "<b>{}</b>{}, each as its selection in the matrix. {}Click one to play it.",
            f"{number_label(total)} walk" + "s" * (total > 1),
            f" that leave {partition_text(box[1])} below block {box[0]}" if box else "",
            f"A ✓ marks those with throws {throws_allowed(rules)}. " * (listed != family),
        )
    walks = compute(count_reports.walks_from, listed, length, first - 1, page, box)
    cards = (
        _card(number, walk, rules, listed != family) for number, walk in enumerate(walks, first)
    )
    st.html(html('<ul class="found gallery">{}</ul>', concatenated(cards)))


def _box(length: int) -> count_reports.RecursionBox | None:
    if not (text := st.query_params.get("through")):
        return None
    block, below, _ = read_focus(text)
    if block > length:
        raise JugglingError(f"There is no block {block}.")
    return (block, below) if block else None


def _only_fitting(fields: Fields) -> bool:
    """A link with a walk's number but no word on this counts the walks that fit, as released."""
    numbered = "number" in st.query_params and "fitting" not in st.query_params
    return fields.flag("fitting", "Only those that fit", numbered)


def _card(number: int, walk: Walk, rules: Rules, marking: bool) -> Markup:
    fits = walk.max_throw <= rules.max_throw and not rules.left_out(*walk.throws)
    small = len(walk.throws) * rules.capacity <= MOST_ONES
    picture = thumbnail(selection(walk, rules.capacity)) if small else ""
    return html(
        '<li class="{}"><a class="walk" href="{}">{}{}</a><small>{}{}</small></li>',
        "fits" * (marking and fits),
        explore_url(str(walk), rules if fits else rules.unlimited()),
        picture and html('<img alt="" src="data:image/svg+xml,{}">', quote(picture)),
        elided_throws(walk.siteswap, 60) or str(walk),
        markup.number(number),
        " ✓" * (marking and fits),
    )
