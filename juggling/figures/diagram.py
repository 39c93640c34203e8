"""What is drawn over the state diagram: the walk, the throws open now, and the moving marker."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

from juggling.figures.chart import NODE_HEIGHT, Chart, Edge
from juggling.figures.motion import Point, Track
from juggling.figures.shapes import (
    Box,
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
from juggling.figures.timeline import ARRIVAL, at_state
from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.model.words import elided, state_label, state_text, throws_text

MOST_OPEN_DRAWN, FEW_OPEN = 60, 5


def walk_overlay(chart: Chart, walk: Walk | None, offers: bool = True) -> Picture:
    corner, size = chart.bounds
    picture = Picture("State diagram", corner, size, [], max_scale=1.5)
    if walk is None:
        return picture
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

    def state_pill(state: State, style: str) -> Shape:
        size = chart.widths[state], NODE_HEIGHT
        shapes = pill(chart.centres[state], state_label(state), style, *size)
        return Group(shapes, role="" if style == "next" else "steady")

    def label(edge: Edge, style: str) -> Shape:
        shapes = pill(spots[edge], texts[edge], style, height=20)
        return Group(shapes, role="" if style == "offer" else "steady")

    def clickable(edge: Edge, shape: Shape) -> Group:
        action = {"do": "edge", "from": state_text(edge[0]), "to": state_text(edge[1])}
        return Group([shape], action=action, hovers=steps.index(edge) if edge in walked else None)

    ring = Box(chart.centres[walk.end], chart.widths[walk.end] + 8, NODE_HEIGHT + 8, "ring", 18)
    dot = Group([disc(0, 7, "marker")], role="steady")
    shapes = [
        *(part for edge in arrows for part in arrow(paths[edge], "option", 9)),
        *(Line(paths[edge], "halo") for edge in walked),
        *(lit(beat, [Line(paths[edge], "glow")]) for beat, edge in enumerate(steps)),
        *(part for edge in walked for part in arrow(paths[edge], "step", 12)),
        *(state_pill(later, "next") for _, later in opens if later not in walk.states),
        *([ring] if offers else []),
        *([Group([dot], _marker(chart, steps, paths))] if steps else []),
        *(state_pill(state, "visited") for state in dict.fromkeys(walk.states)),
        *(at_state(at, [state_pill(state, "current")]) for at, state in enumerate(walk.states)),
        *(clickable(edge, label(edge, "offer")) for edge in opens),
        *(clickable(edge, label(edge, "throw")) for edge in walked),
        *(lit(beat, [label(edge, "thrown")]) for beat, edge in enumerate(steps)),
    ]
    return replace(picture, shapes=shapes, period=len(steps))


def whole_picture(chart: Chart, walk: Walk | None, edges: str = "edge") -> Picture:
    """The background too, for exports, where there is no vis-network to draw it."""
    overlay = walk_overlay(chart, walk, offers=False)
    shapes = [part for edge in chart.diagram.edges for part in arrow(chart.points(*edge), edges, 8)]
    for state, centre in chart.centres.items():
        shapes += pill(centre, state_label(state), "state", chart.widths[state], NODE_HEIGHT)
    return replace(overlay, shapes=[*shapes, *overlay.shapes])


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
        gaps = ((spot - other, half + reach) for other, reach in placed[-80:])
        labels = sum(abs(gap.imag) < 21 and abs(gap.real) < reach for gap, reach in gaps)
        return labels + len(chart.states_at(spot, complex(half, 9)))

    spots = {}
    for edge in sorted(texts, key=paths.__contains__):
        (source, target), half = edge, max(10, text_width(texts[edge], "throw-text") / 2 + 6)
        if edge not in paths:
            spot = chart.centres[target] - (chart.widths[target] / 2 + half - 5)
        elif source == target:
            spot = paths[edge][7] + chart.loop_side(source) * (half - 4)
        else:
            places = [paths[edge][at] for at in (6, 5, 7, 4, 8, 3, 9)]
            asides = (half + 4, -half - 4, 16j, -16j)
            places += [place + aside for place in places[:5] for aside in asides]
            clear = (place for place in places if not clashes(place, half))
            spot = next(clear, None) or min(places, key=partial(clashes, half=half))
        spots[edge] = spot
        placed.append((spot, half))
    return spots
