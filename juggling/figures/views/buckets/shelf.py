"""Where the buckets, and the balls in them, stand."""

from collections import Counter
from collections.abc import Sequence
from itertools import product
from math import ceil, sqrt
from typing import NamedTuple

from juggling.figures.motion import Point
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.figures.shapes import (
    Line,
    Picture,
    Shape,
    Text,
    disc,
)
from juggling.model.hands import HAND_NAMES
from juggling.model.rules import Rules
from juggling.patterns.flights import Flight
from juggling.support.words import plural

RADIUS = 13
CELL = 29  # the room for one ball
FEW_BUCKETS = 5  # fewer than this stand further apart
TEXT_ROOM = 22
MAX_SCALE = 2.6
LOWEST_FLIGHT = 40  # above the buckets' rims
MOST_SLOTS_DRAWN = 1_500


class Shelf(NamedTuple):
    """Bucket 0 is the hand, and the floor is y = 0.

    In synchronous juggling each hand has a row, the left above the right, and a bucket is 2 beats.
    """

    capacity: int
    buckets: int
    rows: int
    lowered: float = 0  # how much lower the balls fly, to fit a shallow room

    @classmethod
    def of(cls, rules: Rules, room: RoomToDraw | None = None) -> "Shelf":
        shelf = cls(rules.capacity, max(1, rules.max_throw // rules.stride), rules.stride)
        if room is None:
            return shelf
        scale = max(room.width / shelf.size.real, room.text / TEXT_ROOM)
        scale = min(scale, room.text / USUAL_TEXT)  # large buckets are not worth flat throws
        return shelf.lowered_by(max(0, shelf.size.imag - room.height / scale))

    def lowered_by(self, height: float) -> "Shelf":
        lowest = self.depth + self.stack + LOWEST_FLIGHT
        return self._replace(lowered=min(height, self.headroom - lowest))

    def need(self, text: float) -> Need:
        """At the least, its text is as large as it has room for, and its balls fly low."""
        least = self.lowered_by(self.headroom).size * text / TEXT_ROOM
        scale = 1.25 if self.buckets < FEW_BUCKETS else 1
        return Need(least, self.size * scale * text / USUAL_TEXT)

    @property
    def size(self) -> Point:
        """Of its picture."""
        return complex((self.buckets + 0.5) * self.pitch, 28) - self.corner

    @property
    def corner(self) -> Point:
        top = self.headroom + CELL / 2 - self.floor(self.rows - 1).imag
        return complex(-max(self.width / 2 + 8, 36), -top)

    def floor(self, row: int) -> Point:
        return -1j * row * (self.depth + 40)

    def row_of(self, hand: int) -> int:
        return hand % self.rows

    def places(self, flights: Sequence[Flight]) -> list[tuple[int, int]]:
        """Each flight's slot in the bucket where it lands, and that bucket's row."""
        taken: Counter[tuple[int, int]] = Counter()
        places = []
        for flight in flights:
            bucket = flight.landing, self.row_of(flight.toss.catcher)
            places.append((taken[bucket], bucket[1]))
            taken[bucket] += 1
        return places

    @property
    def across(self) -> int:
        """How many balls lie side by side in a bucket."""
        return 1 if self.capacity < 4 else ceil(sqrt(self.capacity))

    @property
    def width(self) -> float:
        return self.across * CELL + (20 if self.buckets < FEW_BUCKETS else 6)

    @property
    def depth(self) -> float:
        return ceil(self.capacity / self.across) * CELL + 8

    @property
    def stack(self) -> float:
        """How far the top ball of a full bucket is above the bottom one. They may fly like that."""
        return (ceil(self.capacity / self.across) - 1) * CELL

    @property
    def pitch(self) -> float:
        """From the middle of one bucket to the next."""
        return self.width + (28 if self.buckets < FEW_BUCKETS else 12)

    @property
    def headroom(self) -> float:
        """The height above the top row's floor in which the balls fly."""
        least = self.depth + self.stack + (80 if self.rows == 1 else 56)
        return max(least, min(0.3 * self.pitch * self.buckets, 260)) - self.lowered

    def spot(self, bucket: float, slot: int, row: int = 0) -> Point:
        """The centre of a ball. Slots fill a bucket from the bottom."""
        layer, column = divmod(slot, self.across)
        x = bucket * self.pitch + (column - (self.across - 1) / 2) * CELL
        return self.floor(row) + complex(x, -(layer + 0.5) * CELL - 3)

    def rise(self, height: int) -> float:
        """How high a ball arches on its way to this bucket."""
        lowest = self.depth + 12
        highest = self.headroom - self.stack - 24
        return lowest + (highest - lowest) * (height - 1) / max(1, self.buckets - 1)

    def cup(self, bucket: int, row: int, style: str) -> Line:
        middle = self.floor(row) + bucket * self.pitch
        rim = -1j * self.depth
        left, right = (middle + side * self.width / 2 for side in (-1, 1))
        return Line([left + rim, left, right, right + rim], style)

    def cups(self, count: int) -> list[Shape]:
        """The first buckets of every row, empty."""
        every = list(product(range(1, count + 1), range(self.rows)))
        shapes: list[Shape] = [self.cup(bucket, row, "bucket") for bucket, row in every]
        if len(every) * self.capacity <= MOST_SLOTS_DRAWN:
            shapes += [
                disc(self.spot(bucket, slot, row), RADIUS - 2, "slot")
                for bucket, row in every
                for slot in range(self.capacity)
            ]
        return shapes

    def hands(self) -> list[Shape]:
        names = HAND_NAMES if self.rows > 1 else ("hand",)
        return [
            shape
            for row, name in enumerate(names)
            for shape in (self.cup(0, row, "hand"), Text(self.floor(row) + 15j, name, "label"))
        ]

    def numbers(self) -> list[Shape]:
        """Under each bucket, the beats until its balls land."""
        buckets = range(1, self.buckets + 1)
        return [Text(at * self.pitch + 15j, str(at * self.rows), "label") for at in buckets]

    def picture(
        self, shapes: list[Shape], period: int = 0, recolour: Sequence[int] = ()
    ) -> Picture:
        title = f"{plural(self.buckets, 'bucket')} of capacity {self.capacity}"
        if self.rows > 1:
            title += " for each hand"
        return Picture(
            title=title,
            corner=self.corner,
            size=self.size,
            shapes=shapes,
            period=period,
            recolour=recolour,
            text_room=TEXT_ROOM,
            max_scale=MAX_SCALE,
        )
