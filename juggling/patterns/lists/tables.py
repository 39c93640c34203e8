"""Lists in rows and columns, from a text file or from a workbook."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, takewhile
from typing import NamedTuple

from juggling.patterns.lists.cells import DELIMITERS, delimiter_of, records, rejoined
from juggling.patterns.lists.columns import (
    NO_NAMES,
    Choice,
    Column,
    Taken,
    answer_columns,
    columns_of,
    is_blank,
    name_columns,
    titled,
)
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.guessing import (
    alternatives_listed,
    is_word,
    looks_like_a_pattern,
    patterns_in,
)
from juggling.patterns.lists.headers import ROWS_COMPARED, header_of
from juggling.patterns.lists.lines import plain_lines, row_of_cells
from juggling.patterns.lists.rows import HEADER_WITHIN, MOST_COLUMNS, Line, Row, Skipped
from juggling.patterns.lists.titles import Role, is_list_title
from juggling.patterns.lists.workbooks import Doubts, is_workbook, sheets_of
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_ENTRIES

EMPTY = "Its pattern cell is empty."
NO_COLUMN = "No column seems to hold patterns. Choose one."
SEVERAL = "A cell is one entry, but this one lists several."
MOST_ROWS = 2 * MAX_ENTRIES  # some are comments
_SUMMARY = re.compile(r"(?i)(overall |group )?average|total|points possible")


class Table(NamedTuple):
    """A text file or a sheet. Plain text is a table with no columns."""

    top: list[Line]  # the header, and what stands above it
    header: list[str]  # empty if there is none
    rows: list[list[str]]
    columns: list[Column]
    by_line: Iterable[Line]  # how it is read if no column is taken
    delimiter: str = ","
    doubts: Doubts | None = None


class Reading(NamedTuple):
    """A table's lines, and the columns that they came from."""

    lines: Iterable[Line]
    taken: Taken


def cells_of(data: bytes) -> list[list[str]]:
    """Every row of a CSV, TSV or .xlsx file that is not empty. Plain text has one cell a line.

    >>> cells_of(b"Name;Answer\\nAna;5,3,1")
    [['Name', 'Answer'], ['Ana', '5,3,1']]
    """
    if is_workbook(data):
        return [cells for rows, _ in sheets_of(data) for cells in rows]
    text, _ = decoded(data)
    lines = [line for line in _lines_of(text) if line.strip()]
    if delimiter := delimiter_of(lines):
        return [cells for cells in records(lines, delimiter) if any(cells)]
    return [[line.strip()] for line in lines]


def _lines_of(text: str) -> list[str]:
    return re.sub(r"\Asep=.\n", "", text).split("\n")  # without Excel's hint of the delimiter


def text_table(text: str, wanted: str, *, is_class: bool) -> Table:
    """A text file, cut by the delimiter that gives it the likeliest header."""
    lines = [line for line in _lines_of(text) if line.strip(" \t,;") and line.strip("-|: ")]
    headers = {}
    for delimiter in DELIMITERS:
        first_rows = list(islice(records(lines, delimiter), HEADER_WITHIN + ROWS_COMPARED))
        if header := header_of(first_rows, wanted):
            headers[delimiter] = header
    if not headers:
        delimiter = delimiter_of(lines)
        rows = _rows(lines, delimiter) if delimiter else []
        return _without_header(rows, split_lines(_plain(lines, is_class=is_class)), delimiter)
    delimiter = max(headers, key=headers.__getitem__)
    header = headers[delimiter]
    if header.has_columns:
        return _with_header(_rows(lines, delimiter), header.at, delimiter)
    return _one_column(lines, header.at, is_class=is_class)


