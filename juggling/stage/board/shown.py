"""Which views a board shows."""

from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName


def shown_views(board: Board) -> tuple[ViewName, ...]:
    """Those asked for, or the usual ones. The ladder is what shows why a pattern fails."""
    asked = board.display.views
    fails = isinstance(board.document.error, InvalidPatternError)
    if not asked:
        third = ViewName.LADDER if fails else ViewName.MATRIX
        return ViewName.DIAGRAM, ViewName.BUCKETS, third, ViewName.JUGGLER
    if fails and board.display.presenting and ViewName.LADDER not in asked:
        return asked[0], ViewName.LADDER
    return asked
