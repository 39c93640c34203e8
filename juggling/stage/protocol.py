"""What the browser sends: the last board that it was shown, and its actions since.

Replaying them needs no memory of the user, so quick clicks, late replies and a restarted
server all give the same walk.
"""

from base64 import b64encode
from dataclasses import replace
from typing import Any, NamedTuple

import msgspec
from msgspec import Struct

from juggling.figures.clicks import Action
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BEATS, MAX_CAPACITY, MAX_TEXT, MAX_THROW
from juggling.stage.actions import act, read_action
from juggling.stage.actions.history import MOST_UNDONE
from juggling.stage.actions.questions import QUESTIONS, Export, Share
from juggling.stage.board.board import Board, Memory
from juggling.stage.board.links import board_of, link_of
from juggling.stage.board.sharing import share
from juggling.stage.runner import Runner, plain_call
from juggling.stage.scenes.data import BoardData, Download, Receipt
from juggling.stage.scenes.exports import export
from juggling.stage.scenes.window import Window

MOST_ACTIONS = 200


class Request(Struct):
    board: BoardData
    actions: list[dict[str, Any]]  # each has an id, which the reply gives back
    holds: float = 0  # the scene that the browser has, by its `sent`
    window: Window | None = None


class Reply(NamedTuple):
    board: Board
    receipt: Receipt = Receipt()
    holds: float = 0
    acted: bool = False  # whether the user did something to the board
    window: Window | None = None


def answer(
    data: object, fallback: Board, listening: str | None = None, run: Runner = plain_call
) -> Reply:
    """`listening` is the server's own address, if it is set."""
    request = _read_request(data)
    if request is None:
        return Reply(fallback.noting("The browser's request could not be read."))
    board = replace(board_of(request.board.link), memory=request.board.memory)
    receipt = Receipt()
    acted = False
    for sent in request.actions[:MOST_ACTIONS]:
        receipt = msgspec.structs.replace(receipt, done=sent["id"])
        try:
            action = read_action(sent, also=QUESTIONS)
            if isinstance(action, QUESTIONS):
                receipt = _answered(action, board, receipt, listening, run)
            else:
                acted = True
                board = run(act, board, action)
        except JugglingError as error:
            board = board.noting(str(error))
    return Reply(board, receipt, request.holds, acted, request.window)


def _answered(
    action: Action, board: Board, receipt: Receipt, listening: str | None, run: Runner
) -> Receipt:
    try:
        if isinstance(action, Share):
            sharing = share(link_of(board), action.page, listening)
            return msgspec.structs.replace(receipt, share=sharing)
        if isinstance(action, Export):
            name, content = run(export, replace(board, memory=Memory()), action.name)
            download = Download(receipt.done, name, b64encode(content).decode())
            return msgspec.structs.replace(receipt, download=download)
    except JugglingError as error:
        return msgspec.structs.replace(receipt, refusal=str(error))
    return receipt


def _read_request(data: object) -> Request | None:
    """Anything may come from a browser."""
    try:
        request = msgspec.convert(data, Request)
    except (msgspec.ValidationError, UnicodeError):
        return None
    have_ids = all(type(action.get("id")) is int for action in request.actions)
    return request if have_ids and _is_within_limits(request.board.memory) else None


def _is_within_limits(memory: Memory) -> bool:
    sizes = [memory.set_by_hand, *(snapshot.set_by_hand for snapshot in memory.history)]
    return (
        len(memory.history) <= MOST_UNDONE
        and len(memory.notice) <= MAX_TEXT
        and len(memory.favoured or "") <= MAX_TEXT + 1
        and 0 <= memory.seats <= 2 * MAX_BEATS
        and all(0 < size.capacity <= MAX_CAPACITY for size in sizes)
        and all(0 <= size.max_throw <= MAX_THROW for size in sizes)
    )
