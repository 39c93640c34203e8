"""Checking a whole list of patterns."""

from dataclasses import dataclass
from itertools import islice

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_ENTRIES, MAX_LIST_BYTES, shown
from juggling.patterns.decoding import decoded
from juggling.patterns.reading import read
from juggling.patterns.rows import Row, rows_of
from juggling.patterns.siteswap import Siteswap

MAX_LIST_BEATS = 2_000_000


@dataclass(frozen=True)
class Entry:
    """One row of a list. It has either a `siteswap` or an `error` that says why not."""

    name: str
    text: str
    siteswap: Siteswap | None
    error: str | None


def read_patterns(data: bytes) -> list[Entry]:
    """The entries of a text, CSV, TSV or .jml file. A bad entry costs that entry only.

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
    entries, beats = [], 0
    for row in rows:
        entries.append(entry := _checked(row))
        beats += len(entry.siteswap.beats) if entry.siteswap else 0
        if beats > MAX_LIST_BEATS:
            raise LimitError(f"The list is past the limit of {MAX_LIST_BEATS:,} beats in all.")
    return entries


def _checked(row: Row) -> Entry:
    if row.problem:
        return Entry(row.name, row.text, None, row.problem)
    try:
        return Entry(row.name, row.text, read(row.text), None)
    except JugglingError as error:
        return Entry(row.name, row.text, None, str(error))
