"""What the clock plays, and the timeline that shows it."""

from collections.abc import Sequence
from itertools import pairwise

from juggling.figures.shapes import Picture
from juggling.figures.views.juggler.timing import Timing
from juggling.figures.views.timeline import TEXT_ROOM, Edits, timeline
from juggling.model.diagram import Diagram
from juggling.model.states import after
from juggling.model.walk import Walk
from juggling.patterns.beats import is_plain, written_steps
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.board import Board
from juggling.stage.board.display import Speed, ViewName
from juggling.stage.board.document import Document
from juggling.stage.board.modes import ChoosingOnes, Inserting
from juggling.stage.board.showing import is_about_juggling
from juggling.stage.layout.window import Window
from juggling.stage.scenes.data import ClockData
from juggling.stage.scenes.frame import Frame, Part
from juggling.support.words import elided, state_text, throws_text

# Each speed's name in the menu, and its share of the real one.
SPEEDS = {
    Speed.REAL: ("Real", 1.0),
    Speed.HALF: ("½", 1 / 2),
    Speed.THIRD: ("⅓", 1 / 3),
    Speed.SIXTH: ("⅙", 1 / 6),
    Speed.TWELFTH: ("1/12", 1 / 12),
}
TIMELINE_FONT = 16
VIEWS_OF_STATES = (ViewName.DIAGRAM, ViewName.BUCKETS)


def speed_of(board: Board, views: Sequence[ViewName]) -> Speed:
    """Unless one is chosen: slow enough to follow the buckets, but real for the juggler."""
    return board.display.speed or (Speed.REAL if is_about_juggling(views) else Speed.THIRD)


def tempo(board: Board, views: Sequence[ViewName]) -> float:
    """Beats a second."""
    _, share = SPEEDS[speed_of(board, views)]
    return _real_tempo(board) * share


def _real_tempo(board: Board) -> float:
    document = board.document
    return Timing.of(
        *(document.juggled if document.siteswap else [Siteswap.of(Walk((), []))])
    ).tempo


def _views_in_sight(board: Board, frame: Frame) -> tuple[ViewName, ...]:
    return (board.display.enlarged,) if board.display.enlarged else frame.views


def shows_juggler_alone(board: Board) -> bool:
    """Enlarged, it is for showing a pattern to a room, so the rest is put away."""
    return board.display.enlarged == ViewName.JUGGLER


def _as_written(document: Document) -> list[str]:
    """The beats of a routine in both rhythms. Merged, its pairs would look like multiplexes.

    In a list of states that goes wrong, a ? stands where no throw leads to the next.
    """
    if states := document.typed_states:
        return [
            throws_text(thrown) if after(before, thrown) == later else "?"
            for (before, later), thrown in zip(pairwise(states), document.throws, strict=True)
        ]
    siteswap = document.siteswap
    if document.error or siteswap is None or siteswap.two_handed or is_plain(siteswap.beats):
        return []
    texts = []
    for step in written_steps(siteswap.beats):
        texts += [step.text, *[""] * (step.length - 1)]
    return texts


def clock_data(board: Board, frame: Frame) -> ClockData:
    document = board.document
    diagram = Diagram(document.rules)
    states = []
    moves = []
    throws = []
    if path := document.path:
        states.append(state_text(path.start))
        moves.append(diagram.label(path.start))
        for edge, _ in diagram.steps(path):
            for _ in edge.throws:  # both beats of a synchronous pair have the same step
                states.append(state_text(edge.target))
                moves.append(f"{diagram.label(edge.source)} → {diagram.label(edge.target)}")
                throws.append(elided(diagram.text(edge), 24))
    revealed = board.hiding.beats_revealed
    return ClockData(
        real_tempo=_real_tempo(board),
        speed=speed_of(board, _views_in_sight(board, frame)),
        at_end=bool(revealed),
        paused=board.display.paused or revealed is not None or not plays(board, frame),
        loops=bool(document.siteswap and document.siteswap.loops),
        states=states,
        moves=moves,
        throws=[text or "nothing" for text in _as_written(document)] or throws,
    )


def plays(board: Board, frame: Frame) -> bool:
    """In a lesson on choosing ones or on counting, motion would only distract."""
    is_counting = Part.BLOCKS in frame.parts or Part.PATHS in frame.parts
    is_still = isinstance(board.mode, ChoosingOnes) or is_counting
    return frame.is_full or Part.FIGURE in frame.parts or not is_still


def has_timeline(board: Board, frame: Frame) -> bool:
    """In a lesson or on a projector, it stands only under a view of the states that it lists."""
    if shows_juggler_alone(board) or Part.FIGURE in frame.parts:
        return False
    if frame.is_full and not board.display.presenting:
        return True
    return plays(board, frame) and any(view in frame.views for view in VIEWS_OF_STATES)


def timeline_of(board: Board, frame: Frame, window: Window, *, short_names: bool) -> Picture | None:
    document = board.document
    path = document.path
    if path is None or not has_timeline(board, frame) or not window.timeline:
        return None
    edits = Edits(
        unplayed=board.asked or document.throws[len(path.throws) :],
        bad_beat=document.mistake.bad_beat if document.mistake else None,
        cursor=_cursor_place(board),
    )
    width = window.timeline / max(window.font / TIMELINE_FONT, window.text / TEXT_ROOM)
    clicks = Part.SWITCHES in frame.parts
    return timeline(
        Diagram(document.rules),
        path,
        width,
        edits,
        _as_written(document),
        clicks=clicks,
        short_names=short_names,
    )


def _cursor_place(board: Board) -> float | None:
    if isinstance(board.cursor, Inserting):
        return board.cursor.beat - 0.5
    return board.cursor.beat if board.cursor else None
