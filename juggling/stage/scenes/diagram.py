"""The diagram's share of a scene: which form it takes, its picture, and the network under it."""

import json

from juggling.figures.diagram import forms, table
from juggling.figures.diagram.layout import whole_chart
from juggling.figures.diagram.network import network_data
from juggling.figures.diagram.seating import seating
from juggling.figures.shapes import Picture
from juggling.figures.writers.latex import table_latex
from juggling.figures.writers.svg import live
from juggling.figures.writers.tikz import tikz
from juggling.model.caches import bounded_cache
from juggling.model.diagram import Diagram
from juggling.model.effort import spend
from juggling.model.errors import JugglingError
from juggling.model.sizes import count_states
from juggling.model.walk import is_loop
from juggling.model.words import elided, number_label, plural
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form
from juggling.stage.board.document import Document
from juggling.stage.scenes.data import Control, ViewData


def form_of(board: Board) -> Form:
    """The form that was asked for, if it can be drawn. Otherwise, one that can be read."""
    document = board.document
    diagram = document.diagram
    asked = board.display.form
    if asked == Form.WHOLE and diagram.size() is None:
        return Form.WALK
    if asked:
        return asked
    return Form.WHOLE if forms.is_readable(diagram) and _holds_walk(document) else Form.WALK


def _holds_walk(document: Document) -> bool:
    if document.path is None or not document.rules.without:
        return True
    edges = document.diagram.edges() or {}
    steps = document.diagram.steps(document.path)
    return all(edge in edges.get(edge.source, ()) for edge, _ in steps)


def seats_of(board: Board) -> int:
    path = board.document.path
    return seating(board.document.diagram, path, board.memory.seats).seats if path else 0


def diagram_data(
    board: Board, controls: list[Control], known_graph: str, *, clicks: bool
) -> ViewData:
    """The network is left out if the browser already holds it."""
    diagram = board.document.diagram
    walk = board.document.path
    form = _checked_form(board)
    caption = _caption(board.document, form)
    if form == Form.WHOLE:
        tip = _tip(board) if clicks and walk else None
        overlay = forms.whole_overlay(diagram, walk, clicks=clicks, tip=tip)
        name = repr(diagram)
        graph = "" if name == known_graph else _network_text(diagram)
        return ViewData(controls, live(overlay), caption=caption, name=name, graph=graph)
    if form == Form.TABLE:
        picture = table.table_picture(diagram, walk, clicks=clicks)
    elif walk is None:
        picture = forms.states_to_start_at(diagram)
    elif not clicks or (board.display.presenting and is_loop(walk)):
        picture = forms.walk_still(diagram, walk)
    else:
        picture = forms.walk_to_click(diagram, walk, board.memory.seats, _tip(board))
    return ViewData(controls, live(picture), caption=caption)


def _tip(board: Board) -> forms.Tip | None:
    """Where the walk goes on. A closed loop that is not being edited has no such place."""
    document = board.document
    walk = document.required_path()
    if board.cursor is None and is_loop(walk):
        return None
    mistake = document.mistake
    if mistake and (board.here is None or board.cursor == board.in_mode(None).cursor):
        bad = document.throws[mistake.bad_beat :][: document.rules.stride]
        return forms.Tip(walk.end, f"not {elided(document.diagram.throws_text(bad), 11)}")
    return forms.Tip(walk.end if board.here is None else board.here)


def diagram_still(board: Board, *, clicks: bool = False) -> Picture:
    document = board.document
    form = _checked_form(board)
    if form == Form.TABLE:
        return table.table_picture(document.diagram, document.path, clicks=False)
    if form == Form.WHOLE:
        return forms.whole_still(document.diagram, document.path)
    return forms.walk_still(document.diagram, document.required_path())


def diagram_latex(board: Board) -> str:
    diagram = board.document.diagram
    walk = board.document.path
    form = _checked_form(board)
    if form == Form.TABLE:
        return table_latex(table.table_of(diagram, walk))
    if form == Form.WALK:
        return tikz(*forms.walk_chart(diagram, board.document.required_path()))
    return tikz(whole_chart(diagram), diagram.steps(walk) if walk else [])


def _checked_form(board: Board) -> Form:
    form = form_of(board)
    has_walk_to_show = form == Form.WALK and board.document.path is not None
    if board.document.diagram.size() == (0, 0) and not has_walk_to_show:
        raise JugglingError("With these throws left out, no closed walk remains.")
    return form


def _caption(document: Document, form: Form) -> str:
    diagram = document.diagram
    size = diagram.size()
    if size is not None:
        states = plural(size[0], "state")
        if form == Form.WHOLE or (form == Form.TABLE and table.is_complete(diagram)):
            return f"{states}, {plural(size[1], 'edge')}"
    elif diagram.reduced or document.rules.without:
        states = "many states"
    else:
        states = f"{number_label(count_states(document.rules), 12, 3)} states"
    if document.path is None:
        return states
    met = set(document.path.states[:: document.rules.stride])
    return f"{sum(map(diagram.keeps, met)):,} of {states}"


@bounded_cache(32, lambda text: 2 * len(text))
def _network_text(diagram: Diagram) -> str:
    chart = whole_chart(diagram)
    spend(400 * len(chart.routes))
    return json.dumps(network_data(chart), separators=(",", ":"), ensure_ascii=False)
