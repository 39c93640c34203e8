"""Playing a pattern from a list, alone or in a routine."""

from juggling.figures.clicks import Action, Index
from juggling.patterns.joins import from_ground
from juggling.patterns.routines import Routine, routine_of
from juggling.stage.actions.acting import handles
from juggling.stage.actions.browsing import Type, type_text
from juggling.stage.board.board import Board


class Play(Action, frozen=True, tag="play"):
    """Open a text. If it is a routine, `routine` has the number of beats in each part."""

    text: str
    routine: tuple[Index, ...] = ()

    @classmethod
    def of(cls, routine: Routine) -> "Play":
        return cls(str(routine.siteswap), routine.lengths)


class GetIntoIt(Action, frozen=True, tag="get in"):
    """Play the way from the cascade or fountain into this pattern, and back."""


@handles(Play)
def play(board: Board, action: Play) -> Board:
    return type_text(board, Type(action.text)).in_parts(action.routine)


@handles(GetIntoIt)
def get_into_it(board: Board, _: GetIntoIt) -> Board:
    return play(board, Play.of(routine_of(from_ground(board.document.required_siteswap()))))
