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


Events = dict[float, tuple[Point, Point | None]]  # by time: a place, and the velocity there


def through(events: Events) -> Track:
    """A smooth track. With no velocity given, it heads from the place before to the one after."""
    times = sorted(events)

    def velocity(index: int) -> Point:
        given = events[times[index]][1]
        if given is not None or not 0 < index < len(times) - 1:
            return given or 0
        before, after = times[index - 1], times[index + 1]
        return (events[after][0] - events[before][0]) / (after - before)

    track = Track.starting(times[0], events[times[0]][0])
    for index, (before, time) in enumerate(pairwise(times)):
        third = (time - before) / 3
        leave = events[before][0] + velocity(index) * third
        point = events[time][0]
        track.append(Key(time, point, leave, point - velocity(index + 1) * third))
    return track


def bezier(points: Sequence[Point], share: float) -> Point:
    """The point at a share of the way along a Bézier curve, by de Casteljau's algorithm."""
    while len(points) > 1:
        points = [a + (b - a) * share for a, b in pairwise(points)]
    return points[0]


def arch(start: Point, end: Point, rise: float) -> Point:
    """The control point of a parabola that peaks this far above the middle of its chord."""
    return (start + end) / 2 - 2j * rise
