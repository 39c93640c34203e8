"""What the browser sends: the last board that it was shown, and its actions since.

Replaying them needs no memory of the user, so quick clicks, late replies and a restarted
server all give the same walk.
"""

from base64 import b64encode
from dataclasses import replace
from typing import NamedTuple

from juggling.app import workers
from juggling.app.actions import MOST_UNDONE, Action, act, text_in
from juggling.app.board import Board, board_of
from juggling.app.exports import export
from juggling.app.sharing import share
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_TEXT

MOST_ACTIONS = 200


class Reply(NamedTuple):
    board: Board
    known_graph: str = ""
    extras: tuple[tuple[str, object], ...] = ()
    acted: bool = False  # whether the user did something to the board


def answer(request: object, fallback: Board, listening: str | None = None) -> Reply:
    match request:
        case {
            "board": {"link": dict(link), "past": list(past)},
            "actions": list(actions),
            "graph": str(known_graph),
        } if all(isinstance(text, str) for text in (*link.values(), *past)) and all(
            isinstance(action, dict) and type(action.get("id")) is int for action in actions
        ):
            kept = tuple(text[: MAX_TEXT + 1] for text in past[-MOST_UNDONE:])
            board = replace(board_of(link), past=kept)
        case _:
            return Reply(replace(fallback, notice="The browser's request could not be read."))
    extras: dict[str, object] = {}
    acted = False
    for action in actions[:MOST_ACTIONS]:
        extras["done"] = action["id"]
        try:
            if action.get("do") == "share":
                extras["share"] = share(board, text_in(action, "page"), listening)
            elif action.get("do") == "export":
                extras["download"] = {"id": action["id"], **_download(board, action)}
            elif action.get("do") != "refresh":
                board, acted = act(board, action), True
        except JugglingError as error:
            extras["refusal"] = str(error)
    return Reply(board, known_graph, tuple(extras.items()), acted)


def _download(board: Board, action: Action) -> dict[str, str]:
    match action:
        case {"time": int(time) | float(time), "speed": int(speed) | float(speed)} if (
            0 <= time < 1e6 and 0.1 <= speed <= 10
        ):
            name, content = workers.apart(export, board, text_in(action, "name"), time, speed)
            return {"name": name, "content": b64encode(content).decode()}
    raise LimitError("The export's time or speed is out of range.")
