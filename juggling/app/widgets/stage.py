"""The stage as a Streamlit component: every view of one walk, on one clock."""

import time
from collections.abc import Collection
from contextlib import suppress

import msgspec
import streamlit as st

from juggling.app.jobs.crowd import Seat, whole_answer
from juggling.app.jobs.running import LatestJob, run_for_stage
from juggling.app.widgets.components import component
from juggling.app.widgets.fields import take_link_change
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
from juggling.stage.scenes.tally import Tally, counted_siteswap, full_tally, total_alone

# A new URL keeps a slow browser busy for two frames, so it waits until the scene has been drawn.
PAINTING_SECONDS = 0.06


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
    # The last scene is kept only to save work: the browser can do without it.
    last: Scene | None = st.session_state.get(f"{key} scene")
    if inbox in st.session_state:
        reply, data = _answered(st.session_state.pop(inbox), opening, frame, last)
    else:
        reply = Reply(board_of(link) if link else opening)
        data = _drawn(reply, frame, last)

    data = msgspec.structs.replace(data, receipt=reply.receipt, sent=time.time())
    st.session_state[f"{key} scene"] = msgspec.structs.replace(data, receipt=Receipt())
    if last and last.sent == reply.holds:
        data = since(last, data)
    # Bytes reach the browser as they are; a dict would be searched for data frames.
    component("mount")(data=encoded(data), key=key, on_request_change=receive)

    board = reply.board
    if reply.acted:
        link = data.board.link
        if not frame.is_full and board.draft and board.document.text == opening.document.text:
            link = {"ones": link["ones"]}  # in an exercise, the walk behind the matrix is an answer
        _write_link(link, keys)
    return board


def inset_stage(key: str, opening: Board, frame: Frame, keys: Collection[str]) -> None:
    """A stage among a page's other widgets. A click on it draws only the stage again."""
    take_link_change()  # the whole page is being drawn from the link as it is now
    _stage_alone(key, opening, frame, keys)


@st.fragment
def _stage_alone(key: str, opening: Board, frame: Frame, keys: Collection[str]) -> None:
    # A click elsewhere on the page may arrive in one message with the stage's request.
    # Streamlit then saves the field, but runs only this fragment.
    if take_link_change():
        st.rerun()
    stage(key, opening, frame, keys)


def _answered(
    request: object, opening: Board, frame: Frame, last: Scene | None
) -> tuple[Reply, Scene]:
    """By a helper, if there is a crowd. A slow count can be waited for only in the server."""
    listening = st.get_option("server.address")
    if "seat" not in st.session_state:
        st.session_state["seat"] = Seat()
    seat: Seat = st.session_state["seat"]
    is_counting = last is not None and last.waiting
    if not is_counting and (both := seat.helped(whole_answer, request, opening, frame, listening)):
        return both
    reply = answer(request, opening, listening, run_for_stage)
    return reply, _drawn(reply, frame, last)


def _drawn(reply: Reply, frame: Frame, last: Scene | None) -> Scene:
    # The page may run again for reasons of its own, with no word from the browser.
    window = reply.window or (last.layout.window if last and last.layout else None)
    tally = _tally_so_far(reply.board.document) if frame.is_full else Tally()
    return scene(reply.board, frame, tally, window, run_for_stage)


def _tally_so_far(document: Document) -> Tally:
    """A slow count goes on in the background, and the browser asks again."""
    latest: LatestJob = st.session_state.setdefault("count", LatestJob())
    siteswap = counted_siteswap(document)
    if siteswap is None:
        latest.drop()
        return Tally()
    job = latest.of(full_tally, siteswap, document.rules)
    finished = job.wait(0)
    if finished:
        with suppress(JugglingError):
            return job.result()
    return total_alone(siteswap.walk, document.rules)._replace(waiting=not finished)


def _write_link(link: dict[str, str], keys: Collection[str]) -> None:
    time.sleep(PAINTING_SECONDS)
    others = {name: value for name, value in st.query_params.to_dict().items() if name not in keys}
    st.query_params.from_dict(others | {name: v for name, v in link.items() if name in keys})
