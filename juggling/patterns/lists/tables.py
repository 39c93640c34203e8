"""Any file as tables: a text is one, and a workbook has one for each sheet."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from juggling.patterns.lists.columns import MOST_COLUMNS, Column, columns_of, header_place
from juggling.patterns.lists.separators import (
    Cells,
    Separator,
    best_separator,
    is_comment,
    rows_of,
)
from juggling.patterns.lists.workbooks import Doubt, sheets_of
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_ENTRIES

MOST_ROWS = 2 * MAX_ENTRIES  # some are comments


class Table(NamedTuple):
    above: list[Cells]  # the titles over the header, and then the header
    rows: list[Cells]  # under it. One that was not cut has a single cell
    comments: list[str]
    columns: list[Column]
    separator: Separator | None = None  # a sheet has none
    sheet: str = ""
    doubts: dict[str, Doubt] = {}  # noqa: RUF012  # by a cell's text, if a spreadsheet changed it


def text_table(text: str, among: Sequence[Separator] = tuple(Separator), wanted: str = "") -> Table:
    """`among` are the separators to try, and `wanted` is a title that the user gave.

    >>> text_table("Name;Answer\\nStudent A;5,3,1").rows
    [['Student A', '5,3,1']]
    """
    lines = list(filter(str.strip, re.sub(r"\Asep=.\n", "", text).split("\n")))  # Excel's hint
    separator = best_separator(lines, among, wanted)

    def table(*, keeps_patterns_whole: bool) -> Table:
        rows = rows_of(lines, separator, keeps_patterns_whole=keeps_patterns_whole)
        return _table(list(islice(rows, MOST_ROWS + 1)), wanted)._replace(separator=separator)

    # 5,3,1 on a line is one pattern, unless a header or the user says that commas part columns.
    top = list(islice(rows_of(lines, separator, keeps_patterns_whole=False), 100))
    place = header_place(top, wanted)
    has_columns = place is not None and len(top[place]) > 1
    return table(keeps_patterns_whole=len(among) > 2 and not has_columns)


def sheet_tables(data: bytes, wanted: str = "") -> list[Table]:
    return [
        _table(rows, wanted)._replace(sheet=title, doubts=doubts)
        for title, rows, doubts in sheets_of(data)
    ]


def _table(all_rows: list[Cells], wanted: str) -> Table:
    if len(all_rows) > MOST_ROWS:
        raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")
    comments = []
    rows = []
    for row in all_rows:
        if is_comment(row[0]) and not any(row[1:]):
            comments.append(row[0])
        else:
            rows.append(row)
    place = header_place(rows, wanted)
    if place is not None:
        if any(rows[place][MOST_COLUMNS:]):
            raise LimitError(f"The table is past the limit of {MOST_COLUMNS} columns.")
        body = rows[place + 1 :]
        return Table(rows[: place + 1], body, comments, columns_of(rows[place], body))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    width = min(widths, key=lambda each: (-widths[each], each), default=1)
    return Table([], rows, comments, columns_of([""] * width, rows))
