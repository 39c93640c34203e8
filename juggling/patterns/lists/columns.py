"""Which columns of a table hold the answers and the names, by their titles and their cells."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from juggling.patterns.lists.cells import TIME
from juggling.patterns.lists.rows import is_blank
from juggling.patterns.parsing.remarks import is_valid, looks_like_a_pattern, without_html
from juggling.support.words import elided, joined

LONGEST_TITLE = 200
PATTERN_WORDS = ("siteswap", "pattern", "walk", "sequence", "notation")
CELLS_SAMPLED = 40  # of each column
LEAST_SHARE = 0.2  # of a column's cells. Many of a class's answers may be wrong, or be words
NO_NAMES = "-"  # as the choice of names
PLAIN_LIST = "(a plain list)"  # as the choice of answers
_SCORE = re.compile(r"\d+\.\d+|\d+,00?|[\d.,]+ ?(/ ?[\d.,]+|%)")


class Role(Enum):
    """What a column is for."""

    PATTERN = auto()
    ANSWER = auto()
    FIRST_NAME = auto()
    NAME = auto()
    LAST_NAME = auto()
    LABEL = auto()
    ACCOUNT = auto()
    ID = auto()  # of a student
    NUMBER = auto()  # of a row
    RECORD = auto()  # what a tool or a teacher notes about an answer: a time, a score
    UNKNOWN = auto()


# Each is matched against a whole title, in small letters and with single spaces between words.
_TITLES = {
    Role.PATTERN: rf"(pattern |trick |your |full |student )?({'|'.join(PATTERN_WORDS)}|site swap)s?"
    r"( notation)?( ?\d+)?",
    Role.ANSWER: r"(your |full |student )?(answer|response|antwort|réponse|respuesta)s?( ?\d+)?",
    Role.FIRST_NAME: r"(first|given) ?names?|forename|vorname|prénom",
    Role.NAME: r"(what is |what s |enter )?(your )?(pattern|trick|full|student|student s)? ?names?"
    r"( ?[12])?|students?|pupil|nom|nombre|naam|nome",
    Role.LAST_NAME: r"(last|family) ?name|surname|nachname|nom de famille|apellidos?( s)?",
    Role.LABEL: r"(pattern |trick )?(title|trick|display|label|description)s?",
    Role.ACCOUNT: r"(your |student )?(e ?mail( ?address)?|user ?name|login)",
    Role.ID: r"(student |user |sis |sis user )?(id|id number)|(student|user) (number|no|nr)",
    Role.NUMBER: r"number|no|nr|index|row",
    Role.RECORD: r"timestamp|date|(start |completion |last modified )?time( taken)?|duration"
    r"|started( on)?|completed|submitted|status|state|attempts?( number)?|tries"
    r"|(total )?(score|points|marks?|grade)( [\d ]+)?|total|n (in)?correct|(quiz )?feedback"
    r"|section( sis)?( id)?|groups?|class|institution|department|right answer( \d+)?"
    r"|balls|period|(start|end) state|read as|same as|verdict|notes?|comments?",
}
_FORMS = {role: re.compile(form) for role, form in _TITLES.items()}
_MARKS_OF_A_QUESTION = re.compile(r"(?i)(points|feedback) - |.*\[(score|feedback)\]$")
_ANSWERING = (Role.PATTERN, Role.ANSWER, Role.UNKNOWN)


class Choice(NamedTuple):
    """The titles of the columns that the user asks for. An empty one is left to be found."""

    answers: str = ""
    names: str = ""


class Taken(NamedTuple):
    """The columns that were read from one table. Each is given by its title."""

    titles: tuple[str, ...]  # all that could be chosen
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
    """A column, with what a sample of its cells is like."""

    at: int
    title: str  # no other column of the table has it
    role: Role
    filled: int  # how many of its cells
    may_be_patterns: bool  # though they may be counts or wrong answers
    has_patterns: bool  # that are valid or have brackets, and are not small numbers
    has_records: bool  # times, scores or addresses

    def cell(self, row: Sequence[str]) -> str:
        """Its cell in a row, which is empty if that only says that there is nothing."""
        return "" if self.at >= len(row) or is_blank(row[self.at]) else row[self.at]


def quoted(titles: Sequence[str]) -> str:
    """The first few titles, as part of a sentence."""
    most = 12
    shown = [f"“{elided(title, 60)}”" for title in titles[:most]]
    if len(titles) > most:
        shown.append(f"{len(titles) - most:,} more")
    return joined(shown)


def words_of(title: str) -> list[str]:
    """Its words and numbers in small letters, however they were joined: first_name, FirstName."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", title[:LONGEST_TITLE])
    return re.findall(r"[^\W_]+", spaced.lower())


