"""Lists with a header, from a text file or from a sheet."""

import re
from collections.abc import Iterable, Iterator, Sequence

from juggling.model.limits import MAX_TEXT
from juggling.patterns.lists.cells import cells_of, records, rejoined
from juggling.patterns.lists.guessing import looks_like_a_pattern
from juggling.patterns.lists.lines import plain_lines, row_of_cells
from juggling.patterns.lists.rows import Line, Row, Skipped

PATTERN_HEADINGS = ("siteswap", "pattern", "walk", "sequence", "notation", "answer", "response")
NAME_HEADINGS = ("name", "student", "title", "trick", "display", "label", "description", "email")
HEADER_WITHIN = 30
EMPTY = "Its pattern cell is empty."


def text_lines(text: str, is_class: bool) -> Iterator[Line]:
    lines = re.sub(r"\Asep=.\n", "", text).split("\n")
    lines = [line for line in lines if line.strip(" \t,;") and line.strip("-|: ")]
    headers = [
        (len(cells) > 1, -number, delimiter)
        for number, line in enumerate(lines[:HEADER_WITHIN])
        for delimiter in "\t;,|"
        if _is_header(cells := cells_of(line[:MAX_TEXT], delimiter))
    ]
    if not headers:
        yield from plain_lines(lines, is_class)
        return
    has_columns, back, delimiter = max(headers)
    for line in plain_lines(lines[:-back], is_class=False):
        if isinstance(line, Row) and (has_columns or not looks_like_a_pattern(line.text)):
            yield Skipped(f"{line.name} {line.text}".strip(), "a title")
        else:
            yield line
    yield Skipped(lines[-back], "the header")
    if has_columns:
        header = cells_of(lines[-back], delimiter)
        yield from _under(header, records(lines[1 - back :], delimiter), delimiter)
    else:
        yield from plain_lines(lines[1 - back :], is_class)


def sheet_lines(rows: Sequence[list[str]], is_class: bool) -> Iterator[Line]:
    headers = [at for at, cells in enumerate(rows[:HEADER_WITHIN]) if _is_header(cells)]
    if headers:
        at = max(headers, key=lambda at: (sum(map(bool, rows[at])) > 1, -at))
        yield from (Skipped(" ".join(cells).strip(), "a title") for cells in rows[:at])
        yield Skipped(", ".join(filter(None, rows[at])), "the header")
        yield from _under(rows[at], (cells[: len(rows[at])] for cells in rows[at + 1 :]), ",")
    elif all(sum(map(bool, cells)) == 1 for cells in rows):
        yield from plain_lines(["".join(cells).replace("\n", " ") for cells in rows], is_class)
    else:
        for cells in rows:
            is_blank = cells[0] and not any(cells[1:]) and not looks_like_a_pattern(cells[0])
            yield Row(cells[0], "", EMPTY) if is_blank else row_of_cells(cells)


def _under(header: list[str], rows: Iterable[list[str]], delimiter: str) -> Iterator[Line]:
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
        name, text = "" if name_at is None else padded[name_at], padded[pattern_at]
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
    titles = [cell for cell in cells if cell]
    if any(map(looks_like_a_pattern, titles)) or (titles and titles[0].startswith("#")):
        return False
    if titles and re.search(r"\d" if len(titles) == 1 else r":.*\d", titles[0]):
        return False  # as in Pattern 1: 531
    exact = _column(cells, PATTERN_HEADINGS, loosely=False) is not None
    named = len(titles) > 1 and _column(cells, NAME_HEADINGS, loosely=False) is not None
    return exact or (named and _column(cells, PATTERN_HEADINGS) is not None)


def _column(
    cells: list[str], headings: tuple[str, ...], skip: int | None = None, loosely: bool = True
) -> int | None:
    """Loosely, a form's question will do: "Give a walk of length 4"."""
    titles = [re.findall("[a-z]+", cell[:200].lower()) for cell in cells]
    for exact in (True, False)[: 1 + loosely]:
        for heading in headings:
            form = rf"(pattern|trick|your|full|student)?{heading}s?(notation|address)?"
            for index, words in enumerate(titles):
                fits = re.fullmatch(form, "".join(words)) if exact else heading in words
                if fits and index != skip:
                    return index
    return None
