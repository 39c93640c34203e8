"""Cutting text into cells, as spreadsheets write them and as people do."""

import csv
import re
from collections.abc import Iterator, Sequence

MOST_LINES_A_RECORD = 80  # a cell may hold a hand-in of 30 questions, with a message round it
TIME = re.compile(
    r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d:\d\d|\d+ (?:sec|min|hour|day)"
)
_GUARD = re.compile(r"^(?:=\"(.*)\"$|'(?=[\d=+@-]))")


def records(lines: Sequence[str], delimiter: str) -> Iterator[list[str]]:
    """The cells of each row that has any. A quoted cell may span a few lines, but not all."""
    at = 0
    while at < len(lines):
        reader = csv.reader(
            (f"{line}\n" for line in lines[at : at + MOST_LINES_A_RECORD]),
            delimiter=delimiter,
            skipinitialspace=True,
            strict=True,
        )
        try:
            cells = [_unguarded(cell) for cell in next(reader)]
            at += reader.line_num
        except csv.Error:
            cells = split_line(lines[at], delimiter)
            at += 1
        if any(cells):
            yield cells


def split_line(line: str, delimiter: str) -> list[str]:
    """The cells of one line. Quotes that do not pair up are ordinary characters."""
    if line.count('"') % 2 or len(line) > csv.field_size_limit():
        return [_unguarded(cell) for cell in line.split(delimiter)]
    reader = csv.reader([line], delimiter=delimiter, skipinitialspace=True)
    return [_unguarded(cell) for cell in next(reader, [])]


def _unguarded(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from reading it as a number or formula."""
    return _GUARD.sub(lambda guard: guard[1] or "", cell.strip())
