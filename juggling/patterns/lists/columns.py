"""A table's header, and which of its columns hold the patterns and the names."""

import re
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from juggling.patterns.lists.cells import TIME, is_blank, is_throws, weight_of
from juggling.support.words import elided, joined

HEADER_WITHIN = 30  # rows from the top
MOST_COLUMNS = 500
LONGEST_TITLE = 200
CELLS_SAMPLED = 60
LEAST_SHARE = 0.2  # of a column's cells that are patterns. Many of a class's answers may be words
NO_NAMES = "-"  # as the choice of names


class Purpose(Enum):
    """What a column is for. It has the first purpose that matches all the words of its title."""

    PATTERN = (
        r"(pattern |trick |your |full |student )?(site ?swap|pattern|walk|sequence|notation|throw"
        r"|answer|response|antwort|réponse|respuesta)s?( notation)?( ?\d+)?"
    )
    FIRST_NAME = r"(first|given) ?names?|forename|vorname|prénom"
    LAST_NAME = r"(last|family) ?name|surname|nachname|nom de famille|apellidos?( s)?"
    ACCOUNT = r"(your |student )?(e ?mail( ?address)?|user ?name|login)"
    NAME = (
        r"(.* )?(your|pattern|trick|full|student( s)?) name|names? ?[12]?|students?|pupil|who"
        r"|nom(bre|e)?|naam"
    )
    ID = r"(student |user |sis |sis user )?(id|id number)|(student|user) (number|no|nr)"
    RECORD = (  # what a tool or a teacher notes about an answer
        r"#|number|nr|index|row|timestamp|date|(start |completion |last modified )?time( taken)?"
        r"|duration|started( on)?|completed|submitted|status|state|total|n (in)?correct"
        r"|(total )?(score|points|marks?|grade)( [\d ]+)?|section( sis)?( id)?|groups?|class"
        r"|right answer( \d+)?|balls|period|(start|end) state|read as|same as|verdict|notes?"
        r"|comments?|(points|feedback) .*|(.* )?feedback|.* score|(\d+ )?how many .*"
    )
    QUESTION = r"(\w?\d+ )?(give|write|enter|find|type|name|what|which|how|is) \w+ .+"
    UNKNOWN = r".*"


class Column(NamedTuple):
    at: int
    title: str  # no other column of the table has it
    purpose: Purpose
    sample: list[str]  # of its cells that are filled

    def cell(self, row: Sequence[str]) -> str:
        """Its cell in a row, which is empty if that only says that there is nothing."""
        return "" if self.at >= len(row) or is_blank(row[self.at]) else row[self.at]

    def holds_patterns(self, least_weight: int) -> bool:
        enough = sum(weight_of(cell) >= least_weight for cell in self.sample)
        return enough > LEAST_SHARE * len(self.sample)


def quoted(titles: Sequence[str]) -> str:
    """The first few titles, as part of a sentence."""
    most = 12
    shown = [f"“{elided(title, 60)}”" for title in titles[:most]]
    if len(titles) > most:
        shown.append(f"{len(titles) - most:,} more")
    return joined(shown)


