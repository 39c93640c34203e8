"""The one reading of a text: a siteswap, a start state with throws, or a list of states."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BEATS, MAX_TEXT
from juggling.model.states import State, Throws, throws_between
from juggling.model.walk import IllegalStepError, Walk, is_loop, shortest_period
from juggling.model.words import elided
from juggling.patterns.mistakes import Mistake, WrongThrowsError
from juggling.patterns.parsing.cleaning import pattern_setting, plain_text
from juggling.patterns.parsing.fields import read_state
from juggling.patterns.parsing.grammar import Span, read_beats
from juggling.patterns.siteswap import Beats, Siteswap, alternating, beats_text, is_plain
from juggling.patterns.validity import checked_loop

_STATE = re.compile(r" *<([^<>]*)>")
_ARROW = re.compile(r" *(?:-+>|[→⟶⇒,])? *(?=<)")


def read(text: object) -> Siteswap:
    """As `parse`, without the cost of looking for a fix."""
    pattern, notes = pattern_setting(plain := plain_text(text))
    pattern = " " * max(0, plain.find(pattern)) + pattern  # so that positions are the text's own
    if not pattern.strip():
        raise JugglingError("Type a pattern, such as 531 or 2[31][33]0.")
    if re.search(r"<[^>]*\||\|[^<]*>", pattern):
        raise JugglingError("Passing patterns are not supported: give one juggler's siteswap.")
    if pattern.lstrip().startswith("<"):
        siteswap = _from_state(pattern)
    else:
        beats, spans, more = read_beats(pattern)
        with _placed(spans):
            siteswap = Siteswap(checked_loop(beats), beats, tuple(more))
    if len(str(siteswap)) > MAX_TEXT:
        raise LimitError(f"Written out, this is past the limit of {MAX_TEXT:,} characters.")
    period = shortest_period(siteswap.beats if siteswap.is_synchronous else siteswap.walk.throws)
    notes += siteswap.notes
    if period < len(siteswap.beats) and is_loop(siteswap.walk):
        notes.append(f"It repeats {elided(beats_text(siteswap.beats[:period]), 30)}.")
    return Siteswap(siteswap.walk, siteswap.beats, tuple(notes))


def _from_state(text: str) -> Siteswap:
    states, places, at = [], [], 0
    while True:
        if not (state := _STATE.match(text, at)):
            raise JugglingError(f"The < at position {text.index('<', at) + 1} is not closed.")
        states.append(read_state(state[1]))
        places.append((state.start(1) - 1, at := state.end()))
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
        with _placed(
            places[1:], states[0], alternating(list(map(_throws_if_any, states, states[1:])))
        ):
            walk = Walk.from_states(states)
        return Siteswap(walk, alternating(walk.throws), tuple(notes))
    beats, spans, more = read_beats(text, at)
    with _placed(spans, states[0], beats):
        walk = Walk(states[0], [beat.throws for beat in beats])
        if is_loop(walk):
            checked_loop(beats)
    if not is_loop(walk) and not is_plain(beats):
        beats = alternating(walk.throws)
        more.append("A state does not say which hand holds a ball, so the hands were merged.")
    return Siteswap(walk, beats, (*notes, *more))


def _throws_if_any(before: State, later: State) -> Throws:
    try:
        return throws_between(before, later)
    except JugglingError:
        return ()


@contextmanager
def _placed(spans: list[Span], start: State | None = None, beats: Beats = ()) -> Iterator[None]:
    """Tells an error inside where its bad beat stands in the text."""
    try:
        yield
    except WrongThrowsError as error:
        if mistake := error.mistake:
            error.mistake = mistake._replace(span=spans[mistake.bad_beat])
        raise
    except IllegalStepError as error:
        bad_beat = len(error.legal.throws) if error.legal else 0
        mistake = Mistake(start, beats, bad_beat, spans[bad_beat])
        raise WrongThrowsError(str(error), error.legal, mistake) from None
