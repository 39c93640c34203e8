"""A chart as shapes: its states and edges, and a walk brought out on top."""

from collections.abc import Container, Iterable, Sequence

from juggling.figures.clicks import GoTo, TakeEdge
from juggling.figures.diagram.chart import Chart, Route
from juggling.figures.diagram.curves import cubics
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

MAX_SCALE = 1.5
DEPARTURE = 0.1  # the share of a beat in which the marker reaches its edge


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


def edge_action(diagram: Diagram, edge: Edge) -> TakeEdge:
    return TakeEdge(
        source=state_text(edge.source), to=state_text(edge.target), throws=diagram.text(edge)
    )


def pill_at(spot: Spot, style: str, font: float) -> list[Shape]:
    """A spot's text on a rounded box."""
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
    """The edges that the walk can take next, each with its throws as a button."""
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
    box = chart.boxes.get(state)
    if box is None:
        return []
    style = "wrong-ring" if wrong else "ring"
    ring = Box(box.centre, box.size.real + 7, box.size.imag + 7, style, 13)
    if not wrong:
        return [ring]
    size = complex(text_width(wrong, 14) + 14, 20)
    centre = place_beside(chart, box._replace(size=box.size + 6 + 6j), size, Space())
    return [ring, *pill_at(Spot(centre, size, wrong), "wrong", 14)]


def walk_shapes(chart: Chart, walk: Walk, steps: Sequence[Step], *, clicks: bool) -> list[Shape]:
    """As much of a walk as the chart holds, with its beats numbered."""
    drawn = [step for step in steps if step.edge in chart.routes]
    entered = beats_by_edge(drawn)
    playing = {
        edge: beats_playing(edge, beats, len(walk.throws)) for edge, beats in entered.items()
    }
    shapes: list[Shape] = []
    for edge, beats in playing.items():
        shapes += [lit(beat, [Path(chart.routes[edge].curve, "glow")]) for beat in beats]
    for edge in entered:
        shapes += _arrow(chart.routes[edge], "step")
    if drawn:
        shapes.append(Group([disc(0, 6, "marker")], _marker(chart, drawn), role="playhead"))
    shapes += [Text(spot.centre, spot.text, "beat") for spot in beat_spots(chart, entered).values()]
    for state, times in _visits(walk, steps).items():
        if state in chart.boxes:
            shapes.append(_visited_state(chart, state, times, clicks=clicks))
    shapes += [_taken_throw(chart, edge, beats, clicks=clicks) for edge, beats in playing.items()]
    return shapes


def _visits(walk: Walk, steps: Sequence[Step]) -> dict[State, list[int]]:
    """The times, in beats, at which the walk stands at each state."""
    if not steps:
        return {walk.start: [0]}
    state_at = {beat: edge.source for edge, beat in steps}
    state_at |= {beat + len(edge.throws): edge.target for edge, beat in steps}
    times: dict[State, list[int]] = {}
    for time, state in state_at.items():
        times.setdefault(state, []).append(time)
    return times


def _visited_state(chart: Chart, state: State, times: list[int], *, clicks: bool) -> Group:
    box = chart.boxes[state]
    style = "visited" if state == trimmed(state) else "revisited"  # see seating.py
    now = [at_state(time, pill_at(box, "current", chart.font), role="follow") for time in times]
    return Group(
        [*pill_at(box, style, chart.font), *now],
        action=GoTo(state_text(state)) if clicks else None,
        glide=(state_text(state), box.centre),
    )


def _taken_throw(chart: Chart, edge: Edge, beats: list[int], *, clicks: bool) -> Group:
    label = chart.routes[edge].label
    font = _throw_font(chart)
    now = [lit(beat, pill_at(label, "thrown", font)) for beat in beats]
    action = edge_action(chart.diagram, edge) if clicks else None
    return Group([*pill_at(label, "throw", font), *now], action=action, hovers=beats[0])


def _throw_font(chart: Chart) -> float:
    return max(13, chart.font - 1)


def _arrow(route: Route, style: str) -> list[Shape]:
    return [Path(route.curve, style), arrowhead(route.curve[-1], route.tip, style)]


def _marker(chart: Chart, steps: Sequence[Step]) -> Track:
    """The track of the dot that follows the walk from state to state."""
    track = Track.starting(0, chart.boxes[steps[0].edge.source].centre)
    for edge, beat in steps:
        parts = cubics(chart.routes[edge].curve)
        end = beat + len(edge.throws)
        time_on_edge = len(edge.throws) - DEPARTURE - (1 - ARRIVAL)
        if track[-1].time < beat:
            track.ease(beat, chart.boxes[edge.source].centre)
        track.ease(beat + DEPARTURE, parts[0][0])
        for index, (_, leave, arrive, point) in enumerate(parts, 1):
            time = beat + DEPARTURE + time_on_edge * index / len(parts)
            track.append(Key(time, point, leave, arrive))
        track.ease(end, chart.boxes[edge.target].centre)
    return track
