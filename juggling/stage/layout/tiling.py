"""Cutting a rectangle into panels, by what each one needs. It knows nothing of the views."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, product
from math import log
from typing import NamedTuple

from juggling.figures.motion import Point
from juggling.figures.room import Need

GAP = 8  # between panels
MOST_STACKED = 3
MOST_REORDERED = 5  # with more panels than this, they keep their order
# What counts against a tiling. A panel of half its wished size costs 0.7.
COST_OF_CUTTING = 3
COST_OF_REORDERING = 0.4
COST_OF_ROWS = 0.15

Stacks = tuple[tuple[int, ...], ...]  # the panels of each, from the top


class Rect(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def size(self) -> Point:
        return complex(self.width, self.height)

    def holds(self, size: Point) -> bool:
        return size.real <= self.width + 0.01 and size.imag <= self.height + 0.01


@lru_cache(maxsize=256)
def tiled(area: Rect, choices: tuple[tuple[Need, ...], ...]) -> list[Rect]:
    """The best rectangle for each panel, where a panel may meet any one of its needs.

    Every way to stack the panels in columns is tried, and two panels may also stand in rows.
    """

    def candidates() -> Iterator[tuple[float, list[Rect]]]:
        for needs in product(*choices):
            for columns in _ways_to_stack(len(needs)):
                rects = _in_columns(area, needs, columns)
                order = [panel for column in columns for panel in column]
                reordering = 0 if order == sorted(order) else COST_OF_REORDERING
                yield _cost(rects, needs) + reordering, rects
            if len(needs) == 2:
                rects = in_rows(area, needs)
                yield _cost(rects, needs) + COST_OF_ROWS, rects

    _, best = min(candidates(), key=lambda candidate: candidate[0])
    return best


def in_rows(area: Rect, needs: Sequence[Need]) -> list[Rect]:
    """One panel under another."""
    return _in_columns(area, needs, (tuple(range(len(needs))),))


def side_by_side(area: Rect, needs: Sequence[Need]) -> list[Rect]:
    """Each panel in a column of its own."""
    return _in_columns(area, needs, tuple((panel,) for panel in range(len(needs))))


def _ways_to_stack(count: int) -> list[Stacks]:
    """The first of several panels has a column to itself."""
    ways: list[Stacks] = [((0,),)]
    for panel in range(1, count):
        longer = []
        for columns in ways:
            longer.append((*columns, (panel,)))
            first = 1 if count <= MOST_REORDERED else max(1, len(columns) - 1)
            for at in range(first, len(columns)):
                if len(columns[at]) < MOST_STACKED:
                    longer.append((*columns[:at], *columns[at + 1 :], (*columns[at], panel)))
        ways = longer
    return ways


def _in_columns(area: Rect, needs: Sequence[Need], columns: Stacks) -> list[Rect]:
    across = _cut(
        area.left,
        area.width,
        least=[max(needs[panel].least.real for panel in column) for column in columns],
        enough=[max(needs[panel].enough.real for panel in column) for column in columns],
    )
    rects = {}
    for column, (left, width) in zip(columns, across, strict=True):
        down = _cut(
            area.top,
            area.height,
            least=[needs[panel].least.imag for panel in column],
            enough=[_height_wished(needs[panel], width) for panel in column],
        )
        for panel, (top, height) in zip(column, down, strict=True):
            rects[panel] = Rect(left, top, width, height)
    return [rects[panel] for panel in range(len(needs))]


def _height_wished(need: Need, width: float) -> float:
    """A picture that is short of width has no use for all its height."""
    return max(need.least.imag, need.enough.imag * min(1, width / need.enough.real))


def _cut(
    start: float, length: float, *, least: Sequence[float], enough: Sequence[float]
) -> list[tuple[float, float]]:
    """The start and the length of each piece of a line, with gaps between them."""
    lengths = shares(max(1, length - GAP * (len(least) - 1)), least, enough)
    starts = accumulate((each + GAP for each in lengths), initial=start)
    return list(zip(starts, lengths, strict=False))


def shares(total: float, least: Sequence[float], enough: Sequence[float]) -> list[float]:
    """Each gets its least, and the rest goes by what each still lacks.

    If there is too little, the largest give way, so that as many as possible stay whole.

    >>> shares(100, least=[10, 30], enough=[50, 110])
    [30.0, 70.0]
    >>> shares(100, least=[20, 300], enough=[50, 400])
    [20, 80.0]
    """
    if total >= sum(enough):
        return [each * total / sum(enough) for each in enough]
    if total >= sum(least):
        part = (total - sum(least)) / (sum(enough) - sum(least))
        return [low + part * (high - low) for low, high in zip(least, enough, strict=True)]
    ordered = sorted(least)
    most = max((total - sum(ordered[:at])) / (len(least) - at) for at in range(len(least)))
    return [min(each, most) for each in least]


def _cost(rects: Sequence[Rect], needs: Sequence[Need]) -> float:
    def scale(rect: Rect, size: Point) -> float:
        return min(1, rect.width / size.real, rect.height / size.imag)

    cost = 0.0
    for rect, need in zip(rects, needs, strict=True):
        cost += need.loss - log(scale(rect, need.enough))
        if not rect.holds(need.least):
            cost += COST_OF_CUTTING * (1 - log(scale(rect, need.least)))
    return cost
