"""A board as the plain data that the browser plays."""

from dataclasses import dataclass, replace

from juggling.figures.views.physics import real_tempo
from juggling.figures.views.timeline import Edits, timeline
from juggling.figures.writers.svg import live
from juggling.model.diagram import Diagram
from juggling.model.effort import spend
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT
from juggling.model.walk import Walk
from juggling.model.words import elided, state_text
from juggling.patterns.beats import is_plain
from juggling.stage import summary
from juggling.stage.board import SMALLEST, Board
from juggling.stage.controls import Control, button, setting
from juggling.stage.diagram_scene import diagram_scene, seats_of
from juggling.stage.facts import facts
from juggling.stage.links import link_of
from juggling.stage.moves import moves
from juggling.stage.predicting import as_revealed, beats_hidden, revealed
from juggling.stage.runner import Runner, plain_call
from juggling.stage.tally import Tally
from juggling.stage.views import VIEWS, columns, shown_views

Data = dict[str, object]
RECURSION_PARTS = ("blocks", "stepping", "gallery")
EVERY_PART = (
    "tools",
    "field",
    "settings",
    "summary",
    "moves",
    "close",
    "switches",
    *RECURSION_PARTS,
)
SLOWED = 3  # at 1×, slowly enough to follow the buckets
STEPS_A_SCENE, STEPS_A_BUCKET = 25_000, 100  # to draw all the views; the second is for each beat


@dataclass(frozen=True)
class Frame:
    """Which parts of the stage a page shows."""

    parts: tuple[str, ...] = EVERY_PART
    views: tuple[str, ...] = ()  # instead of the board's own
    locked: bool = False  # the diagram takes no clicks

    def allows(self, view: str) -> bool:
        """Whether clicks in a view do anything. Those in the recursion leave the walk as it is."""
        return "switches" in self.parts or (view == "recursion" and "blocks" in self.parts)

    @property
    def is_full(self) -> bool:
        """Whether the stage has the page to itself, rather than standing beside a lesson."""
        return "summary" in self.parts


def scene(
    board: Board, frame: Frame, tally: Tally, known_graph: str = "", run: Runner = plain_call
) -> Data:
    """The graph is left out if the browser already holds the one with this key."""
    frame = replace(frame, views=frame.views or shown_views(board))
    board = replace(board, seats=seats_of(board))
    if beats_hidden(board):  # the open throws would give the next state away
        parts = tuple(part for part in frame.parts if part not in ("moves", "switches"))
        frame = replace(frame, parts=parts, locked=True)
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
        "facts": [] if told.present or beats_hidden(told) else facts(told),
        "mark": board.mistake and board.mistake.span,
        "place": summary.place(board, tally),
        "waiting": tally.waiting,
        "clock": _clock(as_revealed(board)),
        "keys": _keys(board, frame),
        "moves": moves(board),
    }


def board_data(board: Board) -> Data:
    """The browser sends this back with its next action."""
    kept = ("past", "notice", "chosen", "seats", "cursor", "picked")
    return {"link": link_of(board)} | {name: getattr(board, name) for name in kept}


def _controls(board: Board, frame: Frame, name: str) -> list[Control]:
    view = VIEWS[name]
    others = [
        button(
            VIEWS[other].title,
            setting("views", ",".join({name: other}.get(n, n) for n in frame.views)),
            closes=True,
        )
        for other in view.swaps_with
        if other not in frame.views
    ]
    controls = view.controls(
        board, {"Show instead": others} if others and not board.present else {}
    )
    return [control for control in controls if control["part"] in frame.parts]


def _keys(board: Board, frame: Frame) -> list[Data | None]:
    """What stepping back and stepping on do instead, while something is hidden."""
    allowed = frame.is_full or "stepping" in frame.parts
    return [
        {"do": "reveal", "way": way, "views": ",".join(frame.views)}
        if allowed and revealed(board, frame.views, way) != board
        else None
        for way in (-1, 1)
    ]


def _drawing(whole: Board, frame: Frame, known_graph: str) -> Data:
    spend(STEPS_A_SCENE)
    board = as_revealed(whole)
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
                drawn[view] = {"picture": live(VIEWS[view].picture(board, frame.allows(view)))}
            if VIEWS[view].merges:
                drawn[view]["caption"] = "hands merged" * (not is_plain(board.beats))
        except JugglingError as error:
            drawn[view] = {"problem": str(error)}
    if (path := board.path) is None or (
        not frame.is_full and (board.ones is not None or "blocks" in frame.parts)
    ):
        return {"views": drawn}  # in a lesson, the timeline would distract or give an answer away
    cursor = board.editing
    edits = Edits(
        whole.throws[len(path.throws) :],
        board.mistake.bad_beat if board.mistake else None,
        cursor.beat - cursor.inserting / 2 if cursor else None,
    )
    room, clicks = 980 if frame.is_full else 560, "switches" in frame.parts
    strip = timeline(Diagram(board.rules), path, room, edits, clicks=clicks)
    return {"views": drawn, "timeline": live(strip)}


def tempo(walk: Walk | None) -> float:
    return real_tempo(walk) / SLOWED if walk else 1


def _clock(board: Board) -> Data:
    """Both beats of a synchronous pair have the same step."""
    diagram, path = Diagram(board.rules), board.path
    edges = [edge for edge, _ in diagram.steps(path) for _ in edge.throws] if path else []
    states = [path.start, *(edge.target for edge in edges)] if path else []
    moves = (f"{diagram.label(edge.source)} → {diagram.label(edge.target)}" for edge in edges)
    return {
        "tempo": tempo(board.walk),
        "atEnd": bool(board.reveal),
        "paused": bool(board.paused) or board.reveal is not None,
        "loops": bool(board.siteswap and board.siteswap.loops),
        "states": [state_text(state) for state in states],
        "moves": [*map(diagram.label, states[:1]), *moves],
        "throws": [elided(diagram.text(edge), 24) for edge in edges],
    }
