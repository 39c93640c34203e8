"""The one reading of a text. conventions.py has the others, which are only ever offered."""

import re
from dataclasses import replace

from juggling.model.walk import shortest_period
from juggling.patterns.beats import beats_text, is_plain
from juggling.patterns.mistakes import placed
from juggling.patterns.parsing.cleaning import has_words, pattern_inside, plain_text
from juggling.patterns.parsing.grammar import read_beats
from juggling.patterns.parsing.names import trick_named
from juggling.patterns.parsing.state_lists import has_states, read_with_states
from juggling.patterns.parsing.two_handed import TWO_HANDED_START, read_two_handed
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import check_turns, checked_loop
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_TEXT
from juggling.support.words import elided

LONGEST_UNCHECKED = 100  # with no repeats, a text this short is within the limit when written out

_VERSUS = re.compile(r"\s(?:vs\.?|versus)\s", re.IGNORECASE)
_JUGGLERS = re.compile(r"<[^<>]*\||\|[^<|]*>")  # <3|3>
_PASS = re.compile(r"(?<=[0-9])[xr]?[pP]")  # 3p
_BEATS_OF_PASSING = re.compile(r"^ *<[01 ]*\|[01 ]*> *<[^(]*$")  # <1|0><1|0>
_PASS_BY_FRACTION = re.compile(r"(?<![0-9.])[0-9]\.(5|33?|6[67]?|[27]5)(?![0-9.])")  # 3.5
_EVEN = "[02468acegikmoqsuwy]"
_SPACED_PAIR = re.compile(rf"(?=[^)]{{0,9}}x)(\( *{_EVEN}x?) (?= *{_EVEN}x? *\))")  # (4 2x)


class PassingError(JugglingError):
    """A pattern for several jugglers. No change of a throw would make it what was meant."""


class WordsError(JugglingError):
    """Words. Their letters are throws too, but nobody meant them so."""


class VersusError(JugglingError):
    """Patterns with a "vs" between them. If one of them fails, this says why."""

    def __init__(self, sides: list[str], at: int = 0, error: JugglingError | None = None) -> None:
        self.sides = sides
        self.at = at
        self.side_error = error
        super().__init__(
            f"In {elided(sides[at], 30)}: {error}"
            if error
            else f"This is {len(sides)} patterns. Give one, or compare two on Explore."
        )

    def with_side(self, fixed: str) -> str:
        """The whole text, with another in place of the side that fails."""
        return " vs ".join([*self.sides[: self.at], fixed, *self.sides[self.at + 1 :]])


def sides_of(text: str) -> list[str]:
    """What stands on each side of a "vs". A text without one is its own only side."""
    return [side.strip() for side in _VERSUS.split(text.strip())]


def read_with_names(text: str) -> Siteswap:
    """As `read`, which does not know the names of tricks."""
    named = trick_named(text)
    return read(named.text if named else text)


def read(text: object) -> Siteswap:
    """As `parse`, without the cost of looking for a fix or another reading."""
    plain = plain_text(text)
    pattern, notes, style, pace = pattern_inside(plain)
    if len(sides := sides_of(pattern)) > 1:
        raise _refusal_of_sides(sides)
    siteswap = _one_juggler(pattern)
    is_long = len(plain) > LONGEST_UNCHECKED or "^" in plain
    if is_long and len(str(siteswap)) > MAX_TEXT:
        raise LimitError(f"Written out, this is past the limit of {MAX_TEXT:,} characters.")
    period = shortest_period(siteswap.walk.throws if is_plain(siteswap.beats) else siteswap.beats)
    notes += siteswap.notes
    if period < len(siteswap.beats) and siteswap.loops:
        notes.append(f"It repeats {elided(beats_text(siteswap.beats[:period]), 30)}.")
    return replace(siteswap, notes=tuple(notes), style=style, pace=pace)


def _refusal_of_sides(sides: list[str]) -> VersusError:
    for at, side in enumerate(sides[:2]):
        try:
            read_with_names(side)
        except JugglingError as error:
            return VersusError(sides, at, error.with_traceback(None))
    return VersusError(sides)


def _one_juggler(text: str) -> Siteswap:
    """A p is also the throw 25, so it means a pass only where the text fails with that."""
    if not text.strip():
        raise JugglingError("Type a pattern, such as 531 or 2[31][33]0.")
    passing = PassingError("Passing patterns are not supported: give one juggler's siteswap.")
    start = TWO_HANDED_START.match(text)
    if not start and _JUGGLERS.search(text):
        raise passing
    try:
        if start:
            return read_two_handed(text, start)
        siteswap = read_with_states(text) if has_states(text) else _loop(text)
    except JugglingError as error:
        if isinstance(error, LimitError):
            raise
        if any(sign.search(text) for sign in (_PASS, _PASS_BY_FRACTION, _BEATS_OF_PASSING)):
            raise passing from None
        if has_words(text):
            raise _refusal_of_words(text) from None
        raise error from None
    if not _PASS.search(text):
        return siteswap
    note = "The p was read as a throw of 25. Passing patterns are not supported."
    return replace(siteswap, notes=(note, *siteswap.notes))


def _refusal_of_words(text: str) -> WordsError:
    words = elided(text.strip(), 30)
    try:
        named = trick_named(text)
    except JugglingError as error:
        return WordsError(str(error))
    if named:
        return WordsError(f"“{words}” is the name of a trick. Give its throws here.")
    return WordsError(
        f"“{words}” has words that name no pattern. Type throws, or a name from Examples."
    )


def _loop(text: str) -> Siteswap:
    """Throws with no state, which must be valid when they are repeated."""
    paired = _SPACED_PAIR.sub(r"\1,", text)
    beats, spans, notes, names_hands = read_beats(paired)
    if paired != text:
        notes.append("Two throws with an x in round brackets were read as a synchronous pair.")
    with placed(spans):
        if not names_hands:
            check_turns(beats)
        return Siteswap(checked_loop(beats), beats, tuple(notes))
