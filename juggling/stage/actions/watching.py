"""Playing a pattern from a list, alone or in a routine."""

from dataclasses import replace

from juggling.figures.clicks import Action, Index
from juggling.patterns.beats import beats_text
from juggling.patterns.joins import from_ground
from juggling.patterns.pace import Pace
from juggling.patterns.parsing.reader import read
from juggling.patterns.routines import (
    SECOND_PATTERN,
    Routine,
    Way,
    routine_of,
    way_text,
    with_way_of,
)
from juggling.stage.actions.acting import handles
from juggling.stage.actions.browsing import Type, type_text
from juggling.stage.board.board import Board, Switched


class Play(Action, frozen=True, tag="play"):
    """Open a text. If it is a routine, `routine` has the number of beats in each part.

    With a `way`, only that part is new, and the routine that is playing keeps its other one.
    """

    text: str
    routine: tuple[Index, ...] = ()
    way: Way | None = None

    @classmethod
    def of(cls, routine: Routine, way: Way | None = None) -> "Play":
        return cls(str(routine.siteswap), routine.lengths, way)

    @property
    def item(self) -> str:
        """The name by which a scene says that this item of a list is playing."""
        return _way_item(self.as_routine(), self.way) if self.way else self.text

    def as_routine(self) -> Routine:
        return Routine(read(self.text), self.routine)


class SwitchWayIn(Action, frozen=True, tag="get in"):
    """Go from a routine to its second pattern alone, or from a pattern to a routine into it."""


@handles(Play)
def play(board: Board, action: Play) -> Board:
    if action.way and (playing := _routine_on(board) or _routine_put_aside(board)):
        action = Play.of(with_way_of(playing, action.as_routine(), action.way))
    opened = type_text(board, Type(action.text)).in_parts(action.routine)
    return opened.remembering(switched=None)


@handles(SwitchWayIn)
def switch_way_in(board: Board, _: SwitchWayIn) -> Board:
    siteswap = board.document.required_siteswap()
    other = switched_from(board) or _alone(board) or Play.of(routine_of(from_ground(siteswap)))
    switched = Switched(board.document.text, board.display.routine, to=other.text)
    return play(board, other).remembering(switched=switched)


def switched_from(board: Board) -> Play | None:
    """What played before Way in was pressed, unless the walk has changed since."""
    switched = board.memory.switched
    if switched is None or switched.to != board.document.text:
        return None
    return Play(switched.text, switched.routine)


def items_playing(board: Board) -> list[str]:
    """The names of the items that a list should mark."""
    routine = _routine_on(board)
    if routine is None:
        return [_as_listed(board)]
    alone = switched_from(board) or _alone(board)
    return [*(_way_item(routine, way) for way in Way), *([alone.text] if alone else [])]


def _as_listed(board: Board) -> str:
    """A list's item has the style and the pace in its text, unless those were chosen here."""
    document = board.document
    style = None if str(document.style) == board.memory.chosen_style else document.style
    pace = document.pace if board.memory.is_pace_brought else Pace()
    if document.siteswap and (style or any(pace)):
        return replace(document.siteswap, style=style, pace=pace).styled_text
    return document.text


def _way_item(routine: Routine, way: Way) -> str:
    return f"Way {way}: {way_text(routine, way)}"


def _alone(board: Board) -> Play | None:
    second = (part for part in board.passages if part.name == SECOND_PATTERN)
    return next((Play(beats_text(part.beats)) for part in second), None)


def _routine_on(board: Board) -> Routine | None:
    if _alone(board) is None:
        return None
    return Routine(board.document.required_siteswap(), board.display.routine)


def _routine_put_aside(board: Board) -> Routine | None:
    before = switched_from(board)
    return before.as_routine() if before and before.routine else None
