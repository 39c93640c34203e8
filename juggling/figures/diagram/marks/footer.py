"""Lines of text under a diagram. They are part of its picture, so they play and export with it."""

from collections.abc import Iterable
from dataclasses import replace
from math import ceil
from textwrap import wrap

from juggling.figures.motion import Point
from juggling.figures.room import USUAL_TEXT, RoomToDraw
from juggling.figures.shapes import Group, Picture, Shape, Text

During = tuple[float, float] | None  # as a Group has it. None is always

LEADING = 1.3  # in sizes of the text, as are the next two
LETTER = 0.48  # the mean width in a sentence
MARGIN = 0.5
NARROW = 500  # pixels


def _text_size(room: RoomToDraw) -> float:
    return max(room.text + 0.1, 13 if room.width < NARROW else 16)


def _letters_in_line(room: RoomToDraw) -> int:
    return max(20, int((room.width / _text_size(room) - 2 * MARGIN) / LETTER))


class Footer:
    """It is as wide as the room, and its text has one size whatever the picture's scale."""

    def __init__(self, above: Picture, room: RoomToDraw, room_above: RoomToDraw) -> None:
        scale = min(
            room_above.width / above.size.real,
            room_above.height / above.size.imag,
            above.max_scale * room.text / USUAL_TEXT,
        )
        if above.text_room:  # it scrolls before it shrinks further
            scale = max(scale, room.text / above.text_room)
        self.above = above
        self.font = round(_text_size(room) / scale, 2)
        self.letters = _letters_in_line(room)
        self.width = max(above.size.real, room.width / scale)
        self.left = above.corner.real - (self.width - above.size.real) / 2
        self.top = above.corner.imag + above.size.imag
        self.least_height = (room.height - room_above.height) / scale
        self.lines = 0
        self.shapes: list[Shape] = []

    @staticmethod
    def height_for(letters: int, room: RoomToDraw) -> float:
        """In pixels."""
        return ceil(ceil(letters / _letters_in_line(room)) * LEADING * _text_size(room))

    def place(self, line: int = 0, letters: float = 0) -> Point:
        """The left end of the text on a free line, after so many letters."""
        x = self.left + (MARGIN + letters * LETTER) * self.font
        return complex(x, self.top + (self.lines + line + 0.5) * LEADING * self.font)

    def write_in_turn(self, texts: Iterable[tuple[During, str]], indent: int = 0) -> None:
        """Paragraphs that share one place. The first line leaves room for so many letters."""
        most = 1
        for during, text in texts:
            lines = wrap(text, self.letters, initial_indent=" " * indent, break_long_words=False)
            most = max(most, len(lines))
            shapes = [
                Text(self.place(row, 0 if row else indent), line.strip(), "prose", size=self.font)
                for row, line in enumerate(lines)
            ]
            self.shapes.append(Group(shapes, during=during))
        self.lines += most

    def picture(self) -> Picture:
        height = max(self.least_height, self.lines * LEADING * self.font)
        return replace(
            self.above,
            corner=complex(self.left, self.above.corner.imag),
            size=complex(self.width, self.above.size.imag + height),
            shapes=[*self.above.shapes, *self.shapes],
        )
