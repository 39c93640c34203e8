"""Which columns of a table hold the answers and the names, by their titles and their cells."""

import re
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from juggling.patterns.lists.looks import Look, is_blank, look_of_many
from juggling.support.words import elided, joined

LONGEST_TITLE = 200
NO_NAMES = "-"  # as the choice of names
PLAIN_LIST = "(a plain list)"  # as the choice of answers


class Role(Enum):
    """What a column is for. It has the first role that matches all the words of its title."""

    SITESWAP = r"(pattern |trick |your |full |student )?site ?swaps?( notation)?( ?\d+)?"
    PATTERN = (
        r"(pattern |trick |your |full |student )?(pattern|walk|sequence|notation)s?"
        r"( notation)?( ?\d+)?"
    )
    ANSWER = r"(your |full |student )?(answer|response|antwort|réponse|respuesta)s?( ?\d+)?"
    FIRST_NAME = r"(first|given) ?names?|forename|vorname|prénom"
    NAME = (
        r"(what is |what s |enter )?(your )?(pattern|trick|full|student|student s)? ?names?"
        r"( ?[12])?|students?|pupil|who|nom|nombre|naam|nome"
    )
    LAST_NAME = r"(last|family) ?name|surname|nachname|nom de famille|apellidos?( s)?"
    LABEL = r"(pattern |trick )?(title|trick|display|label|description)s?"
    ACCOUNT = r"(your |student )?(e ?mail( ?address)?|user ?name|login)"
    ID = r"(student |user |sis |sis user )?(id|id number)|(student|user) (number|no|nr)"
    NUMBER = r"#|number|nr|index|row"
    RECORD = (  # what a tool or a teacher notes about an answer
        r"timestamp|date|(start |completion |last modified )?time( taken)?|duration"
        r"|started( on)?|completed|submitted|status|state|attempts?( number)?|tries"
        r"|(total )?(score|points|marks?|grade)( [\d ]+)?|total|n (in)?correct|(quiz )?feedback"
        r"|section( sis)?( id)?|groups?|class|institution|department|right answer( \d+)?"
        r"|balls|period|(start|end) state|read as|same as|verdict|notes?|comments?"
        r"|(points|feedback) .*|.* (score|feedback)|(\d+ )?how many .*"
    )
    ASKS_FOR_A_PATTERN = (  # but not "Is 543 a siteswap?"
        r"(?![\d ]*(is|are|does|do|can|why)\b)"
        r".*\b(siteswap|pattern|walk|sequence|notation|throw|answer|response)s?\b.*"
    )
    ASKS_FOR_A_NAME = r".*\bname\b.*"
    UNKNOWN = r".*"


ANSWERING = (Role.SITESWAP, Role.PATTERN, Role.ANSWER)
GUESSED = (Role.ASKS_FOR_A_PATTERN, Role.ASKS_FOR_A_NAME, Role.UNKNOWN)
PERSONAL = (Role.FIRST_NAME, Role.NAME, Role.LAST_NAME, Role.ASKS_FOR_A_NAME)
_BEST_NAMES = (
    *PERSONAL,
    Role.LABEL,
    Role.ACCOUNT,
    Role.PATTERN,
    Role.UNKNOWN,
    Role.ID,
    Role.NUMBER,
)
# The answers are in the column with most points. Only a title such as Siteswap outweighs any cells.
_POINTS_FOR_TITLE = {
    Role.SITESWAP: 11,
    Role.PATTERN: 8,
    Role.ANSWER: 3,
    Role.ASKS_FOR_A_PATTERN: 1,
    Role.ASKS_FOR_A_NAME: 0,
    Role.UNKNOWN: 0,
}
_POINTS_FOR_CELLS = {
    Look.PATTERN: 4,
    Look.NUMBER: 2,
    Look.THROW: 2,
    Look.CODE: 1,
    Look.WORDS: 0,
    Look.RECORD: -1,
}
CLOSE_POINTS = 2  # within which another column could be meant


class Choice(NamedTuple):
    """The titles of the columns that the user asks for. An empty one is left to be found."""

    answers: str = ""
    names: str = ""


class Taken(NamedTuple):
    """The columns that were read from one table. Each is given by its title."""

    titles: tuple[str, ...] = ()  # all that could be chosen
    answers: str = ""  # empty if no column was taken, as when it was read as a plain list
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
    at: int
    title: str  # no other column of the table has it
    role: Role
    filled: int  # how many of its cells
    look: Look  # of its cells

    def cell(self, row: Sequence[str]) -> str:
        """Its cell in a row, which is empty if that only says that there is nothing."""
        return "" if self.at >= len(row) or is_blank(row[self.at]) else row[self.at]

    @property
    def points(self) -> int:
        """How likely it is to hold the answers."""
        if self.role not in _POINTS_FOR_TITLE:
            return 0
        return _POINTS_FOR_TITLE[self.role] + _POINTS_FOR_CELLS[self.look]


