"""Remembering the pieces of a picture, so that a click draws only what it has changed.

A click adds one beat to a walk. So a view draws each beat with a function of plain values, and
marks that function as a `piece`. For the earlier beats it then gets back the very same groups,
whose markup writers/svg.py still has. Pieces are shared between users, so nothing may change them.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import TypeVar, cast

from juggling.figures.shapes import Group, Shape
from juggling.model.caches import bounded_cache

F = TypeVar("F", bound=Callable[..., object])

MOST_PIECES = 1_024  # of each function
BYTES_A_SHAPE = 400  # with its markup, and the same for a key of a track


def piece(function: F) -> F:
    """Marks a function that returns only a few shapes, whatever it is given."""
    return cast("F", lru_cache(maxsize=MOST_PIECES)(function))


def large_piece(function: F) -> F:
    """Marks a function that returns any number of shapes, as a tuple."""
    return cast("F", bounded_cache(megabytes=8, weigh=_bytes_in)(function))


def _bytes_in(shapes: Iterable[Shape]) -> int:
    size = 0
    for shape in shapes:
        size += BYTES_A_SHAPE
        if isinstance(shape, Group):
            size += BYTES_A_SHAPE * len(shape.track or ()) + _bytes_in(shape.shapes)
    return size
