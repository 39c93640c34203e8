"""The reader of tables, for Check a list and for Collect.

A file is a table if one of its first rows reads as titles, and most of the rows under it fit them.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from juggling.patterns.lists.cells import records, rejoined
from juggling.patterns.lists.columns import (
    LONGEST_TITLE,
    PLAIN_LIST,
    Choice,
    Column,
    Role,
    Taken,
    account_in,
    answer_columns,
    columns_of,
    is_question,
    is_record,
    name_columns,
    name_in,
    roles_of,
    titled,
)
from juggling.patterns.lists.lines import COMMENT_LINE, is_title, read_lines
from juggling.patterns.lists.rows import HEADER_WITHIN, MOST_COLUMNS, Line, Row, Skipped, rows_of
from juggling.patterns.lists.workbooks import Doubts, sheets_of
from juggling.patterns.parsing.remarks import is_word, looks_like_a_pattern
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_ENTRIES

NO_COLUMN = "No column seems to hold patterns. Choose one."
DELIMITERS = "\t;,|"
ROWS_COMPARED = 30  # under a row, to see whether it heads them
ENOUGH_TITLES = 3  # known ones, to outweigh a cell that looks like a pattern or a score
MOST_ROWS = 2 * MAX_ENTRIES  # some are comments
_SUMMARY = re.compile(r"(?i)(overall |group )?average|total|points possible")


class Header(NamedTuple):
    """A row that reads as titles. Of two, the greater is the likelier."""

    fits: bool  # whether the rows under it do
    weight: int  # 1 for each known title, and 2 for each that has cells under it
    height: int  # minus the number of rows above it


class Table(NamedTuple):
    """A text file or a sheet, both as lines and as cells. Plain text has no columns."""

    lines: list[str]
    rows: list[list[str]]
    delimiter: str
    header_at: int | None = None
    fits: bool = False  # whether it has a header that its rows fit
    columns: Sequence[Column] = ()
    doubts: Doubts | None = None  # only a sheet has them

    @property
    def header(self) -> list[str]:
        return [] if self.header_at is None else self.rows[self.header_at]

    def body(self) -> list[list[str]]:
        """The rows under the header."""
        below = self.rows if self.header_at is None else self.rows[self.header_at + 1 :]
        return [_mended(cells, len(self.header), self.delimiter) for cells in below]

    def headed_by(self, at: int | None) -> "Table":
        """With the titles of this row, or with columns known only by number."""
        table = self._replace(header_at=at)
        body = table.body()
        titles = table.header or [""] * max(map(len, body), default=0)
        return table._replace(columns=columns_of(titles[:MOST_COLUMNS], body))

    def check_size(self) -> None:
        if len(self.rows) > MOST_ROWS:
            raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")


class Reading(NamedTuple):
    """A table's lines, and the columns that they came from."""

    lines: Iterable[Line]
    taken: Taken


def text_table(text: str, wanted: str = "") -> Table:
    """A text, cut by the delimiter that suits it best. `wanted` is a title that the user gave.

    >>> text_table("Name;Answer\\nStudent A;5,3,1").rows
    [['Name', 'Answer'], ['Student A', '5,3,1']]
    """
    text = re.sub(r"\Asep=.\n", "", text)  # Excel's hint of the delimiter
    lines = [line for line in text.split("\n") if line.strip(" \t,;\xa0") and line.strip("-|: ")]
    headers = {}
    shares = {}
    for delimiter in DELIMITERS:
        top = list(islice(filter(any, records(lines, delimiter)), HEADER_WITHIN + ROWS_COMPARED))
        shares[delimiter] = _share_cut(top, MOST_COLUMNS, delimiter)
        if header := _header(top, wanted, delimiter):
            headers[delimiter] = header
    if headers:
        delimiter = max(headers, key=headers.__getitem__)
    else:
        delimiter = max(shares, key=shares.__getitem__)
        if not lines or shares[delimiter] < 1 / 2:
            return Table(lines, [], "")
    rows = list(islice(filter(any, records(lines, delimiter)), MOST_ROWS + 1))
    return _with_columns(Table(lines, rows, delimiter), headers.get(delimiter))