def quoted(titles: Sequence[str]) -> str:
    """The first few titles, as part of a sentence."""
    most = 12
    shown = [f"“{elided(title, 60)}”" for title in titles[:most]]
    if len(titles) > most:
        shown.append(f"{len(titles) - most:,} more")
    return joined(shown)


def role_of(title: str) -> Role:
    """Case does not matter, nor how the words are joined: first_name is FirstName."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", title[:LONGEST_TITLE])
    words = re.findall(r"[^\W_]+|^#$", spaced.lower())
    return next(role for role in Role if re.fullmatch(role.value, " ".join(words)))


def columns_of(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[Column]:
    """The columns that have a title or a cell."""
    titles = [" ".join(title.split())[:LONGEST_TITLE].strip() for title in header]
    columns = []
    for at, title in enumerate(titles):
        # Microsoft Forms numbers the responses, not the students.
        role = Role.NUMBER if titles[at : at + 2] == ["ID", "Start time"] else role_of(title)
        cells = [row[at] for row in rows if at < len(row) and not is_blank(row[at])]
        if title and titles.count(title) > 1:
            title = f"{title} (column {at + 1})"
        if title or cells:
            title = title or f"Column {at + 1}"
            columns.append(Column(at, title, role, len(cells), look_of_many(cells)))
    return columns


def titles_of(columns: Iterable[Column]) -> tuple[str, ...]:
    return tuple(column.title for column in columns)


def titled(columns: Sequence[Column], title: str) -> Column | None:
    """The column with this title. Case and spacing matter only where they tell two apart."""
    exact = [column for column in columns if column.title == title]
    alike = [column for column in columns if _folded(column.title) == _folded(title)]
    return next(iter(exact + alike), None)


def _folded(title: str) -> str:
    return " ".join(title.split())[:LONGEST_TITLE].strip().casefold()


def answer_columns(columns: Sequence[Column]) -> list[Column]:
    """The likeliest column of answers, and then any others that could be meant."""
    ranked = sorted((each for each in columns if each.points > 0), key=lambda each: -each.points)
    return ranked[:1] + [
        rival
        for rival in ranked[1:]
        if rival.look is Look.PATTERN
        or (rival.look >= Look.THROW and rival.points + CLOSE_POINTS >= ranked[0].points)
    ]


def name_columns(columns: Sequence[Column], answers: Column, chosen: str) -> list[Column]:
    """The column of names, or those of first names and surnames. A form may have neither."""
    if column := titled(columns, chosen):
        return [column]
    if chosen == NO_NAMES:
        return []

    def rank(column: Column) -> tuple[bool, bool, int]:
        is_sparse = 2 * column.filled < answers.filled
        is_any_number = column.role is Role.UNKNOWN and column.look >= Look.THROW
        return is_sparse, is_any_number, _BEST_NAMES.index(column.role)

    ranked = sorted((column for column in columns if _could_name(column, answers)), key=rank)
    if ranked and ranked[0].role is Role.FIRST_NAME:
        surnames = [column for column in ranked if column.role is Role.LAST_NAME]
        surnames += [column for column in ranked if column.role is Role.NAME]
        return [ranked[0], *surnames[:1]]
    return ranked[:1]


def _could_name(column: Column, answers: Column) -> bool:
    if column is answers or not column.filled or column.role not in _BEST_NAMES:
        return False
    if column.role is Role.UNKNOWN:  # a long title is another question
        is_short = len(column.title.split()) <= 2 and "?" not in column.title
        return is_short and column.at < answers.at and Look.RECORD < column.look < Look.PATTERN
    return column.role is not Role.PATTERN or column.look < Look.PATTERN


def name_in(row: Sequence[str], names: Sequence[Column]) -> str:
    """The row's name, from the columns that `name_columns` gave."""
    return " ".join(filter(None, (column.cell(row) for column in names)))


def account_in(row: Sequence[str], columns: Sequence[Column]) -> str:
    """The row's email address or else its ID, which tells two students of one name apart."""
    for role in (Role.ACCOUNT, Role.ID):
        for column in columns:
            if column.role is role and (account := column.cell(row)):
                return account
    return ""
