"""What of a board is on show: which views, and the beats that a class is not left to predict."""

from collections.abc import Collection
from dataclasses import replace

from juggling.figures.views.series import SeriesStep
from juggling.figures.views.transfer import transfer_steps
from juggling.model.walk import Walk
from juggling.patterns.beats import is_plain
from juggling.patterns.placing import text_of
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName


def beats_hidden(board: Board) -> int:
    document = board.document
    revealed = board.display.beats_revealed
    if revealed is None or document.error:
        return 0
    whole_steps = revealed - revealed % document.rules.stride
    return max(0, len(document.beats) - whole_steps)


def steps_to_reveal(board: Board, views: Collection[ViewName]) -> int:
    """The most steps in which one of these views builds up its numbers."""
    steps = [0]
    if ViewName.RECURSION in views or ViewName.WALKS in views:
        steps.append(len(board.document.beats))
    if ViewName.TRANSFER in views:
        steps.append(transfer_steps(board.document.merged_rules))
    if ViewName.SERIES in views:
        steps.append(len(SeriesStep))
    return max(steps)


def hides_something(board: Board) -> bool:
    """Whether a clicker still has beats, blocks or counts to reveal."""
    blocks = board.display.blocks
    has_empty_blocks = blocks is not None and blocks < steps_to_reveal(board, shown_views(board))
    return bool(beats_hidden(board)) or has_empty_blocks or board.display.counts_hidden


def as_revealed(board: Board) -> Board:
    """The board that the views draw: the walk so far."""
    hidden = beats_hidden(board)
    path = board.document.path
    if not hidden or path is None:
        return board
    text = text_of(Walk(path.start, path.throws[:-hidden]), board.document.rules)
    return replace(board, document=replace(board.document, text=text), mode=None)


def shown_views(board: Board) -> tuple[ViewName, ...]:
    """Those asked for, or the usual ones, with a view that shows why a pattern fails."""
    asked = board.display.views
    why = view_of_fault(board)
    if not asked:
        return ViewName.DIAGRAM, ViewName.BUCKETS, why or ViewName.MATRIX, ViewName.JUGGLER
    can_show_it = why in asked or ViewName.LADDER in asked
    if why and board.display.presenting and not can_show_it:
        return asked[0], why
    return asked


def view_of_fault(board: Board) -> ViewName | None:
    """For a pattern that fails: the arcs or, where the hands matter, the ladder."""
    error = board.document.error
    if not isinstance(error, InvalidPatternError):
        return None
    return ViewName.ARCS if is_plain(error.beats) else ViewName.LADDER
