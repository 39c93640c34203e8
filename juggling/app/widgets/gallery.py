"""Walks side by side, each as a small picture of its selection that opens in Explore."""

from collections.abc import Iterable
from urllib.parse import quote

import streamlit as st
from markupsafe import Markup

from juggling.figures.views.matrix.thumbnail import MOST_ONES, thumbnail
from juggling.model.rules import Rules
from juggling.model.selection import selection
from juggling.model.walk import Walk
from juggling.stage.board.urls import explore_url
from juggling.support.markup import concatenated, html
from juggling.support.words import elided_throws


def gallery(
    captioned: Iterable[tuple[Walk, str]],
    rules: Rules,
    *,
    marking: bool = False,
    new_tab: bool = False,
) -> None:
    """With `marking`, those that the rules allow stand out."""
    cards = (
        _card(walk, caption, rules, marking=marking, new_tab=new_tab) for walk, caption in captioned
    )
    st.html(html('<ul class="found gallery">{}</ul>', concatenated(cards)))


def _card(walk: Walk, caption: str, rules: Rules, *, marking: bool, new_tab: bool) -> Markup:
    fits = rules.allows(walk)
    is_small = len(walk.throws) * rules.capacity <= MOST_ONES
    picture = thumbnail(selection(walk, rules.capacity)) if is_small else ""
    image = html('<img alt="" src="data:image/svg+xml,{}">', quote(picture)) if picture else ""
    return html(
        '<li class="{}"><a class="walk" href="{}"{}>{}{}</a><small>{}</small></li>',
        "fits" if marking and fits else "",
        explore_url(str(walk), rules if fits else rules.unlimited()),
        Markup(' target="_blank"' if new_tab else ""),
        image,
        elided_throws(walk.siteswap, 60) or str(walk),
        caption,
    )
