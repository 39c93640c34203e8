"""Which columns of a table hold the answers and the names, by their titles and their cells."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from juggling.patterns.lists.guessing import is_valid, looks_like_a_pattern
from juggling.patterns.lists.titles import (
    LONGEST_TITLE,
    PATTERN_WORDS,
    TIME,
    Role,
    asks_for_a_pattern,
    roles_of,
    words_of,
)
from juggling.support.words import elided, joined

CELLS_SAMPLED = 40  # of each column
LEAST_SHARE = 0.2  # of a column's cells. Many of a class's answers may be wrong, or be words
NO_NAMES = "-"  # as a choice of column
_NOTHING = ("", "-", "–", "—", "anonymous")
_SCORE = re.compile(r"\d+\.\d+|\d+,00?|[\d.,]+ ?(/ ?[\d.,]+|%)")
_ANSWERING = (Role.PATTERN, Role.ANSWER, Role.UNKNOWN)


class Choice(NamedTuple):
    """The titles of the columns that the user asks for. An empty one is left to be found."""

    answers: str = ""
    names: str = ""


class Taken(NamedTuple):
    """The columns that were read from one table. Each is given by its title."""

    titles: tuple[str, ...]  # all that could be chosen
    answers: str = ""  # empty if the table has no header, and was read a line at a time
    names: tuple[str, ...] = ()  # two, for a first name and a surname
    rivals: tuple[str, ...] = ()  # others that could hold the answers

    def has(self, title: str) -> bool:
        """Whether one of its columns has this title."""
        return _folded(title) in map(_folded, self.titles)

    @property
    def doubt(self) -> str:
        """A sentence that says what else could be meant, if anything could."""
        if not self.rivals:
            return ""
        return f"{quoted([self.answers])} was read, but {quoted(self.rivals)} could be meant."


class Column(NamedTuple):
    """A column, with what a sample of its cells is like."""

    at: int
    title: str  # no other column of the table has it
    role: Role
    filled: int  # how many of its cells
    may_be_patterns: bool  # though they may be counts or wrong answers
    has_patterns: bool  # that are valid or have brackets, and are not small numbers
    has_records: bool  # times, scores or addresses


def quoted(titles: Sequence[str]) -> str:
    """The first few titles, as part of a sentence."""
    most = 12
    shown = [f"“{elided(title, 60)}”" for title in titles[:most]]
    if len(titles) > most:
        shown.append(f"{len(titles) - most:,} more")
    return joined(shown)


def is_blank(cell: str) -> bool:
    """Moodle writes a dash for no answer, and Microsoft Forms "anonymous" for no address."""
    return cell.lower() in _NOTHING


def is_record(cell: str) -> bool:
    """Whether it is a time, a score or an email address."""
    cell = cell[:LONGEST_TITLE]
    return bool(TIME.search(cell) or _SCORE.fullmatch(cell) or re.search(r"\w@\w", cell))


def columns_of(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[Column]:
    """The columns that have a title or a cell."""
    titles = [" ".join(title.split())[:LONGEST_TITLE].strip() for title in header]
    times_used = Counter(titles)
    columns = []
    for at, (title, role) in enumerate(zip(titles, roles_of(titles), strict=True)):
        cells = [row[at] for row in rows if at < len(row) and not is_blank(row[at])]
        if title and times_used[title] == 1:
            columns.append(_column(at, title, role, cells))
        elif title:
            columns.append(_column(at, f"{title} (column {at + 1})", role, cells))
        elif cells:
            columns.append(_column(at, f"Column {at + 1}", role, cells))
    return columns


def _column(at: int, title: str, role: Role, cells: list[str]) -> Column:
    sample = [cell[:LONGEST_TITLE] for cell in cells[:: len(cells) // CELLS_SAMPLED + 1]]
    others = [cell for cell in sample if not is_record(cell)]
    possible = list(filter(looks_like_a_pattern, others)) if role in _ANSWERING else []
    likely = [
        cell
        for cell in possible
        if len(cell) > 2 and (re.search(r"[\[(<⟨]", cell) or is_valid(cell))
    ]
    return Column(
        at=at,
        title=title,
        role=role,
        filled=len(cells),
        may_be_patterns=len(possible) > LEAST_SHARE * len(sample),
        has_patterns=len(likely) > LEAST_SHARE * len(sample),
        has_records=2 * len(others) < len(sample),
    )


def titled(columns: Sequence[Column], title: str) -> Column | None:
    """The column with this title. Case and spacing matter only where they tell two apart."""
    exact = [column for column in columns if column.title == title]
    alike = [column for column in columns if _folded(column.title) == _folded(title)]
    return next(iter(exact + alike), None)


def _folded(title: str) -> str:
    return " ".join(title.split())[:LONGEST_TITLE].strip().casefold()


def answer_columns(columns: Sequence[Column]) -> list[Column]:
    """The likeliest column of answers, and then any others that could be meant."""
    candidates = [
        column
        for column in columns
        if column.role in _ANSWERING and (_promise(column) or column.may_be_patterns)
    ]
    if not candidates:
        return []
    best = max(candidates, key=_likelihood)
    is_unsure = best.role is not Role.PATTERN and not best.may_be_patterns
    rivals = [
        column
        for column in candidates
        if column is not best
        and column.may_be_patterns
        and (column.has_patterns or _promise(column) >= _promise(best) or is_unsure)
    ]
    return [best, *rivals]


def _promise(column: Column) -> int:
    """How plainly its title says that it holds answers: 2, 1, or 0 for not at all."""
    if column.role in (Role.PATTERN, Role.ANSWER):
        return 2
    return 1 if asks_for_a_pattern(column.title) and not column.has_records else 0


def _likelihood(column: Column) -> tuple[int, bool, int, bool]:
    """A title such as Siteswap decides. Otherwise the cells count for more than the title."""
    precedence = 0
    if column.role is Role.PATTERN:  # beside Siteswap, Pattern is a name
        title = "".join(words_of(column.title))
        precedence = len(PATTERN_WORDS) - [word in title for word in PATTERN_WORDS].index(True)
    return precedence, column.has_patterns, _promise(column), column.may_be_patterns


def name_columns(columns: Sequence[Column], answers: Column) -> list[Column]:
    """The column of names, or those of first names and surnames. A form may have neither."""
    others = [column for column in columns if column is not answers and column.filled]
    ranked = sorted(
        (column for column in others if _name_rank(column, answers) is not None),
        key=lambda column: (2 * column.filled < answers.filled, _name_rank(column, answers)),
    )
    if ranked and ranked[0].role is Role.FIRST_NAME:
        surnames = [column for column in ranked if column.role is Role.LAST_NAME]
        surnames += [column for column in ranked if column.role is Role.NAME]
        return [ranked[0], *surnames[:1]]
    return ranked[:1]


def _name_rank(column: Column, answers: Column) -> int | None:
    """The lower, the better it would name a row. None if it would not do at all."""
    words = words_of(column.title)
    is_unknown = column.role is Role.UNKNOWN and not column.has_patterns
    is_asked_for = is_unknown and "name" in words and not asks_for_a_pattern(column.title)
    is_plain = is_unknown and len(words) <= 2 and "?" not in column.title and column.at < answers.at
    tests = [
        *(column.role is role for role in (Role.FIRST_NAME, Role.NAME, Role.LAST_NAME)),
        is_asked_for,
        column.role is Role.LABEL,
        column.role is Role.ACCOUNT,
        column.role is Role.PATTERN and not column.has_patterns,
        is_plain and not column.may_be_patterns and not column.has_records,
        column.role is Role.NUMBER,
        is_plain and not column.has_records and not re.search(r"(?i)^q\w* ?\d", column.title),
    ]
    return tests.index(True) if any(tests) else None
