"""What is drawn over the state diagram: the walk, the throws open now, and the moving marker."""

from collections.abc import Container
from dataclasses import replace
from functools import partial
from itertools import chain, pairwise

from juggling.figures.diagram.chart import NODE_HEIGHT, Chart, Edge
from juggling.figures.motion import Point, Track
from juggling.figures.shapes import (
    Box,
    Curve,
    Group,
    Line,
    Picture,
    Shape,
    arrow,
    disc,
    lit,
    pill,
    text_width,
)
from juggling.figures.views.timeline import ARRIVAL, at_state
from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.model.words import elided, state_label, state_text, throws_text

MOST_OPEN_DRAWN, FEW_OPEN, FEW_PATHS = 60, 5, 12


def walk_overlay(chart: Chart, walk: Walk | None, offers: bool = True, rest: str = "") -> Picture:
    """With a style for `rest`, the other edges and states are drawn too, under the walk."""
    corner, size = chart.bounds
    picture = Picture("State diagram", corner, size, [], min_scale=0.6, max_scale=1.5)
    if walk is None:
        return replace(picture, shapes=_background(chart, rest, (), (), ()))
    steps = list(pairwise(walk.states))
    walked = dict.fromkeys(steps)
    outgoing = [(walk.end, later) for later in chart.diagram.succ[walk.end]] if offers else []
    opens = [edge for edge in outgoing if edge not in walked][:MOST_OPEN_DRAWN]
    # A fan of many arrows would bury the walk, so then each state wears its throw as a badge.
    arrows = opens if len(opens) <= FEW_OPEN else [edge for edge in opens if edge[0] == edge[1]]
    paths = {edge: chart.points(*edge) for edge in [*walked, *arrows]}
    texts = {
        edge: elided(throws_text(chart.diagram.edges[edge]["throws"]), 14)
        for edge in [*walked, *opens]
    }
    spots = _label_spots(chart, paths, texts)

    def visited(state: State, style: str) -> Shape:
        return Group(_state_pill(chart, state, style), role="steady")

    def label(edge: Edge, style: str) -> Group:
        shapes = pill(spots[edge], texts[edge], style, height=20)
        if style == "thrown":  # it lies on the label that takes the clicks
            return Group(shapes, role="steady")
        action = {"do": "edge", "from": state_text(edge[0]), "to": state_text(edge[1])}
        if edge in walked:
            return Group(shapes, action=action, hovers=steps.index(edge), role="steady")
        return Group(shapes, action=action)

    ring = Box(chart.centres[walk.end], chart.widths[walk.end] + 8, NODE_HEIGHT + 8, "ring", 18)
    dot = Group([disc(0, 7, "marker")], role="steady")
    covered = {*walk.states, *(later for _, later in opens)}
    shapes = [
        *_background(chart, rest, covered, paths, texts),
        *(part for edge in arrows for part in arrow(paths[edge], "option", 9)),
        *(Line(paths[edge], "halo") for edge in walked),
        *(lit(beat, [Line(paths[edge], "glow")]) for beat, edge in enumerate(steps)),
        *(part for edge in walked for part in arrow(paths[edge], "step", 12)),
        *(Group(_state_pill(chart, to, "next")) for _, to in opens if to not in walk.states),
        *([ring] if offers else []),
        *(label(edge, "offer") for edge in opens),
        *([Group([dot], _marker(chart, steps, paths))] if steps else []),
        *(visited(state, "visited") for state in dict.fromkeys(walk.states)),
        *(at_state(at, [visited(state, "current")]) for at, state in enumerate(walk.states)),
        *(label(edge, "throw") for edge in walked),
        *(lit(beat, [label(edge, "thrown")]) for beat, edge in enumerate(steps)),
    ]
    return replace(picture, shapes=shapes, period=len(steps))


def whole_picture(chart: Chart, walk: Walk | None, edges: str = "edge") -> Picture:
    """For exports, where there is no vis-network to draw the background."""
    return walk_overlay(chart, walk, offers=False, rest=edges)


def _background(
    chart: Chart,
    style: str,
    covered: Container[State],
    drawn: Container[Edge],
    labelled: Container[Edge],
) -> list[Shape]:
    """What the overlay leaves out. An edge whose target wears its throw needs no arrowhead."""
    if not style:
        return []
    shapes: list[Shape] = []
    for edge in chart.diagram.edges:
        if edge not in labelled:
            shapes += arrow(chart.points(*edge), style, 8)
        elif edge not in drawn:
            start, end = (chart.centres[state] for state in edge)
            shapes.append(Curve(start, chart.via(*edge), end, style))
    bare = (state for state in chart.centres if state not in covered)
    return [*shapes, *(Group(_state_pill(chart, state, "state")) for state in bare)]


def _state_pill(chart: Chart, state: State, style: str) -> list[Shape]:
    return pill(chart.centres[state], state_label(state), style, chart.widths[state], NODE_HEIGHT)


def _marker(chart: Chart, steps: list[Edge], paths: dict[Edge, list[Point]]) -> Track:
    track = Track.starting(0, chart.centres[steps[0][0]])
    for beat, edge in enumerate(steps):
        points = paths[edge][::2]
        track.ease(beat + 0.1, points[0])
        for index, point in enumerate(points[1:], 1):
            track.fly(beat + 0.1 + (ARRIVAL - 0.1) * index / (len(points) - 1), point)
        track.ease(beat + 1, chart.centres[edge[1]])
    return track


def _label_spots(
    chart: Chart, paths: dict[Edge, list[Point]], texts: dict[Edge, str]
) -> dict[Edge, Point]:
    """A clear place on each drawn edge. An edge that is not drawn is labelled at its target."""
    placed: list[tuple[Point, float]] = []

    def clashes(spot: Point, half: float) -> int:
        x, y = spot.real, spot.imag
        labels = [
            other
            for other, reach in placed[-80:]
            if abs(other.imag - y) < 21 and abs(other.real - x) < half + reach
        ]
        return len(labels) + len(chart.states_at(spot, complex(half, 9)))

    def at_crossing(spot: Point, edge: Edge) -> bool:
        """A label there could belong to either edge. Among many edges, no place is free of that."""
        others = (path for other, path in paths.items() if other != edge)
        return len(paths) <= FEW_PATHS and any(
            abs(point - spot) < 18 for path in others for point in path
        )

    spots = {}
    for edge in sorted(texts, key=paths.__contains__):
        (source, target), half = edge, max(10, text_width(texts[edge], "throw-text") / 2 + 6)
        if edge not in paths:
            spot = chart.centres[target] - (chart.widths[target] / 2 + half - 2)
        elif source == target:
            spot = paths[edge][7] + chart.loop_side(source) * (half - 4)
        else:
            places = [paths[edge][at] for at in (6, 5, 7, 4, 8, 3, 9)]
            asides = (half + 4, -half - 4, 16j, -16j)
            alone = (place for place in places if not at_crossing(place, edge))
            beside = [place + aside for place in places[:5] for aside in asides]
            clear = (place for place in chain(alone, places, beside) if not clashes(place, half))
            spot = next(clear, None) or min(places + beside, key=partial(clashes, half=half))
        spots[edge] = spot
        placed.append((spot, half))
    return spots
