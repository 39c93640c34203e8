"""Carrying out one action."""

from collections.abc import Iterable, Mapping

import msgspec

from juggling.figures.clicks import Action
from juggling.model.errors import JugglingError
from juggling.model.limits import shown
from juggling.stage.actions.handlers import HANDLERS
from juggling.stage.actions.history import Undo, recorded
from juggling.stage.board.board import Board


def act(board: Board, action: Action) -> Board:
    """The board after an action, or the same board with a notice of why not."""
    try:
        after = HANDLERS[type(action)](board.noting(""), action)
    except JugglingError as error:
        return board.noting(str(error))
    if isinstance(action, Undo):
        return after
    if after.document.diagram != board.document.diagram:
        after = after.rearranged()
    return recorded(board, after)


def read_action(data: Mapping[str, object], also: Iterable[type[Action]] = ()) -> Action:
    """An action from the browser, with each field checked against its class."""
    for kind in (*HANDLERS, *also):
        if kind.__struct_config__.tag == data.get("do"):
            try:
                return msgspec.convert(data, kind)
            except (msgspec.ValidationError, UnicodeError) as error:
                raise JugglingError(f"That action could not be read: {error}.") from None
    raise JugglingError(f"There is no action {shown(data.get('do'))}.")
