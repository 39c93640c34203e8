"""The stage as a Streamlit component: every view of one walk, on one clock.

A page only tells its stage which board to open, and hears nothing back. The stage asks the server
for its scenes by itself (serving/routes.py), and reads and writes its own part of the address.
"""

import time

import msgspec

from juggling.app.serving.scripts import player_path
from juggling.app.widgets.components import component
from juggling.lessons.playing.hostings import STAGE_PATH
from juggling.stage.board.board import Board
from juggling.stage.board.links import link_of
from juggling.stage.scenes.data import BoardData, Hosting
from juggling.stage.scenes.frame import Frame


def inset_stage(
    key: str, opening: Board, frame: Frame, keys: tuple[str, ...], lasting: tuple[str, ...] = ()
) -> None:
    """A stage among widgets. `Hosting` explains the keys."""
    board = BoardData({}, opening=link_of(opening))
    mount(key, Hosting(STAGE_PATH, board, frame, keys, is_inset=True, lasting=lasting))


def mount(key: str, hosting: Hosting) -> None:
    # Streamlit would not deliver the same data twice, and would search a dict for data frames.
    data = msgspec.json.encode({"hosting": hosting, "player": player_path(), "run": time.time()})
    component("mount")(data=data, key=key)
