"""Files to take away, made from the same pictures that the stage plays."""

import json
from dataclasses import replace
from html import escape
from typing import NamedTuple

from juggling.figures.writers.latex import document, walk_latex
from juggling.figures.writers.svg import palette_css, still
from juggling.model.effort import allowance, spend
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import shown
from juggling.model.words import elided
from juggling.stage import pictures
from juggling.stage.board import Board, merged_board, walk_on
from juggling.stage.bundle import bundle, source
from juggling.stage.scene import Frame, scene, tempo
from juggling.stage.tally import Tally, full_tally
from juggling.stage.views import VIEWS, export_names

STEPS_A_FILE = 1_000_000


class Download(NamedTuple):
    name: str
    content: bytes


def export(board: Board, name: str, speed: float = 1) -> Download:
    """One of `export_names`. A GIF plays at the given speed."""
    if name not in export_names():
        raise JugglingError(f"There is no export called {shown(name)}.")
    stem, _, kind = name.partition(".")
    if board.walk is None and stem != "diagram":
        raise JugglingError("There is no walk to export yet.")
    spend(STEPS_A_FILE)
    board, view = (
        replace(board, hand=None, ones=None, notice="", past=(), cursor=None, picked=None),
        VIEWS.get(stem),
    )
    if stem == "strip":
        text = still(pictures.strip(board))
    elif view is None:
        walk, capacity = walk_on(merged_board(board)), board.merged_rules.capacity
        text = (
            player_page(
                board, tuple(name for name in VIEWS if name != "recursion" or name in board.views)
            )
            if kind == "html"
            else document(walk_latex(walk, capacity))
        )
    elif kind == "gif":
        from juggling.figures.writers.gif import gif

        return Download(name, gif(view.picture(board, False), tempo(board.walk) * speed))
    elif kind == "tex" and view.latex:
        text = document(view.latex(board))
    else:
        text = still(view.picture(board, False))
    return Download(name, text.encode(errors="replace"))


def player_page(board: Board, views: tuple[str, ...]) -> str:
    """One file that plays the walk in these views, with no server and no network."""
    try:
        with allowance(1):
            tally = full_tally(board.siteswap, board.rules) if board.siteswap else Tally()
    except LimitError:
        tally = Tally()
    frame = Frame(parts=("summary",), views=views, locked=True)
    data = json.dumps(
        scene(replace(board, present="", reveal=None, counts="", blocks=None), frame, tally)
    )
    # A < in the data could end the script element; JSON can spell it another way.
    assets, data = (text.replace("<", "\\u003c") for text in (bundle(), data))
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(elided(board.text, 60))}</title><link rel="icon" href="data:,">
<style>:root{{color-scheme:light dark}}{palette_css(":root")}
body{{margin:0 16px;background:var(--page);color:var(--ink);font-family:var(--font)}}
h1{{margin:0;font:500 22px/46px ui-monospace,monospace}}</style></head>
<body><main><h1>{escape(elided(board.text, 60))}</h1><div id="stage"></div></main>
<script type="module">{source("loader.js")}
const player = await load({assets});
player.play(document.getElementById("stage").attachShadow({{ mode: "open" }}), {data});
</script></body></html>
"""
