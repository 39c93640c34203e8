"""A board as the parameters of a link, and back."""

from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from typing import NamedTuple

from juggling.model.rules import Rules
from juggling.patterns.hand_styles import read_style
from juggling.patterns.pace import DWELL, TEMPO, Range
from juggling.patterns.parsing.fields import read_heights, read_number
from juggling.stage.board.board import Board
from juggling.stage.board.display import Display
from juggling.stage.board.document import SMALLEST, Hands
from juggling.stage.board.hiding import Hiding
from juggling.stage.board.modes import MODES, Mode
from juggling.stage.board.spellings import Spelling, choice, switch
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BALLS, MAX_CAPACITY, MAX_TEXT, MAX_THROW
from juggling.support.words import height_text

# The diagram's three numbers: what each is called, its most and its least.
SETTINGS = {
    "balls": ("The number of balls", MAX_BALLS, 0),
    "capacity": ("The capacity", MAX_CAPACITY, 1),
    "max_throw": ("The highest throw", MAX_THROW, 0),
}


class Parameter(NamedTuple):
    name: str
    read: Callable[[Board, str], Board]  # it raises a JugglingError if the text does not fit
    write: Callable[[Board], str | None]  # None leaves it out of the link


def link_of(board: Board) -> dict[str, str]:
    texts = {name: parameter.write(board) for name, parameter in PARAMETERS.items()}
    return {name: text for name, text in texts.items() if text is not None}


def board_of(link: Mapping[str, str]) -> Board:
    """The board that a link describes. What is missing or wrong is fitted to the walk."""
    board = Board()
    problems = []
    for name, parameter in PARAMETERS.items():
        if name in link:
            try:
                board = parameter.read(board, link[name])
            except JugglingError as error:
                problems.append(f"The link's {name} was not used. {error}")
    if not board.document.rules.has_room:
        board = replace(board, document=board.document.with_room())
        if "max_throw" in link:
            problems.append("The highest throw was raised to make room for the balls.")
    return board.noting(" ".join(problems) or board.memory.notice)


def board_opened(link: Mapping[str, str], opening: Mapping[str, str]) -> Board:
    """A link that names no walk and no diagram is laid over the page's own."""
    if link.keys().isdisjoint({"walk", *SETTINGS}):
        return board_of({**opening, **link})
    return board_of(link)


def _read_hands(board: Board, text: str) -> Board:
    hands = choice(Hands).read(text)
    document = board.document
    if hands == Hands.TWO and not (document.siteswap and document.siteswap.two_handed):
        if document.beats:
            raise JugglingError("Only a synchronous pattern has a place in the two-handed diagram.")
        if document.siteswap:  # a start state with no hands
            board = board.showing("")
    document = board.document.with_hands(hands, board.memory.set_by_hand)
    return board.with_document(document).remembering(seats=0)


def _number(name: str) -> Parameter:
    """One of the diagram's numbers. It must leave room for the walk."""

    def read(board: Board, text: str) -> Board:
        document = board.document
        number = read_number(text, *SETTINGS[name])
        if name == "max_throw":
            number = _whole_steps(number, document.rules)
        needed = None
        if smallest := document.least_rules():
            needed = getattr(smallest, name)
            if number < needed or (name == "balls" and number != needed):
                title = SETTINGS[name][0]
                raise JugglingError(
                    f"{title} of this walk is {needed}. Clear the walk to go to {number}."
                )
        if name != "balls" and number != getattr(document.rules, name):
            # Back at what the walk needs, it is no longer raised.
            wanted = getattr(SMALLEST, name) if number == needed else number
            set_by_hand = board.memory.set_by_hand._replace(**{name: wanted})
            board = board.remembering(set_by_hand=set_by_hand)
        return board.with_document(document.with_rules(**{name: number}))

    return Parameter(name, read, lambda board: str(getattr(board.document.rules, name)))


def _whole_steps(highest: int, rules: Rules) -> int:
    """Two hands throw only even heights. One below the present height means the next one down."""
    if highest % rules.stride == 0:
        return highest
    return highest - 1 if highest == rules.max_throw - 1 else highest + 1


def _read_without(board: Board, text: str) -> Board:
    return board.with_document(board.document.with_rules(without=frozenset(read_heights(text))))


def _write_without(board: Board) -> str | None:
    return ",".join(map(height_text, sorted(board.document.rules.without))) or None


def _read_reduced(board: Board, text: str) -> Board:
    reduced = bool(text) and switch("1").read(text)
    return replace(board, document=replace(board.document, reduced=reduced))


def _read_style(board: Board, text: str) -> Board:
    return board.with_style(read_style(text) if text else None)


def _pace(limits: Range) -> Parameter:
    def read(board: Board, text: str) -> Board:
        change = {limits.name: limits.read(text) if text else None}
        return board.with_pace(board.document.pace._replace(**change))

    def write(board: Board) -> str | None:
        value = getattr(board.document.pace, limits.name)
        return f"{value:g}" if value else None

    return Parameter(limits.name, read, write)


def _settings(
    kind: type[Display | Hiding], part_of: Callable[[Board], object], change: Callable[..., Board]
) -> list[Parameter]:
    """A parameter for each of a class's fields that is made with `in_link`."""

    def setting(field: str, usual: object, name: str, spelling: Spelling) -> Parameter:
        def read(board: Board, text: str) -> Board:
            return change(board, **{field: spelling.read(text) if text else usual})

        def write(board: Board) -> str | None:
            value = getattr(part_of(board), field)
            return None if value == usual else spelling.write(value)

        return Parameter(name, read, write)

    return [
        setting(each.name, each.default, **each.metadata) for each in fields(kind) if each.metadata
    ]


def _mode(kind: type[Mode]) -> Parameter:
    def read(board: Board, text: str) -> Board:
        parts = (part for part in text.split(",") if part)
        numbers = tuple(read_number(part, "Each number", MAX_TEXT) for part in parts)
        return board.in_mode(kind.of(numbers))

    def write(board: Board) -> str | None:
        if board.mode is None or type(board.mode) is not kind:
            return None
        return ",".join(map(str, board.mode.numbers))

    return Parameter(kind.parameter, read, write)


# A link is read in this order, and each parameter is checked against those before it.
DOCUMENT_PARAMETERS = (
    Parameter("walk", Board.opening, lambda board: board.document.text),
    Parameter("hands", _read_hands, lambda board: board.document.hands),
    *map(_number, SETTINGS),
    Parameter("without", _read_without, _write_without),
    Parameter("reduced", _read_reduced, lambda board: "1" if board.document.reduced else None),
    Parameter("compare", Board.comparing, lambda board: board.document.compared or None),
    Parameter("style", _read_style, lambda board: str(board.document.style or "") or None),
    *map(_pace, (TEMPO, DWELL)),
)
DISPLAY_PARAMETERS = (
    *_settings(Display, lambda board: board.display, Board.displaying),
    *_settings(Hiding, lambda board: board.hiding, Board.revealing),
)
MODE_PARAMETERS = tuple(map(_mode, MODES))
PARAMETERS = {
    parameter.name: parameter
    for parameter in (*DOCUMENT_PARAMETERS, *DISPLAY_PARAMETERS, *MODE_PARAMETERS)
}
LINK_KEYS = tuple(PARAMETERS)
