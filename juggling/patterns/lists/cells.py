"""Cutting text into cells, as spreadsheets write them and as people do."""

import csv
import io
import re
from collections.abc import Iterator, Sequence

from juggling.patterns.parsing.remarks import brackets_opened

MOST_LINES_A_RECORD = 80  # a cell may hold a hand-in of 30 questions, with a message round it
TIME = re.compile(
    r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d:\d\d|\d+ (?:sec|min|hour|day)"
)


def records(lines: Sequence[str], delimiter: str) -> Iterator[list[str]]:
    """The cells of each row. A quoted cell may span a few lines, but not all that follow."""
    at = 0
    while at < len(lines):
        reader = csv.reader(
            (f"{line}\n" for line in lines[at : at + MOST_LINES_A_RECORD]),
            delimiter=delimiter,
            skipinitialspace=True,
            strict=True,
        )
        try:
            yield [_unguarded(cell) for cell in next(reader)]
            at += reader.line_num
        except csv.Error:
            yield split_line(lines[at], delimiter)
            at += 1


def split_line(line: str, delimiter: str) -> list[str]:
    """The cells of one line. Quotes that do not pair up are ordinary characters."""
    if line.count('"') % 2 or len(line) > csv.field_size_limit():
        return [_unguarded(cell) for cell in line.split(delimiter)]
    reader = csv.reader(io.StringIO(line), delimiter=delimiter, skipinitialspace=True)
    return [_unguarded(cell) for cell in next(reader, [])]


def _unguarded(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from reading it as a number or formula."""
    cell = cell.strip()
    if not cell.startswith(("=", "'")):
        return cell
    return re.sub(r"^=\"(.*)\"$|^'(?=[\d=+@-])", lambda mark: mark[1] or "", cell)


def rejoined(cells: list[str], delimiter: str) -> list[str]:
    """Mend (4,4) where it was written without quotes."""
    groups: list[list[str]] = []
    depth = 0
    for cell in cells:
        if depth > 0:
            groups[-1].append(cell)
        else:
            groups.append([cell])
        depth = max(0, depth + brackets_opened(cell))
    return [delimiter.join(group) for group in groups]
