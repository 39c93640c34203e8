"""The picture that each view shows of a board. The stage and the exports both start here."""

from juggling.figures.shapes import Picture
from juggling.figures.views.buckets import buckets_picture, buckets_strip, buckets_to_fill
from juggling.figures.views.juggler import juggler_picture
from juggling.figures.views.ladder import faulty_ladder, ladder_picture
from juggling.figures.views.matrix import check_drawable, matrix_picture
from juggling.figures.views.matrix_draft import matrix_to_fill
from juggling.figures.views.recursion import recursion_picture
from juggling.figures.writers.latex import matrix_latex
from juggling.model.errors import JugglingError
from juggling.model.selection import selection
from juggling.patterns.beats import is_plain
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board import Board, draft_selection, walk_on

MOST_LATEX_CELLS = 10_000


def buckets(board: Board, _clicks: bool = False) -> Picture:
    if board.hand is not None:
        return buckets_to_fill(_siteswap(board), board.rules, board.hand)
    return buckets_picture(_siteswap(board), board.rules)


def matrix(board: Board, clicks: bool = False) -> Picture:
    if not (siteswap := _siteswap(board)).beats:
        raise JugglingError("Each throw adds a block of columns.")
    if board.ones is not None:
        return matrix_to_fill(siteswap, draft_selection(board), bare=bool(board.matrix))
    return matrix_picture(
        siteswap,
        board.merged_rules,
        board.picked,
        bare=bool(board.matrix),
        clicks=clicks and not board.error,
    )


def matrix_in_latex(board: Board) -> str:
    chosen = selection(_siteswap(board).walk, board.merged_rules.capacity)
    check_drawable(len(chosen.row_sums), len(chosen.rows), MOST_LATEX_CELLS)
    return matrix_latex(chosen)


def strip(board: Board) -> Picture:
    return buckets_strip(_siteswap(board), walk_on(board), board.rules)


def recursion(board: Board, clicks: bool = False) -> Picture:
    if not (walk := _siteswap(board).walk).throws:
        raise JugglingError("Take a throw first: the walk fixes the states and the length.")
    return recursion_picture(
        walk, board.merged_rules, blocks_filled(board), board.focus, clicks=clicks
    )


def blocks_filled(board: Board) -> int | None:
    """While counts are hidden, the recursion starts empty."""
    return 0 if board.counts and board.blocks is None else board.blocks


def ladder(board: Board, clicks: bool = False) -> Picture:
    if isinstance(error := board.error, InvalidPatternError):
        return faulty_ladder(error.beats, error.faults)
    return ladder_picture(_siteswap(board), board.picked, clicks=clicks and not board.error)


def juggler(board: Board, _clicks: bool = False) -> Picture:
    siteswap = _siteswap(board)
    if board.mistake and not (is_plain(board.beats) or siteswap.two_handed):
        raise JugglingError("Mend the pattern to see it juggled.")  # its legal part has no hands
    return juggler_picture(siteswap, numbered=bool(board.ball_labels))


def _siteswap(board: Board) -> Siteswap:
    if board.siteswap is None:
        raise JugglingError("No walk yet.")
    return board.siteswap
