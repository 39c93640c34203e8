"""A board as the plain data that the browser plays."""

from dataclasses import dataclass, replace
from itertools import islice

from juggling.app import crowd, summary, workers
from juggling.app.actions import MOST_OPTIONS, options
from juggling.app.board import Board
from juggling.app.diagram_scene import diagram_scene
from juggling.app.tally import Tally
from juggling.app.views import picture_of, shown_views
from juggling.figures.physics import real_tempo
from juggling.figures.svg import live
from juggling.figures.timeline import timeline
from juggling.model.diagram import all_states
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT
from juggling.model.walk import Walk, is_loop
from juggling.model.words import elided, state_label, state_text, throws_text

Data = dict[str, object]
SLOWED = 3  # at 1×, slowly enough to follow the buckets
LIGHT_WALK = 2_000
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


def scene(board: Board, frame: Frame, tally: Tally, known_graph: str = "") -> Data:
    """The graph is left out if the browser already holds the one with this key."""
    frame, walk = replace(frame, views=frame.views or shown_views(board)), board.walk
    bare = replace(board, past=(), notice="")
    if walk and (len(walk.throws) + 1) * (board.max_throw + board.capacity) > LIGHT_WALK:
        drawing = _drawn_elsewhere(bare, frame, known_graph)
    else:
        drawing = crowd.shared_out(_drawing, bare, frame, known_graph)
    told = board if frame.is_full else Board(notice=board.notice)
    return drawing | {
        "board": {"link": board.link(), "past": board.past},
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


def _drawn_elsewhere(board: Board, frame: Frame, known_graph: str) -> Data:
    try:
        return workers.apart(_drawing, board, frame, known_graph)
    except JugglingError as error:
        return {"views": {view: {"problem": str(error)} for view in frame.views}}


def _drawing(board: Board, frame: Frame, known_graph: str) -> Data:
    drawn: dict[str, Data] = {}
    for view in frame.views:
        try:
            if view == "diagram":
                drawn[view] = diagram_scene(board, frame.locked, known_graph)
            else:
                drawn[view] = {"picture": live(picture_of(board, view))}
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
    if (walk := board.walk) is None:
        starts = islice(all_states(*board.sizes), MOST_OPTIONS)
        few, many = "Start at", "states to start at"
        buttons = [
            {"label": state_label(state), "action": {"do": "go", "to": state_text(state)}}
            for state in starts
        ]
    else:
        few, many = (f"{what} from {state_label(walk.end)}" for what in ("Next throw", "throws"))
        buttons = [
            {
                "throws": elided(text := throws_text(throws), 24),
                "label": f" → {state_label(state)}",
                "to": state_text(state),
                "action": {"do": "throw", "throws": text, "place": place},
            }
            for place, (throws, state) in enumerate(options(board, walk.end))
        ]
    count = f"{len(buttons)} lowest" if len(buttons) == MOST_OPTIONS else len(buttons)
    return {
        "title": f"{count} {many}" if len(buttons) > FEW_BUTTONS else few,
        "buttons": buttons,
        "undo": bool(board.text or board.past),
        "clear": bool(board.text),
        "close": bool(walk and not is_loop(walk)),
    }
