"""The picture that each view shows of a board. The stage and the exports both start here."""

from juggling.app import workers
from juggling.app.actions import draft_selection
from juggling.app.board import Board
from juggling.figures.buckets import buckets, buckets_to_fill
from juggling.figures.chart import Chart, is_drawable, is_readable, near_chart, whole_chart
from juggling.figures.diagram import walk_overlay
from juggling.figures.juggler import juggler
from juggling.figures.ladder import faulty_ladder, ladder
from juggling.figures.matrix import matrix, matrix_to_fill
from juggling.figures.shapes import Picture
from juggling.model.diagram import count_edges
from juggling.model.errors import JugglingError
from juggling.patterns.siteswap import is_plain
from juggling.patterns.validity import InvalidPatternError

LIGHT_EDGES = 3_000


def shown_views(board: Board) -> tuple[str, ...]:
    lower = "ladder" if isinstance(board.error, InvalidPatternError) else "matrix"
    return board.views or ("diagram", "buckets", lower, "juggler")


def shows_whole(board: Board) -> bool:
    if board.diagram == "whole":
        return is_drawable(*board.sizes)
    return not board.diagram and is_readable(*board.sizes)


def chart_of(board: Board) -> Chart:
    if not shows_whole(board):
        return near_chart(board.walk, *board.sizes)
    if count_edges(*board.sizes) > LIGHT_EDGES:
        return workers.apart(whole_chart, *board.sizes)
    return whole_chart(*board.sizes)


def picture_of(board: Board, view: str) -> Picture:
    """It raises a JugglingError that says why, if there is nothing to draw."""
    if view == "diagram":
        return walk_overlay(chart_of(board), board.walk)
    if isinstance(error := board.error, InvalidPatternError):
        if view == "ladder":
            return faulty_ladder(error.beats, error.faults)
        if view == "juggler" and not is_plain(error.beats):  # the legal part is a walk: no hands
            raise JugglingError("Mend the pattern to see it juggled.")
    if (siteswap := board.siteswap) is None:
        raise JugglingError("No walk yet.")
    if view == "buckets":
        if board.hand is not None:
            return buckets_to_fill(siteswap, board.capacity, board.max_throw, board.hand)
        return buckets(siteswap, board.capacity, board.max_throw)
    if view == "matrix":
        if board.ones is not None:
            return matrix_to_fill(draft_selection(board))
        if not siteswap.beats:
            raise JugglingError("Each throw adds a block of columns.")
        return matrix(siteswap, board.capacity)
    return ladder(siteswap) if view == "ladder" else juggler(siteswap)
