"""The box on the screen that a view is drawn for."""

from collections.abc import Sequence
from typing import NamedTuple

from juggling.figures.motion import Point

USUAL_TEXT = 11  # pixels


class RoomToDraw(NamedTuple):
    """A box in pixels, and the smallest text that its viewer can read."""

    width: float
    height: float
    text: float = USUAL_TEXT
    touch: bool = False  # it is used with a finger

    @property
    def size(self) -> Point:
        return complex(self.width, self.height)

    def for_text(self, smallest: float) -> Point:
        """Its size in the units of a picture whose smallest text is of this size."""
        return self.size * smallest / self.text

    def holds(self, size: Point, smallest: float) -> bool:
        """Whether a picture of this size is whole here, if its smallest text can be this size."""
        spare = self.for_text(smallest) - size
        return spare.real >= 0 and spare.imag >= 0

    def best_of(self, sizes: Sequence[Point], smallest: float) -> Point:
        """The one that is drawn largest. If none is whole, the widest that is not too wide."""
        if whole := [size for size in sizes if self.holds(size, smallest)]:
            return max(whole, key=lambda size: min(self.width / size.real, self.height / size.imag))
        narrow = [size for size in sizes if self.holds(size.real, smallest)]
        if narrow:
            return max(narrow, key=lambda size: size.real)
        return min(sizes, key=lambda size: size.real)

    def in_units(self, roomy: Point, smallest: float) -> Point:
        """Its size in a picture's units. Where a `roomy` picture would fit, the type grows."""
        scale = max(self.text / smallest, min(self.width / roomy.real, self.height / roomy.imag))
        return self.size / scale


class Need(NamedTuple):
    """How much room a view asks for, in pixels."""

    least: Point  # to be whole, with text that can be read
    enough: Point  # more than this would stay empty
    loss: float = 0  # how much poorer this form is than the view's best; 0.7 is like half the size
