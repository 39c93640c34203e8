"""Finding the header of a table, which may stand under a few lines of titles."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from juggling.patterns.lists.columns import answer_columns, columns_of, is_record, titled
from juggling.patterns.lists.guessing import looks_like_a_pattern
from juggling.patterns.lists.rows import HEADER_WITHIN, MOST_COLUMNS
from juggling.patterns.lists.titles import LONGEST_TITLE, Role, is_question, roles_of

ROWS_COMPARED = 10  # under a row, to see whether it heads them
ENOUGH_TITLES = 3  # known ones, to outweigh a cell that looks like a pattern or a score


class Header(NamedTuple):
    """A row that could be the header. Of two, the greater is the likelier."""

    has_columns: bool
    fit: int  # 1 for each known title, and 2 for each that has cells under it
    height: int  # minus the number of rows above it

    @property
    def at(self) -> int:
        """Its row, from 0."""
        return -self.height


def header_of(rows: Sequence[list[str]], wanted: str) -> Header | None:
    """The likeliest header among the first rows. `wanted` is a title that the user has given."""
    found = (_as_header(rows, at, wanted) for at in range(min(len(rows), HEADER_WITHIN)))
    return max(filter(None, found), default=None)


def _as_header(rows: Sequence[list[str]], at: int, wanted: str) -> Header | None:
    cells = [cell[:LONGEST_TITLE] for cell in rows[at][:MOST_COLUMNS]]
    titles = [cell for cell in cells if cell]
    if not titles or re.match("#.", titles[0]):
        return None
    roles = roles_of(titles)
    known = sum(role is not Role.UNKNOWN for role in roles)
    unknown = [title for title, role in zip(titles, roles, strict=True) if role is Role.UNKNOWN]
    data_cells = sum(_is_data(title, among_titles=known > 1) for title in unknown)
    if data_cells and (known < ENOUGH_TITLES or data_cells >= known):
        return None
    below = rows[at + 1 : at + 1 + ROWS_COMPARED]
    if len(titles) == 1:
        names_answers = roles[0] in (Role.PATTERN, Role.ANSWER) and not re.search(r"\d", titles[0])
        is_header = names_answers or titles[0].casefold() == wanted.casefold()
    else:
        is_header = Role.PATTERN in roles or Role.ANSWER in roles or _heads(cells, below, wanted)
    fitting = [row for row in below if len(row) <= len(rows[at])]
    filled = {place for row in fitting for place, cell in enumerate(row[:MOST_COLUMNS]) if cell}
    fit = known + 2 * sum(bool(cells[place]) for place in filled)
    return Header(len(titles) > 1, fit, -at) if is_header else None


def _is_data(cell: str, *, among_titles: bool) -> bool:
    """Whether a cell cannot be a title. Q1 can, and so can a question's bare number."""
    if re.fullmatch(r"[Qq]\d\d?[a-z]?", cell) or (among_titles and re.fullmatch(r"\d\d?", cell)):
        return False
    if is_question(cell) or re.match(r"\d+[:.)] .*[^\W\d]{2}", cell):
        return False
    return looks_like_a_pattern(cell) or (is_record(cell) and len(cell.split()) <= 2)


def _heads(cells: list[str], below: Sequence[list[str]], wanted: str) -> bool:
    """Whether a row of words is a header, rather than a student who answered in words."""
    columns = columns_of(cells, below)
    if wanted and (column := titled(columns, wanted)) and cells[column.at]:
        return True
    signs = sum(
        column.role is not Role.UNKNOWN or column.has_records or is_question(column.title)
        for column in columns
        if cells[column.at] and column.title.lower() != "no"  # an answer, as often as a title
    )
    is_cut_alike = any(len(row) > 1 for row in below)
    return signs > 1 or (signs == 1 and is_cut_alike and bool(answer_columns(columns)))
