"""The public way in: `read`, with the nearest valid patterns added to its errors."""

from dataclasses import replace
from typing import NamedTuple

from juggling.model.walk import Walk
from juggling.patterns.hand_styles import HandStyle
from juggling.patterns.mistakes import collision_to_come
from juggling.patterns.pace import Pace
from juggling.patterns.parsing.cleaning import pattern_inside, plain_text
from juggling.patterns.parsing.conventions import other_readings
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.parsing.names import trick_named
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.settings import is_settings
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError
from juggling.support.words import elided, joined

Pattern = str | Walk | Siteswap
MOST_SUGGESTED = 3


class Unwrapped(NamedTuple):
    pattern: str
    style: HandStyle | None = None
    notes: tuple[str, ...] = ()
    is_named: bool = False  # then its style is part of what was asked for, even the usual one
    pace: Pace = Pace()


def parse(text: str) -> Siteswap:
    """Read a siteswap or a walk, as people write them. docs/notation.md gives the forms.

    Parameters
    ----------
    text
        A siteswap, a start state with throws, a list of states, or the name of a trick.

    Raises
    ------
    JugglingError
        If the text cannot be read or juggled. The message offers the nearest valid patterns.
    LimitError
        If it is past a limit in docs/limits.md.

    Examples
    --------
    >>> parse("[34] 23").walk.start
    (2, 1, 1)
    >>> parse("10 8 6 4 2")
    Traceback (most recent call last):
    juggling.patterns.validity.InvalidPatternError: ... Did you mean a8642...?
    """
    if named := trick_named(text):
        return read(named.text)
    try:
        return with_offers(read(text), text)
    except JugglingError as error:
        offers = [elided(fix.text, 40) for fix in fixes(text, error)[:MOST_SUGGESTED]]
        if offers:
            error.args = (f"{error} Did you mean {joined(offers, 'or')}?",)
        raise


def as_siteswap(pattern: Pattern) -> Siteswap:
    """Any of the forms in which the public functions take a pattern."""
    if isinstance(pattern, Siteswap):
        return pattern
    return Siteswap.of(pattern) if isinstance(pattern, Walk) else parse(pattern)


def unwrapped(text: str) -> Unwrapped:
    """The pattern that a name, a link or settings stand for. Any other text stays as it is."""
    try:
        if named := trick_named(text):
            hands = " Only the juggler shows how the hands move." if named.trick.style else ""
            note = f"{named.title}: {named.pattern}.{hands}"
            return Unwrapped(named.pattern, read(named.text).style, (note,), is_named=True)
        if is_settings(text) or pattern_inside(plain_text(text)).style:
            siteswap = read(text)
            return Unwrapped(str(siteswap), siteswap.style, siteswap.notes, pace=siteswap.pace)
    except JugglingError:
        pass  # reading the text itself will say why
    return Unwrapped(text)


def with_offers(siteswap: Siteswap, text: str) -> Siteswap:
    """With a note for each other common reading of its text, and for a collision to come."""
    others = other_readings(text, siteswap)
    notes = [f"Read {how}, it is {elided(other, 40)}." for other, how in others]
    if collision := collision_to_come(siteswap):
        notes.append(str(collision))
    return replace(siteswap, notes=(*siteswap.notes, *notes))
