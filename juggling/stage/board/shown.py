"""Which views a board shows."""

from juggling.patterns.beats import is_plain
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName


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
