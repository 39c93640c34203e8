"""The Whole form: which layout a diagram gets in its room, and the walk on top of it."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from juggling.figures.diagram.chart import Chart, throw_font
from juggling.figures.diagram.labelled.graphviz import graphviz_chart, has_graphviz
from juggling.figures.diagram.labelled.straightening import labelled_chart
from juggling.figures.diagram.map import levels
from juggling.figures.diagram.map.layout import map_chart
from juggling.figures.diagram.numbers import BEAT_SIZE, beats_by_edge, needs_numbers
from juggling.figures.diagram.overlay import (
    Tip,
    background,
    chart_picture,
    end_mark,
    level_bands,
    names_over,
    tags,
    walk_shapes,
)
from juggling.figures.diagram.routing import Router
from juggling.figures.room import Need, Room
from juggling.figures.shapes import Picture, Shape
from juggling.model.diagram import Diagram, Step
from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.support.caches import bounded_cache

MOST_EDGES_LABELLED = 24  # on a screen
MOST_EDGES_PRINTED = 125  # with their labels
MOST_STATES_IN_SIGHT = 400  # no screen has room for more
MOST_EDGES_FAVOURED = 16
PAPER = Room(900, 600)
MAP_SHAPE = 1.3  # the width that a map asks for, against its height
LABEL_TEXT = 15  # the size of a throw in a diagram that labels them all
LEAST_MAP = 24  # the height that a walk needs, in sizes of the text
MAP_TEXT = levels.SMALLEST_FONT - 0.2  # so that rounding never takes a name under the limit


class Whole(NamedTuple):
    """A diagram laid out for a room."""

    chart: Chart
    router: Router
    has_small_text: bool  # whether the beats' numbers could be read
    is_legible: bool  # whether its names, and the favoured walk, can be read without zooming


def is_legible(diagram: Diagram, room: Room, favoured: Walk | None) -> bool:
    """Whether the Whole form is the best for this walk in this room."""
    size = diagram.size()
    if size is None or not 0 < size[0] <= MOST_STATES_IN_SIGHT:
        return False
    if not _is_labelled(diagram, room) and not _map_fits(diagram, room):
        return False
    return laid_out(diagram, room, favoured).is_legible


def whole_need(diagram: Diagram, most: Room) -> Need | None:
    """None, if even this room is too small for it."""
    size = diagram.size()
    if size is None or not 0 < size[0] <= MOST_STATES_IN_SIGHT:
        return None
    return _need(diagram, most)


@bounded_cache(megabytes=1, weigh=lambda _: 0)
def _need(diagram: Diagram, most: Room) -> Need | None:
    if _is_labelled(diagram, most):
        least = labelled_chart(diagram).size * most.text / LABEL_TEXT + 1 + 1j
        return Need(least, least * 1.7)
    if not _map_fits(diagram, most):
        return None

    def room_of(height: int) -> Room:
        return Room(min(most.width, MAP_SHAPE * height), min(most.height, height), most.text)

    heights = range(int(LEAST_MAP * most.text), int(most.width + most.height) + 40, 20)
    first = bisect_left(heights, 1, key=lambda height: _map_fits(diagram, room_of(height)))
    least = room_of(heights[first]).size if first < len(heights) else most.size
    return Need(least, least * 1.4)


def _is_labelled(diagram: Diagram, room: Room) -> bool:
    """Whether every throw can be written on its edge."""
    _, edges = diagram.size() or (0, 0)
    if not (0 < edges <= MOST_EDGES_LABELLED and has_graphviz()):
        return False
    return room.holds(labelled_chart(diagram).size, LABEL_TEXT)


@bounded_cache(megabytes=1, weigh=lambda _: 0)
def _map_fits(diagram: Diagram, room: Room) -> bool:
    size = room.for_text(MAP_TEXT)
    return levels.fit(levels.rows_in(diagram, size), size)


def _bytes_in(whole: Whole) -> int:
    """Its router comes to remember the courses of each edge that is walked."""
    _, edges = whole.chart.diagram.size() or (0, 0)
    return 1_000 * len(whole.chart.boxes) + 60_000 * min(edges, 40)


@bounded_cache(megabytes=64, weigh=_bytes_in)
def laid_out(diagram: Diagram, room: Room, favoured: Walk | None) -> Whole:
    """For the screen. A map too large for the room is laid out larger, to be zoomed."""
    steps = diagram.steps(favoured) if favoured else []
    drawn = _in_diagram(diagram, steps)
    if _is_labelled(diagram, room):
        chart = labelled_chart(diagram)
        return Whole(
            chart, _router(chart), room.holds(chart.size, BEAT_SIZE), is_legible=drawn == steps
        )
    size = room.for_text(MAP_TEXT)
    fits = _map_fits(diagram, room)
    can_favour = fits and len(beats_by_edge(drawn)) <= MOST_EDGES_FAVOURED
    if not fits:
        size = levels.size_that_fits(diagram, size)
    chart = map_chart(diagram, size, drawn if can_favour else [])
    router = _router(chart)
    is_clear = can_favour and router.route(beats_by_edge(drawn), _states_of(drawn)).is_clear
    return Whole(chart, router, has_small_text=True, is_legible=is_clear and drawn == steps)


def _router(chart: Chart) -> Router:
    return Router(chart.diagram, chart.boxes, chart.frame, throw_font(chart), wishes=chart.routes)


def _in_diagram(diagram: Diagram, steps: Sequence[Step]) -> list[Step]:
    """A walk may use a throw that is left out, or end between two states of a reduced diagram."""
    edges = diagram.edges() or {}
    return [step for step in steps if step.edge in edges.get(step.edge.source, ())]


def _states_of(steps: Sequence[Step]) -> set[State]:
    return {state for edge, _ in steps for state in (edge.source, edge.target)}


def backdrop(whole: Whole) -> Picture:
    """What lies under the network."""
    return chart_picture(whole.chart, level_bands(whole.chart), None)


def whole_overlay(whole: Whole, walk: Walk | None, tip: Tip | None, *, clicks: bool) -> Picture:
    """What plays on top of the network."""
    chart = whole.chart
    steps = chart.diagram.steps(walk) if walk else []
    other_throws: list[Shape] = []
    covered: set[State] = set()
    if chart.is_map:
        chart, covered = _with_routes(whole, steps)
    else:
        other_throws = tags(chart, skipped=beats_by_edge(steps))
    if walk:
        shapes = walk_shapes(
            chart,
            walk,
            steps,
            clicks=clicks,
            numbered=whole.has_small_text and _is_numbered(chart, steps),
            tied=True,
            other_throws=other_throws,
        )
        shapes += names_over(chart, covered)
    else:
        shapes = other_throws
    if tip:
        shapes += end_mark(chart, tip.state, tip.wrong, tied=True)
    return chart_picture(chart, shapes, walk)


def _is_numbered(chart: Chart, steps: Sequence[Step]) -> bool:
    """A map is crowded, so there the beats are numbered only where the arrows are not enough."""
    return needs_numbers(steps) if chart.is_map else len(steps) > 1


def _with_routes(whole: Whole, steps: Sequence[Step]) -> tuple[Chart, set[State]]:
    """A map with routes for these steps, and the other states that their curves run over."""
    drawn = _in_diagram(whole.chart.diagram, steps)
    own = _states_of(drawn)
    routing = whole.router.route(beats_by_edge(drawn), own)
    return replace(whole.chart, routes=routing.routes), routing.touched - own


def printed_chart(diagram: Diagram, walk: Walk | None) -> Chart:
    """Paper has no pointer, so every throw is labelled for as long as that can be read."""
    _, edges = diagram.size() or (0, 0)
    if edges <= MOST_EDGES_PRINTED and has_graphviz():
        return graphviz_chart(diagram)
    chart, _ = _with_routes(laid_out(diagram, PAPER, walk), diagram.steps(walk) if walk else [])
    return chart


def whole_still(diagram: Diagram, walk: Walk | None) -> Picture:
    """The Whole form with its network drawn in, for a file or a notebook."""
    chart = printed_chart(diagram, walk)
    steps = diagram.steps(walk) if walk else []
    shapes = [*level_bands(chart), *background(chart, skipped=beats_by_edge(steps))]
    if walk:
        numbered = _is_numbered(chart, steps)
        shapes += walk_shapes(chart, walk, steps, clicks=False, numbered=numbered)
    return chart_picture(chart, shapes, walk)
