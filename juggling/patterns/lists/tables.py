"""Lists with a header, from a text file or from a sheet."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from juggling.model.limits import MAX_TEXT
from juggling.patterns.lists.cells import cells_of as cells_of_line
from juggling.patterns.lists.cells import delimiter_of, records, rejoined
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.guessing import looks_like_a_pattern
from juggling.patterns.lists.lines import plain_lines, row_of_cells
from juggling.patterns.lists.rows import HEADER_WITHIN, Line, Row, Skipped
from juggling.patterns.lists.workbooks import is_workbook, sheets_of

PATTERN_HEADINGS = ("siteswap", "pattern", "walk", "sequence", "notation", "answer", "response")
NAME_HEADINGS = ("name", "student", "title", "trick", "display", "label", "description", "email")
LONGEST_TITLE = 200
EMPTY = "Its pattern cell is empty."


class _Header(NamedTuple):
    at: int  # its line, from 0
    delimiter: str
    cells: list[str]

    @property
    def has_columns(self) -> bool:
        return len(self.cells) > 1


def cells_of(data: bytes) -> list[list[str]]:
    """Every row of a CSV, TSV or .xlsx file that is not empty. Plain text has one cell a line.

    >>> cells_of(b"Name;Answer\\nAna;5,3,1")
    [['Name', 'Answer'], ['Ana', '5,3,1']]
    """
    if is_workbook(data):
        return [cells for rows, _ in sheets_of(data) for cells in rows]
    text, _ = decoded(data)
    lines = [line for line in re.sub(r"\Asep=.\n", "", text).split("\n") if line.strip()]
    if delimiter := delimiter_of(lines):
        return [cells for cells in records(lines, delimiter) if any(cells)]
    return [[line.strip()] for line in lines]


def workbook_lines(data: bytes, *, is_class: bool) -> Iterator[Line]:
    """The lines of every sheet. A pattern that the spreadsheet may have changed says so."""
    for rows, doubts in sheets_of(data):
        for line in sheet_lines(rows, is_class=is_class):
            if isinstance(line, Row) and line.text in doubts:
                doubt = doubts[line.text]
                line = line._replace(problem=doubt.problem, notes=(*line.notes, *doubt.notes))
            yield line


def text_lines(text: str, *, is_class: bool) -> Iterator[Line]:
    """The lines of a text file, read by its header if it has one."""
    lines = re.sub(r"\Asep=.\n", "", text).split("\n")  # Excel's hint of the delimiter
    lines = [line for line in lines if line.strip(" \t,;") and line.strip("-|: ")]
    header = _header_in(lines)
    if header is None:
        yield from plain_lines(lines, is_class=is_class)
        return
    for line in plain_lines(lines[: header.at], is_class=False):
        if isinstance(line, Row) and (header.has_columns or not looks_like_a_pattern(line.text)):
            yield Skipped(f"{line.name} {line.text}".strip(), "a title")
        else:
            yield line
    yield Skipped(lines[header.at], "the header")
    below = lines[header.at + 1 :]
    if header.has_columns:
        titles = cells_of_line(lines[header.at], header.delimiter)
        yield from _under(titles, records(below, header.delimiter), header.delimiter)
    else:
        yield from plain_lines(below, is_class=is_class)


def _header_in(lines: list[str]) -> _Header | None:
    """The first header with several columns, or else the first with one."""
    candidates = (
        _Header(at, delimiter, cells_of_line(line[:MAX_TEXT], delimiter))
        for at, line in enumerate(lines[:HEADER_WITHIN])
        for delimiter in "\t;,|"
    )
    headers = [header for header in candidates if _is_header(header.cells)]
    return max(
        headers, key=lambda header: (header.has_columns, -header.at, header.delimiter), default=None
    )


def sheet_lines(rows: Sequence[list[str]], *, is_class: bool) -> Iterator[Line]:
    """The rows of a sheet, read by its header if it has one."""
    headers = [at for at, cells in enumerate(rows[:HEADER_WITHIN]) if _is_header(cells)]
    if headers:
        at = max(headers, key=lambda at: (_filled_count(rows[at]) > 1, -at))
        yield from (Skipped(" ".join(cells).strip(), "a title") for cells in rows[:at])
        yield Skipped(", ".join(filter(None, rows[at])), "the header")
        yield from _under(rows[at], (cells[: len(rows[at])] for cells in rows[at + 1 :]), ",")
    elif all(_filled_count(cells) == 1 for cells in rows):
        lines = ["".join(cells).replace("\n", " ") for cells in rows]
        yield from plain_lines(lines, is_class=is_class)
    else:
        for cells in rows:
            is_blank = cells[0] and not any(cells[1:]) and not looks_like_a_pattern(cells[0])
            yield Row(cells[0], "", EMPTY) if is_blank else row_of_cells(cells)


def _filled_count(cells: list[str]) -> int:
    return sum(1 for cell in cells if cell)


def _under(header: list[str], rows: Iterable[list[str]], delimiter: str) -> Iterator[Line]:
    """The rows under a header, which says where the name and the pattern are."""
    pattern_at = _column(header, PATTERN_HEADINGS) or 0
    name_at = _column(header, NAME_HEADINGS, skip=pattern_at)
    if name_at is None:
        name_at = _column(header, PATTERN_HEADINGS, skip=pattern_at)  # as in Pattern, Siteswap
    if name_at is None and pattern_at:
        name_at = pattern_at - 1
    for cells in rows:
        if len(cells) > len(header):
            cells = rejoined(cells, delimiter)
        padded = cells + [""] * len(header)
        name = "" if name_at is None else padded[name_at]
        text = padded[pattern_at]
        if cells == header:
            yield Skipped(delimiter.join(cells), "the header")
        elif padded[0].startswith(("#", "```")) and not any(cells[1:]):
            yield Skipped(cells[0], "a comment")
        elif any(cells[len(header) :]):
            problem = f"It has more cells than the header. Put quotes around any “{delimiter}”."
            yield Row(name, delimiter.join(cells), problem)
        elif any(cells):
            yield Row(name, text, "" if text else EMPTY)


def _is_header(cells: list[str]) -> bool:
    """Whether the cells name a column of patterns, and hold no pattern themselves."""
    titles = [cell for cell in cells if cell]
    if any(map(looks_like_a_pattern, titles)) or (titles and titles[0].startswith("#")):
        return False
    if titles and re.search(r"\d" if len(titles) == 1 else r":.*\d", titles[0]):
        return False  # as in Pattern 1: 531
    exact = _column(cells, PATTERN_HEADINGS, loosely=False) is not None
    named = len(titles) > 1 and _column(cells, NAME_HEADINGS, loosely=False) is not None
    return exact or (named and _column(cells, PATTERN_HEADINGS) is not None)


def _column(
    cells: list[str], headings: tuple[str, ...], skip: int | None = None, *, loosely: bool = True
) -> int | None:
    """The index of the cell that is titled by the earliest of these headings, apart from `skip`.

    Failing that, and `loosely`, a form's question will do: "Give a walk of length 4".
    """
    titles = {
        index: re.findall("[a-z]+", cell[:LONGEST_TITLE].lower())
        for index, cell in enumerate(cells)
        if index != skip
    }
    for heading in headings:
        form = rf"(pattern|trick|your|full|student)?{heading}s?(notation|address)?"
        for index, words in titles.items():
            if re.fullmatch(form, "".join(words)):
                return index
    if loosely:
        for heading in headings:
            for index, words in titles.items():
                if heading in words:
                    return index
    return None
