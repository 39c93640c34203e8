"""Boxes on a page, and finding room among them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from juggling.figures.motion import Point


class Spot(NamedTuple):
    """A box with some text in it."""

    centre: Point
    size: Point
    text: str = ""

    def holds(self, point: Point, margin: float = 0) -> bool:
        gap = point - self.centre
        wide, tall = self.size.real / 2 + margin, self.size.imag / 2 + margin
        return abs(gap.real) < wide and abs(gap.imag) < tall


class Space:
    """Boxes that others should keep clear of, filed by height."""

    BAND = 32

    def __init__(self, spots: Iterable[Spot] = ()) -> None:
        self._bands: defaultdict[int, list[tuple[float, float, float, float]]] = defaultdict(list)
        for spot in spots:
            self.take(spot)

    def take(self, spot: Spot) -> None:
        for band, box in self._entries(spot):
            self._bands[band].append(box)

    def free(self, spot: Spot) -> None:
        for band, box in self._entries(spot):
            self._bands[band].remove(box)

    def _entries(self, spot: Spot) -> list[tuple[int, tuple[float, float, float, float]]]:
        low, high = spot.centre - spot.size / 2, spot.centre + spot.size / 2
        bands = range(int(low.imag // self.BAND), int(high.imag // self.BAND) + 1)
        return [(band, (low.real, low.imag, high.real, high.imag)) for band in bands]

    def clashes(self, centre: Point, size: Point) -> int:
        low, high = centre - size / 2, centre + size / 2
        left, top, right, bottom = low.real, low.imag, high.real, high.imag
        found = 0
        for band in range(first := int(top // self.BAND), int(bottom // self.BAND) + 1):
            for x, y, far_x, far_y in self._bands.get(band, ()):
                if x < right and left < far_x and y < bottom and top < far_y:
                    found += band == first or y >= band * self.BAND  # in its first band only
        return found
