"""What a piece of text looks like. Lines, headers, columns and sheets are all judged by this."""

import re
from collections.abc import Sequence
from enum import IntEnum, auto

from juggling.patterns.parsing.remarks import (
    LONGEST_TRIED,
    is_valid,
    looks_like_a_pattern,
    without_html,
    without_remarks,
)

LONGEST_CODE = 4
TEXTS_SAMPLED = 40
LEAST_SHARE = 0.2  # Many of a class's answers may be wrong, or be words.
HIGHEST_LIKELY = 35  # A larger number that is valid is more likely a pattern than a throw.
TIME = re.compile(r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d:\d\d|\d+ (sec|min|hour)")
_SCORE_OR_ADDRESS = re.compile(r"\d+\.\d+|\d+,00|[\d.,]+ ?(/ ?[\d.,]+|%)|\S+@\S+")
OR = r"(?<=[\d\])*]) +(?:or|and|&) +(?=[\d\[(]\S*(?:$|[;,]| or | and ))"
_CODE = re.compile(r"[A-Za-z]+\d\w*[.)]?|[A-Z]")
# Also what is meant as one: a pass, a fraction, a negative, or dots for more.
_THROW = re.compile(
    r"[\da-zA-Z]x?|\[[^][]*\]|\{[^{}]*\}|\d+x?[pP]\d?|\d\.\d+|-\d+|\?|\w?(?:\.{2,}|…)"
)
_LIST_WORD = re.compile(
    r"(?i)\b(answers|responses|results|quiz|homework|assignment|exercise|question|week|class"
    r"|period|lesson|section)\b( #?\d\d?[a-z]?\b)?|\b(patterns|siteswaps|tricks|walks)\b"
    r"|\b\d\d?[ -](ball|club)s?(?= (patterns|siteswaps|tricks))"
)


class Look(IntEnum):
    """The greater, the likelier to be a pattern."""

    RECORD = auto()  # a time, a score or an email address
    WORDS = auto()
    CODE = auto()  # Q1, ab12, B
    THROW = auto()  # 3, 12, a, [43]: a pattern, or a part of one, or a count
    NUMBER = auto()  # 51, 543: a short or a wrong pattern, or an ID
    PATTERN = auto()


def look_of(text: str) -> Look:
    """Remarks in brackets do not count.

    >>> [look_of(text).name for text in ("9:15", "3-Cascade", "Q2", "543", "531 (tower)")]
    ['RECORD', 'WORDS', 'CODE', 'NUMBER', 'PATTERN']
    """
    text = re.sub(OR, " ", without_remarks(without_html(text[:LONGEST_TRIED]))).strip()
    if _SCORE_OR_ADDRESS.fullmatch(text) or (text[:1].isdecimal() and TIME.search(text)):
        return Look.RECORD
    is_tried = text.islower() or len(text) > LONGEST_CODE  # as b1 and DB97531 are, but not Q2
    if _CODE.fullmatch(text) and not (is_tried and is_valid(text)):
        return Look.CODE
    if is_throw(text):
        return Look.THROW
    if not looks_like_a_pattern(text):
        return Look.WORDS
    is_plain = len(text) > 2 and (re.search(r"[\[(<⟨]", text) or is_valid(text))
    return Look.PATTERN if is_plain else Look.NUMBER


def look_of_many(texts: Sequence[str]) -> Look:
    """The greatest look that more than a fifth of the texts reach."""
    sample = texts[:: len(texts) // TEXTS_SAMPLED + 1]
    looks = sorted(map(look_of, sample), reverse=True)
    return looks[int(LEAST_SHARE * len(looks))] if looks else Look.WORDS


def is_throw(text: str) -> bool:
    """Whether it could stand between commas in one pattern, as in 10, 8, [66], 4, 2."""
    if re.fullmatch(r"[1-9]\d", text):
        return int(text) <= HIGHEST_LIKELY or not is_valid(text)
    return bool(_THROW.fullmatch(text))


def is_blank(text: str) -> bool:
    """Whether it is what a quiz tool writes for no answer, or for no address."""
    return text.lower() in ("", "-", "–", "—", "anonymous", "<unanswered>")


def is_comment(line: str) -> bool:
    return bool(re.match(r"\s*(#(?![\t,;|])|//|```|;\s+[^\W\d]|;+[^\W\d][^;]*$)", line))


def is_title(line: str) -> bool:
    """Whether a line names a whole list, as "Quiz 3 answers, 2026" does."""
    if len(line) > LONGEST_TRIED or not _LIST_WORD.search(line):
        return False
    if ":" in line and is_valid(line.rpartition(":")[2].strip()):
        return False
    rest = _LIST_WORD.sub("", TIME.sub("", line))
    return not re.search(r"\d", re.sub(r"\b20[2-9]\d\b", "", rest))
