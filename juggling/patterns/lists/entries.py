"""Checking a whole list of patterns."""

import warnings
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from juggling.patterns.lists.columns import Choice, Taken, quoted
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.jml import is_jml, jml_lines
from juggling.patterns.lists.looks import Look, look_of, look_of_many
from juggling.patterns.lists.rows import NO_PATTERN, Row, Skipped
from juggling.patterns.lists.tables import Reading, reading, sheet_tables, text_table
from juggling.patterns.lists.workbooks import is_workbook
from juggling.patterns.parsing.cleaning import is_name
from juggling.patterns.parsing.conventions import other_readings
from juggling.patterns.parsing.parse import with_offers
from juggling.patterns.parsing.reader import WordsError, read
from juggling.patterns.parsing.remarks import is_short, is_valid
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_ENTRIES, MAX_LIST_BYTES, MAX_LIST_REPEATS, shown
from juggling.support.meter import metered, spend

MOST_SKIPPED = 500  # lines that are kept to be shown
MOST_REREAD = 500  # entries for which other readings are tried
STEPS_A_BYTE = 15
STEPS_AN_ENTRY = 1_000
STEPS_A_BEAT = 10
NO_CHOICE = Choice()


@dataclass(frozen=True)
class Entry:
    """One row of a list. It has either a `siteswap` or an `error` that says why not.

    Its `notes` say how its line and its pattern were read, where that is not plain. Its `column`
    is the title of the column that it came from, if it came from one. Its `account` is its
    row's email address or ID, if the table has them.
    """

    name: str
    text: str
    siteswap: Siteswap | None
    error: str | None
    notes: tuple[str, ...] = ()
    column: str = field(default="", compare=False)
    account: str = field(default="", compare=False)


class Listing(NamedTuple):
    """A list's entries, and what else a reader should know about how it was read."""

    entries: list[Entry]
    skipped: list[Skipped]  # the first of them
    skipped_count: int
    guessed_encoding: str
    tables: list[Taken]  # the columns of each sheet that has any


def read_patterns(data: bytes, *, column: str | None = None) -> list[Entry]:
    """The entries of a text, CSV, TSV, .xlsx or .jml file. A bad entry costs that entry only.

    Parameters
    ----------
    data
        The file's bytes, in any usual encoding.
    column
        The title of the column that holds the patterns. Without it the likeliest is taken. If
        another could be meant, a `UserWarning` and each entry's notes say so.

    Raises
    ------
    JugglingError
        If the file as a whole cannot be read, or has no such column.
    LimitError
        If it is past 5 MB or 10,000 entries, or the work passes `work_limit`.

    Examples
    --------
    >>> [(entry.name, entry.text) for entry in read_patterns(b"Name;Pattern\\nBox;(4,2x)*")]
    [('Box', '(4,2x)*')]
    """
    if column is not None and not (isinstance(column, str) and column.strip()):
        raise JugglingError(f"A column is chosen by its title, not by {shown(column)}.")
    found = listing(data, choice=Choice(answers=column or ""))
    if column:
        _check_column(column, found.tables)
    doubts = {table.answers: table.doubt for table in found.tables if table.doubt}
    for doubt in doubts.values():
        warnings.warn(f"{doubt} Choose one with column=.", stacklevel=2)
    return [
        replace(entry, notes=(*entry.notes, doubts[entry.column]))
        if entry.column in doubts
        else entry
        for entry in found.entries
    ]


def _check_column(column: str, tables: list[Taken]) -> None:
    if not any(table.has(column) for table in tables):
        titles = [title for table in tables for title in table.titles]
        others = f"Its columns are {quoted(titles)}." if titles else "It has no header."
        raise JugglingError(f"The list has no column {quoted([column])}. {others}")


