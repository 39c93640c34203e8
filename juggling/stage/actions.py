"""What each click does to a board."""

import random
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.diagram import MOST_EDGES_DRAWN, Edge, lowest_edges
from juggling.model.effort import allowance
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT, MAX_THROW, as_integer, shown
from juggling.model.routes import shortest_route
from juggling.model.selection import UNCHOSEN
from juggling.model.states import State, Throws, throws_between
from juggling.model.walk import Walk
from juggling.model.words import plural
from juggling.patterns.operations import Pick, traded
from juggling.patterns.parsing.fields import read_state
from juggling.stage import drafts
from juggling.stage.board import (
    SMALLEST,
    Board,
    check_allowed,
    walk_on,
    with_room,
)
from juggling.stage.editing import changed, spliced, text_of, thrown, walked
from juggling.stage.links import LINK_KEYS, with_setting
from juggling.stage.predicting import revealed
from juggling.stage.requests import Action, text_in
from juggling.stage.runner import Runner, plain_call

MOST_BUTTONS = 300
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


def open_now(board: Board) -> list[Edge]:
    """The edges that the next click may take. Where there is no state, any single throw will do."""
    if board.here is not None:
        return lowest_edges(board.diagram, board.here, MOST_BUTTONS)
    if board.rules.synchronous or not board.editing:
        return []
    heights = range(min(board.rules.max_throw + 1, MOST_BUTTONS))
    return [Edge((), (), ((height,) if height else (),)) for height in heights]


def _state(board: Board, action: Action, name: str) -> State:
    if not board.rules.holds(state := read_state(text_in(action, name))):
        raise JugglingError("That state is not in this diagram.")
    return state


def _here(board: Board) -> State:
    walk_on(board)
    if board.here is None:
        raise JugglingError("The walk has gone wrong before this beat, so it is at no state.")
    if sum(board.here) != board.rules.balls:
        raise JugglingError("This beat has other balls than the diagram. Use the buttons below.")
    return board.here


def _way(board: Board, target: State, least: int) -> tuple[Throws, ...]:
    with allowance(ROUTE_SECONDS):
        return shortest_route(_here(board), target, board.rules, least).throws


def _type(board: Board, action: Action) -> Board:
    text = text_in(action, "text")
    # The usual views let a wrong pattern show its ladder.
    usual = not board.present and "matrix" in board.views and "recursion" not in board.views
    if action.get("example") is True:
        board = replace(board, chosen=SMALLEST)
    typed = board.showing(text, refit=True)
    return replace(typed, past=(), seats=0, focus=None, views=() if usual else board.views)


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
            resized = replace(resized, notice=notice, past=changed(board, "").past)
        return with_room(resized)
    if (name, value) == ("hands", "two") and board.text and board.hands != "merged":
        if board.rules.synchronous:
            return board
        board = replace(
            changed(board, ""), notice="That walk was not synchronous. Undo restores it."
        )
    altered = with_setting(board, name, value)
    if not altered.rules.has_room:
        if name == "capacity":
            return with_room(altered)
        raise JugglingError(f"That leaves no room for {plural(board.rules.balls, 'ball')}.")
    if name == "present":
        return replace(altered, views=board.views or ("diagram", "buckets") if value else ())
    return replace(altered, hand=None, ones=None) if altered.rules != board.rules else altered


def _reveal(board: Board, action: Action) -> Board:
    way = as_integer(action.get("way"), "The way", -1, 1)
    return revealed(board, tuple(text_in(action, "views").split(",")), way)


def _leave_out(board: Board, action: Action) -> Board:
    height = as_integer(action.get("throw"), "The throw", 0, MAX_THROW)
    return replace(board.ruled(without=board.rules.without ^ {height}), hand=None)


def _go(board: Board, action: Action) -> Board:
    target = _state(board, action, "to")
    if board.walk is None:
        return walked(board, Walk(target, ()))
    return thrown(board, *_way(board, target, least=1))


def _edge(board: Board, action: Action) -> Board:
    source, target = _state(board, action, "from"), _state(board, action, "to")
    parallel = board.diagram.reduced or board.rules.synchronous
    edges = islice(board.diagram.edges_from(source), MOST_EDGES_DRAWN * parallel)
    named = (edge.throws for edge in edges if board.diagram.text(edge) == action.get("throws"))
    if (throws := next(named, None)) is None:
        if board.rules.synchronous:
            raise JugglingError("That pair of throws is not in this diagram.")
        throws = (throws_between(source, target),)
    if board.walk is None:
        check_allowed(board, *throws)
        return walked(board, Walk(source, throws))
    return thrown(board, *_way(board, source, least=0), *throws)


