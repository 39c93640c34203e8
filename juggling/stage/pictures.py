"""The picture that each view shows of a board. The stage and the exports both start here."""

from juggling.figures.diagram.chart import Chart, is_drawable, is_readable, near_chart, whole_chart
from juggling.figures.diagram.overlay import whole_picture
from juggling.figures.shapes import Picture
from juggling.figures.views.buckets import buckets_picture, buckets_to_fill
from juggling.figures.views.juggler import juggler_picture
from juggling.figures.views.ladder import faulty_ladder, ladder_picture
from juggling.figures.views.matrix import matrix_picture, matrix_to_fill
from juggling.model.errors import JugglingError
from juggling.patterns.siteswap import Siteswap, is_plain
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board import Board, draft_selection


def shows_whole(board: Board) -> bool:
    if board.diagram == "whole":
        return is_drawable(*board.sizes)
    return not board.diagram and is_readable(*board.sizes)


def chart_of(board: Board) -> Chart:
    return whole_chart(*board.sizes) if shows_whole(board) else near_chart(board.walk, *board.sizes)


def diagram(board: Board) -> Picture:
    return whole_picture(chart_of(board), board.walk)


def buckets(board: Board) -> Picture:
    if board.hand is not None:
        return buckets_to_fill(_siteswap(board), board.capacity, board.max_throw, board.hand)
    return buckets_picture(_siteswap(board), board.capacity, board.max_throw)


def matrix(board: Board) -> Picture:
    if not (siteswap := _siteswap(board)).beats:
        raise JugglingError("Each throw adds a block of columns.")
    if board.ones is not None:
        return matrix_to_fill(draft_selection(board))
    return matrix_picture(siteswap, board.capacity)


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
