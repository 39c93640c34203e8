"""A board as the plain data that the browser plays."""

from dataclasses import dataclass, replace
from itertools import islice

from juggling.figures.diagram.forms import throw_action
from juggling.figures.views.physics import real_tempo
from juggling.figures.views.timeline import timeline
from juggling.figures.writers.svg import live
from juggling.model.diagram import lowest_edges
from juggling.model.effort import spend
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT
from juggling.model.walk import Walk, is_loop
from juggling.model.words import elided, state_label, state_text, throws_text
from juggling.stage import summary
from juggling.stage.actions import MOST_BUTTONS
from juggling.stage.board import SMALLEST, Board
from juggling.stage.controls import Control, button, setting
from juggling.stage.diagram_scene import diagram_scene, seats_of
from juggling.stage.links import link_of
from juggling.stage.runner import Runner, plain_call
from juggling.stage.tally import Tally
from juggling.stage.views import VIEWS, columns, shown_views

Data = dict[str, object]
SLOWED = 3  # at 1×, slowly enough to follow the buckets
STEPS_A_BUCKET = 100  # on each beat, to draw all the views
FEW_BUTTONS = 10


@dataclass(frozen=True)
class Frame:
    """Which parts of the stage a page shows."""

    parts: tuple[str, ...] = ("tools", "field", "settings", "summary", "moves", "close", "switches")
    views: tuple[str, ...] = ()  # instead of the board's own
    locked: bool = False  # the diagram takes no clicks

    @property
    def is_full(self) -> bool:
        """Whether the stage has the page to itself, rather than standing beside a lesson."""
        return "summary" in self.parts


def scene(
    board: Board, frame: Frame, tally: Tally, known_graph: str = "", run: Runner = plain_call
) -> Data:
    """The graph is left out if the browser already holds the one with this key."""
    frame, walk = replace(frame, views=frame.views or shown_views(board)), board.walk
    board = replace(board, seats=seats_of(board))
    try:
        drawing = run(
            _drawing, replace(board, past=(), notice="", chosen=SMALLEST), frame, known_graph
        )
    except JugglingError as error:
        drawing = {"views": {view: {"problem": str(error)} for view in frame.views}}
    grid = columns([VIEWS[name] for name in frame.views])
    told = board if frame.is_full else Board(notice=board.notice)
    return drawing | {
        "board": board_data(board),
        "grid": [
            [max(view.width for view in column), *(view.name for view in column)] for column in grid
        ],
        "controls": {name: _controls(board, frame, name) for name in frame.views},
        "parts": frame.parts,
        "locked": frame.locked,
        "wrong": board.error is not None,
        "clipped": len(board.text) > MAX_TEXT,
        "verdict": summary.verdict(told, tally),
        "details": summary.details(told),
        "place": summary.place(board, tally),
        "waiting": tally.waiting,
        "clock": _clock(walk),
        "moves": _moves(board),
    }


def board_data(board: Board) -> Data:
    """The browser sends this back with its next action."""
    kept = ("past", "notice", "chosen", "seats")
    return {"link": link_of(board)} | {name: getattr(board, name) for name in kept}


def _controls(board: Board, frame: Frame, name: str) -> list[Control]:
    view = VIEWS[name]
    controls = view.controls(board)
    if view.swaps_with and not board.present:
        swapped = ",".join(view.swaps_with if shown == name else shown for shown in frame.views)
        controls.append(button(f"{VIEWS[view.swaps_with].title} ›", setting("views", swapped)))
    return [control for control in controls if control["part"] in frame.parts]


def _drawing(board: Board, frame: Frame, known_graph: str) -> Data:
    if walk := board.walk:
        spend(
            STEPS_A_BUCKET * (len(walk.throws) + 1) * (board.rules.max_throw + board.rules.capacity)
        )
    drawn: dict[str, Data] = {}
    for view in frame.views:
        try:
            if view == "diagram":
                drawn[view] = diagram_scene(board, not frame.locked, known_graph)
            else:
                drawn[view] = {"picture": live(VIEWS[view].picture(board))}
        except JugglingError as error:
            drawn[view] = {"problem": str(error)}
    if board.walk is None or (board.ones is not None and not frame.is_full):
        return {"views": drawn}  # in an exercise, the timeline would give an answer away
    return {"views": drawn, "timeline": live(timeline(board.walk, 980 if frame.is_full else 560))}


def tempo(walk: Walk | None) -> float:
    return real_tempo(walk) / SLOWED if walk else 1


def _clock(walk: Walk | None) -> Data:
    states = walk.states if walk else ()
    return {
        "tempo": tempo(walk),
        "loops": bool(walk and is_loop(walk)),
        "states": [state_text(state) for state in states],
        "labels": [state_label(state) for state in states],
        "throws": [elided(throws_text(throws), 24) for throws in (walk.throws if walk else ())],
    }


def _moves(board: Board) -> Data:
    diagram = board.diagram
    if (walk := board.walk) is None:
        starts = islice(diagram.states(), MOST_BUTTONS)
        few, many = "Start at", "states to start at"
        buttons = [
            {"label": diagram.label(state), "action": {"do": "go", "to": state_text(state)}}
            for state in starts
        ]
    else:
        few, many = (f"{what} from {state_label(walk.end)}" for what in ("Next throw", "throws"))
        buttons = [
            {
                "throws": elided(diagram.text(edge), 24),
                "label": f" → {diagram.label(edge.target)}",
                "action": throw_action(diagram, edge, place),
            }
            for place, edge in enumerate(lowest_edges(diagram, walk.end, MOST_BUTTONS))
        ]
    count = f"{len(buttons)} lowest" if len(buttons) == MOST_BUTTONS else len(buttons)
    return {
        "title": f"{count} {many}" if len(buttons) > FEW_BUTTONS else few,
        "buttons": buttons,
        "undo": bool(board.text or board.past),
        "clear": bool(board.text),
        "close": bool(walk and not is_loop(walk)),
    }
