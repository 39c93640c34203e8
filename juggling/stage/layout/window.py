"""What the browser says of its window. It is never part of a link."""

from typing import Annotated

from msgspec import Meta, Struct

from juggling.figures.room import USUAL_TEXT

LONGEST = 8_000  # pixels
Length = Annotated[int, Meta(ge=100, le=LONGEST)]
TypeSize = Annotated[int, Meta(ge=6, le=200)]


class Window(Struct, frozen=True):
    width: Length  # of the area that the views share
    height: Length
    timeline: Annotated[int, Meta(ge=0, le=LONGEST)]  # its strip's width, or 0 if it is put away
    font: TypeSize = 16  # of headings and buttons
    text: TypeSize = USUAL_TEXT  # the smallest that can be read inside a picture
    narrow: bool = False  # as on a phone
    about: bool = False  # whether the About menu is open


# The stage's share of a screen of 1366×768. An exported page is drawn for it, and cannot ask
# for the About menu later.
LAPTOP = Window(width=1328, height=560, timeline=1000, about=True)
