"""The rows of the map: one for each level, with the lowest at the bottom.

A state's level is the sum of its balls' landing times, less that sum for the lowest state. A level
too wide for the map takes several lines.
"""

from collections import defaultdict
from collections.abc import Collection
from math import ceil, sqrt
from typing import NamedTuple

from juggling.figures.diagram.chart import Band
from juggling.figures.motion import Point
from juggling.figures.shapes import text_width
from juggling.model.diagram import Diagram
from juggling.model.states import State

SMALLEST_FONT = 11.5
FONTS = (16, 15, 14, 13, 12, SMALLEST_FONT)
AXIS = 24  # the width of the levels' numbers
MARGIN = 4
FOOT = 6  # under the lowest line, for the ground state’s loop
USUALLY_WALKED = 6  # lines
GAP = 6  # the least between two states, across and down
FULLEST_LINE = 0.88  # the rest is kept for the walk's throws
FULLEST_MAP = 0.36  # the share of its area that states may cover
ROOMY_LINE = 56
TALLEST_LINE = 140
# Larger type is used only where it leaves this much room.
AIRY_LINE = 0.6
AIRY_PITCH = 2.7  # times the font
WALK_STRETCH = 1.7  # a line that the walk spans is this much taller than others


class LevelRows(NamedTuple):
    """The states of each line, from the bottom, and the sizes that they are drawn in."""

    lines: list[list[State]]
    levels: list[int]  # of each line
    sizes: dict[State, Point]
    font: float


def states_by_level(diagram: Diagram) -> dict[int, list[State]]:
    """Lowest first. A level that has no state in this diagram is left out."""
    rules = diagram.rules
    lowest = rules.kind.air_time(next(rules.states()))
    levels = defaultdict(list)
    for state in diagram.edges() or {}:
        levels[rules.kind.air_time(state) - lowest].append(state)
    return dict(sorted(levels.items()))


def name_size(name: str, font: float) -> Point:
    return complex(round(text_width(name, font) + 0.7 * font), round(1.4 * font))


def usable_width(size: Point) -> float:
    return size.real - AXIS - MARGIN


def rows_in(diagram: Diagram, size: Point) -> LevelRows:
    """With the largest type that leaves the map airy, or else the smallest."""
    levels = states_by_level(diagram)
    for font in FONTS[:-1]:
        if len(levels) * AIRY_PITCH * font <= size.imag:
            rows = _rows(diagram, levels, font, AIRY_LINE * usable_width(size))
            if len(rows.lines) == len(levels):
                return rows
    return _rows(diagram, levels, SMALLEST_FONT, FULLEST_LINE * usable_width(size))


def _rows(diagram: Diagram, levels: dict[int, list[State]], font: float, width: float) -> LevelRows:
    name = diagram.rules.kind.name
    sizes = {state: name_size(name(state), font) for row in levels.values() for state in row}
    rows = LevelRows([], [], sizes, font)
    for level, states in levels.items():
        count = ceil(sum(sizes[state].real + GAP for state in states) / max(1, width))
        for first in range(min(count, len(states))):
            rows.lines.append(states[first::count])
            rows.levels.append(level)
    return rows


def _least_pitch(font: float) -> float:
    return name_size("", font).imag + GAP


def _covered_area(rows: LevelRows) -> float:
    return sum(size.real * size.imag for size in rows.sizes.values())


def fit(rows: LevelRows, size: Point) -> bool:
    """Whether the states have room, with enough between them for a walk."""
    widest = max(each.real for each in rows.sizes.values())
    return (
        len(rows.lines) * _least_pitch(rows.font) <= size.imag - FOOT
        and widest <= usable_width(size) / 2
        and _covered_area(rows) <= FULLEST_MAP * size.real * size.imag
    )


def size_that_fits(diagram: Diagram, shape: Point) -> Point:
    """The first size of this shape, in steps of a tenth, in which the map fits."""
    area = _covered_area(rows_in(diagram, shape)) / FULLEST_MAP
    size = shape * max(1, sqrt(area / (shape.real * shape.imag)))
    while not fit(rows_in(diagram, size), size):
        size *= 1.1
    return complex(round(size.real), round(size.imag))


def line_heights(rows: LevelRows, height: float, walked: Collection[State]) -> list[float]:
    """The lines that a walk spans get more of the spare height, since its throws go there."""
    met = [at for at, line in enumerate(rows.lines) if any(state in walked for state in line)]
    count = len(rows.lines)
    spanned = range(met[0], met[-1] + 1) if met else range(min(count, USUALLY_WALKED))
    even = height / count
    if even >= ROOMY_LINE or len(spanned) == count:
        return [min(even, TALLEST_LINE)] * count
    others = height / (count + (WALK_STRETCH - 1) * len(spanned))
    others = min(even, max(others, _least_pitch(rows.font)))
    stretched = (height - others * (count - len(spanned))) / len(spanned)
    return [stretched if at in spanned else others for at in range(count)]


def bands_of(rows: LevelRows, middles: list[float], heights: list[float]) -> tuple[Band, ...]:
    bands: dict[int, Band] = {}
    for level, middle, height in zip(rows.levels, middles, heights, strict=True):
        below = bands[level].height if level in bands else 0
        bands[level] = Band(level, top=middle - height / 2, height=below + height)
    return tuple(bands.values())
