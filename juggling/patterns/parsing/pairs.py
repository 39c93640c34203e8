"""Two patterns typed in one field, to be compared."""

import re

from juggling.patterns.parsing.reader import read
from juggling.support.errors import JugglingError

LONGEST_PAIR = 200  # characters
# A comma inside brackets is part of a state, a multiplex or a synchronous pair.
_BETWEEN = re.compile(r"\s+(?:vs\.?|versus)\s+|,(?![^(\[{<⟨]*[)\]}>⟩])", re.IGNORECASE)


def two_patterns(text: str) -> tuple[str, str] | None:
    """The two sides of a comma or a "vs", if each is valid and they have the same balls.

    >>> two_patterns("441, 531"), two_patterns("(4,4) vs (6x,2x)"), two_patterns("5,1")
    (('441', '531'), ('(4,4)', '(6x,2x)'), None)
    """
    if len(text) > LONGEST_PAIR:
        return None
    parts = [part.strip() for part in _BETWEEN.split(text)]
    if len(parts) != 2 or parts[0] == parts[1]:
        return None
    first, second = parts
    try:
        have_same_balls = read(first).walk.balls == read(second).walk.balls
    except JugglingError:
        return None
    return (first, second) if have_same_balls else None
