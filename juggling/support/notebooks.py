"""Lets a notebook show a walk or a selection as a picture.

The model cannot draw. `juggling/__init__.py`, which stands above every layer, says what does.
"""

from collections.abc import Callable
from typing import Any, ClassVar


class ShownInNotebooks:
    """A value that a notebook shows as SVG, or as text if `draw_svg` gives None."""

    _draw_svg: ClassVar[Callable[[Any], str | None]]

    def _repr_svg_(self) -> str | None:
        return ShownInNotebooks._draw_svg(self)


def draw_in_notebooks_with(draw_svg: Callable[[Any], str | None]) -> None:
    ShownInNotebooks._draw_svg = draw_svg
