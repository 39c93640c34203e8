"""What the title of a column says that it holds, and whether a line is the title of a list."""

import re
from collections.abc import Sequence
from enum import Enum, auto

from juggling.patterns.lists.guessing import is_valid

LONGEST_TITLE = 200
PATTERN_WORDS = ("siteswap", "pattern", "walk", "sequence", "notation")
TIME = re.compile(
    r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d:\d\d|\d+ (?:sec|min|hour|day)"
)


class Role(Enum):
    """What a column is for."""

    PATTERN = auto()
    ANSWER = auto()
    FIRST_NAME = auto()
    NAME = auto()
    LAST_NAME = auto()
    LABEL = auto()
    ACCOUNT = auto()
    NUMBER = auto()  # of a student or a row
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
    Role.NUMBER: r"(student |user |sis |sis user )?(id|id number|number|no|nr)|index|row",
    Role.RECORD: r"timestamp|date|(start |completion |last modified )?time( taken)?|duration"
    r"|started( on)?|completed|submitted|status|state|attempts?( number)?|tries"
    r"|(total )?(score|points|marks?|grade)( [\d ]+)?|total|n (in)?correct|(quiz )?feedback"
    r"|section( sis)?( id)?|groups?|class|institution|department|right answer( \d+)?"
    r"|balls|period|(start|end) state|read as|same as|verdict|notes?|comments?",
}
_FORMS = {role: re.compile(form) for role, form in _TITLES.items()}
_MARKS_OF_A_QUESTION = re.compile(r"(?i)(points|feedback) - |.*\[(score|feedback)\]$")
_LIST_WORD = re.compile(
    r"(?i)\b(answers|responses|results|quiz|homework|assignment|exercise|question|week|class"
    r"|period|lesson|section)\b( #?\d\d?[a-z]?\b)?"
)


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


def is_list_title(line: str) -> bool:
    """Whether a line at the top names the whole list, as "Quiz 3 answers, 2026" does."""
    if len(line) > LONGEST_TITLE or not _LIST_WORD.search(line):
        return False
    if ":" in line and is_valid(line.rpartition(":")[2].strip()):
        return False
    rest = _LIST_WORD.sub("", TIME.sub("", line))
    return not re.search(r"\d", re.sub(r"\b20[2-9]\d\b", "", rest))