def sheet_tables(data: bytes, wanted: str = "") -> list[Table]:
    """The sheets of a workbook that are not empty. Their lines are as if pasted."""
    tables = []
    for cells, doubts in sheets_of(data):
        width = max(map(len, cells), default=0)
        rows = [row + [""] * (width - len(row)) for row in cells]
        lines = ["\t".join(re.sub("[\t\n]", " ", cell) for cell in row) for row in rows]
        if rows:
            table = Table(lines, rows, "\t", doubts=doubts)
            tables.append(_with_columns(table, _header(rows, wanted, "\t")))
    return tables


def _with_columns(table: Table, header: Header | None) -> Table:
    if header:
        return table._replace(fits=header.fits).headed_by(-header.height)
    # Commas also part throws, so there are columns to choose from only if some cell is a word.
    has_words = any(is_word(cell[:20]) for row in table.rows[:HEADER_WITHIN] for cell in row[:3])
    return table.headed_by(None) if has_words and len(table.rows[-1]) > 1 else table


def _mended(cells: list[str], width: int, delimiter: str) -> list[str]:
    return rejoined(cells, delimiter) if len(cells) > width and delimiter != "\t" else cells


def _share_cut(rows: Sequence[list[str]], width: int, delimiter: str) -> float:
    """The share of the rows that have several cells, but no more than `width`."""
    rows = [row for row in rows if not COMMENT_LINE.match(delimiter.join(row))]
    widths = [len(_mended(row, 1, delimiter)) for row in rows]  # "Box: (4,2x)*" is one cell
    return sum(1 < each <= width for each in widths) / len(rows) if rows else 1


def _header(rows: Sequence[list[str]], wanted: str, delimiter: str) -> Header | None:
    """The likeliest header among the first rows."""
    headers = []
    for at, row in enumerate(rows[:HEADER_WITHIN]):
        cells = [cell[:LONGEST_TITLE] for cell in row[:MOST_COLUMNS]]
        below = rows[at + 1 : at + 1 + ROWS_COMPARED]
        if COMMENT_LINE.match(delimiter.join(cells)) and cells[0] != "#":
            continue
        titles = [cell for cell in cells if cell]
        known = sum(role is not Role.UNKNOWN for role in roles_of(titles))
        if len(titles) < 2 or _has_data(titles) or not _has_a_title(cells, below, wanted):
            continue
        # Under titles that are all known, a row with too many cells has only lost its quotes.
        width = MOST_COLUMNS if known == len(titles) else len(row)
        filled = {
            place for under in below for place, cell in enumerate(under[: len(cells)]) if cell
        }
        weight = known + 2 * sum(bool(cells[place]) for place in filled)
        fits = _share_cut(below, width, delimiter) >= 1 / 2 and bool(below or not at or known > 1)
        headers.append(Header(fits, weight, -at))
    return max(headers, default=None)


def _has_data(cells: list[str]) -> bool:
    """Whether a row holds patterns, times or scores. Q1 and a question's number are titles."""
    unknown = [
        cell for cell, role in zip(cells, roles_of(cells), strict=True) if role is Role.UNKNOWN
    ]
    known = len(cells) - len(unknown)
    data = sum(
        looks_like_a_pattern(cell) or (is_record(cell) and len(cell.split()) <= 2)
        for cell in unknown
        if not (is_question(cell) or re.match(r"[Qq]\d\d?[a-z]?$|\d+[:.)] .*[^\W\d]{2}", cell))
        and not (known > 1 and re.fullmatch(r"\d\d?", cell))
    )
    return data > 0 and (known < ENOUGH_TITLES or data >= known)


def _has_a_title(cells: list[str], below: Sequence[list[str]], wanted: str) -> bool:
    """Whether a row of words is a header, rather than a student who answered in words."""
    return any(
        column.role is not Role.UNKNOWN
        or column.has_records
        or is_question(column.title)
        or titled([column], wanted)
        for column in columns_of(cells, below[:5])
        if cells[column.at] and column.title.lower() != "no"  # an answer, as often as a title
    )


def reading(table: Table, choice: Choice, *, is_class: bool) -> Reading:
    """The table by its columns if it has a header or one is chosen, and otherwise by its lines."""
    titles = tuple(column.title for column in table.columns)
    chosen = titled(table.columns, choice.answers)
    if choice.answers == PLAIN_LIST or not (chosen or table.fits):
        lines, taken = _by_line(table, choice.answers, is_class=is_class)
        taken = taken._replace(titles=(*taken.titles, *titles))
    elif candidates := [chosen] if chosen else answer_columns(table.columns):
        answers, *rivals = candidates
        names = name_columns(table.columns, answers, choice.names)
        lines = chain(_top(table), _by_column(table, answers, names))
        taken = Taken(
            titles=titles,
            answers=answers.title,
            names=tuple(column.title for column in names),
            rivals=tuple(column.title for column in rivals if column not in names),
        )
    else:
        lines = chain(_top(table), (Row(_shown(cells), "", NO_COLUMN) for cells in table.body()))
        taken = Taken(titles)
    return Reading((_doubted(line, table.doubts or {}) for line in lines), taken)


