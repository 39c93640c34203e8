"""What the browser sends: the last board that it was shown, and its actions since.

Replaying them needs no memory of the user, so quick clicks, late replies and a restarted
server all give the same walk.
"""

import json
from base64 import b64encode
from dataclasses import replace
from typing import Annotated, Any, NamedTuple

import msgspec
from msgspec import Meta, Struct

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
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.window import Window

MOST_ACTIONS = 200


class Request(Struct):
    board: BoardData
    actions: list[dict[str, Any]]  # each has an id, which the reply gives back
    frame: Frame = Frame()
    window: Window | None = None
    stage: Annotated[str, Meta(max_length=40)] = ""  # a name that the stage has made up for itself
    holds: float = 0  # the scene that the browser has, by its `sent`


class Reply(NamedTuple):
    board: Board
    receipt: Receipt


def read_request(body: bytes) -> Request:
    """A request from its JSON. Anything may come from a browser, so all of it is checked."""
    unreadable = JugglingError("The browser's request could not be read.")
    try:
        # msgspec's own reader would refuse half an emoji, which deserves a better message.
        request = msgspec.convert(json.loads(body), Request)
    except (msgspec.ValidationError, ValueError, RecursionError):
        raise unreadable from None
    have_ids = all(type(action.get("id")) is int for action in request.actions)
    if not (have_ids and _is_within_limits(request.board.memory) and _is_possible(request.frame)):
        raise unreadable
    return request


def answer(request: Request, listening: str | None = None, run: Runner = plain_call) -> Reply:
    """`listening` is the server's own address, if it is set."""
    board = replace(board_of(request.board.link), memory=request.board.memory)
    receipt = Receipt()
    for sent in request.actions[:MOST_ACTIONS]:
        receipt = msgspec.structs.replace(receipt, done=sent["id"])
        try:
            action = read_action(sent, also=QUESTIONS)
            if isinstance(action, QUESTIONS):
                receipt = _answered(action, board, receipt, listening, run)
            else:
                receipt = msgspec.structs.replace(receipt, acted=True)
                board = run(act, board, action)
        except JugglingError as error:
            board = board.noting(str(error))
    return Reply(board, receipt)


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


def _is_possible(frame: Frame) -> bool:
    return all(len(set(names)) == len(names) for names in (frame.parts, frame.views))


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
