"""A whole list of patterns. What is unclear is asked or left for a look, and never guessed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from juggling.patterns.lists.cells import (
    SEVERAL,
    CellReading,
    is_blank,
    is_throws,
    reading_of,
    weight_of,
)
from juggling.patterns.lists.columns import (
    Column,
    account_in,
    name_columns,
    name_in,
    pattern_columns,
    quoted,
    titled,
)
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.jml import is_jml, jml_rows
from juggling.patterns.lists.rows import Row, Skipped
from juggling.patterns.lists.separators import SPACES, Cells, Separator, cut
from juggling.patterns.lists.tables import Table, sheet_tables, text_table
from juggling.patterns.lists.workbooks import is_workbook, unzipped
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.remarks import is_valid
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_ENTRIES, MAX_LIST_BYTES, MAX_LIST_REPEATS, shown
from juggling.support.meter import metered, spend

MOST_REREAD = 500  # different texts for which other readings are tried
STEPS_A_BYTE = 15
STEPS_AN_ENTRY = 1_000
STEPS_A_BEAT = 10
NOT_CUT = "This line is not only a pattern. Set any name apart by the list’s separator."
TOO_WIDE = "This row has more cells than the others. Put one pattern in it, in quotes."
_SUMMARY = re.compile(r"(?i)(overall |group )?average|total|points possible")
_ANSWER_IN_NAME = re.compile(r"[:\t] +[\d\[(<⟨]\S*$")  # Student A: 441, cut from 531
_WITH_COMMENT = re.compile(r"(.*?)\s+(?:#|//)\s*(.*)")
_GENERATED = re.compile(r"\* +(\S+) +\*|(\S+)\s\s+(\S+)\s\s+(\S+)")


@dataclass(frozen=True)
class Entry:
    """One row of a list. It has either a `siteswap` or an `error` that says why not.

    If it `needs_look`, its text was not understood, and `offer` may be how it was meant. Its
    `notes` say how it was read, where that is not plain. Its `column` is the title of the column
    that it came from, if that has one. Its `account` is its row's email address or ID, if any.
    """

    name: str
    text: str
    siteswap: Siteswap | None
    error: str | None
    notes: tuple[str, ...] = ()
    column: str = field(default="", compare=False)
    account: str = field(default="", compare=False)
    needs_look: bool = False
    offer: str = ""


class Choice(NamedTuple):
    """How a file is read. As the user's choice, whatever is empty is left to be found."""

    separator: str = ""
    column: str = ""  # of the patterns, by its title
    names: str = ""
    encoding: str = ""
    sheet: str = ""


class Listing(NamedTuple):
    """A file's entries, how it was read, and what else could be chosen."""

    entries: list[Entry]
    skipped: list[Skipped]
    taken: Choice
    columns: dict[str, str] = {}  # noqa: RUF012  # each title, with a cell from under it
    sheets: tuple[str, ...] = ()
    question: str = ""  # if there is one, nothing has been read


def read_patterns(
    data: bytes, *, column: str | None = None, separator: str | None = None
) -> list[Entry]:
    """The entries of a text, CSV, TSV, .xlsx or .jml file. A bad entry costs that entry only.

    Parameters
    ----------
    data
        The file's bytes, in any usual encoding.
    column
        The title of the column that holds the patterns, or its number, as in ``"Column 2"``.
    separator
        What cuts a line into cells: a tab, one of ``: ; , - |``, or ``" "`` for white space.
        Without it, the one that gives the most patterns in one column is taken.

    Raises
    ------
    JugglingError
        If the file as a whole cannot be read, or it is not clear which column or sheet is meant.
        The message names them.
    LimitError
        If it is past 5 MB or 10,000 entries, or the work passes `work_limit`.

    Examples
    --------
    >>> [(entry.name, entry.text) for entry in read_patterns(b"Name;Pattern\\nBox;(4,2x)*")]
    [('Box', '(4,2x)*')]
    """
    if column is not None and not (isinstance(column, str) and column.strip()):
        raise JugglingError(f"A column is chosen by its title, not by {shown(column)}.")
    if separator is not None and separator not in (" ", *Separator):
        raise JugglingError(
            f"A separator is a tab, a space or one of :;,-|, not {shown(separator)}."
        )
    found = listing(data, Choice(separator or "", column or ""))
    if column and not found.taken.column and not found.question:
        raise JugglingError(f"The list has no column {quoted([column])}.")
    if found.question:
        raise JugglingError(f"{found.question} Choose with column=, or save one alone.")
    return found.entries


