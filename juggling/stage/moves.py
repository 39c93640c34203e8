"""The bar under the timeline: the throws that are open, and what can be done with a chosen beat."""

from itertools import islice

from msgspec import to_builtins

from juggling.figures.diagram.forms import throw_action
from juggling.model.walk import is_loop
from juggling.model.words import elided, state_text
from juggling.stage.actions import MOST_BUTTONS, open_now
from juggling.stage.board import Board, Cursor
from juggling.stage.controls import Control, button

FEW_BUTTONS = 10


def moves(board: Board) -> dict[str, object]:
    diagram, cursor, here = board.diagram, board.editing, board.here
    if board.path is None and cursor is None:
        few, many = "Start at", "states to start at"
        buttons = [
            {"label": diagram.label(state), "action": {"do": "go", "to": state_text(state)}}
            for state in islice(diagram.states(), MOST_BUTTONS)
        ]
    else:
        source = "" if here is None else f" from {diagram.label(here)}"
        step = "pair" if board.rules.synchronous else "throw"
        few, many = f"Next {step}{source}", f"{step}s{source}"
        buttons = [
            {
                "throws": elided(diagram.text(edge), 24),
                "label": "" if here is None else f" → {diagram.label(edge.target)}",
                "action": to_builtins(throw_action(diagram, edge, place)),
            }
            for place, edge in enumerate(open_now(board))
        ]
    count = f"{len(buttons)} lowest" if len(buttons) == MOST_BUTTONS else len(buttons)
    title = f"{count} {many}" if len(buttons) > FEW_BUTTONS else few
    if cursor:
        title = (
            f"Insert as beat {cursor.beat + 1}"
            if cursor.inserting
            else f"Replace beat {cursor.beat + 1} with"
        )
    tools = [button("Undo", {"do": "undo"}, "moves", disabled=not (board.text or board.past))]
    return {
        "title": title,
        "buttons": buttons,
        "tools": tools + (_edits(board, cursor) if cursor else _ends(board)),
    }


def _ends(board: Board) -> list[Control]:
    closed = not board.path or is_loop(board.path)
    return [
        button("Clear", {"do": "clear"}, "moves", disabled=not board.text),
        button("Close the loop", {"do": "close"}, "close", disabled=closed),
    ]


def _edits(board: Board, cursor: Cursor) -> list[Control]:
    hows = {
        "before": ("Insert", "Put throws in before this beat"),
        "after": ("Go on", "Go on from this beat. The later ones are kept"),
        "delete": ("Delete", "Take this beat out"),
    }
    tools = [
        button(text, {"do": "edit", "beat": cursor.beat, "how": how}, "moves", title=title)
        for how, (text, title) in hows.items()
        if not cursor.inserting
    ]
    if board.cursor is None:  # it is on a bad beat, and stays until that is mended
        return [*tools, button("Clear", {"do": "clear"}, "moves")]
    return [*tools, button("Done", {"do": "edit"}, "moves")]
