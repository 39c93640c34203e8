"""Two patterns typed in one field, to be compared."""

import re

from juggling.patterns.parsing.reader import read_with_names, sides_of
from juggling.support.errors import JugglingError

LONGEST_PAIR = 200  # characters, with a comma
LONGEST_LIKELY_THROW = 2  # figures
# A comma inside brackets is part of a state, a multiplex or a synchronous pair.
_COMMA = re.compile(r",(?![^(\[{<⟨]*[)\]}>⟩])")


def compared_patterns(text: str) -> tuple[str, str] | None:
    """The two sides of a "vs", if each is a pattern or a name.

    >>> compared_patterns("cascade vs 51"), compared_patterns("531 vs 543")
    (('cascade', '51'), None)
    """
    sides = sides_of(text)
    return (sides[0], sides[1]) if _balls_of_pair(sides) else None


def two_patterns(text: str) -> tuple[str, str] | None:
    """The two sides of a comma, if they are likelier two patterns than two throws.

    >>> two_patterns("441, 531"), two_patterns("5,1")
    (('441', '531'), None)
    """
    if len(text) > LONGEST_PAIR:
        return None
    sides = [side.strip() for side in _COMMA.split(text)]
    balls = _balls_of_pair(sides)
    if not balls or sides[0] == sides[1]:
        return None
    are_unlike_throws = min(map(len, sides)) > LONGEST_LIKELY_THROW
    return (sides[0], sides[1]) if balls[0] == balls[1] or are_unlike_throws else None


def _balls_of_pair(sides: list[str]) -> list[int]:
    """Empty, unless there are two sides and both are valid."""
    try:
        return [read_with_names(side).walk.balls for side in sides] if len(sides) == 2 else []
    except JugglingError:
        return []
