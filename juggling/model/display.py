"""Lets a notebook show model objects as pictures, while the model knows nothing of drawing."""

from collections.abc import Callable
from typing import Any, ClassVar


class Pictured:
    painter: ClassVar[Callable[[Any], str | None]]  # supplied by the top-level package

    def _repr_svg_(self) -> str | None:
        return Pictured.painter(self)
