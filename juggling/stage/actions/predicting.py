"""Revealing what a class was asked to predict.

The beats come first, then the steps of the counting views, and last the count.
"""

from collections.abc import Collection
from typing import Literal

from juggling.figures.clicks import Action
from juggling.stage.actions.acting import handles
from juggling.stage.board.board import Board
from juggling.stage.board.display import COUNTING_VIEWS, ViewName
from juggling.stage.board.showing import beats_hidden, beats_shown, steps_to_reveal


class Reveal(Action, frozen=True, tag="reveal"):
    """Show one thing more or, going back, one thing less."""

    way: Literal[-1, 1]
    views: tuple[ViewName, ...] = ()  # the counting views that are on show


def revealing(views: Collection[ViewName], way: Literal[-1, 1]) -> Reveal:
    return Reveal(way, tuple(view for view in COUNTING_VIEWS if view in views))


@handles(Reveal)
def reveal(board: Board, action: Reveal) -> Board:
    """The same board, if there is nothing to reveal or to hide again."""
    stride = board.document.rules.stride
    if action.way > 0 and beats_hidden(board):
        return board.revealing(beats_revealed=beats_shown(board) + stride)
    stepped = _counts_stepped(board, action)
    if action.way < 0 and stepped == board and board.hiding.asks_for_states and beats_shown(board):
        return board.revealing(beats_revealed=beats_shown(board) - stride)
    return stepped


def _counts_stepped(board: Board, action: Reveal) -> Board:
    if board.document.error or not board.document.beats:
        return board
    filled = board.hiding.blocks_filled if action.views else None
    steps = steps_to_reveal(board, action.views)
    return _one_more(board, filled, steps) if action.way > 0 else _one_less(board, filled, steps)


def _one_more(board: Board, filled: int | None, steps: int) -> Board:
    if filled is not None and filled < steps:
        board = board.revealing(blocks=filled + 1)
        if filled + 1 < steps:
            return board
    if board.hiding.counts_hidden:
        return board.revealing(counts_hidden=False, counts_revealed=True)
    return board


def _one_less(board: Board, filled: int | None, steps: int) -> Board:
    if board.hiding.counts_revealed:
        board = board.revealing(counts_hidden=True, counts_revealed=False)
    return board.revealing(blocks=min(filled, steps) - 1) if filled else board
