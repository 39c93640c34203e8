"""Curves made of cubics: points along them, loops, and cutting them to the rims of boxes."""

from collections.abc import Iterator
from functools import lru_cache

from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point, bezier
from juggling.figures.shapes import Spline


def loop_through(state: Point, label: Point, width: float = 19) -> Spline:
    across, middle = 1j * (label - state) / abs(label - state) * width, (label + state) / 2
    return state, middle - across, label - across, label, label + across, middle + across, state


def loops_round(box: Spot, label: Spot, width: float) -> Iterator[Spline]:
    """A loop on each side of a state, and then at each corner."""
    gap = (box.size + label.size) / 2 + 16 + 18j
    for way in (1, -1, 1j, -1j, 0.8 + 0.9j, -0.8 + 0.9j, 0.8 - 0.9j, -0.8 - 0.9j):
        inside = box.centre + way.real * (box.size.real - box.size.imag) / 2
        yield loop_through(
            inside, box.centre + complex(way.real * gap.real, way.imag * gap.imag), width
        )


def cubics(curve: Spline) -> list[Spline]:
    return [curve[at : at + 4] for at in range(0, len(curve) - 1, 3)]


def point_on(curve: Spline, share: float) -> Point:
    """Each cubic takes an equal share."""
    along = share * (len(curve) // 3)
    at = min(int(along), len(curve) // 3 - 1)
    t, s = along - at, 1 - along + at
    a, b, c, d = curve[3 * at : 3 * at + 4]
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d)


@lru_cache(maxsize=4_096)
def traced(curve: Spline) -> list[Point]:
    """Points along a curve, a few pixels apart."""
    points = [curve[0]]
    for cubic in cubics(curve):
        steps = 2 + int(abs(cubic[3] - cubic[0]) + abs(cubic[1] - cubic[0])) // 12
        points += [point_on(cubic, step / steps) for step in range(1, steps + 1)]
    return points


@lru_cache(maxsize=4_096)
def rim_to_rim(curve: Spline, source: Spot, target: Spot, head: float = 9) -> tuple[Spline, Point]:
    """The part of a curve between the boxes that it starts and ends in, and its arrow's tip."""
    backwards = _outside(_outside(curve, source, 1)[::-1], target, 1)
    tip = backwards[0]
    return _outside(backwards, Spot(tip, 1.7 * head * (1 + 1j)), 0)[::-1], tip


def _outside(curve: Spline, box: Spot, margin: float) -> Spline:
    while len(curve) > 4 and box.holds(curve[3], margin):
        curve = curve[3:]
    cubic, inside = curve[:4], 0.0
    outside = next((n / 8 for n in range(1, 8) if not box.holds(point_on(cubic, n / 8), margin)), 1)
    for _ in range(9):
        share = (inside + outside) / 2
        if box.holds(point_on(cubic, share), margin):
            inside = share
        else:
            outside = share
    return (*(bezier(cubic[first:], outside) for first in range(4)), *curve[4:])