def sheet_table(rows: list[list[str]], doubts: Doubts, wanted: str, *, is_class: bool) -> Table:
    """A sheet of a workbook."""
    width = max(map(len, rows), default=0)
    rows = [cells + [""] * (width - len(cells)) for cells in rows]
    header = header_of(rows, wanted)
    if all(sum(map(bool, cells)) == 1 for cells in rows) and not (header and header.has_columns):
        lines = ["".join(cells).replace("\n", " ") for cells in rows]
        if header:
            table = _one_column(lines, header.at, is_class=is_class)
        else:
            table = _without_header([], map(_whole, _plain(lines, is_class=is_class)), ",")
    elif header:
        table = _with_header(rows, header.at, ",")
    else:
        table = _without_header(rows, _loose_cells(rows), ",")
    return table._replace(doubts=doubts)


def _rows(lines: list[str], delimiter: str) -> list[list[str]]:
    rows = list(islice(records(lines, delimiter), MOST_ROWS + 1))
    if len(rows) > MOST_ROWS:
        raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")
    return rows


def _with_header(rows: list[list[str]], at: int, delimiter: str) -> Table:
    header = rows[at]
    top: list[Line] = [Skipped(_shown(cells), "a title") for cells in rows[:at]]
    top.append(Skipped(_shown(header), "the header"))
    below = [
        rejoined(cells, delimiter) if len(cells) > len(header) else cells
        for cells in rows[at + 1 :]
    ]
    columns = columns_of(header[:MOST_COLUMNS], below)
    unread = (Row(_shown(cells), "", NO_COLUMN) for cells in below)
    return Table(top, header, below, columns, unread, delimiter)


def _without_header(rows: list[list[str]], by_line: Iterable[Line], delimiter: str) -> Table:
    """It has columns to choose from only if some cell is a word, since commas also part throws."""
    rows = [rejoined(cells, delimiter) for cells in rows]
    has_words = any(is_word(cell[:20]) for cells in rows[:HEADER_WITHIN] for cell in cells[:3])
    width = min(max(map(len, rows)), MOST_COLUMNS) if has_words else 0
    return Table([], [], rows, columns_of([""] * width, rows), by_line, delimiter)


def _one_column(lines: list[str], at: int, *, is_class: bool) -> Table:
    """Under "Pattern" each line is a cell. "Patterns" and "Answers:" head ordinary lines."""
    title = lines[at].strip(' \t,;|"')
    top: list[Line] = []
    for line in split_lines(_plain(lines[:at], is_class=False)):
        if isinstance(line, Row) and not looks_like_a_pattern(line.text):
            top.append(Skipped(f"{line.name} {line.text}".strip(), "a title"))
        else:
            top.append(line)
    top.append(Skipped(title, "the header"))
    below = plain_lines(lines[at + 1 :], is_class=is_class)
    by_line = split_lines(below) if title.lower().endswith(("s", ":")) else map(_whole, below)
    return Table(top, [title], [], columns_of([title], []), by_line)


def _shown(cells: list[str]) -> str:
    return ", ".join(filter(None, cells))


def _plain(lines: list[str], *, is_class: bool) -> Iterator[Line]:
    """Lines with no header, of which the first few may be the list's title."""
    titles = list(takewhile(is_list_title, lines[:-1][:HEADER_WITHIN]))  # it heads something
    yield from (Skipped(title.strip(), "a title") for title in titles)
    yield from plain_lines(lines[len(titles) :], is_class=is_class)


def split_lines(lines: Iterable[Line]) -> Iterator[Line]:
    """A line, unlike a cell, may hold several patterns."""
    for line in lines:
        yield from patterns_in(line) if isinstance(line, Row) else [line]


def _whole(line: Line) -> Line:
    """A cell as one entry. Spaces never part it, and a list of patterns is refused."""
    if isinstance(line, Skipped):
        return line
    pieces = patterns_in(line)
    if len(pieces) == 1:
        return pieces[0]
    if re.search("[,;]", alternatives_listed(line.text)):
        return line._replace(problem=SEVERAL)
    return line


