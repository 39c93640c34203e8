"""Carrying out one action, and taking it back.

Whatever changes the document or the mode is recorded for Undo here, so no handler has to.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

import msgspec

from juggling.figures.clicks import Action, GoTo, SendThrough, TakeEdge, Throw
from juggling.stage.board.board import Board, Snapshot
from juggling.stage.board.display import Display
from juggling.stage.board.links import board_of, link_of
from juggling.stage.board.showing import hidden_again
from juggling.support.errors import JugglingError
from juggling.support.limits import shown

A = TypeVar("A", bound=Action)
Handler = Callable[[Board, A], Board]

CLICKS_ON_STATES = (GoTo, TakeEdge, Throw, SendThrough)
HANDLERS: dict[type[Action], Handler[Any]] = {}


def handles(kind: type[A]) -> Callable[[Handler[A]], Handler[A]]:
    """Marks the function that gives the board after an action, or raises a JugglingError."""

    def register(handler: Handler[A]) -> Handler[A]:
        HANDLERS[kind] = handler
        return handler

    return register


def act(board: Board, action: Action) -> Board:
    """The board after an action, or the same board with a notice of why not."""
    try:
        after = HANDLERS[type(action)](board.noting(""), action)
    except JugglingError as error:
        return board.noting(str(error))
    after = hidden_again(board, after, is_clicked_out=isinstance(action, CLICKS_ON_STATES))
    if isinstance(action, Undo):
        return after
    if after.document.diagram != board.document.diagram:
        after = after.rearranged()
    return recorded(board, after)


def read_action(data: Mapping[str, object], also: Iterable[type[Action]] = ()) -> Action:
    """An action from the browser, with each field checked against its class."""
    for kind in (*HANDLERS, *also):
        if kind.__struct_config__.tag == data.get("do"):
            try:
                return msgspec.convert(data, kind)
            except msgspec.ValidationError as error:
                raise JugglingError(f"That action could not be read: {error}.") from None
    raise JugglingError(f"There is no action {shown(data.get('do'))}.")


MOST_UNDONE = 30
MOST_HISTORY_CHARACTERS = 100_000  # the history travels with every click


class Undo(Action, frozen=True, tag="undo"):
    """Take back the last change to the document or the mode."""


def recorded(before: Board, after: Board) -> Board:
    """The board after an action, with the one before it in its history."""
    if (after.document, after.mode) == (before.document, before.mode):
        return after
    link = link_of(replace(before, display=Display()))
    snapshot = Snapshot(tuple(link.items()), before.memory.set_by_hand, before.memory.favoured)
    history = (*before.memory.history, snapshot)[-MOST_UNDONE:]
    while sum(len(text) for each in history for text in each.texts) > MOST_HISTORY_CHARACTERS:
        history = history[1:]
    return after.remembering(history=history)


@handles(Undo)
def undo(board: Board, _: Undo) -> Board:
    if not board.memory.history:
        return board
    *earlier, last = board.memory.history
    restored = board_of(dict(last.link))
    board = replace(board, document=restored.document, mode=restored.mode)
    return board.remembering(
        history=tuple(earlier), set_by_hand=last.set_by_hand, favoured=last.favoured
    )
