"""The reader of tables, for Check a list and for Collect.

A file is a table if one of its first rows reads as titles, and most of the rows under it fit them.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, islice
from typing import NamedTuple

from juggling.patterns.lists.cells import records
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
from juggling.patterns.parsing.remarks import is_word, looks_like_a_pattern, rejoined
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_ENTRIES

NO_COLUMN = "No column seems to hold patterns. Choose one."
DELIMITERS = "\t;,|"
ROWS_COMPARED = 30  # under a row, to see whether it heads them
ROWS_SAMPLED = 5  # of those, to see what each column holds
ENOUGH_TITLES = 3  # known ones, to outweigh a cell that looks like a pattern or a score
MOST_ROWS = 2 * MAX_ENTRIES  # some are comments
_SUMMARY = re.compile(r"(?i)(overall |group )?average|total|points possible")


class Header(NamedTuple):
    """A row that reads as titles. Of two, the greater is the likelier."""

    fits: bool  # whether the rows under it do
    weight: int  # 1 for each known title, and 2 for each that has cells under it
    height: int  # minus the number of rows above it


NO_HEADER = Header(fits=False, weight=-1, height=0)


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
    cuts = []
    for delimiter in DELIMITERS:
        top = list(islice(records(lines, delimiter), HEADER_WITHIN + ROWS_COMPARED))
        header = _header(top, wanted, delimiter)
        cuts.append((header, _share_cut(top, MOST_COLUMNS, delimiter), delimiter))
    header, share, delimiter = max(cuts, key=lambda cut: cut[:2])
    if not lines or (header is NO_HEADER and share < 1 / 2):
        return Table(lines, [], "")
    rows = list(islice(records(lines, delimiter), MOST_ROWS + 1))
    return _with_columns(Table(lines, rows, delimiter), header)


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


def _with_columns(table: Table, header: Header) -> Table:
    if header is not NO_HEADER:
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


def _header(rows: Sequence[list[str]], wanted: str, delimiter: str) -> Header:
    """The likeliest header among the first rows."""
    best = NO_HEADER
    for at, row in enumerate(rows[:HEADER_WITHIN]):
        cells = [cell[:LONGEST_TITLE] for cell in row[:MOST_COLUMNS]]
        titles = [cell for cell in cells if cell]
        is_comment = COMMENT_LINE.match(delimiter.join(cells)) and cells[0] != "#"
        if is_comment or len(titles) < 2:
            continue
        roles = roles_of(titles)
        unknown = [title for title, role in zip(titles, roles, strict=True) if role is Role.UNKNOWN]
        noes = sum(title.lower() == "no" for title in titles)  # an answer, as often as "number"
        known = len(titles) - len(unknown) - noes
        if known < ENOUGH_TITLES and any(_is_data(title, known) for title in unknown):
            continue
        below = rows[at + 1 : at + 1 + ROWS_COMPARED]
        columns = [each for each in columns_of(cells, below[:ROWS_SAMPLED]) if cells[each.at]]
        is_form = any(column.has_records or is_question(column.title) for column in columns)
        if not (known or is_form or titled(columns, wanted)):
            continue  # its words may be a student's name and answer
        # Under titles that are all known, a row with too many cells has only lost its quotes.
        width = len(row) if unknown else MOST_COLUMNS
        fits = _share_cut(below, width, delimiter) >= 1 / 2 and bool(below or not at or known > 1)
        filled = {place for under in below for place, cell in enumerate(under) if cell}
        weight = known + 2 * sum(column.at in filled for column in columns)
        best = max(best, Header(fits, weight, -at))
    return best


def _is_data(cell: str, known: int) -> bool:
    """Whether it is a pattern, a time or a score. Q1 is a title, as 1 is beside known titles."""
    is_numbered = re.match(r"[Qq]\d\d?[a-z]?$|\d+[:.)] .*[^\W\d]{2}", cell)
    if is_question(cell) or is_numbered or (known > 1 and re.fullmatch(r"\d\d?", cell)):
        return False
    return looks_like_a_pattern(cell) or (is_record(cell) and len(cell.split()) <= 2)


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
    # Many in a class give the same answer. What is remembered here ends with the table.
    read_answer = cache(partial(rows_of, is_named=True, is_cell=True))
    too_wide = f"It has more cells than the header. Put quotes around any “{table.delimiter}”."
    for cells in body:
        name = name_in(cells, names)
        text = answers.cell(cells)
        account = account_in(cells, table.columns)
        if kind := _kind_skipped(cells, table, text, is_nameless=is_form and not name):
            yield Skipped(_shown(cells), kind)
        elif any(cells[width:]):
            yield Row(name, table.delimiter.join(cells), too_wide, account=account)
        else:
            yield read_answer(text)[0]._replace(name=name, account=account)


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
