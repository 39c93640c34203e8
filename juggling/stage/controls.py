"""The buttons in each view's heading, as data for panels.js."""

from juggling.figures.diagram.chart import MOST_EDGES, MOST_STATES, is_drawable
from juggling.stage.board import Board
from juggling.stage.pictures import shows_whole

Control = dict[str, object]


def button(text: str, action: dict[str, object], part: str = "switches", **more: object) -> Control:
    """It shows where the frame has this part. More: `pressed`, `disabled`, `title`."""
    return {"text": text, "action": action, "part": part, **more}


def setting(name: str, value: str) -> dict[str, object]:
    return {"do": "set", "name": name, "value": value}


def diagram(board: Board) -> list[Control]:
    whole, drawable = shows_whole(board), is_drawable(*board.sizes)
    limit = f"The whole is past the limit of {MOST_STATES:,} states and {MOST_EDGES:,} throws"
    action = setting("diagram", "near" if whole else "whole")
    return [
        button("Whole", action, pressed=whole, disabled=not drawable, title=limit * (not drawable))
    ]


def buckets(board: Board) -> list[Control]:
    action: dict[str, object] = {"do": "draft", "name": "hand"}
    return [button("Throw by hand", action, "moves", pressed=board.hand is not None)]


def matrix(board: Board) -> list[Control]:
    return [button("Choose ones", {"do": "draft", "name": "ones"}, pressed=board.ones is not None)]