@metered()
def listing(data: bytes, choice: Choice) -> Listing:
    """As `read_patterns`, but what is unclear is a question, with all that could be chosen."""
    if not isinstance(data, bytes | bytearray | memoryview):
        raise JugglingError(f"A list must be the bytes of a file, not {shown(data)}.")
    if len(data) > MAX_LIST_BYTES:
        raise LimitError(f"The list is past the limit of {MAX_LIST_BYTES // 2**20} MB.")
    data = unzipped(bytes(data))
    spend(STEPS_A_BYTE * len(data))
    if is_workbook(data):
        return _of_sheets(sheet_tables(data, choice.column), choice)
    text, encoding = decoded(data, choice.encoding)
    if is_jml(text):
        return _listed(jml_rows(text), Choice(encoding=encoding))
    among = [each for each in Separator if choice.separator in ("", each)] or list(SPACES)
    return _of_table(text_table(text, among, choice.column), choice._replace(encoding=encoding))


def _of_sheets(tables: list[Table], choice: Choice) -> Listing:
    """One sheet is read: the chosen one, or the only one with the chosen column or patterns."""
    sheets = tuple(table.sheet for table in tables)
    likely = (
        [table for table in tables if table.sheet == choice.sheet]
        or [table for table in tables if titled(table.columns, choice.column)]
        or [table for table in tables if any(each.holds_patterns(2) for each in table.columns)]
        or tables
    )
    if len(likely) == 1:
        return _of_table(likely[0], choice._replace(encoding=""))._replace(sheets=sheets)
    question = f"The sheets {quoted([table.sheet for table in likely])} could each be meant."
    return Listing([], [], Choice(), sheets=sheets, question=question if likely else "")


def _of_table(table: Table, choice: Choice) -> Listing:
    taken = Choice(table.separator or "", encoding=choice.encoding, sheet=table.sheet)
    examples = {each.title: next(iter(each.sample), "") for each in table.columns}
    if not table.columns:
        return _listed(_skipped(table), taken)
    likely, question = _likely_columns(table, choice.column)
    if question:
        return Listing([], [], taken, examples, question=question)
    (patterns,) = likely
    names = name_columns(table.columns, patterns, choice.names)
    taken = taken._replace(column=patterns.title, names=" and ".join(each.title for each in names))
    rows = (*_skipped(table), *_rows(table, patterns, names))
    return _listed(iter(rows), taken, patterns.title if table.above else "")._replace(
        columns=examples
    )


def _likely_columns(table: Table, chosen: str) -> tuple[list[Column], str]:
    """With a question, unless there is just one."""
    titles = quoted([each.title for each in table.columns])
    if chosen:
        column = titled(table.columns, chosen)
        lacking = f"The list has no column {quoted([chosen])}. Its columns are {titles}."
        return ([column], "") if column else ([], lacking)
    likely = pattern_columns(table.columns, has_header=bool(table.above))
    if len(likely) > 1:
        return likely, f"The patterns could be in {quoted([each.title for each in likely])}."
    return likely, "" if likely else f"None of the columns {titles} seems to hold patterns."


def _skipped(table: Table) -> Iterator[Skipped]:
    for number, row in enumerate(table.above, 1):
        yield Skipped(_shown(row), "the header" if number == len(table.above) else "a title")
    yield from (Skipped(text, "a comment") for text in table.comments)


def _shown(cells: Cells) -> str:
    return ", ".join(filter(None, cells))


