"""Clicking out a walk in the diagram."""

from itertools import islice

from juggling.figures.clicks import Action, GoTo, TakeEdge, Throw
from juggling.model.diagram import MOST_EDGES_DRAWN, Edge, lowest_edges
from juggling.model.routes import shortest_route
from juggling.model.selection import UNCHOSEN
from juggling.model.states import State, Throws, throws_between
from juggling.model.walk import Walk
from juggling.patterns.parsing.fields import read_state
from juggling.stage.actions.acting import handles
from juggling.stage.actions.changes import thrown, with_walk
from juggling.stage.board.board import Board
from juggling.stage.board.modes import ChoosingOnes
from juggling.support.errors import JugglingError
from juggling.support.meter import allowance

MOST_BUTTONS = 300
ROUTE_SECONDS = 0.2


class Clear(Action, frozen=True, tag="clear"):
    """Empty the walk or, while ones are being chosen, the selection."""


class CloseLoop(Action, frozen=True, tag="close"):
    """Go back to the start by a shortest route."""


def open_edges(board: Board) -> list[Edge]:
    """The edges that the next click may take. Where there is no state, any single throw will do."""
    document = board.document
    if board.here is not None:
        return lowest_edges(document.diagram, board.here, MOST_BUTTONS)
    if board.cursor is None or document.rules.stride > 1 or document.typed_states:
        return []
    heights = range(min(document.rules.max_throw + 1, MOST_BUTTONS))
    single_throws = [(height,) if height else () for height in heights]
    return [Edge((), (), (throws,)) for throws in single_throws]


@handles(GoTo)
def go_to(board: Board, action: GoTo) -> Board:
    target = _state_in_diagram(board, action.to)
    if board.document.walk is None:
        return with_walk(board, Walk(target, ()))
    return thrown(board, *_route_to(board, target, least_steps=1))


@handles(TakeEdge)
def take_edge(board: Board, action: TakeEdge) -> Board:
    source = _state_in_diagram(board, action.source)
    target = _state_in_diagram(board, action.to)
    throws = _throws_along(board, source, target, action.throws)
    if board.document.walk is None:
        board.document.check_allowed(*throws)
        return with_walk(board, Walk(source, throws))
    return thrown(board, *_route_to(board, source, least_steps=0), *throws)


@handles(Throw)
def throw(board: Board, action: Throw) -> Board:
    """A quick click may hit a button not yet redrawn. It then means the button in that place."""
    edges = open_edges(board)
    if not edges:
        board.document.required_path()
        raise JugglingError("Every throw from this state is left out.")
    diagram = board.document.diagram
    in_that_place = edges[min(action.place, len(edges) - 1)]
    named = (edge for edge in edges if diagram.text(edge) == action.throws)
    return thrown(board, *next(named, in_that_place).throws)


@handles(CloseLoop)
def close_loop(board: Board, _: CloseLoop) -> Board:
    path = board.document.required_path()
    return thrown(board, *_route_to(board, path.start, least_steps=0 if path.throws else 1))


@handles(Clear)
def clear(board: Board, _: Clear) -> Board:
    if isinstance(board.mode, ChoosingOnes):
        return board.in_mode(ChoosingOnes((UNCHOSEN,) * len(board.mode.rows)))
    return board.opening("").remembering(seats=0)


def _state_in_diagram(board: Board, text: str) -> State:
    state = read_state(text)
    if not board.document.rules.holds(state):
        raise JugglingError("That state is not in this diagram.")
    return state


def _throws_along(board: Board, source: State, target: State, text: str) -> tuple[Throws, ...]:
    """Two states fix the throws of one beat. An edge of several beats is known by its text."""
    diagram = board.document.diagram
    if diagram.reduced or diagram.rules.stride > 1:
        for edge in islice(diagram.edges_from(source), MOST_EDGES_DRAWN):
            if diagram.text(edge) == text:
                return edge.throws
    if diagram.rules.stride > 1:
        raise JugglingError("That pair of throws is not in this diagram.")
    return (throws_between(source, target),)


def _route_to(board: Board, target: State, least_steps: int) -> tuple[Throws, ...]:
    rules = board.document.rules
    board.document.required_path()
    if board.here is None:
        raise JugglingError("The walk has gone wrong before this beat, so it is at no state.")
    if sum(board.here) != rules.balls:
        raise JugglingError("This beat has other balls than the diagram. Use the buttons below.")
    with allowance(ROUTE_SECONDS):
        return shortest_route(board.here, target, rules, least_steps).throws
