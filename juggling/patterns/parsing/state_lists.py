"""A walk that is written with its states: a start and throws, states alone, or both in turn."""

import re
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from juggling.model.states import State, Throws, after, throws_between
from juggling.model.walk import Walk, is_loop
from juggling.patterns.beats import Beats, alternating, is_plain
from juggling.patterns.mistakes import Mistake, WrongThrowsError, placed
from juggling.patterns.parsing.fields import read_state
from juggling.patterns.parsing.grammar import Stretch, Written, read_beats
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import check_turns, checked_loop
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BEATS
from juggling.support.words import elided, state_label, state_text, throws_text

ARROW = re.compile(r"(?<![-=])[-=]+>|[→⟶⇒⟹↦➔➜]")
_MARKS = r"(?i:(?=[x-]*x)(?=[x-]*-)[x-]+)"  # xxx--
_BRACKETED = re.compile(r"<([^<>]*)>")
_LEADING_MARKS = re.compile(rf" *({_MARKS})(?= |$)")
_THROW_ON_ARROW = re.compile(r" -+[^ x-][^ -]* *$")


class _Stop(NamedTuple):
    """A state, and where it stands in the text."""

    state: State
    span: Stretch


def has_states(text: str) -> bool:
    """Whether the text gives any state, rather than throws alone."""
    return text.lstrip().startswith("<") or bool(ARROW.search(text) or _LEADING_MARKS.match(text))


def states_text(states: Iterable[State]) -> str:
    """A list of states as it is typed, whether or not throws join them."""
    return " -> ".join(f"<{state_text(state)}>" for state in states)


def read_with_states(text: str) -> Siteswap:
    """The walk in a text for which `has_states` holds."""
    stops = _stops(text)
    notes = []
    start = stops[0].state
    if len(stops) > MAX_BEATS + 1:
        raise LimitError(f"The walk is past the limit of {MAX_BEATS:,} beats.")
    if len(start) == 1 and start[0] > 9:
        notes.append(f"The start has {start[0]} balls in one bucket; commas separate buckets.")
    if "<" not in text:
        notes.append(f"It was read as states, from {state_label(start)}.")
    ends = [stop.span[0] for stop in stops[1:]] + [len(text)]
    gaps = [_throws_in(text, stop.span[1], end) for stop, end in zip(stops, ends, strict=True)]
    if len(stops) > 1 and not any(gap.beats for gap in gaps[:-1]):
        return Siteswap.of(_through(stops, gaps[-1].beats, text), notes)
    beats, spans = _in_turn(stops, gaps)
    with placed(spans, start, beats):
        walk = Walk(start, [beat.throws for beat in beats])
        if is_loop(walk):
            if not gaps[0].names_hands:
                check_turns(beats)
            checked_loop(beats)
    notes += dict.fromkeys(note for gap in gaps for note in gap.notes)
    if not is_loop(walk) and not is_plain(beats):
        notes.append("A state does not say which hand holds a ball, so the hands were merged.")
        return Siteswap.of(walk, notes)
    return Siteswap(walk, beats, tuple(notes))


def _stops(text: str) -> list[_Stop]:
    """The states in the text: in angle brackets, as leading marks, or between arrows."""
    if text.lstrip().startswith("<"):
        if stray := re.search("<(?![^<>]*>)", text):
            raise JugglingError(f"The < at position {stray.start() + 1} is not closed.")
        return [_Stop(_state(found[1]), found.span()) for found in _BRACKETED.finditer(text)]
    arrows = list(ARROW.finditer(text))
    marks = _LEADING_MARKS.match(text)
    if marks and not arrows:
        return [_Stop(read_state(marks[1]), marks.span(1))]
    stops = []
    firsts = [0, *(arrow.end() for arrow in arrows)]
    lasts = [*(arrow.start() for arrow in arrows), len(text)]
    for first, last in zip(firsts, lasts, strict=True):
        written = _THROW_ON_ARROW.sub("", text[first:last])
        stops.append(_Stop(_bare_state(written.strip()), (first, first + len(written))))
    return stops


