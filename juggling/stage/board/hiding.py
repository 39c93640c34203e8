"""The beats that are hidden while a class predicts them."""

from dataclasses import replace

from juggling.model.walk import Walk
from juggling.patterns.placing import text_of
from juggling.stage.board.board import Board


def beats_hidden(board: Board) -> int:
    document = board.document
    revealed = board.display.beats_revealed
    if revealed is None or document.error:
        return 0
    whole_steps = revealed - revealed % document.rules.stride
    return max(0, len(document.beats) - whole_steps)


def as_revealed(board: Board) -> Board:
    """The board that the views draw: the walk so far."""
    hidden = beats_hidden(board)
    path = board.document.path
    if not hidden or path is None:
        return board
    text = text_of(Walk(path.start, path.throws[:-hidden]), board.document.rules)
    return replace(board, document=replace(board.document, text=text), mode=None)
