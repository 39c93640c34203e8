"""The small figures that number a walk's beats, each in a free place beside its throw."""

from collections.abc import Mapping, Sequence
from math import inf

from juggling.figures.diagram.chart import Chart
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import text_width
from juggling.model.diagram import Edge, Step

BEAT_SIZE = 13


def beats_by_edge(steps: Sequence[Step]) -> dict[Edge, list[int]]:
    """The beat, from 0, on which the walk enters each edge, every time."""
    beats: dict[Edge, list[int]] = {}
    for edge, beat in steps:
        beats.setdefault(edge, []).append(beat)
    return beats


def beat_numbers(beats: Sequence[int]) -> str:
    """As they stand beside an edge.

    >>> beat_numbers([0, 3, 4, 5, 8, 9])
    '1,4–6,9,10'
    """
    runs: list[list[int]] = []
    for beat in beats:
        if runs and runs[-1][-1] == beat:
            runs[-1].append(beat + 1)
        else:
            runs.append([beat + 1])
    parts = [f"{r[0]}–{r[-1]}" if len(r) > 2 else ",".join(map(str, r)) for r in runs]
    return ",".join(parts[:7]) + "…" * (len(parts) > 7)


def beat_spots(chart: Chart, beats: Mapping[Edge, list[int]]) -> dict[Edge, Spot]:
    """A free place for each edge's beat numbers, next to its throw."""
    numbers, spots = Space(), {}
    for edge, taken in beats.items():
        text = beat_numbers(taken)
        size = complex(text_width(text, BEAT_SIZE) + 2, BEAT_SIZE - 1)
        spots[edge] = Spot(place_beside(chart, chart.routes[edge].label, size, numbers), size, text)
        numbers.take(spots[edge])
    return spots


def place_beside(chart: Chart, spot: Spot, size: Point, taken: Space) -> Point:
    """The clearest centre for a box of this size, on the outer side if all else is equal."""
    boxes, labels, lines = chart.obstacles
    inside = Spot(chart.corner + chart.size / 2, chart.size - size)
    reach, side = (
        (spot.size + size) / 2 + 2 + 1j,
        1 if spot.centre.real >= inside.centre.real else -1,
    )
    best, least = spot.centre, inf
    for x, y in _AROUND:
        centre = spot.centre + complex(side * x * reach.real, y * reach.imag)
        overlaps = (
            boxes.clashes(centre, size)
            + taken.clashes(centre, size + 6)
            + 9 * (not inside.holds(centre, 1))
        )
        near_another = labels.clashes(centre, size + 12 + 12j) > 1
        cost = (
            100 * overlaps
            + 4 * near_another
            + min(3, lines.clashes(centre, size))
            + 3 * (abs(y) > 1.1)
        )
        if cost < least:
            best, least = centre, cost
        if not least:
            break
    return best


_AROUND = [
    *((1, 0), (-1, 0), (0, -1), (0, 1)),
    *((x, y) for y in (-1, 1, -0.5, 0.5) for x in (0.6, -0.6, 1, -1)),
    *((x, y) for y in (-1.7, 1.7) for x in (0, 0.7, -0.7)),
]
