"""Revealing what a class was asked to predict.

The beats come first, then the steps of the counting views, and last the count.
"""

from collections.abc import Collection
from typing import Literal

from juggling.figures.clicks import Action
from juggling.stage.actions.acting import handles
from juggling.stage.board.board import Board
from juggling.stage.board.display import COUNTING_VIEWS, ViewName
from juggling.stage.board.showing import beats_hidden, steps_to_reveal


class Reveal(Action, frozen=True, tag="reveal"):
    """Show one thing more or, going back, one thing less."""

    way: Literal[-1, 1]
    views: tuple[ViewName, ...] = ()  # the counting views that are on show


def revealing(views: Collection[ViewName], way: Literal[-1, 1]) -> Reveal:
    return Reveal(way, tuple(view for view in COUNTING_VIEWS if view in views))


@handles(Reveal)
def reveal(board: Board, action: Reveal) -> Board:
    """The same board, if there is nothing to reveal or to hide again."""
    if board.document.error or not board.document.beats:
        return board
    filled = board.display.blocks_filled if action.views else None
    steps = steps_to_reveal(board, action.views)
    return _one_more(board, filled, steps) if action.way > 0 else _one_less(board, filled, steps)


def _one_more(board: Board, filled: int | None, steps: int) -> Board:
    beats = len(board.document.beats)
    if hidden := beats_hidden(board):
        return board.displaying(beats_revealed=beats - hidden + board.document.rules.stride)
    if filled is not None and filled < steps:
        board = board.displaying(blocks=filled + 1)
        is_last_step = filled + 1 == steps
        return _with_counts(board) if is_last_step else board
    return _with_counts(board)


def _with_counts(board: Board) -> Board:
    if not board.display.counts_hidden:
        return board
    return board.displaying(counts_hidden=False, counts_revealed=True)


def _one_less(board: Board, filled: int | None, steps: int) -> Board:
    beats = len(board.document.beats)
    if board.display.counts_revealed:
        board = board.displaying(counts_hidden=True, counts_revealed=False)
        if not filled:
            return board
    if filled:
        return board.displaying(blocks=min(filled, steps) - 1)
    shown = beats - beats_hidden(board)
    if board.display.beats_revealed and shown:
        return board.displaying(beats_revealed=shown - board.document.rules.stride)
    return board
