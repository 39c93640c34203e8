"""A line of text added to a picture, so that a file says what it shows."""

from dataclasses import replace

from juggling.figures.shapes import Picture, Text
from juggling.model.words import elided_throws

LONGEST_CAPTION = 40
TYPE_SHARE = 0.045  # of the picture's longer side, which sets the scale of a GIF
CHARACTER_WIDTH = 0.62  # of the type's size; enough for a bold digit


def captioned(picture: Picture, pattern: str) -> Picture:
    """The picture with a pattern in a band under it, on the left. It widens if it must."""
    caption = elided_throws(pattern, LONGEST_CAPTION)
    size = round(TYPE_SHARE * max(picture.size.real, picture.size.imag), 1)
    margin = size / 2
    width = max(picture.size.real, CHARACTER_WIDTH * size * len(caption) + 2 * margin)
    corner = picture.corner - (width - picture.size.real) / 2
    start = corner + complex(margin, picture.size.imag + size / 2)
    return replace(
        picture,
        title=f"{picture.title}: {caption}",
        corner=corner,
        size=complex(width, picture.size.imag + size + margin),
        shapes=[*picture.shapes, Text(start, caption, "headline", size=size)],
    )
