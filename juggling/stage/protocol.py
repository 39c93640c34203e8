"""What the browser sends: the last board that it was shown, and its actions since.

Replaying them needs no memory of the user, so quick clicks, late replies and a restarted
server all give the same walk.
"""

from base64 import b64encode
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BEATS, MAX_CAPACITY, MAX_TEXT, MAX_THROW
from juggling.model.states import as_state
from juggling.patterns.operations import Pick
from juggling.stage.actions import act
from juggling.stage.board import Board, Cursor
from juggling.stage.editing import MOST_UNDONE
from juggling.stage.exports import export
from juggling.stage.links import board_of, link_of
from juggling.stage.requests import Action, text_in
from juggling.stage.runner import Runner, plain_call
from juggling.stage.sharing import share

MOST_ACTIONS = 200


class Reply(NamedTuple):
    board: Board
    known_graph: str = ""
    extras: tuple[tuple[str, object], ...] = ()
    acted: bool = False  # whether the user did something to the board


def answer(
    request: object, fallback: Board, listening: str | None = None, run: Runner = plain_call
) -> Reply:
    match request:
        case {"board": dict(shown), "actions": list(actions), "graph": str(known_graph)} if (
            board := _board_from(shown)
        ) and all(isinstance(action, dict) and type(action.get("id")) is int for action in actions):
            pass
        case _:
            return Reply(replace(fallback, notice="The browser's request could not be read."))
    extras: dict[str, object] = {}
    acted = False
    for action in actions[:MOST_ACTIONS]:
        extras["done"] = action["id"]
        try:
            if action.get("do") == "share":
                extras["share"] = share(link_of(board), text_in(action, "page"), listening)
            elif action.get("do") == "export":
                extras["download"] = {"id": action["id"], **_download(board, action, run)}
            elif action.get("do") != "refresh":
                board, acted = act(board, action, run), True
        except JugglingError as error:
            extras["refusal"] = str(error)
    return Reply(board, known_graph, tuple(extras.items()), acted)


def _board_from(shown: dict[object, object]) -> Board | None:
    """The inverse of `scene.board_data`. Anything may come from a browser."""
    match shown:
        case {
            "link": dict(link),
            "past": list(past),
            "notice": str(notice),
            "chosen": [int(capacity), int(max_throw)],
            "seats": int(seats),
        } if all(isinstance(text, str) for text in (*link.values(), *past)):
            if 0 < capacity <= MAX_CAPACITY and 0 <= max_throw <= MAX_THROW:
                return replace(
                    board_of(link),
                    past=tuple(text[: MAX_TEXT + 1] for text in past[-MOST_UNDONE:]),
                    notice=notice[:MAX_TEXT],
                    chosen=(capacity, max_throw),
                    seats=min(max(seats, 0), 2 * MAX_BEATS),
                    cursor=_cursor_from(shown.get("cursor")),
                    picked=_pick_from(shown.get("picked")),
                )
    return None


def _cursor_from(shown: object) -> Cursor | None:
    match shown:
        case [int(beat), bool(inserting), None | list() as state] if 0 <= beat <= MAX_BEATS:
            with suppress(JugglingError):
                return Cursor(beat, inserting, None if state is None else as_state(state))
    return None


def _pick_from(shown: object) -> Pick | None:
    match shown:
        case [int(beat), int(rank)] if min(beat, rank) >= 0:
            return Pick(beat, rank)
    return None


def _download(board: Board, action: Action, run: Runner) -> dict[str, str]:
    match action:
        case {"speed": int(speed) | float(speed)} if 0.1 <= speed <= 10:
            name, content = run(export, board, text_in(action, "name"), speed)
            return {"name": name, "content": b64encode(content).decode()}
    raise LimitError("The export's speed is out of range.")
