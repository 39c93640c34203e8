"""Explore: one walk, in every view at once."""

import os

from juggling.app.widgets.stage import load_player, whole_page_stage
from juggling.patterns.library import PAPER_EXAMPLE


def show() -> None:
    load_player()
    walk = os.environ.get("JUGGLING_WALK", PAPER_EXAMPLE)  # the launcher's argument
    whole_page_stage(walk)
