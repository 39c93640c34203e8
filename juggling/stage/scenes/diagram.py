"""The diagram's share of a scene: which form it takes, its picture, and the network under it."""

import hashlib
from collections.abc import Iterator

import msgspec

from juggling.figures.diagram import table, whole
from juggling.figures.diagram.marks import room_above
from juggling.figures.diagram.network import network_data
from juggling.figures.diagram.overlay import Tip
from juggling.figures.diagram.ring import picture as ring
from juggling.figures.diagram.ring.seating import seating
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.figures.shapes import Picture
from juggling.figures.writers.svg import live
from juggling.model.diagram import Diagram
from juggling.model.sizes import count_states
from juggling.model.walk import Walk, is_loop
from juggling.patterns.beats import is_plain
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form
from juggling.stage.board.document import Document
from juggling.stage.scenes.data import GraphData, ViewData, WholeData
from juggling.stage.scenes.marks import marks_of
from juggling.support.caches import bounded_cache
from juggling.support.errors import JugglingError
from juggling.support.meter import spend
from juggling.support.words import elided, height_text, number_label, plural, state_text

STEPS_AN_EDGE = 400  # to build the network
RING_NEED = Need(least=300 + 260j, enough=760 + 520j)  # for text of 11 pixels
LOSS_OF_WHOLE = 2.5  # when the ring stands in for it


def _favoured(board: Board) -> Walk | None:
    """The walk that the diagram is laid out for."""
    return board.as_opened.document.path


def _wishes(board: Board) -> whole.Wishes:
    form = board.display.form
    labelled = form == Form.LABELLED if form in (Form.LABELLED, Form.MAP) else None
    return whole.Wishes(labelled, board.document.compared_path)


def _above_sentences(board: Board, room: RoomToDraw) -> RoomToDraw:
    compared = board.document.compared_path is not None
    return room_above(room, counted=board.display.state_counts, compared=compared)


def form_of(board: Board, room: RoomToDraw) -> Form:
    """The form that was asked for, if it can be drawn. Otherwise, one that can be read."""
    diagram = board.document.diagram
    asked = board.display.form
    if asked and asked.is_whole and diagram.size() is None:
        return Form.WALK
    if asked == Form.LABELLED and not whole.can_label(diagram):
        return Form.MAP
    if asked:
        return asked
    if board.document.compared_path and diagram.size() is not None:  # the ring holds only one walk
        return Form.WHOLE
    room = _above_sentences(board, room)
    is_legible = whole.is_legible(diagram, room, _favoured(board), _wishes(board))
    return Form.WHOLE if is_legible else Form.WALK


def has_short_names(board: Board, room: RoomToDraw) -> bool:
    """Whether the diagram writes 11001 for ⟨1,1,0,0,1⟩. The rest of the stage follows it."""
    form = form_of(board, room)
    if not form.is_whole:
        return form == Form.WALK and board.document.path is not None
    above = _above_sentences(board, room)
    return whole.has_short_names(board.document.diagram, above, _wishes(board))


def diagram_needs(board: Board, most: RoomToDraw) -> tuple[Need, ...]:
    """They depend on the diagram and not on the walk."""
    asked = board.display.form
    scale = most.text / USUAL_TEXT
    ring = Need(RING_NEED.least * scale, RING_NEED.enough * scale)
    if asked == Form.WALK:
        return (ring,)
    diagram = board.document.diagram
    need = None if asked == Form.TABLE else whole.whole_need(diagram, most, _wishes(board))
    if need is None:
        return (ring,)
    sentences = 1j * (most.height - _above_sentences(board, most).height)
    need = Need(need.least + sentences, need.enough + sentences)
    # For a pattern that fails, the view that shows why matters more.
    return need, ring._replace(loss=LOSS_OF_WHOLE / (3 if board.document.error else 1))


def arranged(board: Board, room: RoomToDraw) -> Board:
    """The board, remembering how its diagram is laid out, so that the next click moves nothing."""
    document = board.document
    is_cleared_ring = document.path is None and form_of(board, room) == Form.WALK
    if is_cleared_ring:
        board = board.remembering(favoured=document.text)
    if document.path is None:
        return board.remembering(seats=0)
    return board.remembering(
        seats=seating(document.diagram, document.path, board.memory.seats).seats
    )


