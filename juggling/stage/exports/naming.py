"""How a file says which pattern it shows: by its name, and by a caption in its picture."""

import re
from collections.abc import Iterable
from dataclasses import replace

from juggling.figures.shapes import Picture, Text
from juggling.support.words import elided_throws

LONGEST_STEM = 40
_SPELLINGS = str.maketrans({"*": "-mirrored", "{": "(", "}": ")", "<": "from-", ",": "_"})


def file_name(pattern: str, name: str) -> str:
    """A name that Windows, macOS and Linux all accept, for a pattern as the package prints it.

    Brackets stay, since they tell [43]23 from 4323.

    >>> file_name("441", "juggler.gif"), file_name("(4,2x)*", "walk.tex")
    ('441-juggler.gif', '(4_2x)-mirrored-walk.tex')
    >>> file_name("<1,2> 2[31]", "matrix.svg"), file_name("", "diagram.svg")
    ('from-1_2-2[31]-matrix.svg', 'diagram.svg')
    """
    safe = re.sub(r"[^0-9A-Za-z()\[\]_]+", "-", pattern.translate(_SPELLINGS))
    stem = safe[:LONGEST_STEM].strip("-")
    return f"{stem}-{name}" if stem else name


LONGEST_CAPTION = 40
TYPE_SHARE = 0.045  # of the picture's longer side, which sets the scale of a GIF
NOTE_SHARE = 0.03
CHARACTER_WIDTH = 0.62  # of the type's size; enough for a bold digit


def captioned(picture: Picture, pattern: str) -> Picture:
    caption = elided_throws(pattern, LONGEST_CAPTION)
    titled = replace(picture, title=f"{picture.title}: {caption}")
    return _with_line(titled, caption, "headline", TYPE_SHARE * _longer_side(picture))


def with_notes(picture: Picture, notes: Iterable[str]) -> Picture:
    size = NOTE_SHARE * _longer_side(picture)
    for note in notes:
        picture = _with_line(picture, note, "prose-aside", size)
    return picture


def _longer_side(picture: Picture) -> float:
    return max(picture.size.real, picture.size.imag)


def _with_line(picture: Picture, text: str, style: str, size: float) -> Picture:
    """The picture with text in a band under it, on the left. It widens if it must."""
    size = round(size, 1)
    margin = size / 2
    width = max(picture.size.real, CHARACTER_WIDTH * size * len(text) + 2 * margin)
    corner = picture.corner - (width - picture.size.real) / 2
    start = corner + complex(margin, picture.size.imag + size / 2)
    return replace(
        picture,
        corner=corner,
        size=complex(width, picture.size.imag + size + margin),
        shapes=[*picture.shapes, Text(start, text, style, size=size)],
    )
