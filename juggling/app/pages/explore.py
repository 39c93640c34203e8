"""Explore: one walk, in every view at once."""

import os
from functools import cache

import streamlit as st

from juggling.app.widgets.stage import load_player, stage
from juggling.patterns.library import PAPER_EXAMPLE
from juggling.stage.board.board import Board
from juggling.stage.board.links import board_of
from juggling.stage.scenes.frame import Frame


def show() -> None:
    load_player()
    _explore()


@st.fragment
def _explore() -> None:
    opening = os.environ.get("JUGGLING_WALK", PAPER_EXAMPLE)  # the launcher's argument
    stage("explore", _board_with(opening), Frame())


@cache  # or every click would read it again
def _board_with(walk: str) -> Board:
    return board_of({"walk": walk})
