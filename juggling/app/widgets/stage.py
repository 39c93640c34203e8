"""The stage as a Streamlit component: every view of one walk, on one clock.

A page only tells its stage which board to open, and hears nothing back. The stage asks the server
for its scenes by itself (serving/routes.py), and reads and writes its own part of the address.
"""

import time

import msgspec
import streamlit as st

from juggling.app.serving.routes import STAGE_PATH
from juggling.app.widgets.components import component
from juggling.stage.board.board import Board
from juggling.stage.board.links import LINK_KEYS, link_of
from juggling.stage.bundle import bundle
from juggling.stage.scenes.data import BoardData, Hosting, LessonWork
from juggling.stage.scenes.frame import Frame


def load_player() -> None:
    """Call once a page, outside any fragment: this is too large to send again."""
    with st.container(key="player"):
        component("loader")(data=bundle().encode(), key="loader")


def whole_page_stage(walk: str) -> None:
    """Show the board in the address, or else this walk."""
    _mount(
        "explore", Hosting(STAGE_PATH, BoardData({}, opening={"walk": walk}), Frame(), LINK_KEYS)
    )


def lesson_stage() -> None:
    _mount("learn", Hosting(STAGE_PATH, BoardData({}, lesson=LessonWork({})), Frame(), keys=()))


def inset_stage(
    key: str, opening: Board, frame: Frame, keys: tuple[str, ...], lasting: tuple[str, ...] = ()
) -> None:
    """A stage among widgets. `Hosting` explains the keys."""
    board = BoardData({}, opening=link_of(opening))
    _mount(key, Hosting(STAGE_PATH, board, frame, keys, is_inset=True, lasting=lasting))


def _mount(key: str, hosting: Hosting) -> None:
    # Streamlit would not deliver the same data twice, and would search a dict for data frames.
    data = msgspec.json.encode({"hosting": hosting, "run": time.time()})
    component("mount")(data=data, key=key)
