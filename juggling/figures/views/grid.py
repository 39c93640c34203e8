"""Where things stand in the matrix. Its ones begin at x = 0, and its margin lies to the left."""

from juggling.figures.motion import Point

WIDE, TALL, HEAD = 30, 26, 38
SUM_X, NUMBER_X, LEFT = -17, -48, -64


def cell(column: float, row: float) -> Point:
    """Columns count from 0, and rows from 1."""
    return complex((column + 0.5) * WIDE, HEAD + (row - 0.5) * TALL)
