"""The table of actions, each with the function that carries it out."""

from collections.abc import Callable
from typing import Any, TypeVar

from juggling.figures.clicks import Action
from juggling.stage.board.board import Board

A = TypeVar("A", bound=Action)
Handler = Callable[[Board, A], Board]

HANDLERS: dict[type[Action], Handler[Any]] = {}


def handles(kind: type[A]) -> Callable[[Handler[A]], Handler[A]]:
    """Marks the function that gives the board after an action, or raises a JugglingError."""

    def register(handler: Handler[A]) -> Handler[A]:
        HANDLERS[kind] = handler
        return handler

    return register
