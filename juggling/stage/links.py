"""A board as the parameters of a link, and back. Released links must keep working."""

from collections.abc import Mapping
from dataclasses import replace

from juggling.figures.views.recursion_notes import Focus
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BALLS, MAX_BEATS, MAX_CAPACITY, MAX_THROW
from juggling.model.rules import Rules
from juggling.model.words import elided, height_text, joined
from juggling.patterns.parsing.fields import read_heights, read_number
from juggling.stage.board import Board, check_draft, merged_board, with_room
from juggling.stage.views import VIEWS

SETTINGS = {
    "balls": ("The number of balls", MAX_BALLS, 0),
    "capacity": ("The capacity", MAX_CAPACITY, 1),
    "max_throw": ("The highest throw", MAX_THROW, 0),
}
SWITCHES = {
    "diagram": ("whole", "walk", "table", "near"),  # near is the released name of walk
    "reduced": ("1",),
    "ball_labels": ("throws",),
    "matrix": ("bare",),
    "present": ("1",),
    "counts": ("hidden",),
    "paused": ("1",),
}
FIELDS = {"diagram": "form"}  # where a board's name for a parameter differs
RECURSION_KEYS = ("blocks", "focus")
DRAFTS = ("hand", "ones")
LINK_KEYS = (
    "walk",
    "hands",
    *SETTINGS,
    "without",
    *SWITCHES,
    "views",
    *DRAFTS,
    *RECURSION_KEYS,
    "reveal",
)


def link_of(board: Board) -> dict[str, str]:
    link = {"walk": board.text} | {name: str(getattr(board.rules, name)) for name in SETTINGS}
    link |= {name: value for name in SWITCHES if (value := getattr(board, FIELDS.get(name, name)))}
    link |= {
        name: str(v)
        for name in (*RECURSION_KEYS, "reveal")
        if (v := getattr(board, name)) is not None
    }
    lists = {
        "hands": [board.hands] if board.hands else None,
        "without": list(map(height_text, sorted(board.rules.without))) or None,
        "views": board.views or None,
        "hand": board.hand,
        "ones": board.ones,
    }
    return link | {name: ",".join(map(str, v)) for name, v in lists.items() if v is not None}


def board_of(link: Mapping[str, str]) -> Board:
    """The board that a link describes. What is missing or wrong is fitted to the walk."""
    board, problems = Board().showing(link.get("walk", ""), refit=True), []
    for name in (name for name in LINK_KEYS[1:] if name in link):
        try:
            board = with_setting(board, name, link[name])
        except JugglingError as error:
            problems.append(f"The link's {name} was not used. {error}")
    if not board.rules.has_room:
        board = with_room(board)
        if "max_throw" in link:
            problems.append("The highest throw was raised to make room for the balls.")
    return replace(board, notice=" ".join(problems))


def with_setting(board: Board, name: str, text: str) -> Board:
    """One parameter of a link, checked against the board's walk."""
    value: object
    if name in SETTINGS:
        return _resized(board, name, read_number(text, *SETTINGS[name]))
    if name == "without":
        return board.ruled(without=frozenset(read_heights(text)))
    if name == "hands":
        return _with_hands(board, text)
    if name in ("blocks", "reveal"):
        value = read_number(text, "The number of beats", MAX_BEATS) if text else None
    elif name == "focus":
        value = read_focus(text) if text else None
    elif name in DRAFTS:
        value = tuple(read_number(part, "A row", 2 * MAX_THROW) for part in text.split(",") if part)
        check_draft(board := merged_board(board), name, value)
    else:
        allowed = VIEWS if name == "views" else SWITCHES[name]
        parts = [part for part in text.split(",") if part] if name == "views" else [text]
        if wrong := [part for part in parts if part and part not in allowed]:
            raise JugglingError(f"“{elided(wrong[0], 20)}” is not {joined(allowed, 'or')}.")
        value = tuple(view for view in VIEWS if view in parts) if name == "views" else text
    return replace(board, **{FIELDS.get(name, name): value})  # type: ignore[arg-type]


def _with_hands(board: Board, text: str) -> Board:
    if text not in ("two", "merged"):
        raise JugglingError(f"“{elided(text, 20)}” is not two or merged.")
    if text == "two" and board.beats and not (board.siteswap and board.siteswap.two_handed):
        raise JugglingError("Only a synchronous pattern has a place in the two-handed diagram.")
    if text == "two" and board.siteswap and not board.siteswap.two_handed:
        board = board.showing("")
    return replace(board.fitted(text == "two"), cursor=None, seats=0)


def read_focus(text: str) -> Focus:
    """The inverse of its `str`."""
    block, *lists = text.split(":")
    if len(lists) not in (1, 2):
        raise JugglingError(f"“{elided(text, 20)}” is not a box of the recursion, such as 2:2-1.")
    parts = (
        tuple(read_number(n, "A part", MAX_BALLS, 1) for n in each.split("-") if n)
        for each in lists
    )
    return Focus(read_number(block, "The block", MAX_BEATS), *parts)


def _resized(board: Board, name: str, number: int) -> Board:
    path = board.path
    needed = getattr(Rules.around(path, board.rules.synchronous), name) if path else None
    if name == "max_throw" and board.rules.synchronous and number % 2:  # a step of the stepper
        number += -1 if number == board.rules.max_throw - 1 or number == MAX_THROW else 1
    if needed is not None and (number < needed or (name == "balls" and number != needed)):
        raise JugglingError(
            f"{SETTINGS[name][0]} of this walk is {needed}. Clear the walk to go to {number}."
        )
    chosen = dict(zip(("capacity", "max_throw"), board.chosen, strict=True))
    if number != getattr(board.rules, name):
        chosen[name] = number
    return replace(board.ruled(**{name: number}), chosen=(chosen["capacity"], chosen["max_throw"]))
