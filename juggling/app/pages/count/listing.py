"""Any of the counted walks, by its number."""

import random

import streamlit as st

from juggling.app.jobs import count_reports
from juggling.app.pages.count.question import Question
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import compute, say
from juggling.counting.walks import WalkFamily
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BEATS
from juggling.model.words import digits, number_label
from juggling.patterns.parsing.fields import read_huge_number
from juggling.stage import markup

PAGE = 8


def show(question: Question) -> None:
    family, length = question
    if length > MAX_BEATS:
        raise LimitError(f"Walks are listed up to a length of {MAX_BEATS:,}.")
    if not (total := compute(WalkFamily.count, family, length)):
        raise JugglingError("There are no walks to list.")
    say("Each walk is worked out from its number, without listing the rest. Click one to play it.")
    controls = st.container(horizontal=True, vertical_alignment="bottom")
    with controls:
        typed = Fields().text("number", "Walk number", 1, help="Powers work too: 10^40", width=260)
    first = read_huge_number(typed, "The walk's number")
    if not 1 <= first <= total:
        raise JugglingError(f"The walks are numbered from 1 to {number_label(total)}.")

    def jump(number: int | None) -> None:
        change_link(number=digits(number or random.randint(1, total)))

    controls.button("‹ Prev", on_click=jump, args=[max(1, first - PAGE)], disabled=first == 1)
    controls.button("Next ›", on_click=jump, args=[first + PAGE], disabled=first + PAGE > total)
    controls.button("Random", on_click=jump, args=[None])
    walks = compute(count_reports.walks_from, family, length, first - 1, PAGE)
    rows = (
        [markup.number(number), markup.walk_link(str(walk), family.rules)]
        for number, walk in enumerate(walks, first)
    )
    st.html(markup.table("Walks", ["Number", "Walk"], rows))
