"""Boxes on a page, and finding room among them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from juggling.figures.motion import Point

_Sides = tuple[float, float, float, float]  # left, top, right and bottom


class Spot(NamedTuple):
    """A box with some text in it."""

    centre: Point
    size: Point
    text: str = ""

    @property
    def left(self) -> float:
        return self.centre.real - self.size.real / 2

    @property
    def right(self) -> float:
        return self.centre.real + self.size.real / 2

    def holds(self, point: Point, margin: float = 0) -> bool:
        """Whether a point is inside, once the box has grown by a margin on every side."""
        gap = point - self.centre
        wide, tall = self.size.real / 2 + margin, self.size.imag / 2 + margin
        return abs(gap.real) < wide and abs(gap.imag) < tall

    def contains(self, other: "Spot") -> bool:
        return Spot(self.centre, self.size - other.size).holds(other.centre, margin=0.5)


def overlap(one: Spot, other: Spot) -> bool:
    gap = one.centre - other.centre
    reach = (one.size + other.size) / 2
    return abs(gap.real) < reach.real and abs(gap.imag) < reach.imag


def _sides(spot: Spot) -> _Sides:
    half = spot.size / 2
    low, high = spot.centre - half, spot.centre + half
    return low.real, low.imag, high.real, high.imag


class Space:
    """Boxes that others should keep clear of, filed by height."""

    BAND = 32

    def __init__(self, spots: Iterable[Spot] = ()) -> None:
        self._bands: defaultdict[int, list[_Sides]] = defaultdict(list)
        for spot in spots:
            self.take(spot)

    def take(self, spot: Spot) -> None:
        box = _sides(spot)
        for band in self._bands_of(box):
            self._bands[band].append(box)

    def include(self, other: "Space") -> None:
        """Take all of another's boxes."""
        for band, boxes in other._bands.items():
            self._bands[band] += boxes

    def free(self, spot: Spot) -> None:
        box = _sides(spot)
        for band in self._bands_of(box):
            self._bands[band].remove(box)

    def _bands_of(self, box: _Sides) -> range:
        """A box is filed in every band that it reaches into."""
        _, top, _, bottom = box
        return range(int(top // self.BAND), int(bottom // self.BAND) + 1)

    def clashes(self, centre: Point, size: Point) -> int:
        """How many of the boxes overlap a box of this size."""
        low, high = centre - size / 2, centre + size / 2
        left, top = low.real, low.imag
        right, bottom = high.real, high.imag
        first_band = int(top // self.BAND)
        found = 0
        for band in range(first_band, int(bottom // self.BAND) + 1):
            for x, y, far_x, far_y in self._bands.get(band, ()):
                overlaps = x < right and left < far_x and y < bottom and top < far_y
                # A box that began in an earlier band has been counted there.
                if overlaps and (band == first_band or y >= band * self.BAND):
                    found += 1
        return found
