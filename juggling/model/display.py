"""Lets a notebook show a walk or a selection as a picture."""

from typing import Any


class ShownInNotebooks:
    def _repr_svg_(self: Any) -> str | None:
        # The one import that points upwards. It happens only when a notebook asks.
        from juggling.figures.notebook import notebook_svg

        return notebook_svg(self)
