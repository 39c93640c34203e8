"""The picture that each view shows of a board. The stage and the exports both start here."""

from juggling.figures.shapes import Picture
from juggling.figures.views.buckets import buckets_picture, buckets_to_fill
from juggling.figures.views.juggler import juggler_picture
from juggling.figures.views.ladder import faulty_ladder, ladder_picture
from juggling.figures.views.matrix import check_drawable, matrix_picture, matrix_to_fill
from juggling.figures.writers.latex import matrix_latex
from juggling.model.errors import JugglingError
from juggling.model.selection import selection
from juggling.patterns.siteswap import Siteswap, is_plain
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board import Board, draft_selection, walk_on

MOST_LATEX_CELLS = 10_000


def buckets(board: Board) -> Picture:
    if board.hand is not None:
        return buckets_to_fill(_siteswap(board), board.rules, board.hand)
    return buckets_picture(_siteswap(board), board.rules)


def matrix(board: Board) -> Picture:
    if not (siteswap := _siteswap(board)).beats:
        raise JugglingError("Each throw adds a block of columns.")
    if board.ones is not None:
        return matrix_to_fill(draft_selection(board))
    return matrix_picture(siteswap, board.rules.capacity)


def matrix_in_latex(board: Board) -> str:
    chosen = selection(walk_on(board), board.rules.capacity)
    check_drawable(len(chosen.row_sums), len(chosen.rows), MOST_LATEX_CELLS)
    return matrix_latex(chosen)


def ladder(board: Board) -> Picture:
    if isinstance(error := board.error, InvalidPatternError):
        return faulty_ladder(error.beats, error.faults)
    return ladder_picture(_siteswap(board))


def juggler(board: Board) -> Picture:
    if isinstance(error := board.error, InvalidPatternError) and not is_plain(error.beats):
        raise JugglingError("Mend the pattern to see it juggled.")  # its legal part has no hands
    return juggler_picture(_siteswap(board))


def _siteswap(board: Board) -> Siteswap:
    if board.siteswap is None:
        raise JugglingError("No walk yet.")
    return board.siteswap