def _loose_cells(rows: list[list[str]]) -> Iterator[Line]:
    """Rows in which the pattern could be in any column."""
    for at, cells in enumerate(rows):
        is_lone = cells[0] and not any(cells[1:])
        if is_lone and at < HEADER_WITHIN and is_list_title(cells[0]):
            yield Skipped(cells[0], "a title")
        elif is_lone and not looks_like_a_pattern(cells[0]):
            yield Row(cells[0], "", EMPTY)
        else:
            row = row_of_cells(cells)
            yield from [_whole(row)] if row.text in cells else patterns_in(row)


def readings(tables: Sequence[Table], choice: Choice) -> Iterator[Reading]:
    """Each table, by the columns chosen. A title that none of them has is ignored."""
    is_found = any(titled(table.columns, choice.answers) for table in tables)
    for table in tables:
        if is_found and not titled(table.columns, choice.answers):
            skipped = Skipped(_shown(table.header), "a sheet without the chosen column")
            yield Reading([skipped], Taken(tuple(column.title for column in table.columns)))
        else:
            lines, taken = _reading(table, choice)
            yield Reading(chain(table.top, _doubted(lines, table.doubts or {})), taken)


def _reading(table: Table, choice: Choice) -> Reading:
    columns = table.columns
    titles = tuple(column.title for column in columns)
    if len(table.header) == 1:
        return Reading(table.by_line, Taken(titles, titles[0]))
    if chosen := titled(columns, choice.answers):
        candidates = [chosen]
    else:
        candidates = answer_columns(columns) if table.header else []
    if not candidates:
        return Reading(table.by_line, Taken(titles))
    answers, *rivals = candidates
    if chosen := titled(columns, choice.names):
        names = [chosen]
    else:
        names = [] if choice.names == NO_NAMES else name_columns(columns, answers)
    taken = Taken(
        titles=titles,
        answers=answers.title,
        names=tuple(column.title for column in names),
        rivals=tuple(column.title for column in rivals if column not in names),
    )
    return Reading(_by_column(table, answers, names), taken)


def _by_column(table: Table, answers: Column, names: list[Column]) -> Iterator[Line]:
    """One line for each row."""
    width = len(table.header) or MOST_COLUMNS
    # A form fills in a time or a number for every student, so a row without one is no student's.
    is_form = any(
        column.role in (Role.RECORD, Role.NUMBER) and column.filled > len(table.rows) / 2
        for column in table.columns
    )
    for cells in filter(any, table.rows):
        name = " ".join(filter(None, (_cell(cells, column) for column in names)))
        text = _cell(cells, answers)
        is_lone = not any(cells[1:])
        if cells == table.header:
            yield Skipped(_shown(cells), "the header")
        elif is_lone and cells[0].startswith(("#", "```")):
            yield Skipped(cells[0], "a comment")
        elif is_lone and not text and (is_list_title(cells[0]) or (is_form and not name)):
            yield Skipped(cells[0], "a title")
        elif is_form and not (name or text or re.search(r"\d", "".join(cells))):
            yield Skipped(_shown(cells), "a title")
        elif _SUMMARY.fullmatch(cells[0]) and not text:
            yield Skipped(_shown(cells), "a summary")
        elif any(cells[width:]):
            advice = f"Put quotes around any “{table.delimiter}”."
            yield Row(
                name, table.delimiter.join(cells), f"It has more cells than the header. {advice}"
            )
        else:
            yield _whole(Row(name, text, "" if text else EMPTY))


def _cell(cells: list[str], column: Column) -> str:
    cell = cells[column.at] if column.at < len(cells) else ""
    return "" if is_blank(cell) else cell


def _doubted(lines: Iterable[Line], doubts: Doubts) -> Iterator[Line]:
    """A pattern that the spreadsheet may have changed says so."""
    for line in lines:
        if isinstance(line, Row) and (doubt := doubts.get(line.text)):
            yield line._replace(problem=doubt.problem, notes=(*line.notes, *doubt.notes))
        else:
            yield line
