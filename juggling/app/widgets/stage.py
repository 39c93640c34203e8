"""The stage as a Streamlit component: every view of one walk, on one clock."""

import time
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import partial

import msgspec
import streamlit as st

from juggling.app.jobs.drawing import run_drawing
from juggling.app.jobs.running import LatestJob, run
from juggling.app.widgets.components import component
from juggling.model.errors import JugglingError
from juggling.stage.board.board import Board
from juggling.stage.board.document import Document
from juggling.stage.board.links import LINK_KEYS, SETTINGS, board_of, link_of
from juggling.stage.protocol import Reply, answer
from juggling.stage.scenes.bundle import bundle
from juggling.stage.scenes.data import Receipt, Scene
from juggling.stage.scenes.delta import since
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import encoded, scene
from juggling.stage.scenes.tally import Tally, full_tally, total_alone

# A new URL keeps a slow browser busy for two frames, so it waits until the scene has been drawn.
DRAWING_SECONDS = 0.06


def load_player() -> None:
    """Call once a page, outside any fragment: this is the part too large to send on each click."""
    with st.container(key="player"):
        component("loader")(data=bundle().encode(), key="loader")


def stage(key: str, opening: Board, frame: Frame, keys: Collection[str] = LINK_KEYS) -> Board:
    """Show the board in the URL, or else the opening one, and return it as the user has left it.

    Only these keys are the stage's. A page may have its own use for the others.
    """
    inbox = f"{key} request"

    def receive() -> None:
        st.session_state[inbox] = st.session_state[key]["request"]

    link = {name: value for name, value in st.query_params.to_dict().items() if name in keys}
    if link and not link.keys() & {"walk", *SETTINGS}:
        link = link_of(opening) | link
    if inbox in st.session_state:
        request = st.session_state.pop(inbox)
        reply = answer(request, opening, st.get_option("server.address"), run)
    else:
        reply = Reply(board_of(link) if link else opening)

    board = reply.board
    _send(key, reply, frame, receive)
    if reply.acted:
        link = link_of(board)
        if board.draft and board.document.text == opening.document.text and not frame.is_full:
            link = {"ones": link["ones"]}  # in an exercise, the walk behind the matrix is an answer
        _write_link(link, keys)
    return board


def _send(key: str, reply: Reply, frame: Frame, receive: Callable[[], None]) -> None:
    """The session keeps the last scene, but only to save work: the browser can do without it."""
    last: Scene | None = st.session_state.get(f"{key} scene")
    # The page may run again for reasons of its own, with no word from the browser.
    window = reply.window or (last.layout.window if last and last.layout else None)
    tally = _tally_so_far(reply.board.document) if frame.is_full else Tally()
    layout = reply.board.as_opened().document, window
    data = scene(reply.board, frame, tally, window, partial(run_drawing, layout))
    data = msgspec.structs.replace(data, receipt=reply.receipt, sent=time.time())
    st.session_state[f"{key} scene"] = msgspec.structs.replace(data, receipt=Receipt())
    if last and last.sent == reply.holds:
        data = since(last, data)
    # Bytes reach the browser as they are; a dict would be searched for data frames.
    component("mount")(data=encoded(data), key=key, on_request_change=receive)


def _tally_so_far(document: Document) -> Tally:
    """A slow count goes on in the background, and the browser asks again."""
    latest: LatestJob = st.session_state.setdefault("count", LatestJob())
    siteswap = document.siteswap
    if document.error or siteswap is None or not siteswap.beats:
        latest.drop()
        return Tally()
    job = latest.of(full_tally, siteswap, document.rules)
    finished = job.wait(0)
    if finished:
        with suppress(JugglingError):
            return job.result()
    return total_alone(siteswap.walk, document.rules)._replace(waiting=not finished)


def _write_link(link: dict[str, str], keys: Collection[str]) -> None:
    time.sleep(DRAWING_SECONDS)
    others = {name: value for name, value in st.query_params.to_dict().items() if name not in keys}
    st.query_params.from_dict(others | {name: v for name, v in link.items() if name in keys})
