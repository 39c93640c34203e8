"""A board as the plain data that the browser plays."""

from dataclasses import replace

import msgspec

from juggling.figures.clicks import Action, Set
from juggling.figures.writers.svg import live
from juggling.model.effort import spend
from juggling.model.errors import JugglingError
from juggling.patterns.beats import is_plain
from juggling.stage.actions.predicting import Reveal, reveal
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.document import SMALLEST
from juggling.stage.board.hiding import as_revealed, beats_hidden
from juggling.stage.board.links import link_of
from juggling.stage.runner import Runner, plain_call
from juggling.stage.scenes.data import (
    BoardData,
    Column,
    Control,
    Moves,
    Receipt,
    Scene,
    Summary,
    ViewData,
)
from juggling.stage.scenes.diagram import DIAGRAM_ROOM, arranged, diagram_data
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.moves import moves, undo_button
from juggling.stage.scenes.playback import clock_data, timeline_of
from juggling.stage.scenes.summary import summary
from juggling.stage.scenes.tally import Tally
from juggling.stage.scenes.views import VIEWS, columns, shown_views

# The work of drawing all the views: once, and for each bucket on each beat.
STEPS_A_SCENE = 25_000
STEPS_A_BUCKET = 100


def scene(
    board: Board, frame: Frame, tally: Tally, known_graph: str = "", run: Runner = plain_call
) -> Scene:
    """`known_graph` names the diagram that the browser holds, which is then left out."""
    frame = replace(frame, views=frame.views or shown_views(board))
    if beats_hidden(board):  # the open throws would give the next state away
        parts = tuple(part for part in frame.parts if part not in (Part.MOVES, Part.SWITCHES))
        frame = replace(frame, parts=parts, locked=True)
    # Without its history, one user's scene is another's too, and is drawn once for a whole class.
    impersonal = board.remembering(history=(), set_by_hand=SMALLEST)
    try:
        drawn = run(_drawn, impersonal, frame, tally, known_graph)
    except JugglingError as error:
        drawn = _undrawn(impersonal, frame, tally, str(error))
    memory = replace(
        drawn.board.memory, history=board.memory.history, set_by_hand=board.memory.set_by_hand
    )
    tools = [tool for tool in (undo_button(board), *drawn.moves.tools) if tool.part in frame.parts]
    return msgspec.structs.replace(
        drawn,
        board=BoardData(drawn.board.link, memory),
        moves=Moves(drawn.moves.title, drawn.moves.buttons, tools),
    )


def encoded(data: Scene) -> bytes:
    return msgspec.json.encode(data)


def _drawn(board: Board, frame: Frame, tally: Tally, known_graph: str) -> Scene:
    document = board.document
    buckets = (len(document.beats) + 1) * (document.rules.max_throw + document.rules.capacity)
    spend(STEPS_A_SCENE + STEPS_A_BUCKET * buckets)
    board = arranged(board, DIAGRAM_ROOM)
    timeline = timeline_of(board, frame)
    return msgspec.structs.replace(
        _undrawn(board, frame, tally, ""),
        views={name: _view_data(board, frame, name, known_graph) for name in frame.views},
        timeline=live(timeline) if timeline else None,
        moves=moves(board),
    )


def _undrawn(board: Board, frame: Frame, tally: Tally, problem: str) -> Scene:
    """The scene with a problem in place of each view. The verdict is still given."""
    grid = columns([VIEWS[name] for name in frame.views])
    return Scene(
        board=BoardData(link_of(board), board.memory),
        parts=frame.parts,
        locked=frame.locked,
        in_mode=board.mode is not None and Part.SWITCHES in frame.parts,
        summary=_summary(board, frame, tally),
        grid=[
            Column(max(view.width for view in column), [view.name for view in column])
            for column in grid
        ],
        views={name: ViewData([], problem=problem) for name in frame.views},
        timeline=None,
        moves=Moves("", [], []),
        clock=clock_data(as_revealed(board)),
        keys=_keys(board, frame),
        waiting=tally.waiting,
        receipt=Receipt(),
    )


def _summary(board: Board, frame: Frame, tally: Tally) -> Summary:
    """Beside a lesson, the stage says only what became of the last click."""
    return summary(board if frame.is_full else Board().noting(board.memory.notice), tally)


def _view_data(board: Board, frame: Frame, name: ViewName, known_graph: str) -> ViewData:
    view = VIEWS[name]
    controls = _controls(board, frame, name)
    revealed = as_revealed(board)
    clicks = frame.takes_clicks(name)
    try:
        if name == ViewName.DIAGRAM:
            return diagram_data(revealed, DIAGRAM_ROOM, controls, known_graph, clicks=clicks)
        picture = live(view.picture(revealed, clicks=clicks))
    except JugglingError as error:
        return ViewData(controls, problem=str(error))
    if view.merges:
        caption = "" if is_plain(revealed.document.beats) else "hands merged"
        return ViewData(controls, picture, caption=caption)
    return ViewData(controls, picture)


def _controls(board: Board, frame: Frame, name: ViewName) -> list[Control]:
    view = VIEWS[name]
    others = []
    for other in view.swaps_with:
        if other not in frame.views and not board.display.presenting:
            views = ",".join(other if each == name else each for each in frame.views)
            others.append(Control(VIEWS[other].title, Set("views", views), closes=True))
    controls = view.controls(board, {"Show instead": others} if others else {})
    return [control for control in controls if control.part in frame.parts]


def _keys(board: Board, frame: Frame) -> list[Action | None]:
    if not frame.is_full and Part.STEPPING not in frame.parts:
        return [None, None]
    blocks = ViewName.RECURSION in frame.views
    steps = (Reveal(-1, blocks), Reveal(1, blocks))
    return [step if reveal(board, step) != board else None for step in steps]
