"""The small figures that number a walk's beats, each in a free place beside its throw."""

from collections.abc import Mapping, Sequence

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
    boxes, labels, lines = chart.obstacles
    numbers = Space()
    inside = Spot(chart.corner + chart.size / 2, chart.size)

    def trouble(centre: Point, size: Point) -> float:
        cut_off = not (inside.holds(centre - size / 2, 1) and inside.holds(centre + size / 2, 1))
        near_another = labels.clashes(centre, size + 12 + 12j) > 1
        overlaps = boxes.clashes(centre, size) + numbers.clashes(centre, size + 6) + cut_off
        return 100 * overlaps + 2 * near_another + min(3, lines.clashes(centre, size))

    spots = {}
    for edge, taken in beats.items():
        label, text = chart.routes[edge].label, beat_numbers(taken)
        size = complex(text_width(text, BEAT_SIZE) + 2, BEAT_SIZE - 1)
        reach = (label.size + size) / 2 + 2 + 1j
        side = 1 if label.centre.real >= inside.centre.real else -1
        best, least = label.centre, 1e9
        for x, y in _AROUND:
            centre = label.centre + complex(side * x * reach.real, y * reach.imag)
            if (cost := trouble(centre, size) + 3 * (abs(y) > 1.1)) < least:
                best, least = centre, cost
            if not least:
                break
        spots[edge] = Spot(best, size, text)
        numbers.take(spots[edge])
    return spots


_AROUND = [
    *((1, 0), (-1, 0), (0, -1), (0, 1)),
    *((x, y) for y in (-1, 1, -0.5, 0.5) for x in (0.6, -0.6, 1, -1)),
    *((x, y) for y in (-1.7, 1.7) for x in (0, 0.7, -0.7)),
]
