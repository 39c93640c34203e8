"""A board as the parameters of a link, and back. Released links must keep working."""

from collections.abc import Mapping
from dataclasses import replace
from urllib.parse import urlencode

from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BALLS, MAX_CAPACITY, MAX_THROW
from juggling.model.words import elided, joined
from juggling.patterns.parsing.fields import read_number
from juggling.stage.board import Board, check_draft, with_room
from juggling.stage.views import VIEWS

SETTINGS = {
    "balls": ("The number of balls", MAX_BALLS, 0),
    "capacity": ("The capacity", MAX_CAPACITY, 1),
    "max_throw": ("The highest throw", MAX_THROW, 0),
}
SWITCHES = {"diagram": ("whole", "near"), "present": ("1",), "counts": ("hidden",)}
DRAFTS = ("hand", "ones")
LINK_KEYS = ("walk", *SETTINGS, *SWITCHES, "views", *DRAFTS)


def link_of(board: Board) -> dict[str, str]:
    link = {"walk": board.text} | {name: str(getattr(board, name)) for name in SETTINGS}
    link |= {name: value for name in SWITCHES if (value := getattr(board, name))}
    lists = {"views": board.views or None, "hand": board.hand, "ones": board.ones}
    return link | {name: ",".join(map(str, v)) for name, v in lists.items() if v is not None}


def board_of(link: Mapping[str, str]) -> Board:
    """The board that a link describes. What is missing or wrong is fitted to the walk."""
    board, problems = Board().showing(link.get("walk", ""), refit=True), []
    for name in (name for name in LINK_KEYS[1:] if name in link):
        try:
            board = with_setting(board, name, link[name])
        except JugglingError as error:
            problems.append(f"The link's {name} was not used. {error}")
    if board.balls > board.capacity * board.max_throw:
        board = with_room(board)
        if "max_throw" in link:
            problems.append("The highest throw was raised to make room for the balls.")
    return replace(board, notice=" ".join(problems))


def with_setting(board: Board, name: str, text: str) -> Board:
    """One parameter of a link, checked against the board's walk."""
    value: object
    if name in SETTINGS:
        title, most, least = SETTINGS[name]
        value = number = read_number(text, title, most, least)
        needed = getattr(board.walk, name, None)
        if needed is not None and (number < needed or (name == "balls" and number != needed)):
            raise JugglingError(
                f"{title} of this walk is {needed}. Clear the walk to go to {value}."
            )
    elif name in DRAFTS:
        value = tuple(read_number(part, "A row", 2 * MAX_THROW) for part in text.split(",") if part)
        check_draft(board, name, value)
    else:
        allowed = VIEWS if name == "views" else SWITCHES[name]
        parts = [part for part in text.split(",") if part] if name == "views" else [text]
        if wrong := [part for part in parts if part and part not in allowed]:
            raise JugglingError(f"“{elided(wrong[0], 20)}” is not {joined(allowed, 'or')}.")
        value = tuple(view for view in VIEWS if view in parts) if name == "views" else text
    return replace(board, **{name: value})  # type: ignore[arg-type]


def explore_url(text: str, **settings: int | None) -> str:
    """Relative, so that it works under any address and path."""
    given = {name: value for name, value in settings.items() if value is not None}
    return f"./?{urlencode({'walk': text, **given})}"