def _by_line(table: Table, wanted: str, *, is_class: bool) -> Reading:
    """Under "Pattern" each line is a cell. "Patterns" and "Answers:" head ordinary lines."""
    lines = table.lines
    are_cells = table.doubts is not None and all(sum(map(bool, row)) == 1 for row in table.rows)
    if are_cells:
        lines = [line.strip() for line in lines]
    for at, line in enumerate(lines[:HEADER_WITHIN]):
        title = line[:LONGEST_TITLE].strip(' \t,;|"')
        heads = roles_of([title])[0] in (Role.PATTERN, Role.ANSWER) and not re.search(r"\d", title)
        if (heads and not COMMENT_LINE.match(line)) or (
            wanted and title.casefold() == wanted.casefold()
        ):
            is_column = wanted != PLAIN_LIST
            above = [
                Skipped(f"{each.name} {each.text}".strip(), "a title")
                if isinstance(each, Row) and not looks_like_a_pattern(each.text)
                else each
                for each in read_lines(lines[:at], is_class=False)
            ]
            are_cells = is_column and not title.lower().endswith(("s", ":"))
            below = read_lines(lines[at + 1 :], is_class=is_class, are_cells=are_cells)
            taken = Taken((title,), title if is_column else "")
            return Reading(chain(above, [Skipped(title, "the header")], below), taken)
    return Reading(read_lines(lines, is_class=is_class, are_cells=are_cells), Taken(titles=()))


def _top(table: Table) -> list[Line]:
    """The header, and what stands above it."""
    table.check_size()
    if table.header_at is None:
        return []
    above = [Skipped(_shown(cells), "a title") for cells in table.rows[: table.header_at]]
    return [*above, Skipped(_shown(table.header), "the header")]


def _by_column(table: Table, answers: Column, names: list[Column]) -> Iterator[Line]:
    """One line for each row."""
    width = len(table.header) or MOST_COLUMNS
    body = table.body()
    # A form fills in a time or a number for every student, so a row without one is no student's.
    is_form = any(
        column.role in (Role.RECORD, Role.ID, Role.NUMBER) and column.filled > len(body) / 2
        for column in table.columns
    )
    by_text: dict[str, Row] = {}  # many in a class give the same answer
    for cells in body:
        name = name_in(cells, names)
        text = answers.cell(cells)
        if kind := _kind_skipped(cells, table, text, is_nameless=is_form and not name):
            yield Skipped(_shown(cells), kind)
            continue
        if any(cells[width:]):
            problem = (
                f"It has more cells than the header. Put quotes around any “{table.delimiter}”."
            )
            row = Row("", table.delimiter.join(cells), problem)
        elif text in by_text:
            row = by_text[text]
        else:
            row = by_text[text] = rows_of(text, is_named=True, is_cell=True)[0]
        yield row._replace(name=name, account=account_in(cells, table.columns))


def _kind_skipped(cells: list[str], table: Table, text: str, *, is_nameless: bool) -> str:
    """What a row is, if it is no entry. It `is_nameless` if it is a form's, and names nobody."""
    is_lone = not any(cells[1:])
    if cells == table.header:
        return "the header"
    is_sentence = " " in cells[0] and not looks_like_a_pattern(text)  # #12 is a student
    if COMMENT_LINE.match(cells[0]) and (is_lone or is_sentence):
        return "a comment"
    if text:
        return ""
    if is_lone and (is_nameless or is_title(cells[0])):
        return "a title"
    if is_nameless and not re.search(r"\d", "".join(cells)):
        return "a title"
    return "a summary" if _SUMMARY.fullmatch(cells[0]) else ""


def _shown(cells: list[str]) -> str:
    return ", ".join(filter(None, cells))


def _doubted(line: Line, doubts: Doubts) -> Line:
    """A pattern that the spreadsheet may have changed says so."""
    if isinstance(line, Row) and (doubt := doubts.get(line.text)):
        return line._replace(problem=doubt.problem, notes=(*line.notes, *doubt.notes))
    return line
