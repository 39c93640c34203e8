"""The bar under the timeline: the throws that are open, and what can be done with a chosen beat."""

from itertools import islice

from juggling.figures.clicks import Action, GoTo, ShowWalk
from juggling.figures.diagram.ring.picture import throw_action
from juggling.model.diagram import Edge
from juggling.model.walk import is_loop
from juggling.patterns.placing import path_of
from juggling.patterns.siteswap import Siteswap
from juggling.stage.actions.acting import Undo
from juggling.stage.actions.changes import mended
from juggling.stage.actions.editing import DeleteBeat, InsertAt, LeaveMode
from juggling.stage.actions.walking import MOST_BUTTONS, Clear, CloseLoop, open_edges
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form
from juggling.stage.board.modes import Editing, Inserting
from juggling.stage.scenes.data import Control, Move, Moves
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.playback import shows_juggler_alone
from juggling.stage.scenes.summary.details import other_balls
from juggling.support.words import elided, elided_throws, state_text

FEW_BUTTONS = 10  # past this, the title says how many there are


def has_buttons(board: Board, frame: Frame, form: Form | None) -> bool:
    """On a projector they are put away while the diagram can take the clicks, or is not shown."""
    if Part.MOVES not in frame.parts or shows_juggler_alone(board):
        return False
    return not board.display.presenting or board.cursor is not None or form == Form.WALK


def moves(board: Board, frame: Frame, form: Form | None) -> Moves:
    """`form` is the diagram's, if it is on screen."""
    if not has_buttons(board, frame, form):
        return Moves("", None, _ends(board) if form else [])
    if board.document.path is None and board.cursor is None:
        buttons = _starts(board)
        title = f"{_how_many(buttons)} states to start at" if _are_many(buttons) else "Start at"
    else:
        buttons = _throws(board)
        title = _throws_title(board, buttons)
    tools = _edits(board, board.cursor) if board.cursor else _ends(board)
    return Moves(title, buttons, tools)


def undo_button(board: Board) -> Control:
    disabled = not board.memory.history
    return Control("Undo", Undo(), part=Part.MOVES, title="Undo (Ctrl+Z)", disabled=disabled)


def _starts(board: Board) -> list[Move]:
    diagram = board.document.diagram
    states = islice(diagram.states(), MOST_BUTTONS)
    return [Move(diagram.label(state), GoTo(state_text(state))) for state in states]


def _throws(board: Board) -> list[Move]:
    return [_move(board, edge, place) for place, edge in enumerate(open_edges(board))]


def _move(board: Board, edge: Edge, place: int) -> Move:
    """Its label is the next state, or the pattern if it mends one by starting somewhere else."""
    document = board.document
    diagram = document.diagram
    throws = elided(diagram.text(edge), 24)
    if pattern := _mended_elsewhere(board, edge):
        label = f" → {elided_throws(str(pattern), 16)}{other_balls(document, pattern)}"
        return Move(label, ShowWalk(str(pattern)), throws)
    label = "" if board.here is None else f" → {diagram.label(edge.target)}"
    return Move(label, throw_action(diagram, edge, place), throws)


def _mended_elsewhere(board: Board, edge: Edge) -> Siteswap | None:
    """The pattern that this edge makes valid, unless it is the walk that the diagram shows."""
    document = board.document
    cursor = board.cursor
    if cursor is None:
        return None
    stop = cursor.beat + cursor.beats_replaced(document)
    pattern = mended(document, cursor.beat, stop, edge.throws)
    if pattern is None or board.here is None:
        return pattern
    keeps_start = path_of(pattern, document.rules).start == document.required_path().start
    return None if keeps_start else pattern


def _throws_title(board: Board, buttons: list[Move]) -> str:
    if isinstance(board.cursor, Inserting):
        return f"Insert as beat {board.cursor.beat + 1}"
    if board.cursor:
        return f"Replace beat {board.cursor.beat + 1} with"
    step = board.document.rules.kind.step_name
    source = "" if board.here is None else f" from {board.document.diagram.label(board.here)}"
    return f"{_how_many(buttons)} {step}s{source}" if _are_many(buttons) else f"Next {step}{source}"


def _are_many(buttons: list[Move]) -> bool:
    return len(buttons) > FEW_BUTTONS


def _how_many(buttons: list[Move]) -> str:
    return f"{MOST_BUTTONS} lowest" if len(buttons) == MOST_BUTTONS else str(len(buttons))


def _ends(board: Board) -> list[Control]:
    path = board.document.path
    is_closed = path is None or is_loop(path)
    return [
        Control("Clear", Clear(), part=Part.MOVES, disabled=not board.document.text),
        Control("Close the loop", CloseLoop(), part=Part.CLOSE, disabled=is_closed),
    ]


def _edits(board: Board, cursor: Editing) -> list[Control]:
    def tool(text: str, action: Action, title: str = "") -> Control:
        return Control(text, action, part=Part.MOVES, title=title, once=True)

    # The cursor stays on a bad beat until that is mended, so there it cannot be put away.
    last = tool("Done", LeaveMode()) if cursor == board.mode else tool("Clear", Clear())
    if isinstance(cursor, Inserting):
        return [last]
    next_beat = cursor.beat + board.document.rules.stride
    shorter = mended(board.document, cursor.beat, next_beat)
    delete = f"Delete{other_balls(board.document, shorter)}" if shorter else "Delete"
    return [
        tool("Insert", InsertAt(cursor.beat), "Put throws in before this beat"),
        tool("Go on", InsertAt(next_beat), "Go on from this beat. The later ones are kept"),
        tool(delete, DeleteBeat(cursor.beat), "Take this beat out"),
        last,
    ]
