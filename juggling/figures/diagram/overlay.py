"""A chart as shapes: its states and edges, and a walk brought out on top."""

from collections.abc import Collection, Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from juggling.figures.clicks import GoTo, TakeEdge
from juggling.figures.diagram.bends import bent_route, usual_bends
from juggling.figures.diagram.chart import Chart, Route, throw_font, throw_spot
from juggling.figures.diagram.curves import cubics
from juggling.figures.diagram.map.levels import AXIS
from juggling.figures.diagram.numbers import beat_spots, beats_by_edge, beats_playing, place_beside
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Key, Track
from juggling.figures.shapes import (
    Box,
    Group,
    Path,
    Picture,
    Shape,
    Text,
    Tie,
    arrowhead,
    disc,
    lit,
    text_width,
)
from juggling.figures.views.timeline import ARRIVAL, at_state
from juggling.model.diagram import Edge, WalkStep
from juggling.model.kinds import Kind
from juggling.model.states import State, trimmed
from juggling.model.walk import Walk
from juggling.support.meter import spend
from juggling.support.words import state_text

MAX_SCALE = 1.5  # for the usual text
STEPS_A_ROUTE = 600
DEPARTURE = 0.1  # the share of a beat in which the marker reaches its edge


class Tip(NamedTuple):
    """Where a walk goes on, and the throw that went wrong there, if one did."""

    state: State
    wrong: str = ""


class _Looks(NamedTuple):
    """What all the parts of one walk's picture have in common."""

    kind: Kind
    font: float  # of the states
    throw_font: float
    clicks: bool
    tied: bool


class _TakenEdge(NamedTuple):
    """Each of these lies in a layer with its like."""

    arrow: Group
    marker: Group
    throw: Group


def chart_picture(chart: Chart, shapes: Sequence[Shape], walk: Walk | None) -> Picture:
    """Shapes in a chart's own frame, which repeat with the walk."""
    return Picture(
        title="State diagram",
        corner=chart.corner,
        size=chart.size,
        shapes=shapes,
        period=len(walk.throws) if walk else 0,
        max_scale=MAX_SCALE,
    )


def edge_action(kind: Kind, edge: Edge) -> TakeEdge:
    throws = kind.throws_text(edge.throws)
    return TakeEdge(source=state_text(edge.source), to=state_text(edge.target), throws=throws)


def pill_at(spot: Spot, style: str, font: float) -> list[Shape]:
    """A spot's text on a rounded box."""
    width, height = spot.size.real, spot.size.imag
    box = Box(spot.centre, width, height, style, min(10, height / 2))
    return [box, Text(spot.centre, spot.text, f"{style}-text", size=font)]


def level_bands(chart: Chart) -> list[Shape]:
    """A map's stripes, each with the number of its level."""
    shapes: list[Shape] = []
    for place, (level, top, height) in enumerate(chart.bands):
        middle = 1j * (top + height / 2)
        if place % 2 == 0:
            shapes.append(Box(middle + chart.size.real / 2, chart.size.real, height, "stripe"))
        shapes.append(Text(middle + AXIS / 2, str(level), "note", size=min(13, chart.font)))
    return shapes


def _unlabelled_routes(chart: Chart) -> Iterator[Route]:
    """The edges of a map that its walk does not take."""
    for row in (chart.diagram.edges() or {}).values() if chart.is_map else ():
        for edge, bend in zip(row, usual_bends(row), strict=True):
            if edge not in chart.routes:
                spend(STEPS_A_ROUTE)
                label = throw_spot(chart.diagram, edge, throw_font(chart))
                yield bent_route(chart.boxes[edge.source], chart.boxes[edge.target], bend, label)