def purpose_of(title: str) -> Purpose:
    """Case does not matter, nor how the words are joined: first_name is FirstName."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", title[:LONGEST_TITLE])
    words = re.findall(r"[^\W_]+|^#$", spaced.lower())
    return next(purpose for purpose in Purpose if re.fullmatch(purpose.value, " ".join(words)))


def known_titles(row: Sequence[str], wanted: str) -> int:
    """How many of its cells are usual titles, or the one that the user gave."""
    titles = filter(None, row[:MOST_COLUMNS])
    return sum(
        purpose_of(each) is not Purpose.UNKNOWN or _folded(each) == _folded(wanted)
        for each in titles
    )


def header_place(rows: Sequence[Sequence[str]], wanted: str) -> int | None:
    """Of the rows above the first pattern, the fullest that has a known title.

    One whose titles are all unknown is a header only over a form's times.
    """
    merits: dict[int, int] = {}
    is_one_column = all(len(row) == 1 for row in rows)
    for at, row in enumerate(rows[:HEADER_WITHIN]):
        known = known_titles(row, wanted)
        filled = sum(map(bool, row))
        is_data = TIME.match(row[0]) or any(map(is_throws, row[:MOST_COLUMNS]))
        if is_data and known < 2:
            if len(row) > 1 or is_one_column:
                break
            continue
        below = rows[at + 1] if at + 1 < len(rows) else [""]
        is_over_times = len(below) == len(row) and TIME.match(below[0])
        if (known or is_over_times) and (filled > 1 or is_one_column):
            merits[at] = filled + known
    return max(reversed(merits), key=merits.__getitem__, default=None)


def columns_of(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[Column]:
    """The columns that have a title or a cell. A row that was not cut is in none of them."""
    titles = [" ".join(title.split())[:LONGEST_TITLE].strip() for title in header[:MOST_COLUMNS]]
    cut = [row for row in rows if len(row) > 1 or len(titles) == 1]
    columns = []
    for at, title in enumerate(titles):
        # Microsoft Forms numbers the responses, not the students.
        purpose = (
            Purpose.RECORD if titles[at : at + 2] == ["ID", "Start time"] else purpose_of(title)
        )
        cells = [row[at] for row in cut if at < len(row) and not is_blank(row[at])]
        if title and titles.count(title) > 1:
            title = f"{title} (column {at + 1})"
        if title or cells:
            sample = cells[:: len(cells) // CELLS_SAMPLED + 1]
            columns.append(Column(at, title or f"Column {at + 1}", purpose, sample))
    return columns


def titled(columns: Sequence[Column], title: str) -> Column | None:
    """The column with this title. Case and spacing matter only where they tell two apart."""
    exact = [column for column in columns if column.title == title]
    alike = [column for column in columns if _folded(column.title) == _folded(title)]
    return next(iter(exact + alike), None)


def _folded(title: str) -> str:
    return " ".join(title.split())[:LONGEST_TITLE].strip().casefold()


def pattern_columns(columns: Sequence[Column], *, has_header: bool) -> list[Column]:
    """Those that could hold the patterns. Unless there is just one, the user must be asked."""
    if len(columns) == 1:
        return list(columns)
    by_title = [column for column in columns if column.purpose is Purpose.PATTERN]
    if settled := [column for column in by_title if column.holds_patterns(1)]:
        return settled
    # Under another title, single throws are more likely a count of tries or of points.
    least_weight = 2 if has_header else 1
    others = [column for column in columns if column.purpose in (Purpose.QUESTION, Purpose.UNKNOWN)]
    return by_title + [column for column in others if column.holds_patterns(least_weight)]


def titled_names(columns: Sequence[Column], chosen: str) -> list[Column]:
    """The chosen column, or those whose titles say that they hold names or parts of names."""
    if chosen == NO_NAMES:
        return []
    if column := titled(columns, chosen):
        return [column]
    filled = {column.purpose: column for column in reversed(columns) if column.sample}
    if Purpose.FIRST_NAME in filled:
        surname = filled.get(Purpose.LAST_NAME) or filled.get(Purpose.NAME)
        return [filled[Purpose.FIRST_NAME], *([surname] if surname else [])]
    return [filled[purpose] for purpose in (Purpose.NAME, Purpose.LAST_NAME) if purpose in filled][
        :1
    ]


def name_columns(columns: Sequence[Column], patterns: Column, chosen: str) -> list[Column]:
    """With no title for names: addresses, or else the first column of words, or else IDs."""
    others = [column for column in columns if column != patterns]
    names = titled_names(others, chosen)
    if names or chosen == NO_NAMES:
        return names
    order = (Purpose.ACCOUNT, Purpose.PATTERN, Purpose.UNKNOWN, Purpose.ID)
    likely = [
        column
        for column in others
        if column.purpose in order and column.sample and not TIME.match(column.sample[0])
        if len(column.title.split()) <= 2  # a long title is another question
    ]
    return sorted(likely, key=lambda each: (each.holds_patterns(1), order.index(each.purpose)))[:1]


def name_in(row: Sequence[str], names: Sequence[Column]) -> str:
    return " ".join(filter(None, (column.cell(row) for column in names)))


def account_in(row: Sequence[str], columns: Sequence[Column]) -> str:
    """The row's email address or else its ID, which tells two students of one name apart."""
    for purpose in (Purpose.ACCOUNT, Purpose.ID):
        for column in columns:
            if column.purpose is purpose and (account := column.cell(row)):
                return account
    return ""
