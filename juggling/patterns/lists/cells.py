"""Cutting text into cells, as spreadsheets write them and as people do."""

import csv
import re
from collections.abc import Iterator, Sequence

from juggling.patterns.parsing.remarks import rejoined

MOST_LINES_A_RECORD = 80  # a cell may hold a hand-in of 30 questions, with a message round it
_GUARD = re.compile(r"^(?:=\"(.*)\"$|'(?=[\d=+@-]))")


def records(lines: Sequence[str], delimiter: str) -> Iterator[list[str]]:
    """The cells of each row that has any. A quoted cell may span a few lines, but not all."""
    at = 0
    while at < len(lines):
        if re.fullmatch(r"; [^;]+", lines[at]):  # a comment, not an empty first cell
            yield [lines[at]]
            at += 1
            continue
        reader = csv.reader(
            (f"{line}\n" for line in lines[at : at + MOST_LINES_A_RECORD]),
            delimiter=delimiter,
            skipinitialspace=True,
            strict=True,
        )
        try:
            cells = next(reader)
            at += reader.line_num
        except csv.Error:  # then its quotes are ordinary characters
            cells = lines[at].split(delimiter)
            at += 1
        cells = list(map(_unguarded, cells))
        if any(cells):
            yield cells


def mended(cells: list[str], delimiter: str, width: int = 1) -> list[str]:
    """A row that is too wide may have been cut inside brackets, as in (4,4) with no quotes."""
    return rejoined(cells, delimiter) if len(cells) > width and delimiter != "\t" else cells


def _unguarded(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from reading it as a number or formula."""
    return _GUARD.sub(lambda guard: guard[1] or "", cell.strip())
