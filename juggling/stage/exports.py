"""Files to take away, made from the same pictures that the stage plays."""

import json
from dataclasses import replace
from html import escape
from typing import NamedTuple

from juggling.figures.views.matrix import check_drawable
from juggling.figures.writers import latex
from juggling.figures.writers.svg import palette_css, still
from juggling.model.effort import allowance, spend
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import shown
from juggling.model.selection import selection
from juggling.model.words import elided
from juggling.stage.board import Board
from juggling.stage.bundle import bundle, source
from juggling.stage.scene import Frame, scene, tempo
from juggling.stage.tally import Tally, full_tally
from juggling.stage.views import VIEWS, export_names

STEPS_A_FILE = 1_000_000
MOST_LATEX_CELLS = 10_000


class Download(NamedTuple):
    name: str
    content: bytes


def export(board: Board, name: str, time: float = 0, speed: float = 1) -> Download:
    """One of `export_names`. A still shows the given time, and a GIF plays at the given speed."""
    if name not in export_names():
        raise JugglingError(f"There is no export called {shown(name)}.")
    if (walk := board.walk) is None:
        raise JugglingError("There is no walk to export yet.")
    board = replace(board, hand=None, ones=None, notice="", past=())
    spend(STEPS_A_FILE)
    view, _, kind = name.partition(".")
    if kind == "gif":
        from juggling.figures.writers.gif import gif

        return Download(name, gif(VIEWS[view].picture(board), tempo(walk) * speed))
    if kind == "svg":
        text = still(VIEWS[view].picture(board), time)
    elif kind == "html":
        text = _player(board)
    elif view == "walk":
        text = latex.document(latex.walk_latex(walk, board.capacity))
    elif view == "matrix":
        chosen = selection(walk, board.capacity)
        check_drawable(len(chosen.row_sums), len(chosen.rows), MOST_LATEX_CELLS)
        text = latex.document(latex.matrix_latex(chosen))
    else:
        text = latex.document(latex.tikz(VIEWS[view].picture(board)))
    return Download(name, text.encode(errors="replace"))


def _player(board: Board) -> str:
    """One file that plays the walk in every view, with no server and no network."""
    try:
        with allowance(1):
            tally = (
                full_tally(board.walk, board.capacity, board.max_throw) if board.walk else Tally()
            )
    except LimitError:
        tally = Tally()
    frame = Frame(parts=("summary",), views=tuple(VIEWS), locked=True)
    data = json.dumps(scene(replace(board, present=""), frame, tally))
    # A < in the data could end the script element; JSON can spell it another way.
    assets, data = (text.replace("<", "\\u003c") for text in (bundle(), data))
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(elided(board.text, 60))}</title><link rel="icon" href="data:,">
<style>:root{{color-scheme:light dark;{palette_css()}}}
body{{margin:0 16px;background:var(--page);color:var(--ink);font-family:var(--font)}}
h1{{margin:0;font:500 22px/46px ui-monospace,monospace}}</style></head>
<body><main><h1>{escape(elided(board.text, 60))}</h1><div id="stage"></div></main>
<script type="module">{source("loader.js")}
const player = await load({assets});
player.play(document.getElementById("stage").attachShadow({{ mode: "open" }}), {data});
</script></body></html>
"""
