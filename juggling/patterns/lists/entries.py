"""Checking a whole list of patterns."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from juggling.model.effort import metered, spend
from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_ENTRIES, MAX_LIST_BYTES, MAX_LIST_REPEATS, shown
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.guessing import is_short, patterns_in
from juggling.patterns.lists.jml import is_jml, jml_lines
from juggling.patterns.lists.lines import NO_PATTERN
from juggling.patterns.lists.rows import Line, Row, Skipped
from juggling.patterns.lists.tables import text_lines, workbook_lines
from juggling.patterns.lists.workbooks import is_workbook
from juggling.patterns.parsing.cleaning import is_name
from juggling.patterns.parsing.parse import with_offers
from juggling.patterns.parsing.reading import read
from juggling.patterns.parsing.readings import other_readings
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError

MOST_SKIPPED = 500  # lines that are kept to be shown
MOST_REREAD = 500  # entries for which other readings are tried
STEPS_A_BYTE = 15
STEPS_AN_ENTRY = 1_000
STEPS_A_BEAT = 10


@dataclass(frozen=True)
class Entry:
    """One row of a list. It has either a `siteswap` or an `error` that says why not.

    Its `notes` say how its line and its pattern were read, where that is not plain.
    """

    name: str
    text: str
    siteswap: Siteswap | None
    error: str | None
    notes: tuple[str, ...] = ()


class Listing(NamedTuple):
    """A list's entries, and what else a reader should know about how it was read."""

    entries: list[Entry]
    skipped: list[Skipped]  # the first of them
    skipped_count: int
    guessed_encoding: str


@metered()
def read_patterns(data: bytes) -> list[Entry]:
    """The entries of a text, CSV, TSV, .xlsx or .jml file. A bad entry costs that entry only.

    Parameters
    ----------
    data
        The file's bytes, in any usual encoding.

    Raises
    ------
    JugglingError
        If the file as a whole cannot be read.
    LimitError
        If it is past 5 MB or 10,000 entries, or the work passes `work_limit`.

    Examples
    --------
    >>> [(entry.name, entry.text) for entry in read_patterns(b"Name;Pattern\\nBox;(4,2x)*")]
    [('Box', '(4,2x)*')]
    """
    return listing(data).entries


def listing(data: bytes, *, is_class: bool = False) -> Listing:
    """As `read_patterns`, with the lines that it skipped. `is_class` says these are answers."""
    if not isinstance(data, bytes | bytearray | memoryview):
        raise JugglingError(f"A list must be the bytes of a file, not {shown(data)}.")
    if len(data) > MAX_LIST_BYTES:
        raise LimitError(f"The list is past the limit of {MAX_LIST_BYTES // 2**20} MB.")
    spend(STEPS_A_BYTE * len(data))
    lines, guessed = _lines(bytes(data), is_class=is_class)
    rows: list[Row] = []
    skipped: list[Skipped] = []
    skipped_count = 0
    for line in lines:
        if isinstance(line, Skipped):
            skipped_count += 1
            if skipped_count <= MOST_SKIPPED:
                skipped.append(line)
        else:
            rows += patterns_in(line)
        if len(rows) > MAX_ENTRIES:
            raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")
    return Listing(_entries(rows), skipped, skipped_count, guessed)


def _entries(rows: list[Row]) -> list[Entry]:
    """Checks each row, within a limit on what repeats such as (3^999) add to the whole list."""
    entries = []
    grown = 0
    for number, row in enumerate(rows):
        entry, beats = _checked(row, reread=number < MOST_REREAD and is_short(row.text))
        spend(STEPS_AN_ENTRY + STEPS_A_BEAT * beats)
        entries.append(entry)
        grown += max(0, beats - len(row.text))
        if grown > MAX_LIST_REPEATS:
            raise LimitError(
                f"The list's repeats add more than the limit of {MAX_LIST_REPEATS:,} beats."
            )
    return entries


def _lines(data: bytes, *, is_class: bool) -> tuple[Iterator[Line], str]:
    """The lines of a file of any kind, and its encoding if that had to be guessed."""
    if is_workbook(data):
        return workbook_lines(data, is_class=is_class), ""
    text, guessed = decoded(data)
    if is_jml(text):
        return jml_lines(text), guessed
    return text_lines(text, is_class=is_class), guessed


def _checked(row: Row, *, reread: bool) -> tuple[Entry, int]:
    """The entry, and how many beats it took to check."""
    name, text, problem, notes = row
    if problem:
        return Entry(name, text, None, problem, notes), 0
    try:
        siteswap = with_offers(read(text), text) if reread else read(text)
    except JugglingError as error:
        beats = len(error.beats) if isinstance(error, InvalidPatternError) else 0
        if beats and is_name(text):
            return Entry(name, text, None, NO_PATTERN, notes), beats
        offer = next(other_readings(text), None) if reread else None
        if offer:
            notes += (f"Read {offer.how}, it is {offer.text}.",)
        return Entry(name, text, None, str(error), notes), beats
    return Entry(name, text, siteswap, None, notes + siteswap.notes), len(siteswap.beats)
