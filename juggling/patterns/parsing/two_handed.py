"""A synchronous walk from a state of both hands, such as <10|11> (4,2x)."""

import re

from juggling.model.errors import JugglingError
from juggling.model.hands import HAND_NAMES, interleaved
from juggling.model.states import as_state, in_hand
from juggling.model.walk import IllegalStepError, Walk
from juggling.model.words import plural
from juggling.patterns.beats import in_pairs, slid_throws
from juggling.patterns.mistakes import placed
from juggling.patterns.parsing.fields import read_state
from juggling.patterns.parsing.grammar import read_beats
from juggling.patterns.siteswap import Siteswap

# A passing pattern has the same brackets, but not only 0s and 1s, nor commas, nor a pair after it.
TWO_HANDED_START = re.compile(
    r" *<(?=[01 |]*>|[^>]*,|[^>]*> *\() *([0-9][0-9, ]*)\| *([0-9][0-9, ]*)>"
)


def read_two_handed(text: str, found: re.Match[str]) -> Siteswap:
    """The walk in a text whose beginning `TWO_HANDED_START` has matched as `found`."""
    left, right = (
        read_state(side if "," in side else ",".join(side.replace(" ", "")))
        for side in found.groups()
    )
    start = as_state(interleaved(left, right))
    beats, spans, notes, _ = read_beats(text, found.end())
    if not in_pairs(beats):
        raise JugglingError("From a two-handed state, give pairs of even throws, such as (4,2x).")
    throws = slid_throws(beats)
    with placed(spans, start, beats, two_handed=True):
        try:
            return Siteswap.of_two_handed(Walk(start, throws), notes)
        except IllegalStepError as error:
            legal = error.legal or Walk(start, ())
            hand = len(legal.throws) % 2
            beat = len(legal.throws) - hand  # the first of its pair
            raise IllegalStepError(
                f"On beat {beat + 1} the {HAND_NAMES[hand]} hand throws "
                f"{plural(len(throws[beat + hand]), 'ball')}, but has {in_hand(legal.end)}.",
                Walk(start, throws[:beat]),
            ) from None
