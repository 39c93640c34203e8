"""What a click does to a board.

An action is a small class, and its handler is a function marked `@handles` in a module below.
"""

from juggling.stage.actions import (
    browsing,
    cards,
    drafts,
    editing,
    predicting,
    settings,
    walking,
    watching,
)
from juggling.stage.actions.acting import act, read_action

# Importing a module registers its handlers.
__all__ = [
    "act",
    "browsing",
    "cards",
    "drafts",
    "editing",
    "predicting",
    "read_action",
    "settings",
    "walking",
    "watching",
]
