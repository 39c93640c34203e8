"""A chart as shapes: its states and edges, and a walk brought out on top."""

from collections.abc import Container, Iterable, Sequence

from juggling.figures.clicks import GoTo, TakeEdge
from juggling.figures.diagram.chart import Chart, Route
from juggling.figures.diagram.curves import cubics
from juggling.figures.diagram.numbers import beat_spots, beats_by_edge, place_beside
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Key, Track
from juggling.figures.shapes import (
    Box,
    Group,
    Path,
    Picture,
    Shape,
    Text,
    arrowhead,
    disc,
    lit,
    text_width,
)
from juggling.figures.views.timeline import ARRIVAL, at_state
from juggling.model.diagram import Diagram, Edge, Step
from juggling.model.states import State, trimmed
from juggling.model.walk import Walk
from juggling.model.words import state_text


def chart_picture(chart: Chart, shapes: Sequence[Shape], walk: Walk | None) -> Picture:
    period = len(walk.throws) if walk else 0
    return Picture("State diagram", chart.corner, chart.size, shapes, period, max_scale=1.5)


def edge_action(diagram: Diagram, edge: Edge) -> TakeEdge:
    return TakeEdge(
        source=state_text(edge.source), to=state_text(edge.target), throws=diagram.text(edge)
    )


def pill_at(spot: Spot, style: str, font: float) -> list[Shape]:
    width, height = spot.size.real, spot.size.imag
    box = Box(spot.centre, width, height, style, min(10, height / 2))
    return [box, Text(spot.centre, spot.text, f"{style}-text", size=font)]


def background(chart: Chart, skipped: Container[Edge]) -> list[Shape]:
    """What vis-network draws on the page, for a still."""
    routes = [route for edge, route in chart.routes.items() if edge not in skipped]
    return [
        *(shape for route in routes for shape in _arrow(route, "plain")),
        *(shape for route in routes for shape in pill_at(route.label, "tag", _throw_font(chart))),
        *(shape for box in chart.boxes.values() for shape in pill_at(box, "state", chart.font)),
    ]


def open_edges(chart: Chart, edges: Iterable[Edge]) -> list[Shape]:
    routes = {edge: chart.routes[edge] for edge in edges if edge in chart.routes}
    labels = (
        Group(
            pill_at(route.label, "offer", _throw_font(chart)),
            action=edge_action(chart.diagram, edge),
        )
        for edge, route in routes.items()
    )
    return [*(shape for route in routes.values() for shape in _arrow(route, "option")), *labels]


def end_mark(chart: Chart, state: State, wrong: str) -> list[Shape]:
    """A ring round the state where the walk goes on, or where it goes wrong."""
    if (box := chart.boxes.get(state)) is None:
        return []
    ring = Box(
        box.centre, box.size.real + 7, box.size.imag + 7, "wrong-ring" if wrong else "ring", 13
    )
    if not wrong:
        return [ring]
    size = complex(text_width(wrong, 14) + 14, 20)
    badge = Spot(
        place_beside(chart, box._replace(size=box.size + 6 + 6j), size, Space()), size, wrong
    )
    return [ring, *pill_at(badge, "wrong", 14)]


def walk_shapes(chart: Chart, walk: Walk, steps: Sequence[Step], *, clicks: bool) -> list[Shape]:
    """As much of a walk as the chart holds, with its beats numbered."""
    period = len(walk.throws)
    stands = {0: walk.start} if not steps else {beat: edge.source for edge, beat in steps}
    stands |= {beat + len(edge.throws): edge.target for edge, beat in steps}
    times: dict[State, list[int]] = {}
    for index, state in stands.items():
        if state in chart.boxes:
            times.setdefault(state, []).append(index)
    steps = [step for step in steps if step.edge in chart.routes]
    beats = beats_by_edge(steps)
    routes = {edge: chart.routes[edge] for edge in beats}

    def playing(edge: Edge) -> list[int]:
        return [(first + at) % period for first in beats[edge] for at in range(len(edge.throws))]

    def state_group(state: State) -> Group:
        box = chart.boxes[state]
        now = [
            at_state(index, pill_at(box, "current", chart.font), "follow") for index in times[state]
        ]
        action = GoTo(state_text(state)) if clicks else None
        style = "visited" if state == trimmed(state) else "revisited"  # see seating.py
        shapes = [*pill_at(box, style, chart.font), *now]
        return Group(shapes, action=action, glide=(state_text(state), box.centre))

    def label_group(edge: Edge) -> Group:
        label, font = routes[edge].label, _throw_font(chart)
        now = [lit(beat, pill_at(label, "thrown", font)) for beat in playing(edge)]
        action = edge_action(chart.diagram, edge) if clicks else None
        return Group([*pill_at(label, "throw", font), *now], action=action, hovers=beats[edge][0])

    marker = (
        [Group([disc(0, 6, "marker")], _marker(chart, steps), role="playhead")] if steps else []
    )
    return [
        *(
            lit(beat, [Path(routes[edge].curve, "glow")])
            for edge in beats
            for beat in playing(edge)
        ),
        *(shape for route in routes.values() for shape in _arrow(route, "step")),
        *marker,
        *(Text(spot.centre, spot.text, "beat") for spot in beat_spots(chart, beats).values()),
        *map(state_group, times),
        *map(label_group, beats),
    ]


def _throw_font(chart: Chart) -> float:
    return max(13, chart.font - 1)


def _arrow(route: Route, style: str) -> list[Shape]:
    return [Path(route.curve, style), arrowhead(route.curve[-1], route.tip, style)]


def _marker(chart: Chart, steps: Sequence[Step]) -> Track:
    track = Track.starting(0, chart.boxes[steps[0].edge.source].centre)
    for edge, beat in steps:
        parts, end = cubics(chart.routes[edge].curve), beat + len(edge.throws)
        if track[-1].time < beat:
            track.ease(beat, chart.boxes[edge.source].centre)
        track.ease(beat + 0.1, parts[0][0])
        for index, (_, leave, arrive, point) in enumerate(parts, 1):
            time = beat + 0.1 + (end - beat - 1.1 + ARRIVAL) * index / len(parts)
            track.append(Key(time, point, leave, arrive))
        track.ease(end, chart.boxes[edge.target].centre)
    return track
