"""Changing a walk, at its end or at any beat. Its start, and the beats that follow, are kept."""

from collections.abc import Sequence

from juggling.model.states import Throws
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.beats import is_plain
from juggling.patterns.placing import text_of, typed_throws
from juggling.stage.board.board import Board
from juggling.stage.board.document import Document
from juggling.stage.board.modes import Inserting
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_BEATS, MAX_TEXT

MERGED = "This diagram has no hands, so the two were merged. Undo parts them."


def with_text(board: Board, text: str) -> Board:
    """What was made by clicking is never hidden."""
    if len(text) > MAX_TEXT:
        raise LimitError(f"A walk is limited to {MAX_TEXT:,} characters.")
    return board.showing(text).displaying(beats_revealed=None)


def with_walk(board: Board, walk: Walk) -> Board:
    _check_length(len(walk.throws))
    return with_text(board, text_of(walk, board.document.rules))


def thrown(board: Board, *throws: Throws) -> Board:
    """These beats, at the cursor or else at the end."""
    document = board.document
    document.check_allowed(*throws)
    cursor = board.cursor
    if cursor is None:
        end = len(document.required_path().throws)
        return spliced(board, end, end, throws)
    edited = spliced(board, cursor.beat, cursor.beat + cursor.beats_replaced(document), throws)
    if isinstance(cursor, Inserting) and edited.document.rules.kind is document.rules.kind:
        return edited.in_mode(Inserting(cursor.beat + len(throws)))
    return edited


def spliced(board: Board, first: int, stop: int, throws: Sequence[Throws] = ()) -> Board:
    """Other beats in place of those from `first` up to `stop`."""
    document = board.document
    beats = [*document.throws[:first], *throws, *document.throws[stop:]]
    _check_length(len(beats))
    edited = with_text(board, _text_for(beats, document))
    kept_hands = document.rules.synchronous or is_plain(document.beats)
    return edited if kept_hands else edited.noting(MERGED)


def _text_for(beats: Sequence[Throws], document: Document) -> str:
    """These beats from the document's start, whether or not they can be juggled from there."""
    rules = document.rules
    if document.start is None:
        return typed_throws(beats, rules)
    try:
        return text_of(Walk(document.start, beats), rules)
    except IllegalStepError:
        return f"{rules.kind.typed(document.start)} {typed_throws(beats, rules)}"


def _check_length(beats: int) -> None:
    if beats > MAX_BEATS:
        raise LimitError(f"A walk is limited to {MAX_BEATS:,} beats.")
