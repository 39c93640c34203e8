"""The one reading of a text: a siteswap, a start state with throws, or a list of states."""

import re

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BEATS, MAX_TEXT
from juggling.model.walk import Walk, is_loop, shortest_period
from juggling.model.words import elided
from juggling.patterns.parsing.cleaning import pattern_setting, plain_text
from juggling.patterns.parsing.fields import read_state
from juggling.patterns.parsing.grammar import read_beats
from juggling.patterns.siteswap import Siteswap, alternating, beats_text, is_plain
from juggling.patterns.validity import checked_loop

_STATE = re.compile(r" *<([^<>]*)>")
_ARROW = re.compile(r" *(?:-+>|[→⟶⇒,])? *(?=<)")


def read(text: object) -> Siteswap:
    """As `parse`, without the cost of looking for a fix."""
    pattern, notes = pattern_setting(plain_text(text))
    if not pattern.strip():
        raise JugglingError("Type a pattern, such as 531 or 2[31][33]0.")
    if re.search(r"<[^>]*\||\|[^<]*>", pattern):
        raise JugglingError("Passing patterns are not supported: give one juggler's siteswap.")
    if pattern.lstrip().startswith("<"):
        siteswap = _from_state(pattern)
    else:
        beats, more = read_beats(pattern)
        siteswap = Siteswap(checked_loop(beats), beats, tuple(more))
    if len(str(siteswap)) > MAX_TEXT:
        raise LimitError(f"Written out, this is past the limit of {MAX_TEXT:,} characters.")
    period = shortest_period(siteswap.beats if siteswap.is_synchronous else siteswap.walk.throws)
    notes += siteswap.notes
    if period < len(siteswap.beats) and is_loop(siteswap.walk):
        notes.append(f"It repeats {elided(beats_text(siteswap.beats[:period]), 30)}.")
    return Siteswap(siteswap.walk, siteswap.beats, tuple(notes))


def _from_state(text: str) -> Siteswap:
    states, at = [], 0
    while True:
        if not (state := _STATE.match(text, at)):
            raise JugglingError(f"The < at position {text.index('<', at) + 1} is not closed.")
        states.append(read_state(state[1]))
        at = state.end()
        if not (arrow := _ARROW.match(text, at)):
            break
        at = arrow.end()
    notes = []
    if len(states[0]) == 1 and states[0][0] > 9:
        notes.append(f"The start has {states[0][0]} balls in one bucket; commas separate buckets.")
    if len(states) > 1:
        if rest := text[at:].strip():
            raise JugglingError(
                f"A list of states ends with a state, but “{elided(rest, 20)}” follows the last."
            )
        if len(states) > MAX_BEATS + 1:
            raise LimitError(f"The walk is past the limit of {MAX_BEATS:,} beats.")
        walk = Walk.from_states(states)
        return Siteswap(walk, alternating(walk.throws), tuple(notes))
    beats, more = read_beats(text, at)
    walk = Walk(states[0], [beat.throws for beat in beats])
    if is_loop(walk):
        checked_loop(beats)
    elif not is_plain(beats):
        beats = alternating(walk.throws)
        more.append("A state does not say which hand holds a ball, so the hands were merged.")
    return Siteswap(walk, beats, (*notes, *more))