def _bare_state(text: str) -> State:
    """Between arrows, each figure is a bucket."""
    if not re.fullmatch(r"[^][()<>]+|[\[(<][^][()<>]+[])>]", text):
        raise JugglingError("An arrow needs a state on each side.")
    if re.fullmatch("[0-9]+", text) and max(text) > "3":
        raise JugglingError(
            f"Arrows join states, but {elided(text, 20)} looks like throws. "
            "A state with more than 3 balls in a bucket needs brackets, as in <4,1>."
        )
    return _state(",".join(text) if text.isdigit() else text)


def _state(text: str) -> State:
    """As `read_state`, but a minus sign is named as the cause."""
    if negative := re.search(r"(?<![\w-])-[0-9]+", text):
        raise JugglingError(
            f"A bucket cannot hold a negative number of balls, but one has "
            f"{elided(negative[0], 20)}."
        )
    return read_state(text)


def _throws_in(text: str, first: int, last: int) -> Written:
    """What stands between two states, apart from an arrow."""
    gap = ARROW.sub(lambda arrow: " " * len(arrow[0]), text[first:last])
    if last == len(text) and gap != text[first:last]:
        raise JugglingError("An arrow needs a state on each side.")
    if last < len(text):
        gap = re.sub("^[ ,-]+|(?<![ ,-])[ ,-]+$", lambda ends: " " * len(ends[0]), gap)
    if not gap.strip():
        return Written(beats=(), spans=[], notes=[], names_hands=False)
    return read_beats(" " * first + gap, first)  # padded, so that positions are the text's own


def _through(stops: list[_Stop], listed: Beats, text: str) -> Walk:
    """States alone. The paper lists their throws after them."""
    states = [stop.state for stop in stops]
    beats = alternating(list(map(_throws_if_any, states, states[1:])))
    with placed([stop.span for stop in stops[1:]], states[0], beats, states=states):
        walk = Walk.from_states(states)
    if listed and tuple(beat.throws for beat in listed) != walk.throws:
        rest = elided(text[stops[-1].span[1] :].strip(), 20)
        raise JugglingError(f"A list of states ends with a state, but “{rest}” follows the last.")
    return walk


def _in_turn(stops: list[_Stop], gaps: list[Written]) -> tuple[Beats, list[Stretch]]:
    """The throws of all the gaps, each checked against the state that follows it."""
    if len(stops) == 1:
        return gaps[0].beats, gaps[0].spans
    throws: list[Throws] = []
    spans: list[Stretch] = []
    reached = []  # the number of beats at the end of each gap
    for stop, gap, later in zip(stops, gaps, [*stops[1:], None], strict=True):
        if gap.beats or later is None:
            throws += (beat.throws for beat in gap.beats)
            spans += gap.spans
        else:
            throws.append(throws_between(stop.state, later.state))
            spans.append(later.span)
        reached.append(len(throws))
        if len(throws) > MAX_BEATS:
            raise LimitError(f"The walk is past the limit of {MAX_BEATS:,} beats.")
    beats = alternating(throws)
    start = stops[0].state
    end = None if gaps[-1].beats else stops[-1].state
    states = list(accumulate(throws, after, initial=start))
    for beat, (state, _) in zip(reached, stops[1:], strict=False):
        if states[beat] != state:
            with placed(spans, start, beats):
                Walk(start, throws[:beat])  # which may go wrong sooner
            raise WrongThrowsError(
                f"Beat {beat}: the throw {elided(throws_text(throws[beat - 1]), 20)} leads to "
                f"{state_label(states[beat])}, not to {state_label(state)}.",
                Walk(start, throws[: beat - 1]),
                Mistake(start, beats, beat - 1, spans, end=end),
            )
    return beats, spans


def _throws_if_any(before: State, later: State) -> Throws:
    """The throws between two states, or none if no beat joins them. The walk will say why."""
    try:
        return throws_between(before, later)
    except JugglingError:
        return ()
