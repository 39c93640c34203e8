"""Revealing what a class was asked to predict.

The beats come first, then the recursion's blocks, and last the count.
"""

from collections.abc import Collection
from typing import Literal

from juggling.figures.clicks import Action
from juggling.stage.actions.acting import handles
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.showing import beats_hidden


class Reveal(Action, frozen=True, tag="reveal"):
    """Show one thing more or, going back, one thing less."""

    way: Literal[-1, 1]
    blocks: bool = False  # whether the recursion or the Walks view is on show


def revealing(views: Collection[ViewName], way: Literal[-1, 1]) -> Reveal:
    return Reveal(way, blocks=ViewName.RECURSION in views or ViewName.WALKS in views)


@handles(Reveal)
def reveal(board: Board, action: Reveal) -> Board:
    """The same board, if there is nothing to reveal or to hide again."""
    if board.document.error or not board.document.beats:
        return board
    filled = board.display.blocks_filled if action.blocks else None
    return _one_more(board, filled) if action.way > 0 else _one_less(board, filled)


def _one_more(board: Board, filled: int | None) -> Board:
    beats = len(board.document.beats)
    if hidden := beats_hidden(board):
        return board.displaying(beats_revealed=beats - hidden + board.document.rules.stride)
    if filled is not None and filled < beats:
        board = board.displaying(blocks=filled + 1)
        is_last_block = filled + 1 == beats
        return _with_counts(board) if is_last_block else board
    return _with_counts(board)


def _with_counts(board: Board) -> Board:
    if not board.display.counts_hidden:
        return board
    return board.displaying(counts_hidden=False, counts_revealed=True)


def _one_less(board: Board, filled: int | None) -> Board:
    beats = len(board.document.beats)
    if board.display.counts_revealed:
        board = board.displaying(counts_hidden=True, counts_revealed=False)
        if not filled:
            return board
    if filled:
        return board.displaying(blocks=min(filled, beats) - 1)
    shown = beats - beats_hidden(board)
    if board.display.beats_revealed and shown:
        return board.displaying(beats_revealed=shown - board.document.rules.stride)
    return board
