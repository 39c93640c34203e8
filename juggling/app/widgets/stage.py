"""The stage as a Streamlit component: every view of one walk, on one clock.

A page only tells its stage which board to open. The stage then asks the server for its scenes
by itself (serving/routes.py), and frontend/mount.js keeps its board in the address.
"""

import time
from collections.abc import Collection
from typing import NamedTuple

import msgspec
import streamlit as st

from juggling.app.serving.routes import STAGE_PATH
from juggling.app.widgets.components import component
from juggling.app.widgets.fields import take_link_change
from juggling.stage.board.board import Board
from juggling.stage.board.links import LINK_KEYS, SETTINGS, board_of, link_of
from juggling.stage.bundle import bundle
from juggling.stage.scenes.data import BoardData
from juggling.stage.scenes.frame import Frame


class Report(msgspec.Struct, frozen=True):
    """A message from a stage to its page: the user has changed the board."""

    number: int
    edition: float  # of the board that the user started from
    link: dict[str, str]


class Edition(NamedTuple):
    """The board that a stage shows. Its number changes when the page, not the user, changes it."""

    number: float
    link: dict[str, str]
    frame: Frame


def load_player() -> None:
    """Call once a page, outside any fragment: this is too large to send again."""
    with st.container(key="player"):
        component("loader")(data=bundle().encode(), key="loader")


def whole_page_stage(opening: Board) -> None:
    """Show the board in the address, or else the opening one. The page hears of no clicks."""
    _mount("explore", _board_in_address(opening, LINK_KEYS), Frame(), edition=None)


def stage(key: str, opening: Board, frame: Frame, keys: Collection[str]) -> Board:
    """Show the board in the address, or else the opening one, and return it as it is now.

    The page is run again whenever the user changes the board. Only these keys of the address are
    the stage's. A page may have its own use for the others.
    """
    known: Edition | None = st.session_state.get(f"{key} edition")
    report: Report | None = st.session_state.pop(f"{key} report", None)
    # A report about a board that the page has since replaced comes too late.
    if report and (known is None or report.edition == known.number):
        _write_link(_link_to_keep(report.link, opening), keys)
        board = _board_in_address(opening, keys)
        number = report.edition
    else:
        board = _board_in_address(opening, keys)
        is_unchanged = known is not None and (known.link, known.frame) == (link_of(board), frame)
        number = known.number if known and is_unchanged else time.time()
    st.session_state[f"{key} edition"] = Edition(number, link_of(board), frame)
    _mount(key, board, frame, edition=number)
    return board


def inset_stage(key: str, opening: Board, frame: Frame, keys: Collection[str]) -> None:
    """A stage among widgets that do not depend on it. A click on it draws none of them again."""
    take_link_change()  # the whole page is being drawn from the link as it is now
    _stage_alone(key, opening, frame, keys)


@st.fragment
def _stage_alone(key: str, opening: Board, frame: Frame, keys: Collection[str]) -> None:
    # A click elsewhere on the page may arrive in one message with the stage's report.
    # Streamlit then saves the field, but runs only this fragment.
    if take_link_change():
        st.rerun()
    stage(key, opening, frame, keys)


def _mount(key: str, board: Board, frame: Frame, edition: float | None) -> None:
    """With no edition, the stage writes the address itself and sends no reports."""

    def receive() -> None:
        report = msgspec.convert(st.session_state[key]["report"], Report)
        st.session_state[f"{key} report"] = report
        st.session_state[f"{key} heard"] = report.number

    page = {
        "route": STAGE_PATH,
        "board": BoardData(link_of(board), board.memory),
        "frame": frame,
        "keys": LINK_KEYS,
        "edition": edition,
        "heard": st.session_state.get(f"{key} heard", 0),
        "run": time.time(),  # Streamlit would not deliver the same data twice
    }
    # Bytes reach the browser as they are; a dict would be searched for data frames.
    component("mount")(data=msgspec.json.encode(page), key=key, on_report_change=receive)


def _board_in_address(opening: Board, keys: Collection[str]) -> Board:
    link = {name: value for name, value in st.query_params.to_dict().items() if name in keys}
    if not link:
        return opening
    if link.keys().isdisjoint({"walk", *SETTINGS}):
        link = link_of(opening) | link
    return board_of(link)


def _link_to_keep(link: dict[str, str], opening: Board) -> dict[str, str]:
    """In an exercise, the walk behind the matrix is an answer, so it stays out of the address."""
    if "ones" in link and link.get("walk") == opening.document.text:
        return {"ones": link["ones"]}
    return link


def _write_link(link: dict[str, str], keys: Collection[str]) -> None:
    others = {name: value for name, value in st.query_params.to_dict().items() if name not in keys}
    st.query_params.from_dict(others | {name: v for name, v in link.items() if name in keys})
