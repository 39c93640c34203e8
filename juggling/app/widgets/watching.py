"""A juggler beside a list. A click on an item plays it, and only the juggler is drawn again."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import msgspec
import streamlit as st
from markupsafe import Markup

from juggling.app.widgets.stage import inset_stage
from juggling.stage.actions import act
from juggling.stage.actions.watching import Play
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.urls import explore_url
from juggling.stage.scenes.frame import Frame, Part
from juggling.support.markup import concatenated, html

FRAME = Frame((Part.WATCH, Part.PLAYLIST), (ViewName.JUGGLER,))
PLAYING = ("walk", "routine", "style")  # the parameters of the link that belong to one list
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


def as_playing(versions: Iterable[tuple[Iterable[str], Markup]]) -> Markup:
    """Of these versions of a text, the one whose items are playing is shown. The first begins."""
    return concatenated(
        html(
            '<span data-with="{}"{}>{}</span>',
            msgspec.json.encode(list(items)).decode(),
            " hidden" if number else "",
            text,
        )
        for number, (items, text) in enumerate(versions)
    )


def _explore_link(action: Play) -> Markup:
    url = explore_url(action.text, routine=action.routine)
    link = '<a href="{}" target="_blank" title="Open in Explore" aria-label="Open in Explore">↗</a>'
    return html(link, url)