def _rows(table: Table, patterns: Column, names: list[Column]) -> Iterator[Row | Skipped]:
    header = table.above[-1] if table.above else []
    width = len(header) or table.columns[-1].at + 1
    is_above = not header and any(each.holds_patterns(1) for each in table.columns)
    for cells in table.rows:
        is_lone = not any(cells[1:]) and (len(cells) == 1 or is_above)
        is_above = is_above and is_lone and not _may_hold_a_pattern(cells[0])
        if is_above and (len(cells) == 1 or table.separator is not Separator.COLON):
            yield Skipped(cells[0], "a title")
        elif cells == header or (header and _SUMMARY.fullmatch(cells[0])):
            yield Skipped(_shown(cells), "the header" if cells == header else "a summary")
        elif len(cells) == 1:
            yield _whole_line(cells[0], may_cut=patterns.at == 0 and width > 1)
        else:
            row = _row(name_in(cells, names), patterns.cell(cells))
            is_more_name = patterns.at == 0 and table.separator is not Separator.COMMA
            if any(cells[width:]) and not is_more_name:
                row = row._replace(text=_shown(cells[patterns.at :]), problem=TOO_WIDE)
            if not header and _ANSWER_IN_NAME.search(row.name):
                row = row._replace(problem=SEVERAL)
            if doubt := table.doubts.get(row.text):
                row = row._replace(problem=doubt.problem, notes=doubt.notes)
            yield row._replace(account=account_in(cells, table.columns))


def _may_hold_a_pattern(line: str) -> bool:
    return is_throws(line) or is_valid(line) or any(weight_of(each) > 1 for each in line.split())


def _row(name: str, text: str) -> Row:
    """A comment after a pattern is its name, if it has no other."""
    if commented := _WITH_COMMENT.fullmatch(text[:1_000]):
        return Row(name or commented[2], commented[1])
    return Row(re.sub(r"^\(([^()]*)\)$", r"\1", name), text)


def _whole_line(line: str, *, may_cut: bool) -> Row:
    """A line that lacks the separator. Where patterns come first, a space may end its own."""
    if generated := _generated(line):
        return generated
    row = _row("", line)
    if is_throws(row.text) or re.fullmatch("[a-z]+", row.text) or is_blank(row.text):
        return row
    pattern, *name = cut(line, Separator.SPACE_AFTER)
    if may_cut and name:
        return _row(name[0], pattern)
    return row._replace(problem=NOT_CUT)


def _generated(line: str) -> Row | None:
    """A generator writes an excited pattern between stars, or between its ways in and out."""
    found = _GENERATED.fullmatch(line[:1_000])
    if found is None:
        return None
    starred, way_in, pattern, way_out = found.groups()
    if starred:
        return Row("", starred, notes=("Its stars were read as a generator's mark for excited.",))
    if is_valid(line) and is_valid(pattern) and read(line).walk.start != read(pattern).walk.start:
        note = f"It was read as a generator's line: in with {way_in}, out with {way_out}."
        return Row("", pattern, notes=(note,))
    return None


def _listed(rows: Iterator[Row | Skipped], taken: Choice, column: str = "") -> Listing:
    """Checks each row, within a limit on what repeats such as (3^999) add to the whole list."""
    lines = list(rows)
    skipped = [line for line in lines if isinstance(line, Skipped)]
    if len(lines) - len(skipped) > MAX_ENTRIES:
        raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")
    entries = []
    readings: dict[str, CellReading] = {}  # many in a class give the same answer
    grown = 0
    for row in lines:
        if isinstance(row, Skipped):
            continue
        if row.text not in readings:
            readings[row.text] = reading_of(row.text, with_others=len(readings) < MOST_REREAD)
        reading = readings[row.text]
        spend(STEPS_AN_ENTRY + STEPS_A_BEAT * reading.beats)
        grown += max(0, reading.beats - len(row.text))
        if grown > MAX_LIST_REPEATS:
            raise LimitError(
                f"The list's repeats add more than the limit of {MAX_LIST_REPEATS:,} beats."
            )
        entries.append(entry_of(row, reading, column))
    return Listing(entries, skipped, taken)


def entry_of(row: Row, reading: CellReading, column: str = "") -> Entry:
    """A row with a problem needs a look, even if its text can be read. That is then on offer."""
    siteswap, error, needs_look, offer, _ = reading
    if row.problem:
        offer = str(siteswap) if siteswap else offer
        siteswap, error, needs_look = None, row.problem, True
    notes = (*row.notes, *(siteswap.notes if siteswap else ()))
    return Entry(
        row.name, row.text, siteswap, error or None, notes, column, row.account, needs_look, offer
    )
