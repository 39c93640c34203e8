"""Undo. Whatever changes the document or the mode is recorded here, so no action has to."""

from dataclasses import replace

from juggling.figures.clicks import Action
from juggling.stage.actions.handlers import handles
from juggling.stage.board.board import Board, Snapshot
from juggling.stage.board.display import Display
from juggling.stage.board.links import board_of, link_of

MOST_UNDONE = 30


class Undo(Action, frozen=True, tag="undo"):
    """Take back the last change to the document or the mode."""


def recorded(before: Board, after: Board) -> Board:
    """The board after an action, with the one before it in its history."""
    if (after.document, after.mode) == (before.document, before.mode):
        return after
    link = link_of(replace(before, display=Display()))
    snapshot = Snapshot(tuple(link.items()), before.memory.set_by_hand, before.memory.favoured)
    return after.remembering(history=(*before.memory.history, snapshot)[-MOST_UNDONE:])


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
