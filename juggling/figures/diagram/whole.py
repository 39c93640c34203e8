"""The Whole form: which layout a diagram gets in its room, and the walk on top of it."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from juggling.figures.diagram.chart import Chart, throw_font
from juggling.figures.diagram.labelled.fitting import fitted_chart, labelled_need
from juggling.figures.diagram.labelled.graphviz import graphviz_chart
from juggling.figures.diagram.map import levels
from juggling.figures.diagram.map.layout import map_chart
from juggling.figures.diagram.marks import NO_MARKS, DiagramMarks
from juggling.figures.diagram.marks.comparison import second_walk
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
from juggling.figures.room import Need, RoomToDraw
from juggling.figures.shapes import Picture, Shape
from juggling.model.diagram import Diagram, Edge, WalkStep
from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.support.caches import bounded_cache

MOST_EDGES_LABELLED = 24  # on a screen, unless the user chooses
MOST_EDGES_PRINTED = 125  # with their labels, in print or by choice
MOST_STATES_IN_SIGHT = 400  # no screen has room for more
MOST_EDGES_FAVOURED = 16
PAPER = RoomToDraw(900, 600)
MAP_SHAPE = 1.3  # the width that a map asks for, against its height
LEAST_MAP = 24  # the height that a walk needs, in sizes of the text
MAP_TEXT = levels.SMALLEST_FONT - 0.2  # so that rounding never takes a name under the limit


class Whole(NamedTuple):
    """A diagram laid out for a room."""

    chart: Chart
    router: Router
    has_small_text: bool  # whether the beats' numbers could be read
    is_legible: bool  # whether its names, and the favoured walk, can be read without zooming


class Wishes(NamedTuple):
    """What a layout is for, besides its room and its favoured walk."""

    labelled: bool | None = None  # None labels a small diagram, and maps a larger one
    compared: Walk | None = None


NO_WISHES = Wishes()


def can_label(diagram: Diagram, most_edges: int = MOST_EDGES_PRINTED) -> bool:
    _, edges = diagram.size() or (0, 0)
    return 0 < edges <= most_edges


def _is_labelled(diagram: Diagram, wishes: Wishes, usual: int = MOST_EDGES_LABELLED) -> bool:
    """Whether every throw is written on its edge. The window has no say in it."""
    if wishes.labelled is None:
        return can_label(diagram, usual)
    return wishes.labelled and can_label(diagram)


def is_legible(
    diagram: Diagram, room: RoomToDraw, favoured: Walk | None, wishes: Wishes = NO_WISHES
) -> bool:
    """Whether the Whole form is the best for this walk in this room."""
    size = diagram.size()
    if size is None or not 0 < size[0] <= MOST_STATES_IN_SIGHT:
        return False
    if not _is_labelled(diagram, wishes) and not _map_fits(diagram, room):
        return False
    return laid_out(diagram, room, favoured, wishes).is_legible


def has_short_names(diagram: Diagram, room: RoomToDraw, wishes: Wishes) -> bool:
    """A map always has, and a labelled diagram only where it must."""
    if not _is_labelled(diagram, wishes):
        return True
    boxes = fitted_chart(diagram, room).boxes
    return any(box.text != diagram.label(state) for state, box in boxes.items())


def whole_need(diagram: Diagram, most: RoomToDraw, wishes: Wishes) -> Need | None:
    """None, if even this room is too small for it."""
    size = diagram.size()
    if size is None or not 0 < size[0] <= MOST_STATES_IN_SIGHT:
        return None
    if _is_labelled(diagram, wishes):
        return labelled_need(diagram, most)
    return _map_need(diagram, most)


@bounded_cache(megabytes=1, weigh=lambda _: 0)
def _map_need(diagram: Diagram, most: RoomToDraw) -> Need | None:
    if not _map_fits(diagram, most):
        return None

    def room_of(height: int) -> RoomToDraw:
        return RoomToDraw(min(most.width, MAP_SHAPE * height), min(most.height, height), most.text)

    heights = range(int(LEAST_MAP * most.text), int(most.width + most.height) + 40, 20)
    first = bisect_left(heights, 1, key=lambda height: _map_fits(diagram, room_of(height)))
    least = room_of(heights[first]).size if first < len(heights) else most.size
    return Need(least, least * 1.4)


@bounded_cache(megabytes=1, weigh=lambda _: 0)
def _map_fits(diagram: Diagram, room: RoomToDraw) -> bool:
    size = room.for_text(MAP_TEXT)
    return levels.fit(levels.rows_in(diagram, size), size)


def _bytes_in(whole: Whole) -> int:
    """Its router comes to remember the courses of each edge that is walked."""
    _, edges = whole.chart.diagram.size() or (0, 0)
    return 1_000 * len(whole.chart.boxes) + 60_000 * min(edges, 40)


@bounded_cache(megabytes=64, weigh=_bytes_in)
def laid_out(
    diagram: Diagram, room: RoomToDraw, favoured: Walk | None, wishes: Wishes = NO_WISHES
) -> Whole:
    """For the screen. A map too large for the room is laid out larger, to be zoomed."""
    # Sorted, so that no state moves when the compared walk is made the one that plays.
    walks = sorted((walk for walk in (favoured, wishes.compared) if walk), key=str)
    steps = [step for walk in walks for step in diagram.steps(walk)]
    drawn = _in_diagram(diagram, steps)
    if _is_labelled(diagram, wishes):
        chart = fitted_chart(diagram, room)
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


def _in_diagram(diagram: Diagram, steps: Sequence[WalkStep]) -> list[WalkStep]:
    """A walk may use a throw that is left out, or end between two states of a reduced diagram."""
    edges = diagram.edges() or {}
    return [step for step in steps if step.edge in edges.get(step.edge.source, ())]


def _states_of(steps: Sequence[WalkStep]) -> set[State]:
    return {state for edge, _ in steps for state in (edge.source, edge.target)}


def backdrop(whole: Whole) -> Picture:
    """What lies under the network."""
    return chart_picture(whole.chart, level_bands(whole.chart), None)


def whole_overlay(
    whole: Whole,
    walk: Walk | None,
    tip: Tip | None,
    marks: DiagramMarks,
    *,
    clicks: bool,
    is_asking: bool = False,
) -> Picture:
    """What plays on top of the network. While the next state is asked for, no throw leads to it."""
    chart = whole.chart
    steps = _steps(chart.diagram, walk)
    second_steps = _steps(chart.diagram, marks.second_walk)
    shapes: list[Shape] = []
    covered: set[State] = set()
    if chart.is_map:
        chart, covered = _with_routes(whole, steps + second_steps)
    else:
        telling = _leaving_the_end(chart, walk) if is_asking else []
        shapes = tags(chart, skipped={*beats_by_edge(steps + second_steps), *telling})
    shapes += second_walk(chart, second_steps, first=beats_by_edge(steps))
    if walk:
        shapes = walk_shapes(
            chart,
            walk,
            steps,
            clicks=clicks,
            numbered=whole.has_small_text and _is_numbered(chart, steps, marks),
            tied=True,
            other_throws=shapes,
        )
    shapes += names_over(chart, covered) + marks.on_states(chart)
    if tip:
        shapes += end_mark(chart, tip.state, tip.wrong, tied=True)
    return chart_picture(chart, shapes, walk)


def _steps(diagram: Diagram, walk: Walk | None) -> list[WalkStep]:
    return diagram.steps(walk) if walk else []


def _is_numbered(chart: Chart, steps: Sequence[WalkStep], marks: DiagramMarks) -> bool:
    """In a crowded picture, the beats are numbered only where the arrows are not enough."""
    if marks.counts:  # one kind of number beside the throws is enough
        return False
    return needs_numbers(steps) if chart.is_map or marks.comparison else len(steps) > 1


def _with_routes(whole: Whole, steps: Sequence[WalkStep]) -> tuple[Chart, set[State]]:
    """A map with routes for these steps, and the other states that their curves run over."""
    drawn = _in_diagram(whole.chart.diagram, steps)
    own = _states_of(drawn)
    routing = whole.router.route(beats_by_edge(drawn), own)
    return replace(whole.chart, routes=routing.routes), routing.touched - own


def _leaving_the_end(chart: Chart, walk: Walk | None) -> list[Edge]:
    return [edge for edge in chart.routes if walk and edge.source == walk.end]


def printed_chart(diagram: Diagram, walk: Walk | None, wishes: Wishes = NO_WISHES) -> Chart:
    """Paper has no pointer, so every throw is labelled for as long as that can be read."""
    if _is_labelled(diagram, wishes, usual=MOST_EDGES_PRINTED):
        return graphviz_chart(diagram)
    whole = laid_out(diagram, PAPER, walk, wishes._replace(labelled=False))
    chart, _ = _with_routes(whole, _steps(diagram, walk) + _steps(diagram, wishes.compared))
    return chart


def whole_still(
    diagram: Diagram,
    walk: Walk | None,
    wishes: Wishes = NO_WISHES,
    marks: DiagramMarks = NO_MARKS,
    *,
    is_asking: bool = False,
) -> Picture:
    """The Whole form with its network drawn in, for a file or a notebook."""
    chart = printed_chart(diagram, walk, wishes)
    steps = _steps(diagram, walk)
    second_steps = _steps(diagram, marks.second_walk)
    telling = _leaving_the_end(chart, walk) if is_asking else []
    under = [*level_bands(chart), *background(chart, beats_by_edge(steps + second_steps), telling)]
    shapes = second_walk(chart, second_steps, first=beats_by_edge(steps))
    if walk:
        numbered = _is_numbered(chart, steps, marks)
        shapes = walk_shapes(
            chart, walk, steps, clicks=False, numbered=numbered, other_throws=shapes
        )
    return chart_picture(chart, [*under, *shapes, *marks.on_states(chart)], walk)
