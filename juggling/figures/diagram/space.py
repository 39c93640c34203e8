"""Boxes on a page, and finding room among them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from juggling.figures.motion import Point

Sides = tuple[float, float, float, float]  # left, top, right and bottom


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


def sides_of(centre: Point, size: Point) -> Sides:
    half = size / 2
    low = centre - half
    high = centre + half
    return low.real, low.imag, high.real, high.imag


def clashes_among(boxes: Iterable[Sides], centre: Point, size: Point) -> int:
    """How many of a few boxes overlap a box of this size."""
    left, top, right, bottom = sides_of(centre, size)
    found = 0
    for x, y, far_x, far_y in boxes:
        if x < right and left < far_x and y < bottom and top < far_y:
            found += 1
    return found


class Space:
    """Boxes that others should keep clear of, filed by height."""

    BAND = 32

    def __init__(self, spots: Iterable[Spot] = ()) -> None:
        self._bands: defaultdict[int, list[Sides]] = defaultdict(list)
        for spot in spots:
            self.take(spot)

    def take(self, spot: Spot) -> None:
        box = sides_of(spot.centre, spot.size)
        for band in self._bands_of(box):
            self._bands[band].append(box)

    def include(self, other: "Space") -> None:
        """Take all of another's boxes."""
        for band, boxes in other._bands.items():
            self._bands[band] += boxes

    def free(self, spot: Spot) -> None:
        box = sides_of(spot.centre, spot.size)
        for band in self._bands_of(box):
            self._bands[band].remove(box)

    def _bands_of(self, box: Sides) -> range:
        """A box is filed in every band that it reaches into."""
        _, top, _, bottom = box
        return range(int(top // self.BAND), int(bottom // self.BAND) + 1)

    def overlapping(self, centre: Point, size: Point) -> list[Sides]:
        """The boxes that overlap a box of this size."""
        left, top, right, bottom = sides_of(centre, size)
        first_band = int(top // self.BAND)
        found = []
        for band in range(first_band, int(bottom // self.BAND) + 1):
            for box in self._bands.get(band, ()):
                overlaps = box[0] < right and left < box[2] and box[1] < bottom and top < box[3]
                # A box that began in an earlier band has been found there.
                if overlaps and (band == first_band or box[1] >= band * self.BAND):
                    found.append(box)
        return found

    def clashes(self, centre: Point, size: Point) -> int:
        """How many of the boxes overlap a box of this size."""
        return len(self.overlapping(centre, size))

    def points_within(self, reach: float, points: Iterable[Point]) -> int:
        """How many of the points are in a box, once each box has grown by this on every side."""
        count = 0
        for point in points:
            left, right = point.real - reach, point.real + reach
            top, bottom = point.imag - reach, point.imag + reach
            upper, lower = int(top // self.BAND), int(bottom // self.BAND)
            boxes = self._bands.get(upper, [])
            if lower != upper:  # a reach is less than half a band
                boxes = boxes + self._bands.get(lower, [])
            for x, y, far_x, far_y in boxes:
                if x < right and left < far_x and y < bottom and top < far_y:
                    count += 1
                    break
        return count
