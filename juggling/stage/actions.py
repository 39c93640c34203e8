"""What each click does to a board. An action comes from the browser, so it is checked first."""

import random
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.figures.views.matrix import MOST_CELLS_TO_CHOOSE, check_drawable
from juggling.model.diagram import MOST_EDGES_DRAWN, lowest_edges
from juggling.model.effort import allowance
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BALLS, MAX_BEATS, MAX_TEXT, MAX_THROW, as_integer, shown
from juggling.model.routes import shortest_route
from juggling.model.selection import UNCHOSEN, obstacle, walk_of
from juggling.model.states import State, Throws, in_hand, throws_between
from juggling.model.walk import Walk
from juggling.model.words import elided, plural
from juggling.patterns.parsing.fields import read_state
from juggling.patterns.siteswap import is_plain
from juggling.stage.board import (
    SMALLEST,
    Board,
    check_allowed,
    check_draft,
    draft_selection,
    walk_on,
    with_room,
)
from juggling.stage.links import LINK_KEYS, with_setting
from juggling.stage.runner import Runner, plain_call

Action = Mapping[str, object]
MOST_UNDONE, MOST_BUTTONS = 30, 300
ROUTE_SECONDS = 0.2


def act(board: Board, action: Action, run: Runner = plain_call) -> Board:
    """The board after an action, or the same board with a notice of why not."""
    try:
        handlers = _HANDLERS | {"browse": partial(_browse, run=run)}
        if (handler := handlers.get(str(action.get("do")))) is None:
            raise JugglingError(f"There is no action {shown(action.get('do'))}.")
        return handler(replace(board, notice=""), action)
    except JugglingError as error:
        return replace(board, notice=str(error))


def text_in(action: Action, name: str) -> str:
    if not isinstance(value := action.get(name, ""), str):
        raise JugglingError(f"The action's {name} must be text, not {shown(value)}.")
    return value


def _state(board: Board, action: Action, name: str) -> State:
    if not board.rules.holds(state := read_state(text_in(action, name))):
        raise JugglingError("That state is not in this diagram.")
    return state


def _changed(board: Board, text: str) -> Board:
    return replace(board.showing(text), past=(*board.past, board.text)[-MOST_UNDONE:])


def _walked(board: Board, walk: Walk) -> Board:
    if len(walk.throws) > MAX_BEATS or len(str(walk)) > MAX_TEXT:
        raise LimitError(f"A walk is limited to {MAX_BEATS:,} beats and {MAX_TEXT:,} characters.")
    return _changed(board, str(walk))


def _extended(board: Board, *throws: Throws) -> Board:
    check_allowed(board, *throws)
    walk = walk_on(board)
    longer = _walked(board, Walk(walk.start, walk.throws + throws))
    if board.siteswap and not is_plain(board.siteswap.beats):
        return replace(
            longer, notice="A walk has no hands, so the two were merged. Undo parts them."
        )
    return longer


def _way(board: Board, target: State, least: int) -> tuple[Throws, ...]:
    with allowance(ROUTE_SECONDS):
        return shortest_route(walk_on(board).end, target, board.rules, least).throws


def _type(board: Board, action: Action) -> Board:
    text = text_in(action, "text")
    usual = not board.present and "matrix" in board.views  # let a wrong pattern show its ladder
    if action.get("example") is True:
        board = replace(board, chosen=SMALLEST)
    typed = board.showing(text, refit=True)
    return replace(typed, past=(), seats=0, views=() if usual else board.views)


def _set(board: Board, action: Action) -> Board:
    name, value = text_in(action, "name"), text_in(action, "value")
    if name not in LINK_KEYS[1:]:
        raise JugglingError(f"There is no setting {shown(name)}.")
    if name == "balls":
        resized = with_setting(board.showing(""), name, value)
        if resized.rules.balls == board.rules.balls:
            return board
        if board.walk:
            notice = f"The walk had {plural(board.rules.balls, 'ball')}. Undo brings it back."
            resized = replace(resized, notice=notice, past=_changed(board, "").past)
        return with_room(resized)
    changed = with_setting(board, name, value)
    if not changed.rules.has_room:
        if name == "capacity":
            return with_room(changed)
        raise JugglingError(f"That leaves no room for {plural(board.rules.balls, 'ball')}.")
    if name == "present":
        return replace(changed, views=("diagram", "buckets") if value else ())
    return replace(changed, hand=None, ones=None) if changed.rules != board.rules else changed


def _leave_out(board: Board, action: Action) -> Board:
    height = as_integer(action.get("throw"), "The throw", 0, MAX_THROW)
    return replace(board.ruled(without=board.rules.without ^ {height}), hand=None)


def _go(board: Board, action: Action) -> Board:
    target = _state(board, action, "to")
    if board.walk is None:
        return _walked(board, Walk(target, ()))
    return _extended(board, *_way(board, target, least=1))


