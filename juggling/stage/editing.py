"""Changing a walk: at its end, or at any beat. What follows that beat is always kept."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from juggling.model.errors import LimitError
from juggling.model.limits import MAX_BEATS, MAX_TEXT
from juggling.model.states import Throws, after
from juggling.model.walk import Walk, is_loop
from juggling.model.words import state_text, throws_text
from juggling.patterns.siteswap import is_plain
from juggling.stage.board import Board, Cursor, check_allowed, walk_on

MOST_UNDONE = 30
MERGED = "A walk has no hands, so the two were merged. Undo parts them."


def changed(board: Board, text: str) -> Board:
    if len(text) > MAX_TEXT:
        raise LimitError(f"A walk is limited to {MAX_TEXT:,} characters.")
    return replace(board.showing(text), past=(*board.past, board.text)[-MOST_UNDONE:])


def walked(board: Board, walk: Walk) -> Board:
    _check_length(len(walk.throws))
    return changed(board, str(walk))


def thrown(board: Board, *throws: Throws) -> Board:
    """These beats, at the cursor or else at the end."""
    check_allowed(board, *throws)
    if (cursor := board.editing) is None:
        walk = walk_on(board)
        return _noting_hands(board, walked(board, Walk(walk.start, walk.throws + throws)))
    edited = spliced(board, cursor.beat, cursor.beat + (not cursor.inserting), throws)
    if not cursor.inserting:
        return edited
    state = None if cursor.state is None else reduce(after, throws, cursor.state)
    return replace(edited, cursor=Cursor(cursor.beat + len(throws), True, state))


def spliced(board: Board, first: int, stop: int, throws: Sequence[Throws] = ()) -> Board:
    """Other beats in place of some. A pattern stays a pattern, and an open walk keeps its start."""
    old = [beat.throws for beat in board.beats]
    new = [*old[:first], *throws, *old[stop:]]
    _check_length(len(new))
    start = board.mistake.start if board.mistake else None
    if (walk := board.walk) and not (new and (board.mistake or is_loop(walk))):
        start = walk.start
    text = "".join(map(throws_text, new))
    prefix = "" if start is None else f"<{state_text(start)}> "
    return _noting_hands(board, changed(board, (prefix + text).strip()))


def _noting_hands(before: Board, edited: Board) -> Board:
    return edited if is_plain(before.beats) else replace(edited, notice=MERGED)


def _check_length(beats: int) -> None:
    if beats > MAX_BEATS:
        raise LimitError(f"A walk is limited to {MAX_BEATS:,} beats.")
