"""The reader of tables, for Check a list and for Collect.

A file is a table if one of its first rows reads as titles, and most of the rows under it fit them.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, islice
from statistics import fmean
from typing import NamedTuple

from juggling.patterns.lists.cells import mended, records
from juggling.patterns.lists.columns import (
    ANSWERING,
    GUESSED,
    LONGEST_TITLE,
    PLAIN_LIST,
    Choice,
    Column,
    Taken,
    account_in,
    answer_columns,
    columns_of,
    name_columns,
    name_in,
    role_of,
    titled,
    titles_of,
)
from juggling.patterns.lists.lines import read_lines
from juggling.patterns.lists.looks import Look, is_comment, is_title, look_of
from juggling.patterns.lists.rows import HEADER_WITHIN, MOST_COLUMNS, Line, Row, Skipped, rows_of
from juggling.patterns.lists.workbooks import Doubts, sheets_of
from juggling.patterns.parsing.remarks import parted
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_ENTRIES

NO_COLUMN = "No column seems to hold patterns. Choose one."
DELIMITERS = "\t;,|"
ROWS_COMPARED = 30  # under a row, to see whether it heads them
ENOUGH_TITLES = 2  # known ones, to outweigh a cell that looks like data, and ragged rows
MOST_ROWS = 2 * MAX_ENTRIES  # some are comments
_QUESTION = re.compile(
    r"(?i)(\w?\d+[:.)] )?(give|write|enter|find|type|name|what|which|how|is) \S+ \S|.*your name"
)
_SUMMARY = re.compile(r"(?i)(overall |group )?average|total|points possible")


class Header(NamedTuple):
    """A row that reads as titles. Of two, the greater is the likelier."""

    fits: bool  # whether the rows under it do
    share: float  # of all rows, that its delimiter cuts
    weight: int = 0  # 1 for each title, and 1 more if it is known. With no header it is 0
    height: int = 0  # minus the number of rows down to it, so that the first wins a tie


class Table(NamedTuple):
    """A text file or a sheet, both as lines and as cells. Plain text has no columns."""

    lines: list[str]
    rows: list[list[str]]
    delimiter: str
    doubts: Doubts  # only a sheet has any
    top: int = 0  # how many rows are above the body. The last of them is the header
    fits: bool = False  # whether it has a header that its rows fit
    columns: Sequence[Column] = ()

    @property
    def header(self) -> list[str]:
        return self.rows[self.top - 1] if self.top else []

    def body(self) -> list[list[str]]:
        return [mended(cells, self.delimiter, len(self.header)) for cells in self.rows[self.top :]]

    def headed(self, top: int) -> "Table":
        """With the titles of this row, counting from 1. With 0, its columns go by number."""
        table = self._replace(top=top)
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
    headers = {each: _header(records(lines, each), each, wanted) for each in DELIMITERS}
    delimiter = max(headers, key=headers.__getitem__)
    rows = list(islice(records(lines, delimiter), MOST_ROWS + 1))
    return _with_columns(Table(lines, rows, delimiter, doubts={}), headers[delimiter])


def sheet_tables(data: bytes, wanted: str = "") -> list[Table]:
    """The sheets of a workbook. Their lines are as if pasted."""
    tables = []
    for rows, doubts in sheets_of(data):
        lines = ["\t".join(re.sub("[\t\n]", " ", cell) for cell in row) for row in rows]
        tables.append(_with_columns(Table(lines, rows, "\t", doubts), _header(rows, "\t", wanted)))
    return tables


def _with_columns(table: Table, header: Header) -> Table:
    """Commas also part throws, so a table with no header has columns only if one is of words."""
    if not header.weight and header.share <= 1 / 2:
        return table
    headed = table._replace(fits=header.fits).headed(-header.height)
    return headed if headed.top or any(each.look < Look.THROW for each in headed.columns) else table


def _header(rows: Iterable[list[str]], delimiter: str, wanted: str) -> Header:
    """The likeliest header among the first rows.

    A row with few known titles must be all words, and as wide as the rows under it.
    """
    first = list(islice(rows, HEADER_WITHIN + ROWS_COMPARED))
    best = Header(fits=False, share=_share_cut(first, delimiter))
    for number, row in enumerate(first[:HEADER_WITHIN], 1):
        titles = [cell[:LONGEST_TITLE] for cell in row[:MOST_COLUMNS] if cell]
        line = delimiter.join(row)
        if len(titles) < 2 or is_comment(line):
            continue
        below = first[number : number + ROWS_COMPARED]
        known = sum(_is_known(title, wanted) for title in titles)
        if known >= ENOUGH_TITLES:
            fits = _share_cut(below, delimiter) >= 1 / 2
        elif _is_wordy(titles) and (known or any(map(_has_a_record, below[:1]))):
            fits = _share_cut(below, delimiter, len(row)) >= 1 / 2 and not is_title(line)
        else:
            continue  # it may be a student's name and answer
        best = max(best, Header(fits, best.share, len(titles) + known, -number))
    return best


def _share_cut(rows: Sequence[list[str]], delimiter: str, width: int = 0) -> float:
    """The share of the rows that have several cells, or just `width` of them."""
    uncommented = (row for row in rows if not is_comment(delimiter.join(row)))
    widths = [len(mended(row, delimiter, width)) for row in uncommented]
    return fmean([each == width if width else each > 1 for each in widths] or [1])


def _is_known(title: str, wanted: str) -> bool:
    """Whether it is a usual title, or a form's question, or the title that the user gave."""
    is_usual = role_of(title) not in GUESSED and not re.search(r":.*\d", title)  # Answer: 441
    return is_usual or bool(_QUESTION.match(title)) or title.casefold() == wanted.casefold()


