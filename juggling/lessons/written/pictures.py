"""A link to Explore or to Count, as the picture of a step."""

from collections.abc import Mapping

from juggling.counting.indexing import Catalogue
from juggling.lessons.questions.task import board_counting
from juggling.patterns.parsing.fields import read_family, read_number
from juggling.stage.board.board import Board
from juggling.stage.board.links import LINK_KEYS, board_of, link_of
from juggling.support.errors import JugglingError

MOST_BEATS = 60  # of the walks that a link to Count shows
VIEWS_OF_SECTIONS = {"walks": "walks", "sums": "matrix", "why": "recursion", "next": "series"}


def explore_picture(query: Mapping[str, str]) -> Board:
    board = board_of(query)
    if board.memory.notice:
        raise JugglingError(board.memory.notice)
    if board.document.error and not board.document.beats:
        raise JugglingError(f"The link's walk could not be read. {board.document.error}")
    display = board.display
    views = (display.enlarged,) if display.enlarged else display.views
    return board.displaying(views=views, enlarged=None, presenting=False, is_figure=False)


def count_picture(query: Mapping[str, str]) -> Board:
    """The views of the sections that the link opens, on the first of its walks."""
    family = read_family({"start": "1,2", **query})
    length = read_number(query.get("length", "4"), "The length of a picture", MOST_BEATS, least=1)
    if cause := family.why_none(length):
        raise JugglingError(cause)
    opened = query.get("open", "").split(",")
    views = [view for name, view in VIEWS_OF_SECTIONS.items() if name in opened] or ["walks"]
    if "row" in query or "entry" in query:  # they choose in the transfer matrix
        views = [view for view in views if view not in ("recursion", "walks")] + ["transfer"]
    settings = {name: text for name, text in query.items() if name in LINK_KEYS}
    board = board_counting(family, Catalogue(family, length).walk(0))
    return explore_picture({"views": ",".join(views), **settings, **link_of(board)})