def diagram_data(
    board: Board, room: RoomToDraw, *, clicks: bool, explains_levels: bool
) -> ViewData:
    diagram = board.document.diagram
    walk = board.document.path
    is_asking = bool(board.asked)
    form = _checked_form(board, room)
    caption = _caption(board.document, form, is_short=room.touch)
    tip = _tip(board) if clicks and walk else None
    marks = marks_of(board, form, plays=True)
    above = _above_sentences(board, room)
    under = None
    if form.is_whole:
        favoured = _favoured(board)
        layout = whole.laid_out(diagram, above, favoured, _wishes(board))
        name, graph = _graph(diagram, above, favoured, _wishes(board))
        under = WholeData(
            name=name,
            graph=graph,
            tip=state_text(tip.state) if tip else None,
            is_asking=is_asking,
        )
        if layout.chart.is_map and explains_levels:
            caption = f"{caption}. {_how_levels_change(diagram)}"
        elif layout.chart.is_map and not room.touch:
            caption = f"{caption}, by level"
        picture = whole.whole_overlay(layout, walk, tip, marks, clicks=clicks, is_asking=is_asking)
    elif form == Form.TABLE:
        picture = table.table_picture(diagram, walk, clicks=clicks, is_asking=is_asking)
    elif walk is None:
        picture = ring.states_to_start_at(diagram, above)
    else:
        seats = board.memory.seats
        picture = ring.walk_in_room(diagram, walk, above, seats, tip, marks, clicks=clicks)
    picture = marks.explained(picture, room, clicks=clicks)
    return ViewData(live(picture), caption=caption, whole=under)


def _how_levels_change(diagram: Diagram) -> str:
    rules = diagram.rules
    if rules.capacity == 1 and rules.stride == 1 and not diagram.reduced:
        return f"A row is a level: a throw of t climbs t − {rules.balls}."
    if diagram.reduced:
        return "A row is a level."
    return f"A row is a level: throws that add up to t climb t − {rules.stride * rules.balls}."


def _tip(board: Board) -> Tip | None:
    """Where the walk goes on. A closed loop that is not being edited has no such place."""
    document = board.document
    walk = document.required_path()
    if board.cursor is None and is_loop(walk):
        return None
    mistake = document.mistake
    if mistake and (board.here is None or board.cursor == board.in_mode(None).cursor):
        if mistake.states:
            return Tip(walk.end, "no throw")
        bad = document.throws[mistake.bad_beat :][: document.rules.stride]
        return Tip(walk.end, f"not {elided(document.diagram.throws_text(bad), 11)}")
    return Tip(walk.end if board.here is None else board.here)


def diagram_still(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    """For print. On a screen, `diagram_data` takes its place."""
    document = board.document
    form = _checked_form(board, whole.PAPER)
    marks = marks_of(board, form, plays=False)
    is_asking = bool(board.asked)
    if form == Form.TABLE:
        picture = table.table_picture(
            document.diagram, document.path, clicks=False, is_asking=is_asking
        )
    elif form.is_whole:
        picture = whole.whole_still(
            document.diagram, document.path, _wishes(board), marks, is_asking=is_asking
        )
    else:
        picture = ring.walk_still(document.diagram, document.required_path(), marks)
    sheet = RoomToDraw(picture.size.real, picture.size.imag)
    sentences = sheet.height - _above_sentences(board, sheet).height
    return marks.explained(picture, sheet._replace(height=sheet.height + sentences), clicks=False)


def _checked_form(board: Board, room: RoomToDraw) -> Form:
    form = form_of(board, room)
    has_walk_to_show = form == Form.WALK and board.document.path is not None
    if board.document.diagram.size() == (0, 0) and not has_walk_to_show:
        raise JugglingError("With these throws left out, no closed walk remains.")
    return form


def _caption(document: Document, form: Form, *, is_short: bool) -> str:
    """A phone has room for one thing: how the diagram differs from the paper's, or its size."""
    variations = list(_variations(document))
    if is_short and variations:
        return ", ".join(variations)
    return ", ".join([_size_in_words(document, form), *variations])


def _variations(document: Document) -> Iterator[str]:
    """How this diagram differs from the paper's."""
    if document.diagram.reduced:
        yield "reduced"
    if document.rules.synchronous:
        yield "two-handed"
    elif document.siteswap and not is_plain(document.beats):
        yield "hands merged"
    if document.rules.without:
        left_out = " ".join(map(height_text, sorted(document.rules.without)))
        yield f"without {elided(left_out, 11)}"


def _size_in_words(document: Document, form: Form) -> str:
    diagram = document.diagram
    size = diagram.size()
    if size is not None:
        states = plural(size[0], "state")
        if form.is_whole or (form == Form.TABLE and table.is_complete(diagram)):
            return f"{states}, {plural(size[1], 'edge')}"
    elif diagram.reduced or document.rules.without:
        states = "many states"
    else:
        states = f"{number_label(count_states(document.rules), 12, 3)} states"
    if document.path is None:
        return states
    met = set(document.path.states[:: document.rules.stride])
    return f"{sum(map(diagram.keeps, met)):,} of {states}"


@bounded_cache(32, lambda both: 2 * len(both[1]))
def _graph(
    diagram: Diagram, room: RoomToDraw, favoured: Walk | None, wishes: whole.Wishes
) -> tuple[str, str]:
    """A name that changes only when the layout does, and the network as JSON."""
    layout = whole.laid_out(diagram, room, favoured, wishes)
    _, edges = diagram.size() or (0, 0)
    spend(STEPS_AN_EDGE * edges)
    data = msgspec.json.encode(GraphData(network_data(layout.chart), live(whole.backdrop(layout))))
    return hashlib.sha256(data).hexdigest()[:16], data.decode()
