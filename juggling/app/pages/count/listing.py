"""The counted walks as a gallery, from any number on."""

import random

import streamlit as st

from juggling.app.jobs import count_reports
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.gallery import gallery
from juggling.app.widgets.output import compute, say
from juggling.app.widgets.question import Question
from juggling.model.rules import throws_allowed
from juggling.patterns.parsing.fields import read_huge_number
from juggling.stage.board.spellings import read_focus
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BEATS
from juggling.support.markup import html
from juggling.support.words import digits, number_label, partition_text

SHORT_WALK = 12  # beats
PAGE_OF_SHORT = 72  # walks
PAGE_OF_LONG = 8


def show(question: Question) -> None:
    family, length = question
    if length > MAX_BEATS:
        raise LimitError(f"Walks are listed up to a length of {MAX_BEATS:,}.")
    rules = family.rules
    box = _box(length)
    heading = st.empty()
    fields = Fields()
    controls = st.container(horizontal=True, vertical_alignment="bottom")
    with controls:
        typed = fields.text("number", "Walk number", 1, help="Powers work too: 10^40", width=260)
        has_choice = family != family.unlimited() and not box
        only_fitting = has_choice and fields.flag("fitting", "Only those that fit")
    listed = family if only_fitting else family.unlimited()
    marking = listed != family  # some of those listed break the rules, so the others get a tick
    total = compute(count_reports.walk_total, listed, length, box)
    if not total:
        raise JugglingError("There are no walks to list.")
    first = read_huge_number(typed, "The walk's number")
    if not 1 <= first <= total:
        raise JugglingError(f"The walks are numbered from 1 to {number_label(total)}.")
    page = PAGE_OF_SHORT if length <= SHORT_WALK else PAGE_OF_LONG

    def jump(number: int | None) -> None:
        """To the walk with this number, or to one at random."""
        change_link(number=digits(number or random.randint(1, total)))

    if total > page or first > 1:
        controls.button("‹ Prev", on_click=jump, args=[max(1, first - page)], disabled=first == 1)
        controls.button("Next ›", on_click=jump, args=[first + page], disabled=first + page > total)
        controls.button("Random", on_click=jump, args=[None])
    if box:
        controls.button("All the walks", on_click=change_link, args=[("through", "number")])
    with heading:
        say(
            "<b>{} {}</b>{}, each as its selection in the matrix. {}Click one to play it.",
            number_label(total),
            "walks" if total > 1 else "walk",
            f" that leave {partition_text(box[1])} below block {box[0]}" if box else "",
            f"A ✓ marks those with throws {throws_allowed(rules)}. " if marking else "",
        )
    walks = compute(count_reports.walks_from, listed, length, first - 1, page, box)
    captioned = []
    for number, walk in enumerate(walks, first):
        tick = " ✓" if marking and rules.allows(walk) else ""
        captioned.append((walk, html("{}{}", markup.number(number), tick)))
    gallery(captioned, rules, marking=marking)


def _box(length: int) -> count_reports.RecursionBox | None:
    """The box of the recursion that the link asks the walks to pass through, if any."""
    text = st.query_params.get("through")
    if not text:
        return None
    block, below, _ = read_focus(text)
    if block > length:
        raise JugglingError(f"There is no block {block}.")
    return (block, below) if block else None
