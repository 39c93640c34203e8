"""A board as the plain data that the browser plays."""

import json
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice

from juggling.app import crowd, summary, workers
from juggling.app.actions import MOST_OPTIONS, options
from juggling.app.board import Board
from juggling.app.tally import Tally
from juggling.app.views import chart_of, picture_of, shown_views, shows_whole
from juggling.figures.chart import MOST_EDGES, MOST_STATES, Chart, is_drawable, is_readable
from juggling.figures.diagram import walk_overlay
from juggling.figures.network import network_data
from juggling.figures.physics import real_tempo
from juggling.figures.svg import flat, live
from juggling.figures.timeline import timeline
from juggling.model.caches import bounded_cache
from juggling.model.diagram import all_states, count_edges, count_states
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT
from juggling.model.walk import Walk, is_loop
from juggling.model.words import elided, number_label, plural, state_label, state_text, throws_text

Data = dict[str, object]
SLOWED = 3  # at 1×, slowly enough to follow the buckets
LIGHT_WALK = 2_000
FEW_BUTTONS = 10
PROJECTED_SCALE = 1.2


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
                drawn[view] = _diagram(board, frame.locked, known_graph)
            else:
                drawn[view] = {"picture": live(picture_of(board, view))}
        except JugglingError as error:
            drawn[view] = {"problem": str(error)}
    if board.walk is None or (board.ones is not None and not frame.is_full):
        return {"views": drawn}  # in an exercise, the timeline would give an answer away
    return {"views": drawn, "timeline": live(timeline(board.walk, 980 if frame.is_full else 560))}


def _diagram(board: Board, locked: bool, known_graph: str) -> Data:
    chart, whole = chart_of(board), shows_whole(board)
    name = f"{board.sizes} {'whole' if whole else 'near'}"
    graph = ""
    if not whole:
        graph = _graph_text(chart)
    elif name != known_graph:
        graph = _whole_graph_text(board.sizes)
    caption, limit = _size_of(*board.sizes)
    # On a projector a finished loop gets the room and the colour that its neighbours had.
    starring = board.present and not whole and board.walk and is_loop(board.walk)
    picture = walk_overlay(chart, board.walk, not (locked or starring), "" if whole else "aside")
    return {
        "picture": live(replace(picture, min_scale=PROJECTED_SCALE) if starring else picture),
        "name": name,
        "graph": graph,
        "whole": whole,
        "focus": None if whole and not is_readable(*board.sizes) else _focus(chart, board.walk),
        "caption": caption if whole else f"{len(chart.centres):,} of {caption.partition(', ')[0]}",
        "limit": limit,
    }


def _focus(chart: Chart, walk: Walk | None) -> list[float]:
    """What must stay in sight when a panel is too small to read the whole picture."""
    return flat(chart.around(walk.states if walk else [next(iter(chart.centres))]))


def _graph_text(chart: Chart) -> str:
    return json.dumps(network_data(chart), separators=(",", ":"), ensure_ascii=False)


@bounded_cache(24, lambda text: 2 * len(text))
def _whole_graph_text(sizes: tuple[int, int, int]) -> str:
    return _graph_text(chart_of(Board("", *sizes, diagram="whole")))


@lru_cache(maxsize=256)
def _size_of(balls: int, capacity: int, max_throw: int) -> tuple[str, str]:
    """The diagram's size in words, and why it cannot be drawn whole, if so."""
    states = count_states(balls, capacity, max_throw)
    if is_drawable(balls, capacity, max_throw):
        edges = count_edges(balls, capacity, max_throw)
        return f"{plural(states, 'state')}, {plural(edges, 'throw')}", ""
    limit = f"The whole is past the limit of {MOST_STATES:,} states and {MOST_EDGES:,} throws"
    return f"{number_label(states, 15)} states", limit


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
        title = "Start at"
        buttons = [
            {"label": state_label(state), "action": {"do": "go", "to": state_text(state)}}
            for state in starts
        ]
    else:
        title = f"Next throw from {state_label(walk.end)}"
        buttons = [
            {
                "throws": elided(text := throws_text(throws), 24),
                "label": f" → {state_label(state)}",
                "to": state_text(state),
                "action": {"do": "throw", "throws": text, "place": place},
            }
            for place, (throws, state) in enumerate(options(board, walk.end))
        ]
    if len(buttons) > FEW_BUTTONS:
        title += f" ({len(buttons)} {'lowest' if len(buttons) == MOST_OPTIONS else 'choices'})"
    return {
        "title": title,
        "buttons": buttons,
        "undo": bool(board.text or board.past),
        "clear": bool(board.text),
        "close": bool(walk and not is_loop(walk)),
    }
