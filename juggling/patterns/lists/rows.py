"""What each line of a list turns out to be: a row with a pattern, or a line to skip."""

from typing import NamedTuple

HEADER_WITHIN = 30  # lines from the top
MOST_COLUMNS = 100


class Row(NamedTuple):
    """A name and the text of its pattern, which has not been checked yet."""

    name: str
    text: str
    problem: str = ""  # why the text is not even tried
    notes: tuple[str, ...] = ()  # on how the line was read


class Skipped(NamedTuple):
    """A line that holds no entry."""

    text: str
    kind: str  # a heading, a comment, and so on


Line = Row | Skipped
