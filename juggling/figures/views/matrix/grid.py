"""Where things stand in the matrix. Its ones begin at x = 0, and its margin lies to the left."""

from juggling.figures.motion import Point

WIDE, TALL = 30, 26  # a cell
HEAD = 38  # the height of the headings
SUM_X = -17
NUMBER_X = -48
LEFT = -64  # where the margin begins


def cell(column: float, row: float) -> Point:
    """Columns count from 0, and rows from 1."""
    return complex((column + 0.5) * WIDE, HEAD + (row - 0.5) * TALL)
