"""How much room each view asks for. A view with a plainer form gives that form's need last.

Each function is given the most room that there could be. It may raise a JugglingError.
"""

from juggling.figures.room import Need, RoomToDraw
from juggling.figures.views.arcs.plan import arcs_need
from juggling.figures.views.buckets.shelf import Shelf
from juggling.figures.views.cards import cards_need
from juggling.figures.views.juggler.picture import juggler_need
from juggling.figures.views.ladder import ladder_need
from juggling.figures.views.matrix.frame import matrix_needs
from juggling.figures.views.recursion.picture import recursion_need
from juggling.figures.views.series import series_need
from juggling.figures.views.shannon import is_even
from juggling.figures.views.transfer import transfer_need
from juggling.figures.views.walks import walks_need
from juggling.stage.board.board import Board
from juggling.stage.board.showing import shows_heights


def buckets(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    return (Shelf.of(board.document.rules).need(room.text),)


def matrix(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    document = board.document
    capacity = document.merged_rules.capacity
    return matrix_needs(document.walk, capacity, room.text, bare=board.display.bare_matrix)


def recursion(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    document = board.document
    return (recursion_need(document.required_siteswap().walk, document.merged_rules, room.text),)


def walks(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    return (walks_need(len(board.document.beats), room.text),)


def transfer(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    return (transfer_need(board.document.merged_rules, room.text),)


def series(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    return (series_need(board.document.merged_rules, room.text),)


def arcs(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    return (arcs_need(board.document.beats, room.text),)


def cards(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    return (cards_need(board.document.required_siteswap().walk, room.text),)


def ladder(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    document = board.document
    has_theorem = document.siteswap is not None and is_even(document.siteswap)
    return (ladder_need(document.beats, room.text, has_theorem=has_theorem),)


def juggler(board: Board, room: RoomToDraw) -> tuple[Need, ...]:
    jugglers = 1 + bool(board.document.compared) + shows_heights(board)  # the rule is as wide
    return (juggler_need(board.document.rules.max_throw, jugglers, room.text),)
