"""What each line of a list turns out to be: a row with a pattern, or a line to skip."""

from typing import NamedTuple


class Row(NamedTuple):
    name: str
    text: str
    problem: str = ""  # why the text is not even tried
    notes: tuple[str, ...] = ()  # on how the line was read


class Skipped(NamedTuple):
    text: str
    kind: str  # a heading, a comment, and so on


Line = Row | Skipped
