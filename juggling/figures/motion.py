"""Motion as cubic Bézier segments in time, which hold parabolas and easing exactly."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

Point = complex  # x + yi, with y growing downwards


class Key(NamedTuple):
    """Where a thing is at a time, in beats, and the two handles of the segment that led there."""

    time: float
    point: Point
    leave: Point
    arrive: Point


_TIME = attrgetter("time")


class Track(list[Key]):
    """The way that one thing moves: its keys, in order of time."""

    @classmethod
    def starting(cls, time: float, point: Point) -> "Track":
        return cls([Key(time, point, point, point)])

    def ease(self, time: float, point: Point) -> None:
        """Move to a point by this time, starting and stopping gently."""
        self.append(Key(time, point, self[-1].point, point))

    def wait(self, time: float) -> None:
        """Stay in place until this time."""
        self.ease(time, self[-1].point)

    def fly(self, time: float, point: Point, via: Point | None = None) -> None:
        """Follow the parabola with this control point; with none, a line at an even pace."""
        start = self[-1].point
        via = (start + point) / 2 if via is None else via
        self.append(Key(time, point, (start + 2 * via) / 3, (point + 2 * via) / 3))

    def between(self, start: float, end: float) -> list[Key]:
        """The keys after one time, up to another."""
        return self[bisect_right(self, start, key=_TIME) : bisect_right(self, end, key=_TIME)]

    def at(self, time: float) -> Point:
        """Where the thing is. Before the first key and after the last, it stands still."""
        index = bisect_left(self, time, key=_TIME)
        if index == 0:
            return self[0].point
        if index == len(self):
            return self[-1].point
        before, key = self[index - 1], self[index]
        share = (time - before.time) / (key.time - before.time)
        return bezier((before.point, key.leave, key.arrive, key.point), share)


def bezier(points: Sequence[Point], share: float) -> Point:
    """The point at a share of the way along a Bézier curve, by de Casteljau's algorithm."""
    while len(points) > 1:
        points = [a + (b - a) * share for a, b in pairwise(points)]
    return points[0]


def arch(start: Point, end: Point, rise: float) -> Point:
    """The control point of a parabola that peaks this far above the middle of its chord."""
    return (start + end) / 2 - 2j * rise
