"""Changing a walk: at its end, or at any beat. What follows that beat is always kept."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from juggling.model.errors import LimitError
from juggling.model.hands import hands_text
from juggling.model.limits import MAX_BEATS, MAX_TEXT
from juggling.model.rules import Rules
from juggling.model.states import Throws, after
from juggling.model.walk import Walk
from juggling.model.words import state_text, throws_text
from juggling.patterns.beats import beats_text, is_plain, paired
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board import Board, Cursor, check_allowed, walk_on

MOST_UNDONE = 30
MERGED = "This diagram has no hands, so the two were merged. Undo parts them."


def changed(board: Board, text: str) -> Board:
    if len(text) > MAX_TEXT:
        raise LimitError(f"A walk is limited to {MAX_TEXT:,} characters.")
    return replace(board.showing(text), past=(*board.past, board.text)[-MOST_UNDONE:], reveal=None)


def walked(board: Board, walk: Walk) -> Board:
    _check_length(len(walk.throws))
    return changed(board, text_of(walk, board.rules))


def text_of(walk: Walk, rules: Rules) -> str:
    return str(Siteswap.of_two_handed(walk) if rules.synchronous else walk)


def thrown(board: Board, *throws: Throws) -> Board:
    """These beats, at the cursor or else at the end."""
    check_allowed(board, *throws)
    if (cursor := board.editing) is None:
        walk = walk_on(board)
        return _noting_hands(board, walked(board, Walk(walk.start, walk.throws + throws)))
    replaced = 0 if cursor.inserting else board.rules.stride
    edited = spliced(board, cursor.beat, cursor.beat + replaced, throws)
    if not cursor.inserting:
        return edited
    state = None if cursor.state is None else reduce(after, throws, cursor.state)
    return replace(edited, cursor=Cursor(cursor.beat + len(throws), True, state))


def spliced(board: Board, first: int, stop: int, throws: Sequence[Throws] = ()) -> Board:
    """Other beats in place of some. A pattern stays a pattern, and an open walk keeps its start."""
    new, mistake = [*board.throws[:first], *throws, *board.throws[stop:]], board.mistake
    _check_length(len(new))
    is_pattern = mistake.start is None if mistake else board.siteswap and board.siteswap.loops
    start = board.path.start if board.path and not (new and is_pattern) else None
    if board.rules.synchronous:
        text, prefix = beats_text(paired(new)), "" if start is None else f"<{hands_text(start)}> "
    else:
        text = "".join(map(throws_text, new))
        prefix = "" if start is None else f"<{state_text(start)}> "
    return _noting_hands(board, changed(board, (prefix + text).strip()))


def _noting_hands(before: Board, edited: Board) -> Board:
    kept = before.rules.synchronous or is_plain(before.beats)
    return edited if kept else replace(edited, notice=MERGED)


def _check_length(beats: int) -> None:
    if beats > MAX_BEATS:
        raise LimitError(f"A walk is limited to {MAX_BEATS:,} beats.")
