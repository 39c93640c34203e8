"""Explore: one walk, in every view at once."""

from juggling.app.serving import hostings
from juggling.app.widgets.stage import mount


def show() -> None:
    mount("explore", hostings.explore())