@metered()
def listing(data: bytes, *, is_class: bool = False, choice: Choice = NO_CHOICE) -> Listing:
    """As `read_patterns`, with the lines that it skipped. `is_class` says these are answers."""
    if not isinstance(data, bytes | bytearray | memoryview):
        raise JugglingError(f"A list must be the bytes of a file, not {shown(data)}.")
    if len(data) > MAX_LIST_BYTES:
        raise LimitError(f"The list is past the limit of {MAX_LIST_BYTES // 2**20} MB.")
    spend(STEPS_A_BYTE * len(data))
    tables, guessed = _tables(bytes(data), choice, is_class=is_class)
    rows: list[tuple[Row, str]] = []
    skipped: list[Skipped] = []
    skipped_count = 0
    for lines, taken in tables:
        for line in lines:
            if isinstance(line, Skipped):
                skipped_count += 1
                if skipped_count <= MOST_SKIPPED:
                    skipped.append(line)
            else:
                rows.append((line, taken.answers))
            if len(rows) > MAX_ENTRIES:
                raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")
    with_columns = [taken for _, taken in tables if taken.titles]
    return Listing(_entries(rows), skipped, skipped_count, guessed, with_columns)


def _entries(rows: list[tuple[Row, str]]) -> list[Entry]:
    """Checks each row, within a limit on what repeats such as (3^999) add to the whole list."""
    entries = []
    checked: dict[Row, tuple[Entry, int]] = {}  # many in a class give the same answer
    grown = 0
    for number, (row, column) in enumerate(rows):
        unnamed = row._replace(name="", account="")
        if unnamed not in checked:
            checked[unnamed] = _checked(unnamed, reread=number < MOST_REREAD and is_short(row.text))
        entry, beats = checked[unnamed]
        spend(STEPS_AN_ENTRY + STEPS_A_BEAT * beats)
        entries.append(replace(entry, name=row.name, column=column, account=row.account))
        grown += max(0, beats - len(row.text))
        if grown > MAX_LIST_REPEATS:
            raise LimitError(
                f"The list's repeats add more than the limit of {MAX_LIST_REPEATS:,} beats."
            )
    return entries


def _tables(data: bytes, choice: Choice, *, is_class: bool) -> tuple[list[Reading], str]:
    """The lines of each table in a file of any kind, and its encoding if that had to be guessed."""
    if is_workbook(data):
        return _sheets(data, choice, is_class=is_class), ""
    text, guessed = decoded(data)
    if is_jml(text):
        return [Reading(jml_lines(text), Taken())], guessed
    return [reading(text_table(text, choice.answers), choice, is_class=is_class)], guessed


def _sheets(data: bytes, choice: Choice, *, is_class: bool) -> list[Reading]:
    """The sheets that have the chosen column, or else patterns. If none has, all are read."""
    tables = sheet_tables(data, choice.answers)
    readings = (reading(table, choice, is_class=is_class) for table in tables)
    sheets = [Reading(list(lines), taken) for lines, taken in readings]
    are_read = [sheet.taken.has(choice.answers) for sheet in sheets]
    why = "a sheet without the chosen column"
    if not any(are_read):
        are_read = [_holds_patterns(sheet) for sheet in sheets]
        why = "a sheet with no patterns"
    if not any(are_read):
        return sheets
    return [
        sheet
        if is_read
        else Reading([Skipped(table.lines[0].strip(), why)], Taken(sheet.taken.titles))
        for table, sheet, is_read in zip(tables, sheets, are_read, strict=True)
    ]


def _holds_patterns(sheet: Reading) -> bool:
    """A sheet of notes has words, and a few small numbers that happen to be valid."""
    texts = [line.text for line in sheet.lines if isinstance(line, Row)][:MOST_REREAD]
    tried = [text for text in texts if look_of(text) >= Look.NUMBER or is_valid(text)]
    is_list = look_of_many(texts) is Look.PATTERN or 2 * len(tried) > len(texts)
    return is_list or bool(sheet.taken.answers)


def _checked(row: Row, *, reread: bool) -> tuple[Entry, int]:
    """The entry, and how many beats it took to check."""
    name, text, problem, notes, _ = row
    if problem:
        return Entry(name, text, None, problem, notes), 0
    try:
        siteswap = with_offers(read(text), text) if reread else read(text)
    except JugglingError as error:
        beats = len(error.beats) if isinstance(error, InvalidPatternError) else 0
        if isinstance(error, WordsError) and is_name(text):
            return Entry(name, text, None, NO_PATTERN, notes), len(text)
        offer = next(other_readings(text), None) if reread else None
        if offer:
            notes += (f"Read {offer.how}, it is {offer.text}.",)
        return Entry(name, text, None, str(error), notes), beats
    return Entry(name, text, siteswap, None, notes + siteswap.notes), len(siteswap.beats)
