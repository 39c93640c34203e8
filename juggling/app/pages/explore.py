"""Explore: one walk, in every view at once."""

import os

import streamlit as st

from juggling.app.board import board_of
from juggling.app.scene import Frame
from juggling.app.stage import load_player, stage
from juggling.patterns.library import PAPER_EXAMPLE


def show() -> None:
    load_player()
    _explore()


@st.fragment
def _explore() -> None:
    opening = os.environ.get("JUGGLING_WALK", PAPER_EXAMPLE)  # the launcher's argument
    stage("explore", board_of({"walk": opening}), Frame())
