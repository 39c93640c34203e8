"""The two kinds of diagram, and every question whose answer depends on the kind.

In the paper's diagram the hands take turns, and an edge is one beat. In the two-handed diagram
they throw together, and an edge is a pair of beats; hands.py explains how its walks are stored.
"""

from collections.abc import Sequence

from juggling.model.hands import hands_label, hands_text, pair_text
from juggling.model.states import State, Throws
from juggling.model.words import state_label, state_text, throws_text


class Kind:
    """The paper's diagram."""

    stride = 1  # the beats in one edge
    step_name = "throw"  # what an edge is called

    def label(self, state: State) -> str:
        """A state for reading."""
        return state_label(state)

    def typed(self, state: State) -> str:
        """A state as it is typed before a walk's throws."""
        return f"<{state_text(state)}>"

    def throws_text(self, beats: Sequence[Throws]) -> str:
        """The throws of whole edges, as a juggler writes them."""
        return "".join(map(throws_text, beats))


class TwoHanded(Kind):
    """The synchronous diagram."""

    stride = 2
    step_name = "pair"

    def label(self, state: State) -> str:
        return hands_label(state)

    def typed(self, state: State) -> str:
        return f"<{hands_text(state)}>"

    def throws_text(self, beats: Sequence[Throws]) -> str:
        return "".join(map(pair_text, beats[::2], beats[1::2]))


TAKING_TURNS = Kind()
TWO_HANDED = TwoHanded()
