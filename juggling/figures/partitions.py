"""A partition as rows of squares."""

from collections.abc import Sequence

from juggling.figures.motion import Point
from juggling.figures.prose import subscript
from juggling.figures.shapes import Box, Shape

MOST_SQUARES = 60
WIDEST_PITCH = 11


def squares(parts: Sequence[int], centre: Point, room: Point) -> list[Shape]:
    """A row for each part, shrunk to fit the room. A partition too large to read gets none."""
    if not parts or sum(parts) > MOST_SQUARES:
        return []
    pitch = min(WIDEST_PITCH, room.real / max(parts), room.imag / len(parts))
    first = centre - complex(max(parts) - 1, len(parts) - 1) * pitch / 2
    return [
        Box(first + complex(column, row) * pitch, 0.82 * pitch, 0.82 * pitch, "square", 1)
        for row, part in enumerate(parts)
        for column in range(part)
    ]


def entry_name(parts: Sequence[int], k: int) -> str:
    """The paper's x_γ(k).

    >>> entry_name((2, 1), 3)
    'x₂₊₁(3)'
    """
    return f"x{subscript('+'.join(map(str, parts)))}({k})"
