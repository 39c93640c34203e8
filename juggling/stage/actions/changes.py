"""Changing a walk, at its end or at any beat. Its start, and the beats that follow, are kept."""

from collections.abc import Sequence
from itertools import accumulate

from juggling.model.rules import Rules
from juggling.model.states import State, Throws, after
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.beats import is_plain
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.state_lists import states_text
from juggling.patterns.placing import text_of, typed_throws
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.board import Board
from juggling.stage.board.document import Document
from juggling.stage.board.modes import Inserting
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BEATS, MAX_TEXT
from juggling.support.meter import spend

MERGED = "This diagram has no hands, so the two were merged. Undo parts them."
STEPS_A_THROW_READ = 100


def with_text(board: Board, text: str) -> Board:
    if len(text) > MAX_TEXT:
        raise LimitError(f"A walk is limited to {MAX_TEXT:,} characters.")
    return board.showing(text)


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
    beats = _beats_with(document, first, stop, throws)
    _check_length(len(beats))
    if states := document.typed_states:
        reached = accumulate(throws, after, initial=states[first])
        return with_text(board, _text_through([*states[:first], *reached, *states[stop + 1 :]]))
    # A pattern that fails has only a guessed start. A throw from one of its states relies on it.
    is_from_state = bool(throws) and board.here is not None
    start = document.required_path().start if is_from_state else document.start
    edited = with_text(board, _text_for(start, beats, document.rules))
    kept_hands = document.rules.synchronous or is_plain(document.beats)
    return edited if kept_hands else edited.noting(MERGED)


def mended(
    document: Document, first: int, stop: int, throws: Sequence[Throws] = ()
) -> Siteswap | None:
    """The valid pattern, from whatever start, that this splice makes of one that fails."""
    if document.mistake is None or document.mistake.start is not None:
        return None
    beats = _beats_with(document, first, stop, throws)
    spend(len(beats))
    if not beats or sum(map(sum, beats)) % len(beats):
        return None
    spend(STEPS_A_THROW_READ * sum(len(thrown) or 1 for thrown in beats))
    try:
        return read(typed_throws(beats, document.rules))
    except JugglingError:
        return None


def _beats_with(
    document: Document, first: int, stop: int, throws: Sequence[Throws]
) -> list[Throws]:
    typed = document.throws
    return [*typed[:first], *throws, *typed[stop:]]


def _text_for(start: State | None, beats: Sequence[Throws], rules: Rules) -> str:
    """These beats from a start, whether or not they can be juggled from there."""
    if start is None:
        return typed_throws(beats, rules)
    try:
        return text_of(Walk(start, beats), rules)
    except IllegalStepError:
        return f"{rules.kind.typed(start)} {typed_throws(beats, rules)}"


def _text_through(states: Sequence[State]) -> str:
    """It stays a list of states for as long as it is wrong."""
    try:
        return str(Walk.from_states(states))
    except IllegalStepError:
        return states_text(states)


def _check_length(beats: int) -> None:
    if beats > MAX_BEATS:
        raise LimitError(f"A walk is limited to {MAX_BEATS:,} beats.")
