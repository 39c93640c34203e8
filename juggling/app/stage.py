"""The stage as a Streamlit component: every view of one walk, on one clock."""

import json
import time
import zlib
from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from juggling.app.board import LINK_KEYS, SETTINGS, Board, board_of
from juggling.app.bundle import bundle, source
from juggling.app.protocol import Reply, answer
from juggling.app.scene import Frame, scene
from juggling.app.tally import Tally, Teller

# A new URL keeps a slow browser busy for two frames, so it waits until the scene has been drawn.
DRAWING_SECONDS = 0.06


@cache
def component(name: str, isolated: bool = True) -> Callable[..., Any]:
    """The component whose code is frontend/<name>.js."""
    js = source(f"{name}.js")
    return st.components.v2.component(f"juggling_{name}", js=js, isolate_styles=isolated)


def load_player() -> None:
    """Call once a page, outside any fragment: this is the part too large to send on each click."""
    with st.container(key="player"):
        component("loader")(data=bundle().encode(), key="loader")


def stage(key: str, opening: Board, frame: Frame) -> Board:
    """Show the board in the URL, or else the opening one, and return it as the user has left it."""
    inbox = f"{key} request"

    def receive() -> None:
        st.session_state[inbox] = st.session_state[key]["request"]

    link = {name: st.query_params[name] for name in LINK_KEYS if name in st.query_params}
    if link and not link.keys() & {"walk", *SETTINGS}:
        link = opening.link() | link
    if inbox in st.session_state:
        reply = answer(st.session_state.pop(inbox), opening, st.get_option("server.address"))
    else:
        reply = Reply(board_of(link) if link else opening)

    board, tally = reply.board, Tally()
    if frame.is_full:
        teller: Teller = st.session_state.setdefault("teller", Teller())
        tally = teller.tally(None if board.error else board.walk, board.capacity, board.max_throw)
    data = scene(board, frame, tally, reply.known_graph) | dict(reply.extras)
    data["sent"] = time.time()  # Streamlit would not deliver a reply that repeats the last
    # Bytes reach the browser as they are; a dict would be searched for data frames. Packed, they
    # are a fifth of the size, which a class on one wireless network will feel.
    packed = zlib.compress(json.dumps(data).encode(), level=1)
    component("mount")(data=packed, key=key, on_request_change=receive)
    if reply.acted:
        _write_link(board)
    return board


def _write_link(board: Board) -> None:
    time.sleep(DRAWING_SECONDS)
    others = {name: value for name, value in st.query_params.items() if name not in LINK_KEYS}
    st.query_params.from_dict(others | board.link())
