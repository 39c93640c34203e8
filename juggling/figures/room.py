"""The box on the screen that a view is drawn for."""

from typing import NamedTuple

from juggling.figures.motion import Point

USUAL_TEXT = 11  # pixels


class Room(NamedTuple):
    """A box in pixels, and the smallest text that its viewer can read."""

    width: float
    height: float
    text: float = USUAL_TEXT

    @property
    def size(self) -> Point:
        return complex(self.width, self.height)

    def for_text(self, smallest: float) -> Point:
        """Its size in the units of a picture whose smallest text is of this size."""
        return self.size * smallest / self.text


class Need(NamedTuple):
    """How much room a view asks for, in pixels."""

    least: Point  # to be whole, with text that can be read
    enough: Point  # more than this would stay empty
