"""Working on a beat in the middle of a walk, and swapping two throws."""

from juggling.figures.clicks import Action, EditBeat, Index, PickThrow
from juggling.patterns.operations import Pick, traded
from juggling.stage.actions.acting import handles
from juggling.stage.actions.changes import spliced, with_text
from juggling.stage.board.board import Board
from juggling.stage.board.modes import Editing, Inserting, Swapping


class InsertAt(Action, frozen=True, tag="insert"):
    """Let the next throws go in before a beat."""

    beat: Index


class DeleteBeat(Action, frozen=True, tag="delete"):
    beat: Index


class LeaveMode(Action, frozen=True, tag="leave"):
    """Stop editing, throwing by hand, choosing ones or picking a swap."""


@handles(EditBeat)
def edit_beat(board: Board, action: EditBeat) -> Board:
    if action.beat >= len(board.document.beats):
        return board  # a late click, on a walk that has since got shorter
    return board.in_mode(Editing(_first_beat_of_step(board, action.beat)))


@handles(InsertAt)
def insert_at(board: Board, action: InsertAt) -> Board:
    return board.in_mode(Inserting(_first_beat_of_step(board, action.beat)))


@handles(DeleteBeat)
def delete_beat(board: Board, action: DeleteBeat) -> Board:
    if action.beat >= len(board.document.beats):
        return board
    first = _first_beat_of_step(board, action.beat)
    return spliced(board, first, first + board.document.rules.stride)


@handles(LeaveMode)
def leave_mode(board: Board, _: LeaveMode) -> Board:
    return board.in_mode(None)


@handles(PickThrow)
def pick_throw(board: Board, action: PickThrow) -> Board:
    pick = Pick(action.beat, action.rank)
    siteswap = board.document.siteswap
    if not isinstance(board.mode, Swapping) or siteswap is None:
        return board.in_mode(Swapping(pick))
    first = board.mode.first
    if first.beat == pick.beat:
        return board.in_mode(None if first == pick else Swapping(pick))
    swapped = with_text(board, str(traded(siteswap, first, pick)))
    earlier, later = sorted((first.beat + 1, pick.beat + 1))
    return swapped.noting(f"The throws on beats {earlier} and {later} traded landings.")


def _first_beat_of_step(board: Board, beat: int) -> int:
    return beat - beat % board.document.rules.stride
