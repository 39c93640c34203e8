"""A synchronous walk from a state of both hands, such as <10|11> (4,2x)."""

import re
from bisect import bisect_left

from juggling.model.hands import HAND_NAMES, interleaved
from juggling.model.states import State, as_state, in_hand
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.beats import in_pairs, slid_throws
from juggling.patterns.mistakes import placed
from juggling.patterns.parsing.fields import read_state
from juggling.patterns.parsing.grammar import Stretch, read_beats
from juggling.patterns.parsing.state_lists import ARROW
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError
from juggling.support.words import elided, plural

# A passing pattern has the same brackets, but not only 0s and 1s, nor commas, nor a pair after it.
TWO_HANDED_START = re.compile(
    r" *<(?=[01 |]*>|[^>]*,|[^>]*> *\() *([0-9][0-9, ]*)\| *([0-9][0-9, ]*)>"
)
# A later state, with any arrow that leads to it.
_STOP = re.compile(rf"(?:(?:{ARROW.pattern}) *)?< *([0-9][0-9, ]*)\| *([0-9][0-9, ]*)>")


def read_two_handed(text: str, found: re.Match[str]) -> Siteswap:
    """The walk in a text whose beginning `TWO_HANDED_START` has matched as `found`."""
    start = _state(found)
    stops = list(_STOP.finditer(text, found.end()))
    without_states = _STOP.sub(lambda stop: " " * len(stop[0]), text)
    beats, spans, notes, _ = read_beats(without_states, found.end())
    if not in_pairs(beats):
        raise JugglingError("From a two-handed state, give pairs of even throws, such as (4,2x).")
    throws = slid_throws(beats)
    with placed(spans, start, beats, two_handed=True):
        try:
            walk = Walk(start, throws)
        except IllegalStepError as error:
            legal = error.legal or Walk(start, ())
            hand = len(legal.throws) % 2
            beat = len(legal.throws) - hand  # the first of its pair
            raise IllegalStepError(
                f"On beat {beat + 1} the {HAND_NAMES[hand]} hand throws "
                f"{plural(len(throws[beat + hand]), 'ball')}, but has {in_hand(legal.end)}.",
                Walk(start, throws[:beat]),
            ) from None
        _check_stops(walk, stops, spans)
    return Siteswap.of_two_handed(walk, notes)


def _state(found: re.Match[str]) -> State:
    """The state whose left and right hands are the two groups of a match."""
    left, right = (
        read_state(side if "," in side else ",".join(side.replace(" ", "")))
        for side in found.groups()
    )
    return as_state(interleaved(left, right))


def _check_stops(walk: Walk, stops: list[re.Match[str]], spans: list[Stretch]) -> None:
    """Each state that is written among the throws must be the one that they have reached."""
    beginnings = sorted(first for first, _ in spans)
    for stop in stops:
        beats_before = bisect_left(beginnings, stop.start())
        if walk.states[beats_before] != _state(stop):
            written = elided(f"{stop[1].strip()}|{stop[2].strip()}", 30)
            cause = f"The throws before position {stop.start() + 1} do not lead to ⟨{written}⟩."
            if beats_before == 0:
                raise JugglingError(cause)
            raise IllegalStepError(cause, Walk(walk.start, walk.throws[: beats_before - 2]))
