"""Changing the diagram's rules, or how things are displayed."""

from dataclasses import replace
from typing import Annotated, Literal

from msgspec import Meta

from juggling.figures.clicks import Action, PickEntry, Set
from juggling.figures.views.juggler.timing import Timing
from juggling.patterns.pace import DWELL, TEMPO, Pace
from juggling.stage.actions.acting import handles
from juggling.stage.actions.changes import with_text
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.document import Hands
from juggling.stage.board.links import PARAMETERS
from juggling.stage.board.showing import as_revealed, shown_views
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_THROW, shown
from juggling.support.words import plural

PRESENTED_AT_FIRST = (ViewName.DIAGRAM, ViewName.BUCKETS)


class LeaveOut(Action, frozen=True, tag="leave out"):
    """Leave a throw out of the diagram, or let it back in."""

    throw: Annotated[int, Meta(ge=0, le=MAX_THROW)]


class ShowView(Action, frozen=True, tag="show view"):
    """Add a view to those on show, or put it away. The last one stays."""

    view: ViewName
    wanted: bool


@handles(ShowView)
def show_view(board: Board, action: ShowView) -> Board:
    kept = set(shown_views(as_revealed(board))) - {action.view}
    chosen = kept | {action.view} if action.wanted or not kept else kept
    views = tuple(view for view in ViewName if view in chosen)
    tab = action.view if action.wanted else None
    return board.displaying(views=views, enlarged=None, tab=tab)


class ChangePace(Action, frozen=True, tag="change pace"):
    """Take the tempo or the dwell a step up or down, so that quick presses all count."""

    name: Literal["tempo", "dwell"]
    way: Literal[-1, 1]


class UsualPace(Action, frozen=True, tag="usual pace"):
    """Leave the tempo and the dwell to the juggler."""


@handles(UsualPace)
def usual_pace(board: Board, _: UsualPace) -> Board:
    return board.with_pace(Pace())


@handles(ChangePace)
def change_pace(board: Board, action: ChangePace) -> Board:
    limits = TEMPO if action.name == TEMPO.name else DWELL
    value = limits.stepped(getattr(Timing.of(*board.document.juggled), action.name), action.way)
    return PARAMETERS[action.name].read(board, str(value))


@handles(LeaveOut)
def leave_out(board: Board, action: LeaveOut) -> Board:
    without = board.document.rules.without ^ {action.throw}
    return board.with_document(board.document.with_rules(without=without))


@handles(PickEntry)
def pick_entry(board: Board, action: PickEntry) -> Board:
    return board.displaying(row=action.row, entry=action.entry or None)


@handles(Set)
def set_parameter(board: Board, action: Set) -> Board:
    """As a link would set it. But where a link is refused, a click may clear the walk."""
    if action.name not in PARAMETERS:
        raise JugglingError(f"There is no setting {shown(action.name)}.")
    if action.name == "balls":
        return _with_balls(board, action.value)
    if action.name == "hands" and action.value == Hands.TWO:
        board = _without_asynchronous_walk(board)
    changed = PARAMETERS[action.name].read(board, action.value)
    if not changed.document.rules.has_room:
        if action.name != "capacity":
            balls = plural(board.document.rules.balls, "ball")
            raise JugglingError(f"That leaves no room for {balls}.")
        changed = replace(changed, document=changed.document.with_room())
    if action.name == "style":
        changed = changed.remembering(chosen_style=action.value)
    if action.name == "views":
        changed = changed.displaying(enlarged=None)
    if action.name == "counts":
        changed = changed.displaying(
            hiding=board.hiding.with_counts_switched(on=changed.hiding.counts_hidden)
        )
    if action.name == "reveal":  # or the layout would tell where the walk goes
        changed = changed.rearranged()
    if action.name == "present" and changed.display.presenting:
        changed = changed.displaying(views=board.display.views or PRESENTED_AT_FIRST)
    elif action.name == "present" and board.display.views == PRESENTED_AT_FIRST:
        changed = changed.displaying(views=())
    return changed


def _with_balls(board: Board, text: str) -> Board:
    balls = board.document.rules.balls
    resized = PARAMETERS["balls"].read(board.comparing("").opening(""), text)
    if resized.document.rules.balls == balls:
        return board
    if board.document.walk:
        resized = resized.noting(f"The walk had {plural(balls, 'ball')}. Undo brings it back.")
    return replace(resized, document=resized.document.with_room())


def _without_asynchronous_walk(board: Board) -> Board:
    document = board.document
    if not document.text or document.hands == Hands.MERGED or document.rules.synchronous:
        return board
    return with_text(board, "").noting("That walk was not synchronous. Undo restores it.")
