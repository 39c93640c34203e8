"""Addresses of the app's pages. They are relative, so that they work under any host and path."""

from urllib.parse import parse_qsl, urlencode, urlsplit

from juggling.model.rules import Rules
from juggling.model.states import State
from juggling.model.walk import Walk
from juggling.patterns.hand_styles import HandStyle
from juggling.stage.board.spellings import ROUTINE
from juggling.support.words import height_text, state_text

QUESTION_KEYS = ("start", "end", "length", "capacity", "max_throw", "without", "counts")


def count_url(walk: Walk, rules: Rules, **more: object) -> str:
    return f"./count?{urlencode(_question(walk.start, walk.end, len(walk.throws), rules) | more)}"


def with_question(url: str, question: str) -> str:
    """A link to Count, with this query in place of its own question.

    >>> with_question("./count?start=3&max_throw=5&open=walks", "start=3&length=2")
    './count?start=3&length=2&open=walks'
    """
    rest = [pair for pair in parse_qsl(urlsplit(url).query) if pair[0] not in QUESTION_KEYS]
    return f"./count?{urlencode([*parse_qsl(question, keep_blank_values=True), *rest])}"


def marking_url(start: State, end: State, length: int, rules: Rules) -> str:
    return f"./patterns?{urlencode({'tool': 'check'} | _question(start, end, length, rules))}"


def homework_url(start: State, end: State, length: int, rules: Rules) -> str:
    """The teacher's page, with one count question. lessons/questions/own.py reads its line."""
    asked = (f"{name}={value}" for name, value in _question(start, end, length, rules).items())
    link = {"part": "homework", "sheet": "choose", "count": 0, "own": " ".join(["count", *asked])}
    return f"./learn?{urlencode(link)}"


def join_url(first: str, second: str) -> str:
    return f"./patterns?{urlencode({'tool': 'join', 'first': first, 'second': second})}"


def compare_url(first: str, second: str) -> str:
    return f"./?{urlencode({'walk': first, 'compare': second, 'views': 'diagram,juggler'})}"


def _question(start: State, end: State, length: int, rules: Rules) -> dict[str, str]:
    asked = {"start": state_text(start), "end": state_text(end), "length": str(length)}
    return asked | rules_link(rules)


def rules_link(rules: Rules) -> dict[str, str]:
    """The parameters that Explore and Count share."""
    link = {"capacity": str(rules.capacity)}
    if rules.has_limit:
        link["max_throw"] = str(rules.max_throw)
    if rules.without:
        link["without"] = ",".join(map(height_text, sorted(rules.without)))
    return link


def explore_url(
    text: str,
    rules: Rules | None = None,
    routine: tuple[int, ...] = (),
    style: HandStyle | None = None,
) -> str:
    link = {"walk": text} | (rules_link(rules) if rules else {})
    if routine:
        link["routine"] = ROUTINE.write(routine)
    if style:
        link["style"] = str(style)
    return f"./?{urlencode(link)}"
