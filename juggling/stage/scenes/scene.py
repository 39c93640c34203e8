"""A board as the plain data that the browser plays."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Protocol, TypeVar

import msgspec

from juggling.figures.clicks import Action
from juggling.figures.room import RoomToDraw
from juggling.figures.writers.svg import live
from juggling.patterns.beats import is_plain
from juggling.stage.actions.predicting import reveal, revealing
from juggling.stage.actions.watching import items_playing
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form, ViewName
from juggling.stage.board.links import link_of
from juggling.stage.board.showing import as_revealed, shown_views, written_as_throws
from juggling.stage.layout.panels import Panel, panels_of
from juggling.stage.layout.window import LAPTOP, Window
from juggling.stage.scenes.data import (
    BoardData,
    Move,
    Moves,
    Receipt,
    Scene,
    Span,
    Summary,
    Tone,
    ViewData,
)
from juggling.stage.scenes.diagram import arranged, diagram_data, form_of, has_short_names
from juggling.stage.scenes.frame import FIGURE_PARTS, Frame, Part
from juggling.stage.scenes.headings import layout_data
from juggling.stage.scenes.moves import has_buttons, moves, undo_button
from juggling.stage.scenes.names import with_short_names
from juggling.stage.scenes.playback import (
    clock_data,
    has_timeline,
    plays,
    shows_juggler_alone,
    timeline_of,
)
from juggling.stage.scenes.summary.tally import Tally
from juggling.stage.scenes.summary.verdict import summary
from juggling.stage.scenes.views import VIEWS
from juggling.stage.scenes.views_menu import views_menu
from juggling.support.errors import JugglingError
from juggling.support.meter import spend
from juggling.support.words import elided

T = TypeVar("T")

# The work of drawing all the views: once, and for each bucket on each beat.
STEPS_A_SCENE = 25_000
STEPS_A_BUCKET = 100

LONGEST_TITLE = 40
WELCOME = [
    Span("The mathematics of juggling. ", Tone.STRONG),
    Span("Every view shows the same pattern: click a state in the diagram, and they all follow. "),
    Span("Take the tour", href="./learn"),
]


class Runner(Protocol):
    """Does a piece of work that may be heavy, or refuses it with a JugglingError."""

    def __call__(self, work: Callable[[], T], /) -> T: ...


def plain_call(work: Callable[[], T]) -> T:
    return work()


def scene(
    board: Board,
    frame: Frame,
    tally: Tally,
    window: Window | None = LAPTOP,
    run: Runner = plain_call,
) -> Scene:
    """With no window it has no views, and the browser then asks again and gives its size."""
    # All that is drawn comes from `seen` and this tally, so nothing drawn can tell what is hidden.
    seen = as_revealed(board)
    if seen.asked or board.hiding.counts_hidden:
        tally = Tally()
    frame = replace(frame, views=frame.views or shown_views(seen))
    if board.display.is_figure and frame.is_full:
        frame = replace(frame, parts=FIGURE_PARTS)
    if seen.asked:  # the open throws would give the next state away
        telling = (Part.MOVES, Part.SWITCHES, Part.CARDS, Part.PATHS, Part.WATCH)
        parts = tuple(part for part in frame.parts if part not in telling)
        frame = replace(frame, parts=parts, locked=True)
    try:
        drawn = run(partial(_drawn, seen, frame, tally, window))
    except JugglingError as error:
        drawn = _refused(seen, frame, tally, window, str(error))
    drawn = msgspec.structs.replace(drawn, keys=_keys(board, frame))
    return _with_walk_as_typed(drawn, board, frame, window) if seen.asked else drawn


def _with_walk_as_typed(drawn: Scene, board: Board, frame: Frame, window: Window | None) -> Scene:
    """The next request needs the whole walk, and a slip in it must be told at once."""
    link = link_of(written_as_throws(board))
    drawn = msgspec.structs.replace(drawn, board=BoardData(link, drawn.board.memory))
    if board.document.error:
        return msgspec.structs.replace(drawn, summary=_summary(board, frame, Tally(), window))
    return drawn


def encoded(data: Scene) -> bytes:
    return msgspec.json.encode(data)


def _drawn(board: Board, frame: Frame, tally: Tally, window: Window | None) -> Scene:
    if window is None:
        return _without_views(board, frame, tally, window)
    document = board.document
    buckets = (len(document.beats) + 1) * (document.rules.max_throw + document.rules.capacity)
    spend(STEPS_A_SCENE + STEPS_A_BUCKET * buckets)
    if board.memory.favoured is None:
        board = board.remembering(favoured=document.text)
    panels = panels_of(board, frame, window)
    form = None
    short_names = False
    if diagram := panels.get(ViewName.DIAGRAM):
        board = arranged(board, diagram.room)
        form = form_of(board, diagram.room)
        short_names = has_short_names(board, diagram.room)
    timeline = timeline_of(board, frame, window, short_names=short_names)
    data = msgspec.structs.replace(
        _without_views(board, frame, tally, window),
        layout=layout_data(board, frame, window, panels, form),
        views={name: _view_data(board, frame, name, panel) for name, panel in panels.items()},
        timeline=live(timeline) if timeline else None,
        moves=_with_tools(moves(board, frame, form), board, frame),
    )
    return with_short_names(data) if short_names else data


def _without_views(board: Board, frame: Frame, tally: Tally, window: Window | None) -> Scene:
    """All that stands round the views, and so decides how much room they have."""
    buttons: list[Move] | None = [] if has_buttons(board, frame, None) else None
    return Scene(
        board=BoardData(link_of(board), board.memory),
        parts=frame.parts,
        locked=frame.locked,
        in_mode=board.mode is not None and Part.SWITCHES in frame.parts,
        summary=_summary(board, frame, tally, window),
        chosen=list(frame.views),
        layout=None,
        views={},
        plays=plays(board, frame),
        has_timeline=has_timeline(board, frame),
        timeline=None,
        moves=_with_tools(Moves("", buttons, []), board, frame),
        clock=clock_data(board, frame),
        keys=[None, None],
        views_menu=views_menu(board, frame.views) if Part.VIEWS in frame.parts else None,
        waiting=tally.waiting,
        receipt=Receipt(),
        items=tuple(items_playing(board)) if Part.PLAYLIST in frame.parts else (),
        title=_tab_title(board) if frame.is_explore else "",
        welcome=WELCOME if frame.is_explore and _is_welcoming(board) else [],
    )


def _tab_title(board: Board) -> str:
    name = elided(board.document.text.strip(), LONGEST_TITLE) or "Explore"
    return f"{name} · Juggling"


def _is_welcoming(board: Board) -> bool:
    """The launcher may have been given a pattern that fails, and then the verdict matters more."""
    return board.memory.is_first_look and not board.document.error


def _with_tools(bar: Moves, board: Board, frame: Frame) -> Moves:
    """With Undo, and only those tools that this page shows."""
    if shows_juggler_alone(board):
        tools = []
    elif board.display.presenting:
        tools = bar.tools
    else:
        tools = [undo_button(board), *bar.tools]
    return Moves(bar.title, bar.buttons, [tool for tool in tools if tool.part in frame.parts])


def _refused(
    board: Board, frame: Frame, tally: Tally, window: Window | None, problem: str
) -> Scene:
    """The scene with a problem in place of each view. The verdict is still given."""
    data = _without_views(board, frame, tally, window)
    if window is None:
        return data
    panels = panels_of(Board(display=replace(board.display, form=Form.WALK)), frame, window)
    return msgspec.structs.replace(
        data,
        layout=layout_data(board, frame, window, panels, form=None),
        views={name: ViewData(problem=problem) for name in panels},
    )


def _summary(board: Board, frame: Frame, tally: Tally, window: Window | None) -> Summary:
    """Beside a lesson, the stage says only what became of the last click."""
    told = board if frame.is_full else Board().noting(board.memory.notice)
    about = window is not None and window.about
    return summary(told, tally, about=about, has_diagram=ViewName.DIAGRAM in frame.views)


def _view_data(board: Board, frame: Frame, name: ViewName, panel: Panel) -> ViewData:
    is_lesson = not frame.is_full and Part.STEPPING not in frame.parts
    if is_lesson:  # its own text explains
        board = board.displaying(notes_hidden=True)
    clicks = frame.takes_clicks(name)
    try:
        if name == ViewName.DIAGRAM:
            return diagram_data(
                board, panel.room, clicks=clicks, explains_levels=panel.has_steppers
            )
        return _pictured(name, board, panel.room, clicks=clicks)
    except JugglingError as error:
        return ViewData(problem=str(error))


def _pictured(name: ViewName, board: Board, room: RoomToDraw, *, clicks: bool) -> ViewData:
    view = VIEWS[name]
    picture = live(view.picture(board, room, clicks=clicks))
    if view.merges:
        return ViewData(picture, caption="" if is_plain(board.document.beats) else "hands merged")
    return ViewData(picture)


def _keys(board: Board, frame: Frame) -> list[Action | None]:
    if not frame.is_full and Part.STEPPING not in frame.parts:
        return [None, None]
    steps = (revealing(frame.views, -1), revealing(frame.views, 1))
    return [step if reveal(board, step) != board else None for step in steps]
