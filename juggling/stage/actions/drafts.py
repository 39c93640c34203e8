"""Building a beat or a walk piece by piece: balls into buckets, or ones in the matrix."""

from juggling.figures.clicks import Action, ChooseOne, PlaceBall
from juggling.figures.views.matrix.draft import MOST_CELLS_TO_CHOOSE
from juggling.figures.views.matrix.picture import check_drawable
from juggling.model.selection import UNCHOSEN, obstacle, selection, walk_of
from juggling.model.states import in_hand
from juggling.stage.actions.acting import handles
from juggling.stage.actions.changes import thrown, with_walk
from juggling.stage.board.board import Board
from juggling.stage.board.modes import ChoosingOnes, Mode, ThrowingByHand
from juggling.support.words import elided


class ThrowByHand(Action, frozen=True, tag="by hand"):
    """Start putting the balls into buckets one at a time."""


class ChooseOnes(Action, frozen=True, tag="choose ones"):
    """Start moving the ones of the walk's selection."""


@handles(ThrowByHand)
def throw_by_hand(board: Board, _: ThrowByHand) -> Board:
    return _entered(board, ThrowingByHand())


@handles(ChooseOnes)
def choose_ones(board: Board, _: ChooseOnes) -> Board:
    merged = board.document.merged()
    walk = merged.required_path()
    capacity = merged.rules.capacity
    rows = len(walk.throws) + len(walk.end)
    check_drawable(rows, len(walk.throws) * capacity, MOST_CELLS_TO_CHOOSE)
    return _entered(board, ChoosingOnes(selection(walk, capacity).rows))


def _entered(board: Board, mode: Mode) -> Board:
    entered = board.in_mode(mode)
    if entered.document == board.document:
        return entered
    return entered.noting(
        "This works on the merged walk. The diagram’s menu parts the hands again."
    )


@handles(PlaceBall)
def place_ball(board: Board, action: PlaceBall) -> Board:
    buckets = board.mode.buckets if isinstance(board.mode, ThrowingByHand) else ()
    if action.bucket is not None:
        buckets += (action.bucket,)
    board = board.in_mode(ThrowingByHand(buckets))
    if len(buckets) < in_hand(board.document.required_path().end):
        return board
    beat = tuple(sorted(buckets, reverse=True))
    return thrown(board, beat).in_mode(ThrowingByHand())


@handles(ChooseOne)
def choose_one(board: Board, action: ChooseOne) -> Board:
    if not isinstance(board.mode, ChoosingOnes) or action.column >= len(board.mode.rows):
        return board  # a late click, after the selection was finished
    rows = list(board.mode.rows)
    was_chosen = rows[action.column] == action.row
    rows[action.column] = UNCHOSEN if was_chosen else action.row
    mode = ChoosingOnes(tuple(rows))
    board = board.in_mode(mode)
    chosen = mode.selection(board.document)
    if UNCHOSEN in rows or obstacle(chosen):
        return board
    walk = walk_of(chosen, board.document.required_path().start)
    return with_walk(board, walk).noting(f"That selection is the walk {elided(str(walk), 40)}.")
