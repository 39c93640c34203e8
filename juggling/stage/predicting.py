"""Hiding what comes next, so that a class can predict it before a key reveals it.

The beats come first, then the recursion's blocks, and last the count.
"""

from dataclasses import replace

from juggling.model.walk import Walk
from juggling.stage.board import Board
from juggling.stage.editing import text_of
from juggling.stage.pictures import blocks_filled


def beats_hidden(board: Board) -> int:
    if board.reveal is None or board.error:
        return 0
    return max(0, len(board.beats) - board.reveal + board.reveal % board.rules.stride)


def as_revealed(board: Board) -> Board:
    """The board that the views draw: the walk so far."""
    if not (hidden := beats_hidden(board)) or (path := board.path) is None:
        return board
    text = text_of(Walk(path.start, path.throws[:-hidden]), board.rules)
    return replace(board, text=text, hand=None, ones=None, cursor=None, picked=None)


def revealed(board: Board, views: tuple[str, ...], way: int) -> Board:
    """One thing more, or with a way of −1 one less. The same board, if there is none."""
    beats, stride = len(board.beats), board.rules.stride
    filled = blocks_filled(board) if "recursion" in views else None
    shown = beats - beats_hidden(board)
    if board.error or not beats:
        return board
    if way > 0:
        if shown < beats:
            return replace(board, reveal=shown + stride)
        if filled is not None and filled < beats:
            return replace(board, blocks=filled + 1, counts=board.counts * (filled + 1 < beats))
        return board if board.reveal is None else replace(board, counts="")
    if filled:
        return replace(board, blocks=min(filled, beats) - 1)
    return replace(board, reveal=shown - stride) if board.reveal and shown else board
