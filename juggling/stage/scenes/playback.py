"""What the clock plays, and the timeline that shows it."""

from juggling.figures.shapes import Picture
from juggling.figures.views.physics import real_tempo
from juggling.figures.views.timeline import TEXT_ROOM, Edits, timeline
from juggling.model.diagram import Diagram
from juggling.model.walk import Walk
from juggling.model.words import elided, state_text
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.hiding import as_revealed
from juggling.stage.board.modes import ChoosingOnes, Inserting
from juggling.stage.scenes.data import ClockData
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.window import Window

SLOWED = 3  # at 1×, slowly enough to follow the buckets
TIMELINE_FONT = 16
VIEWS_OF_STATES = (ViewName.DIAGRAM, ViewName.BUCKETS)


def tempo(walk: Walk | None) -> float:
    """Beats a second."""
    return real_tempo(walk) / SLOWED if walk else 1


def clock_data(board: Board) -> ClockData:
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
    revealed = board.display.beats_revealed
    return ClockData(
        tempo=tempo(document.walk),
        at_end=bool(revealed),
        paused=board.display.paused or revealed is not None,
        loops=bool(document.siteswap and document.siteswap.loops),
        states=states,
        moves=moves,
        throws=throws,
    )


def plays(board: Board, frame: Frame) -> bool:
    """In a lesson on choosing ones or on the recursion, motion would only distract."""
    is_still = isinstance(board.mode, ChoosingOnes) or Part.BLOCKS in frame.parts
    return frame.is_full or not is_still


def has_timeline(board: Board, frame: Frame) -> bool:
    """In a lesson or on a projector, it stands only under a view of the states that it lists."""
    if frame.is_full and not board.display.presenting:
        return True
    return plays(board, frame) and any(view in frame.views for view in VIEWS_OF_STATES)


def timeline_of(whole: Board, frame: Frame, window: Window) -> Picture | None:
    board = as_revealed(whole)
    document = board.document
    path = document.path
    if path is None or not has_timeline(whole, frame) or not window.timeline:
        return None
    edits = Edits(
        unplayed=whole.document.throws[len(path.throws) :],
        bad_beat=document.mistake.bad_beat if document.mistake else None,
        cursor=_cursor_place(board),
    )
    width = window.timeline / max(window.font / TIMELINE_FONT, window.text / TEXT_ROOM)
    clicks = Part.SWITCHES in frame.parts
    return timeline(Diagram(document.rules), path, width, edits, clicks=clicks)


def _cursor_place(board: Board) -> float | None:
    if isinstance(board.cursor, Inserting):
        return board.cursor.beat - 0.5
    return board.cursor.beat if board.cursor else None