def _edge(board: Board, action: Action) -> Board:
    source, target = _state(board, action, "from"), _state(board, action, "to")
    edges = lowest_edges(board.diagram, source, MOST_EDGES_DRAWN) if board.diagram.reduced else []
    named = (edge.throws for edge in edges if board.diagram.text(edge) == action.get("throws"))
    throws = next(named, None) or (throws_between(source, target),)
    if board.walk is None:
        check_allowed(board, *throws)
        return _walked(board, Walk(source, throws))
    return _extended(board, *_way(board, source, least=0), *throws)


def _throw(board: Board, action: Action) -> Board:
    """A quick click may hit a button not yet redrawn. It then means the button in that place."""
    if not (edges := lowest_edges(board.diagram, walk_on(board).end, MOST_BUTTONS)):
        raise JugglingError("Every throw from this state is left out.")
    named = [edge for edge in edges if board.diagram.text(edge) == text_in(action, "throws")]
    place = as_integer(action.get("place", 0), "A button's place")
    return _extended(board, *(named[0] if named else edges[min(place, len(edges) - 1)]).throws)


def _undo(board: Board, _: Action) -> Board:
    if board.hand:
        return replace(board, hand=board.hand[:-1])
    if board.past:
        return replace(board.showing(board.past[-1]), past=board.past[:-1])
    walk = board.walk
    return board.showing(str(Walk(walk.start, walk.throws[:-1])) if walk and walk.throws else "")


def _clear(board: Board, _: Action) -> Board:
    if board.ones is not None:
        return replace(board, ones=(UNCHOSEN,) * len(board.ones))
    return replace(_changed(board, ""), seats=0)


def _close(board: Board, _: Action) -> Board:
    walk = walk_on(board)
    return _extended(board, *_way(board, walk.start, least=0 if walk.throws else 1))


def _browse(board: Board, action: Action, run: Runner) -> Board:
    walk = walk_on(board)
    family = WalkFamily(walk.start, walk.end, board.rules)
    step = as_integer(action.get("step", 0), "The step", -1, 1)
    seed = as_integer(action.get("seed", 0), "The seed", 0, 2**53)
    other = run(_another_walk, family, walk, step, seed)
    return replace(_walked(board, other), past=(), seats=0)


def _another_walk(family: WalkFamily, walk: Walk, step: int, seed: int) -> Walk:
    catalogue = Catalogue(family, len(walk.throws))
    if not catalogue.size:
        raise JugglingError("No walk with this length and these ends fits the diagram.")
    if step and family.rules.left_out(*walk.throws):
        return catalogue.walk(0 if step > 0 else catalogue.size - 1)
    if step:
        return catalogue.walk((catalogue.index(walk) + step) % catalogue.size)
    return catalogue.walk(random.Random(seed).randrange(catalogue.size))


def _draft(board: Board, action: Action) -> Board:
    """Start or stop throwing by hand, or choosing ones."""
    name, idle = text_in(action, "name"), replace(board, hand=None, ones=None)
    if name == "hand" and board.hand is None:
        check_draft(board, name, ())
        return replace(idle, hand=())
    if name == "ones" and board.ones is None:
        walk = walk_on(board)
        columns = len(walk.throws) * board.rules.capacity
        check_drawable(len(walk.throws) + len(walk.end), columns, MOST_CELLS_TO_CHOOSE)
        check_draft(board, name, (UNCHOSEN,) * columns)
        return replace(idle, ones=(UNCHOSEN,) * columns)
    return idle


def _place(board: Board, action: Action) -> Board:
    hand = board.hand or ()
    if "bucket" in action:
        hand += (as_integer(action["bucket"], "The bucket", 1, MAX_THROW),)
    check_draft(board, "hand", hand)
    if len(hand) < in_hand(walk_on(board).end):
        return replace(board, hand=hand)
    return _extended(board, hand)


def _choose(board: Board, action: Action) -> Board:
    ones = list(board.ones or ())
    column = as_integer(action.get("column"), "The column")
    row = as_integer(action.get("row"), "The row", 1, MAX_BEATS + MAX_BALLS)
    if column >= len(ones):
        return board  # a late click, after the selection was finished
    ones[column] = UNCHOSEN if ones[column] == row else row
    check_draft(board, "ones", tuple(ones))
    chosen = draft_selection(board := replace(board, ones=tuple(ones)))
    if UNCHOSEN in ones or obstacle(chosen):
        return board
    walk = walk_of(chosen, walk_on(board).start)
    notice = f"That selection is the walk {elided(str(walk), 40)}."
    return replace(_walked(board, walk), notice=notice)


_HANDLERS: dict[str, Callable[[Board, Action], Board]] = {
    "type": _type,
    "set": _set,
    "leave out": _leave_out,
    "go": _go,
    "edge": _edge,
    "throw": _throw,
    "undo": _undo,
    "clear": _clear,
    "close": _close,
    "draft": _draft,
    "place": _place,
    "choose": _choose,
}