def background(chart: Chart, skipped: Collection[Edge], untagged: Collection[Edge]) -> list[Shape]:
    """What vis-network draws on the page, for a still."""
    routes = [route for edge, route in chart.routes.items() if edge not in skipped]
    style = "place" if chart.is_map else "state"
    others = _unlabelled_routes(chart)
    if chart.has_arrowheads:
        faint = [shape for route in others for shape in arrow_along(route, "edge")]
    else:
        faint = [Path(route.curve, "faint") for route in others]
    return [
        *faint,
        *(shape for route in routes for shape in arrow_along(route, "plain")),
        *tags(chart, {*skipped, *untagged}),
        *(shape for box in chart.boxes.values() for shape in pill_at(box, style, chart.font)),
    ]


def tags(chart: Chart, skipped: Container[Edge]) -> list[Shape]:
    """The throws on the edges that a walk does not take."""
    font = throw_font(chart)
    untaken = (edge for edge in chart.routes if edge not in skipped)
    return [_tag(edge, chart.routes[edge].label, font) for edge in untaken]


def _tag(edge: Edge, label: Spot, font: float) -> Group:
    return Group(pill_at(label, "tag", font), tie=label_tie(edge.source, edge.target, label))


def names_over(chart: Chart, states: Iterable[State]) -> list[Shape]:
    """The names of states that a walk's edges run over, written again on top of them."""
    labels = Space(route.label for route in chart.routes.values())
    boxes = {state: chart.boxes[state] for state in sorted(states)}
    return [
        _name_over(state, box, chart.font)
        for state, box in boxes.items()
        if not labels.clashes(box.centre, box.size - 8 - 4j)
    ]


def _name_over(state: State, box: Spot, font: float) -> Group:
    return Group([Text(box.centre, box.text, "name-over", size=font)], tie=state_tie(state))


def state_tie(state: State) -> Tie:
    return Tie("state", state_text(state))


def arrow_tie(edge: Edge, route: Route) -> Tie:
    return Tie("arrow", state_text(edge.source), state_text(edge.target), tuple(route.bend))


def label_tie(source: State, target: State, label: Spot) -> Tie:
    numbers = (label.centre.real, label.centre.imag, label.size.real, label.size.imag)
    return Tie("label", state_text(source), state_text(target), numbers)


def end_mark(chart: Chart, state: State, wrong: str, *, tied: bool = False) -> list[Shape]:
    """A ring round the state where the walk goes on, or where it goes wrong."""
    box = chart.boxes.get(state)
    if box is None:
        return []
    style = "wrong-ring" if wrong else "ring"
    ring = Box(box.centre, box.size.real + 7, box.size.imag + 7, style, 13)
    groups = [Group([ring], tie=state_tie(state))]
    if wrong:
        font = max(14, throw_font(chart))
        size = complex(text_width(wrong, font) + 14, 20)
        centre = place_beside(chart, box._replace(size=box.size + 6 + 6j), size, Space())
        label = Spot(centre, size, wrong)
        # It is tied as a throw's label, so that the throws on offer keep clear of it.
        groups.append(Group(pill_at(label, "wrong", font), tie=label_tie(state, state, label)))
    return [group if tied else replace(group, tie=None) for group in groups]


def walk_shapes(
    chart: Chart,
    walk: Walk,
    steps: Sequence[WalkStep],
    *,
    clicks: bool,
    numbered: bool = True,
    tied: bool = False,
    other_throws: Sequence[Shape] = (),
) -> list[Shape]:
    """As much of a walk as the chart holds. If it is `tied`, it follows states that are dragged.

    `other_throws` lie over its arrows, so that they can be read where the walk passes them.
    """
    entered = beats_by_edge([step for step in steps if step.edge in chart.routes])
    looks = _Looks(chart.diagram.rules.kind, chart.font, throw_font(chart), clicks, tied)
    taken = []
    for edge, beats in entered.items():
        playing = tuple(beats_playing(edge, beats, len(walk.throws)))
        taken.append(_taken_edge(edge, chart.routes[edge], tuple(beats), playing, looks))
    shapes: list[Shape] = [edge.arrow for edge in taken]
    shapes += other_throws
    shapes += [edge.marker for edge in taken]
    for edge, spot in beat_spots(chart, entered).items() if numbered else ():
        shapes.append(_beat_numbers(edge, chart.routes[edge].label, spot, tied=tied))
    for state, times in _visits(walk, steps).items():
        if state in chart.boxes:
            shapes.append(_visited_state(state, chart.boxes[state], tuple(times), looks))
    return shapes + [edge.throw for edge in taken]


