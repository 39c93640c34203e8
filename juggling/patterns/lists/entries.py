"""Checking a whole list of patterns."""

from dataclasses import dataclass
from itertools import islice

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_ENTRIES, MAX_LIST_BYTES, MAX_LIST_REPEATS, shown
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.rows import Row, rows_of
from juggling.patterns.parsing.cleaning import is_name
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError


@dataclass(frozen=True)
class Entry:
    """One row of a list. It has either a `siteswap` or an `error` that says why not."""

    name: str
    text: str
    siteswap: Siteswap | None
    error: str | None


def read_patterns(data: bytes) -> list[Entry]:
    """The entries of a text, CSV, TSV or .jml file. A bad entry costs that entry only.

    Parameters
    ----------
    data
        The file's bytes, in any usual encoding.

    Raises
    ------
    JugglingError
        If the file as a whole cannot be read.
    LimitError
        If it is past 5 MB or 10,000 entries.

    Examples
    --------
    >>> [(entry.name, entry.text) for entry in read_patterns(b"Name;Pattern\\nBox;(4,2x)*")]
    [('Box', '(4,2x)*')]
    """
    if not isinstance(data, bytes | bytearray | memoryview):
        raise JugglingError(f"A list must be the bytes of a file, not {shown(data)}.")
    if len(data) > MAX_LIST_BYTES:
        raise LimitError(f"The list is past the limit of {MAX_LIST_BYTES // 2**20} MB.")
    rows = list(islice(rows_of(decoded(bytes(data))[0]), MAX_ENTRIES + 1))
    if len(rows) > MAX_ENTRIES:
        raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")
    entries, grown = [], 0
    for row in rows:
        entry, beats = _checked(row)
        entries.append(entry)
        grown += max(0, beats - len(row.text))
        if grown > MAX_LIST_REPEATS:
            raise LimitError(
                f"The list's repeats add more than the limit of {MAX_LIST_REPEATS:,} beats."
            )
    return entries


def _checked(row: Row) -> tuple[Entry, int]:
    """The entry, and how many beats it took to check."""
    if row.problem:
        return Entry(row.name, row.text, None, row.problem), 0
    try:
        siteswap = read(row.text)
    except JugglingError as error:
        beats = len(error.beats) if isinstance(error, InvalidPatternError) else 0
        cause = "This is a name with no pattern." if beats and is_name(row.text) else str(error)
        return Entry(row.name, row.text, None, cause), beats
    return Entry(row.name, row.text, siteswap, None), len(siteswap.beats)
