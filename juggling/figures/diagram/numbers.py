"""The small figures that number a walk's beats, each in a free place beside its throw."""

from collections.abc import Mapping, Sequence
from math import inf

from juggling.figures.diagram.chart import Chart
from juggling.figures.diagram.space import Space, Spot, clashes_among
from juggling.figures.motion import Point
from juggling.figures.shapes import text_width
from juggling.model.diagram import Edge, WalkStep

BEAT_SIZE = 13
MOST_RUNS = 7  # beside one edge

# The places round a box, best first. 1 is just clear of it, and x runs away from the middle.
AROUND = [
    *((1, 0), (-1, 0), (0, -1), (0, 1)),
    *((x, y) for y in (-1, 1, -0.5, 0.5) for x in (0.6, -0.6, 1, -1)),
    *((x, y) for y in (-1.7, 1.7) for x in (0, 0.7, -0.7)),
]
# What counts against a place. Each point of an edge that it covers costs 1.
OUTSIDE_COST = 900
OVERLAP_COST = 100
AMBIGUITY_COST = 4  # it is near a second throw
DISTANCE_COST = 3
MOST_EDGE_COST = 3


def beats_by_edge(steps: Sequence[WalkStep]) -> dict[Edge, list[int]]:
    """The beat, from 0, on which the walk enters each edge, every time."""
    beats: dict[Edge, list[int]] = {}
    for edge, beat in steps:
        beats.setdefault(edge, []).append(beat)
    return beats


def needs_numbers(steps: Sequence[WalkStep]) -> bool:
    """Arrows alone give the order of a walk, unless it leaves a state more than once."""
    return len({edge.source for edge, _ in steps}) < len(steps)


def beats_playing(edge: Edge, entered: Sequence[int], period: int) -> list[int]:
    """Every beat that the walk spends on an edge, given those on which it enters it."""
    return [(first + later) % period for first in entered for later in range(len(edge.throws))]


def beat_numbers(beats: Sequence[int]) -> str:
    """As they stand beside an edge. The # keeps them from being read as throws.

    >>> beat_numbers([0, 3, 4, 5, 8, 9])
    '#1,4–6,9,10'
    """
    runs: list[list[int]] = []
    for beat in beats:
        if runs and runs[-1][-1] == beat:
            runs[-1].append(beat + 1)
        else:
            runs.append([beat + 1])
    parts = [f"{run[0]}–{run[-1]}" if len(run) > 2 else ",".join(map(str, run)) for run in runs]
    text = "#" + ",".join(parts[:MOST_RUNS])
    return f"{text}…" if len(parts) > MOST_RUNS else text


def beat_spots(chart: Chart, beats: Mapping[Edge, list[int]]) -> dict[Edge, Spot]:
    """A free place for each edge's beat numbers, next to its throw."""
    numbers = Space()
    spots = {}
    for edge, taken in beats.items():
        text = beat_numbers(taken)
        size = complex(text_width(text, BEAT_SIZE) + 2, BEAT_SIZE - 1)
        spots[edge] = Spot(place_beside(chart, chart.routes[edge].label, size, numbers), size, text)
        numbers.take(spots[edge])
    return spots


def place_beside(chart: Chart, spot: Spot, size: Point, taken: Space, gap: Point = 2 + 1j) -> Point:
    """The clearest centre for a box of this size, on the outer side if all else is equal."""
    surroundings = 1.7 * spot.size + 2.7 * size + 20 + 20j  # all that a place in AROUND can touch
    near = [
        tuple(space.overlapping(spot.centre, surroundings)) for space in (*chart.obstacles, taken)
    ]
    boxes, labels, lines, numbers = near
    inside = Spot(chart.frame.centre, chart.frame.size - size)
    reach = (spot.size + size) / 2 + gap
    outwards = 1 if spot.centre.real >= inside.centre.real else -1
    best = spot.centre
    least_cost = inf
    for x, y in AROUND:
        centre = spot.centre + complex(outwards * x * reach.real, y * reach.imag)
        cost = 0 if inside.holds(centre, margin=1) else OUTSIDE_COST
        if abs(y) > 1:
            cost += DISTANCE_COST
        if cost < least_cost:
            cost += OVERLAP_COST * clashes_among(boxes, centre, size)
        if cost >= least_cost:  # the rest can only add to it
            continue
        cost += OVERLAP_COST * clashes_among(numbers, centre, size + 6)
        cost += min(MOST_EDGE_COST, clashes_among(lines, centre, size))
        if clashes_among(labels, centre, size + 12 + 12j) > 1:
            cost += AMBIGUITY_COST
        if cost == 0:
            return centre
        if cost < least_cost:
            best = centre
            least_cost = cost
    return best