def _throw(board: Board, action: Action) -> Board:
    """A quick click may hit a button not yet redrawn. It then means the button in that place."""
    if not (edges := open_now(board)):
        walk_on(board)
        raise JugglingError("Every throw from this state is left out.")
    named = [edge for edge in edges if board.diagram.text(edge) == text_in(action, "throws")]
    place = as_integer(action.get("place", 0), "A button's place")
    return thrown(board, *(named[0] if named else edges[min(place, len(edges) - 1)]).throws)


def _undo(board: Board, _: Action) -> Board:
    if board.hand:
        return replace(board, hand=board.hand[:-1])
    if board.past:
        return replace(board.showing(board.past[-1]), past=board.past[:-1])
    beats, stride, walk = len(board.beats), board.rules.stride, board.path
    if board.mistake:
        return replace(spliced(board, beats - stride, beats), past=())
    shorter = Walk(walk.start, walk.throws[:-stride]) if walk and walk.throws else None
    return board.showing(text_of(shorter, board.rules) if shorter else "")


def _clear(board: Board, _: Action) -> Board:
    if board.ones is not None:
        return replace(board, ones=(UNCHOSEN,) * len(board.ones))
    return replace(changed(board, ""), seats=0)


def _close(board: Board, _: Action) -> Board:
    walk = walk_on(board)
    return thrown(board, *_way(board, walk.start, least=0 if walk.throws else 1))


def _edit(board: Board, action: Action) -> Board:
    """Put the cursor on a beat, act on that beat, or with no beat go back to the end."""
    board, how = replace(board, hand=None, ones=None, picked=None), text_in(action, "how")
    if "beat" not in action:
        return replace(board, cursor=None)
    beat = as_integer(action["beat"], "The beat")
    if beat >= len(board.beats):
        return board  # a late click
    beat -= beat % (stride := board.rules.stride)
    if how == "delete":
        return spliced(board, beat, beat + stride)
    if how == "after":
        return replace(board, cursor=board.cursor_at(beat + stride, inserting=True))
    return replace(board, cursor=board.cursor_at(beat, inserting=how == "before"))


def _pick(board: Board, action: Action) -> Board:
    pick = Pick(
        *(as_integer(action.get(name), f"The {name}", 0, MAX_TEXT) for name in Pick._fields)
    )
    if board.siteswap is None or board.error or not board.beats:
        raise JugglingError("A site swap needs a valid pattern.")
    if board.picked is None or board.picked.beat == pick.beat:
        return replace(board, picked=None if board.picked == pick else pick)
    swapped = changed(board, str(traded(board.siteswap, board.picked, pick)))
    first, second = sorted(beat + 1 for beat, _ in (board.picked, pick))
    return replace(swapped, notice=f"The throws on beats {first} and {second} traded landings.")


def _show(board: Board, action: Action) -> Board:
    return replace(changed(board, text_in(action, "text")), seats=0)


def _browse(board: Board, action: Action, run: Runner) -> Board:
    walk = walk_on(board)
    family = WalkFamily(walk.start, walk.end, board.rules)
    step = as_integer(action.get("step", 0), "The step", -1, 1)
    seed = as_integer(action.get("seed", 0), "The seed", 0, 2**53)
    other = run(_another_walk, family, walk, step, seed)
    return replace(walked(board, other), past=(), seats=0)


def _another_walk(family: WalkFamily, walk: Walk, step: int, seed: int) -> Walk:
    catalogue = Catalogue(family, len(walk.throws))
    if not catalogue.size:
        raise JugglingError("No walk with this length and these ends fits the diagram.")
    if step and family.rules.left_out(*walk.throws):
        return catalogue.walk(0 if step > 0 else catalogue.size - 1)
    if step:
        return catalogue.walk((catalogue.index(walk) + step) % catalogue.size)
    return catalogue.walk(random.Random(seed).randrange(catalogue.size))


_HANDLERS: dict[str, Callable[[Board, Action], Board]] = {
    "type": _type,
    "set": _set,
    "reveal": _reveal,
    "leave out": _leave_out,
    "show": _show,
    "edit": _edit,
    "pick": _pick,
    "go": _go,
    "edge": _edge,
    "throw": _throw,
    "undo": _undo,
    "clear": _clear,
    "close": _close,
    "draft": drafts.draft,
    "place": drafts.place_ball,
    "choose": drafts.choose_one,
}