def _visits(walk: Walk, steps: Sequence[WalkStep]) -> dict[State, list[int]]:
    """The times, in beats, at which the walk stands at each state."""
    if not steps:
        return {walk.start: [0]}
    state_at = {beat: edge.source for edge, beat in steps}
    state_at |= {beat + len(edge.throws): edge.target for edge, beat in steps}
    times: dict[State, list[int]] = {}
    for time, state in state_at.items():
        times.setdefault(state, []).append(time)
    return times


def _visited_state(state: State, box: Spot, times: tuple[int, ...], looks: _Looks) -> Group:
    style = "visited" if state == trimmed(state) else "revisited"  # see seating.py
    current = pill_at(box, "current", looks.font)
    now = [at_state(time, current, role="follow") for time in times]
    return Group(
        [*pill_at(box, style, looks.font), *now],
        action=GoTo(state_text(state)) if looks.clicks else None,
        glide=(state_text(state), box.centre),
        tie=state_tie(state) if looks.tied else None,
    )


def _beat_numbers(edge: Edge, label: Spot, numbers: Spot, *, tied: bool) -> Group:
    """They keep their place beside the throw."""
    tie = label_tie(edge.source, edge.target, label) if tied else None
    return Group([Text(numbers.centre, numbers.text, "beat")], tie=tie)


def _taken_edge(
    edge: Edge, route: Route, entered: tuple[int, ...], playing: tuple[int, ...], looks: _Looks
) -> _TakenEdge:
    """The walk enters it on some beats, and is on it for all those that are `playing`."""
    groups = _TakenEdge(
        arrow=_taken_arrow(edge, route, playing),
        marker=_marker(edge, route, entered),
        throw=_taken_throw(edge, route.label, playing, looks),
    )
    return groups if looks.tied else _TakenEdge(*(replace(group, tie=None) for group in groups))


def _taken_throw(edge: Edge, label: Spot, beats: Sequence[int], looks: _Looks) -> Group:
    thrown = pill_at(label, "thrown", looks.throw_font)
    return Group(
        [*pill_at(label, "throw", looks.throw_font), *(lit(beat, thrown) for beat in beats)],
        action=edge_action(looks.kind, edge) if looks.clicks else None,
        hovers=beats[0],
        tie=label_tie(edge.source, edge.target, label),
    )


def _taken_arrow(edge: Edge, route: Route, beats: Sequence[int]) -> Group:
    glows = [lit(beat, [Path(route.curve, "glow")]) for beat in beats]
    return Group([*glows, *arrow_along(route, "step")], tie=arrow_tie(edge, route))


def arrow_along(route: Route, style: str) -> list[Shape]:
    return [Path(route.curve, style), arrowhead(route.curve[-1], route.tip, style)]


def _marker(edge: Edge, route: Route, entered: Sequence[int]) -> Group:
    """The dot that runs along an edge, each time that the walk takes it."""
    parts = cubics(route.curve)
    time_on_edge = len(edge.throws) - DEPARTURE - (1 - ARRIVAL)
    dots = []
    for beat in entered:
        departure = beat + DEPARTURE
        track = Track.starting(departure, parts[0][0])
        for index, (_, leave, arrive, point) in enumerate(parts, 1):
            track.append(Key(departure + time_on_edge * index / len(parts), point, leave, arrive))
        dots.append(
            Group([disc(0, 6, "marker")], track, during=(departure, departure + time_on_edge))
        )
    tie = Tie("rider", state_text(edge.source), state_text(edge.target))
    return Group(dots, role="playhead", tie=tie)
