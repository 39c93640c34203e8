"""What any kind of file is read into, before its patterns are checked."""

from typing import NamedTuple


class Row(NamedTuple):
    name: str
    text: str
    problem: str = ""  # why it needs a look, whatever its text
    notes: tuple[str, ...] = ()  # on how its line was read
    account: str = ""


class Skipped(NamedTuple):
    """A line that holds no entry."""

    text: str
    kind: str  # a title, a comment, and so on
