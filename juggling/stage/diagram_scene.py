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
from juggling.stage.board import Board, walk_on


def form_of(board: Board) -> str:
    """whole, walk or table."""
    diagram, walk = board.diagram, board.path
    if board.form:
        drawable = diagram.size() is not None
        return (
            board.form if board.form == "table" or (board.form == "whole" and drawable) else "walk"
        )
    if not forms.is_readable(diagram):
        return "walk"
    edges = diagram.edges() or {}
    steps = diagram.steps(walk) if walk and board.rules.without else []
    return "whole" if all(edge in edges.get(edge.source, ()) for edge, _ in steps) else "walk"


def seats_of(board: Board) -> int:
    return seating(board.diagram, board.path, board.seats).seats if board.path else 0


def diagram_scene(board: Board, clicks: bool, known_graph: str) -> dict[str, object]:
    """The network is left out if the browser already holds it."""
    diagram, walk, form = board.diagram, board.path, _checked_form(board)
    scene: dict[str, object] = {"caption": _caption(board, form)}
    if form == "whole":
        name = repr(diagram)
        scene |= {"name": name, "graph": "" if name == known_graph else _network_text(diagram)}
        picture = forms.whole_overlay(
            diagram, walk, _tip(board) if clicks and walk else None, clicks=clicks
        )
    elif form == "table":
        picture = table.table_picture(diagram, walk, clicks=clicks)
    elif walk is None:
        picture = forms.states_to_start_at(diagram)
    elif not clicks or (board.present and is_loop(walk)):  # a projector gives a loop all the room
        picture = forms.walk_still(diagram, walk)
    else:
        picture = forms.walk_to_click(diagram, walk, board.seats, _tip(board))
    return scene | {"picture": live(picture)}


def _tip(board: Board) -> forms.Tip | None:
    """None for a closed loop that is not being edited."""
    walk, cursor, mistake = walk_on(board), board.editing, board.mistake
    if cursor is None and is_loop(walk):
        return None
    if mistake and (board.here is None or cursor == board.cursor_at(mistake.bad_beat)):
        bad = board.throws[mistake.bad_beat :][: board.rules.stride]
        throws = elided(board.diagram.throws_text(bad), 11)
        return forms.Tip(walk.end, f"not {throws}")
    return forms.Tip(walk.end if board.here is None else board.here)


def diagram_still(board: Board, _clicks: bool = False) -> Picture:
    if (form := _checked_form(board)) == "table":
        return table.table_picture(board.diagram, board.path, clicks=False)
    if form == "whole":
        return forms.whole_still(board.diagram, board.path)
    return forms.walk_still(board.diagram, walk_on(board))


def diagram_latex(board: Board) -> str:
    diagram, walk, form = board.diagram, board.path, _checked_form(board)
    if form == "table":
        return table_latex(table.table_of(diagram, walk))
    if form == "walk":
        return tikz(*forms.walk_chart(diagram, walk_on(board)))
    return tikz(whole_chart(diagram), diagram.steps(walk) if walk else [])


def _checked_form(board: Board) -> str:
    form = form_of(board)
    if board.diagram.size() == (0, 0) and (form != "walk" or board.path is None):
        raise JugglingError("With these throws left out, no closed walk remains.")
    return form


def _caption(board: Board, form: str) -> str:
    diagram, size = board.diagram, board.diagram.size()
    if size is None:
        known = not (diagram.reduced or board.rules.without)
        states = (
            f"{number_label(count_states(board.rules), 12, 3)} states" if known else "many states"
        )
    else:
        states = plural(size[0], "state")
    if size and (form == "whole" or (form == "table" and table.is_complete(diagram))):
        return f"{states}, {plural(size[1], 'edge')}"
    if (walk := board.path) is None:
        return states
    met = set(walk.states[:: board.rules.stride])
    return f"{sum(map(diagram.keeps, met)):,} of {states}"


@bounded_cache(32, lambda text: 2 * len(text))
def _network_text(diagram: Diagram) -> str:
    chart = whole_chart(diagram)
    spend(400 * len(chart.routes))
    return json.dumps(network_data(chart), separators=(",", ":"), ensure_ascii=False)