def _is_wordy(titles: list[str]) -> bool:
    return all(look_of(title) in (Look.WORDS, Look.CODE) for title in titles)


def _has_a_record(row: list[str]) -> bool:
    """Whether it has a time, a score or an address, as a form's rows do."""
    return Look.RECORD in map(look_of, row[:MOST_COLUMNS])


def reading(table: Table, choice: Choice, *, is_class: bool) -> Reading:
    """The table by its columns if it has a header or one is chosen, and otherwise by its lines."""
    chosen = titled(table.columns, choice.answers)
    if choice.answers == PLAIN_LIST or not (chosen or table.fits):
        lines, taken = _by_line(table.lines, choice.answers, is_class=is_class)
    else:
        candidates = [chosen] if chosen else answer_columns(table.columns)
        lines, taken = _by_column(table, candidates, choice.names)
        lines = chain(_top(list(map(_shown, table.rows[: table.top]))), lines)
    taken = taken._replace(titles=taken.titles + titles_of(table.columns))
    return Reading((_doubted(line, table.doubts) for line in lines), taken)


def _by_column(table: Table, candidates: list[Column], chosen_names: str) -> Reading:
    """The answers are in the first candidate."""
    table.check_size()
    if not candidates:
        return Reading([Row(_shown(cells), "", NO_COLUMN) for cells in table.body()], Taken())
    answers, *others = candidates
    names = name_columns(table.columns, answers, chosen_names)
    rivals = titles_of(column for column in others if column not in names)
    taken = Taken(answers=answers.title, names=titles_of(names), rivals=rivals)
    return Reading(_rows(table, answers, names), taken)


def _by_line(lines: list[str], wanted: str, *, is_class: bool) -> Reading:
    """Under "Pattern" each line is a cell. "Patterns" and "Answers:" head ordinary lines."""
    for at, line in enumerate(lines[:HEADER_WITHIN]):
        title = line[:LONGEST_TITLE].strip(' \t,;|"')
        if look_of(parted(title).pattern) is Look.PATTERN and not is_comment(line):
            break
        if _heads_one_column(title, wanted):
            taken = Taken((title,), "" if wanted == PLAIN_LIST else title)
            are_cells = bool(taken.answers) and not title.lower().endswith(("s", ":"))
            below = read_lines(lines[at + 1 :], is_class=is_class, are_cells=are_cells)
            return Reading(chain(_top([*lines[:at], title]), below), taken)
    return Reading(read_lines(lines, is_class=is_class), Taken())


def _heads_one_column(title: str, wanted: str) -> bool:
    is_usual = role_of(title) in ANSWERING and not re.search(r"\d", title) and not is_comment(title)
    return is_usual or (bool(wanted) and title.casefold() == wanted.casefold())


def _top(lines: list[str]) -> Iterator[Line]:
    for number, line in enumerate(lines, 1):
        yield Skipped(line.strip(), "the header" if number == len(lines) else "a title")


def _rows(table: Table, answers: Column, names: list[Column]) -> Iterator[Line]:
    """One line for each row."""
    width = len(table.header) or MOST_COLUMNS
    # Many in a class give the same answer. What is remembered here ends with the table.
    read_answer = cache(partial(rows_of, is_named=True, is_cell=True))
    too_wide = f"It has more cells than the header. Put quotes around any “{table.delimiter}”."
    for cells in table.body():
        name = name_in(cells, names)
        text = answers.cell(cells)
        account = account_in(cells, table.columns)
        if kind := _kind_skipped(cells, table.header, name, text):
            yield Skipped(_shown(cells), kind)
        elif any(cells[width:]):
            yield Row(name, table.delimiter.join(cells), too_wide, account=account)
        else:
            yield read_answer(text)[0]._replace(name=name, account=account)


def _kind_skipped(cells: list[str], header: list[str], name: str, answer: str) -> str:
    """What a row is, if it is no entry."""
    is_lone = not any(cells[1:])
    if cells == header:
        return "the header"
    if _SUMMARY.fullmatch(cells[0]):
        return "a summary"
    if is_comment(cells[0]) and (is_lone or (" " in cells[0] and look_of(answer) < Look.CODE)):
        return "a comment"  # but #12 is a student
    if answer:
        return ""
    # A student who gave no answer still has a name, a time or a number.
    is_nobody = not name and all(look_of(cell) is Look.WORDS for cell in cells)
    return "a title" if is_nobody or (is_lone and is_title(cells[0])) else ""


def _shown(cells: list[str]) -> str:
    return ", ".join(filter(None, cells))


def _doubted(line: Line, doubts: Doubts) -> Line:
    """A pattern that the spreadsheet may have changed says so."""
    if isinstance(line, Row) and (doubt := doubts.get(line.text)):
        return line._replace(problem=doubt.problem, notes=(*line.notes, *doubt.notes))
    return line