def roles_of(titles: Sequence[str]) -> list[Role]:
    """The role of each column of a header, as far as its title tells."""
    roles = [_role(title) for title in titles]
    for at, title in enumerate(titles):
        # Canvas follows "7: Give a walk" with its points. Moodle gives each question's own text.
        is_points = at and re.match(r"\d+:\s", titles[at - 1]) and re.fullmatch(r"[\d.,]+", title)
        is_wording = Role.ANSWER in roles and re.fullmatch(r"(?i)question ?\d*", title)
        if is_points or is_wording or _MARKS_OF_A_QUESTION.match(title):
            roles[at] = Role.RECORD
        elif title == "Start time" and at and titles[at - 1] == "ID":
            roles[at - 1] = Role.NUMBER  # Microsoft Forms numbers the responses, not the students
    return roles


def _role(title: str) -> Role:
    if re.search(r":.*\d", title):  # a line such as Pattern 1: 531
        return Role.UNKNOWN
    words = " ".join(words_of(title))
    return next((role for role, form in _FORMS.items() if form.fullmatch(words)), Role.UNKNOWN)


def asks_for_a_pattern(title: str) -> bool:
    """As "Give a walk of length 4" does, but not "Is 543 a siteswap?" or "How many walks?"."""
    words = re.sub(r"^[\d ]+", "", " ".join(words_of(title)))
    mentions = re.search(rf"\b({'|'.join(PATTERN_WORDS)}|answer|response)s?\b", words)
    return bool(mentions) and not re.match(r"(is|are|does|do|can|why|how many)\b", words)


def is_question(title: str) -> bool:
    """Whether it is worded as a form's question."""
    opening = r"(?i)(\w?\d+[:.)] )?(give|write|enter|find|type|name|what|which|how|is) \S+ \S"
    return bool(re.match(opening, title))


def is_record(cell: str) -> bool:
    """Whether it is a time, a score or an email address."""
    cell = cell[:LONGEST_TITLE]
    return bool(TIME.search(cell) or _SCORE.fullmatch(cell) or re.search(r"\w@\w", cell))


def columns_of(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[Column]:
    """The columns that have a title or a cell."""
    titles = [" ".join(title.split())[:LONGEST_TITLE].strip() for title in header]
    columns = []
    for at, (title, role) in enumerate(zip(titles, roles_of(titles), strict=True)):
        cells = [row[at] for row in rows if at < len(row) and not is_blank(row[at])]
        if title and titles.count(title) > 1:
            title = f"{title} (column {at + 1})"
        if title or cells:
            columns.append(_column(at, title or f"Column {at + 1}", role, cells))
    return columns


def _column(at: int, title: str, role: Role, cells: list[str]) -> Column:
    step = len(cells) // CELLS_SAMPLED + 1
    sample = [without_html(cell[:LONGEST_TITLE]) for cell in cells[::step]]
    others = [cell for cell in sample if not is_record(cell)]
    possible = list(filter(looks_like_a_pattern, others)) if role in _ANSWERING else []
    longer = [cell for cell in possible if len(cell) > 2]
    likely = [cell for cell in longer if re.search(r"[\[(<⟨]", cell) or is_valid(cell)]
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
    candidates = [column for column in columns if _promise(column) or column.may_be_patterns]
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
    is_asked = column.role is Role.UNKNOWN and asks_for_a_pattern(column.title)
    return 1 if is_asked and not column.has_records else 0


def _likelihood(column: Column) -> tuple[int, bool, int, bool]:
    """A title such as Siteswap decides. Otherwise the cells count for more than the title."""
    precedence = 0
    if column.role is Role.PATTERN:  # beside Siteswap, Pattern is a name
        title = "".join(words_of(column.title))
        precedence = len(PATTERN_WORDS) - [word in title for word in PATTERN_WORDS].index(True)
        precedence += len(PATTERN_WORDS) * column.may_be_patterns
    return precedence, column.has_patterns, _promise(column), column.may_be_patterns


def name_columns(columns: Sequence[Column], answers: Column, chosen: str) -> list[Column]:
    """The column of names, or those of first names and surnames. A form may have neither."""
    if column := titled(columns, chosen):
        return [column]
    if chosen == NO_NAMES:
        return []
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
        column.role in (Role.ID, Role.NUMBER),
        is_plain and not column.has_records and not re.search(r"(?i)^q\w* ?\d", column.title),
    ]
    return tests.index(True) if any(tests) else None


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
