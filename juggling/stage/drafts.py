"""Building a step or a walk piece by piece: balls into buckets, or ones in the matrix."""

from dataclasses import replace

from juggling.figures.views.matrix import check_drawable
from juggling.figures.views.matrix_draft import MOST_CELLS_TO_CHOOSE
from juggling.model.limits import MAX_BALLS, MAX_BEATS, MAX_THROW, as_integer
from juggling.model.selection import UNCHOSEN, obstacle, selection, walk_of
from juggling.model.states import in_hand
from juggling.model.words import elided
from juggling.stage.board import (
    Board,
    check_draft,
    draft_selection,
    merged_board,
    walk_on,
)
from juggling.stage.editing import thrown, walked
from juggling.stage.links import DRAFTS
from juggling.stage.requests import Action, text_in


def draft(board: Board, action: Action) -> Board:
    """Start or stop throwing by hand, or choosing ones."""
    name, idle = (
        text_in(action, "name"),
        replace(board, hand=None, ones=None, cursor=None, picked=None),
    )
    if name in DRAFTS and board.rules.synchronous and board.walk:
        notice = "This works on the merged walk. The diagram’s menu parts the hands again."
        board = idle = replace(merged_board(idle), notice=notice)
    if name == "hand" and board.hand is None:
        check_draft(board, name, ())
        return replace(idle, hand=())
    if name == "ones" and board.ones is None:
        walk = walk_on(board)
        columns = len(walk.throws) * board.rules.capacity
        check_drawable(len(walk.throws) + len(walk.end), columns, MOST_CELLS_TO_CHOOSE)
        check_draft(board, name, (UNCHOSEN,) * columns)
        return replace(idle, ones=selection(walk, board.rules.capacity).rows)
    return idle


def place_ball(board: Board, action: Action) -> Board:
    board, hand = merged_board(board), board.hand or ()
    if "bucket" in action:
        hand += (as_integer(action["bucket"], "The bucket", 1, MAX_THROW),)
    check_draft(board, "hand", hand)
    if len(hand) < in_hand(walk_on(board).end):
        return replace(board, hand=hand)
    return thrown(board, hand)


def choose_one(board: Board, action: Action) -> Board:
    ones = list(board.ones or ())
    column = as_integer(action.get("column"), "The column")
    row = as_integer(action.get("row"), "The row", 1, MAX_BEATS + MAX_BALLS)
    if column >= len(ones):
        return board  # a late click, after the selection was finished
    ones[column] = UNCHOSEN if ones[column] == row else row
    check_draft(board, "ones", tuple(ones))
    chosen = draft_selection(board := replace(board, ones=tuple(ones)))
    if UNCHOSEN in ones or obstacle(chosen):
        return board
    walk = walk_of(chosen, walk_on(board).start)
    notice = f"That selection is the walk {elided(str(walk), 40)}."
    return replace(walked(board, walk), notice=notice)
