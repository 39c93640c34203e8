"""A juggler beside a list. A click on an item plays it, and only the juggler is drawn again."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import msgspec
import streamlit as st
from markupsafe import Markup

from juggling.app.widgets.markup import LONGEST_LINK
from juggling.app.widgets.stage import inset_stage
from juggling.stage.actions import act
from juggling.stage.actions.watching import Play
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.urls import explore_url
from juggling.stage.scenes.frame import Frame, Part
from juggling.support.markup import html
from juggling.support.words import elided

FRAME = Frame((Part.WATCH, Part.PLAYLIST), (ViewName.JUGGLER,))
# The parameters of the link that belong to one list.
PLAYING = ("walk", "routine", "style", "tempo", "dwell")
LASTING = ("speed", "enlarge", "ball_labels", "ball_colours")


@contextmanager
def beside_juggler(first: Play | None) -> Iterator[None]:
    """What is drawn inside stands beside the juggler. With nothing to play, it stands alone."""
    if first is None:
        yield
        return
    with st.container(key="watching"):
        juggler = st.container(key="juggler")
        with st.container(key="playlist"):
            yield
        with juggler:
            inset_stage("watch", act(Board(), first), FRAME, (*PLAYING, *LASTING), LASTING)


def playable(action: Play, label: object) -> Markup:
    """A button that plays it, and a small link that opens it in Explore."""
    return html(
        '<span class="playable">'
        '<button type="button" data-play="{}" data-item="{}">{}</button>{}</span>',
        msgspec.json.encode(action).decode(),
        action.item,
        label,
        _explore_link(action),
    )


def link_as_playing(walks: Iterable[tuple[tuple[str, ...], str]]) -> Markup:
    """A link to the one of these walks whose items are playing. It begins with the first."""
    versions = [(items, explore_url(text), elided(text, LONGEST_LINK)) for items, text in walks]
    _, url, label = versions[0]
    data = msgspec.json.encode(versions).decode()
    return html('<a class="walk" href="{}" data-versions="{}">{}</a>', url, data, label)


def _explore_link(action: Play) -> Markup:
    url = f"{explore_url(action.text, routine=action.routine)}&tab={ViewName.JUGGLER}"
    link = '<a href="{}" target="_blank" title="Open in Explore" aria-label="Open in Explore">↗</a>'
    return html(link, url)
