"""Telling a line's name from its answer.

A line is cut into fields at its plainest sign. The fields that look most like patterns are its
answer, and the first of the others that has letters is its name. That is its shape.
"""

import re
from collections import Counter
from typing import NamedTuple

from juggling.patterns.lists.cells import mended, records
from juggling.patterns.lists.looks import TIME, Look, is_throw, look_of
from juggling.patterns.lists.rows import DASH, GAP
from juggling.patterns.parsing.remarks import cut, is_valid, is_word, parted

TAB = "\t"
COLON = r":(?!//|\d\d\b(?<=\d:\d\d))"  # not in a link or a time
SEMICOLON = r";(?! *(?![Pp]attern)\w+ *=)"  # not between settings
SPACE = " "
PLAIN_SIGNS = (TAB, COLON, DASH)
SIGNS = (*PLAIN_SIGNS, SEMICOLON, ",", GAP, SPACE)  # the later ones also part patterns or throws


class Shape(NamedTuple):
    """The sign that cuts a line into fields, and the places of its name and its answer."""

    sign: str
    width: int
    name: int
    answers: tuple[int, ...]
    is_numbered: bool = False  # whether the name could be throws, as 12 or Q1 could


NAME_COMMA_ANSWER = Shape(",", width=2, name=0, answers=(1,))


def usual_shape(shapes: list[Shape | None]) -> Shape | None:
    """The shape of more than half of the lines that have one, if at least two have it."""
    counts = Counter(filter(None, shapes))
    for shape, count in counts.most_common(1):
        if count > 1 and 2 * count > counts.total():
            return shape
    return None


def shape_of(text: str, usual: Shape | None = None) -> Shape | None:
    """The first sign that sets off a pattern decides. Failing that, the first between words.

    >>> shape_of("531 - Tower").name
    1
    """
    by_words = None
    for sign in SIGNS:
        fields = fields_of(text, sign)
        if len(fields) < 2:
            continue
        if usual and usual.sign == sign and _fits(fields, usual):
            return usual
        if usual == NAME_COMMA_ANSWER and sign == "," and _has_throws_after_words(fields):
            return Shape(sign, len(fields), 0, tuple(range(1, len(fields))))
        looks = [_look_beside(field, fields) for field in fields]
        if max(looks) < Look.CODE:
            by_words = by_words or _by_words(fields, sign)
        elif '"' in text or not _has_no_name(text, fields, looks, sign):
            return _by_looks(fields, looks, sign) or by_words
    return by_words


def fields_of(text: str, sign: str) -> list[str]:
    """What stands between the signs, without a spreadsheet's quotes."""
    if sign != TAB and re.match(r"(?i)pattern\s*=|https?:", text):  # settings have their own signs
        return [text]
    if sign == SPACE:  # `parted` sets off words, but takes a code for throws
        return text.split(maxsplit=1) if look_of(text.partition(SPACE)[0]) is Look.CODE else [text]
    if sign == TAB or (sign in (SEMICOLON, ",") and '"' in text):
        return list(filter(None, mended(next(records([text], sign[0]), []), sign[0])))
    return cut(text, sign)


def _fits(fields: list[str], shape: Shape) -> bool:
    """Whether a line has the shape's fields, and its name is not plainly a pattern instead."""
    if len(fields) != shape.width:
        return False
    name = fields[shape.name]
    answer = fields[shape.answers[0]]
    if shape.is_numbered or name == answer or look_of(name) < Look.THROW:
        return True
    return shape.sign in PLAIN_SIGNS and look_of(answer) >= Look.CODE


def _has_throws_after_words(fields: list[str]) -> bool:
    """Whether the commas after the first only part throws, as in "Team 11,5,3,1"."""
    return look_of(fields[0]) is Look.WORDS and all(map(is_throw, fields[1:]))


def _look_beside(field: str, fields: list[str]) -> Look:
    """In "51 (shower), 51" the first is a name."""
    bare, bracket, _ = field.partition(" (")
    return Look.WORDS if bracket and bare in fields else look_of(field)


def _by_looks(fields: list[str], looks: list[Look], sign: str) -> Shape | None:
    """Every longer pattern is an answer. Where there is none, throws or a code will do."""
    start = 1 if _begins_with_a_label(fields, looks, sign) else 0
    least = min(max(looks[start:]), Look.NUMBER)
    answers = [at for at in range(start, len(fields)) if looks[at] >= least]
    if least < Look.NUMBER and sign != "," and len(answers) == 2:
        answers.pop()  # as in "Cascade; 3; 3", the second is its number of balls, or a mark
    others = sorted(set(range(len(fields))).difference(answers))
    if not others:
        return None
    name = min(others, key=lambda at: (bool(TIME.search(fields[at])), fields[at].isdecimal()))
    is_numbered = looks[name] >= Look.CODE and fields[name] != fields[answers[0]]
    return Shape(sign, len(fields), name, tuple(answers), is_numbered)


def _has_no_name(text: str, fields: list[str], looks: list[Look], sign: str) -> bool:
    """Whether the signs only part throws or patterns, as in "Kim 7,1" and "3, 441, 531"."""
    are_figures = min(looks) >= Look.THROW
    if sign in PLAIN_SIGNS:
        is_generated = len(fields) == 3 and is_valid(" ".join(fields))
        return are_figures and (is_generated or len(fields) > 3)
    if are_figures:  # but "7,531" is a number and a pattern
        return len(fields) > 2 or looks[1] is Look.THROW or len(fields[1]) < 3
    is_set_off = cut(text, rf",\s|{GAP}")[:-1] == fields[:1]  # as in "2 in 1, 5,3,1"
    if sign == SEMICOLON or is_set_off:
        return False
    return all(map(_ends_in_a_throw, fields)) and Look.CODE not in looks


def _ends_in_a_throw(field: str) -> bool:
    """A name may end in a number of its own, as in the first field of "Team 2 5,3,1"."""
    pattern, words, remarks = parted(field)
    return is_throw(pattern.rpartition(SPACE)[2] if words else pattern) and not remarks


def _begins_with_a_label(fields: list[str], looks: list[Look], sign: str) -> bool:
    """Whether the first field numbers or names the line, though it could be a pattern."""
    first, second, *_ = fields
    if max(looks[1:]) < min(looks[0], Look.THROW):
        return False
    if looks[0] is Look.THROW:
        return not (sign == "," and looks[1] is Look.THROW)
    is_id = first.isalnum() and not (is_valid(first) and (first.isdecimal() or len(fields) > 2))
    return is_id or sign == COLON or first == second


def _by_words(fields: list[str], sign: str) -> Shape | None:
    """The answer is last, unless the sign is only punctuation, as in "7531 tower - tall"."""
    if sign in PLAIN_SIGNS:
        pattern, words, _ = parted(fields[0])
        is_punctuation = sign != TAB and bool(pattern and words) and fields[0].startswith(pattern)
    else:
        is_punctuation = any(map(str.isdecimal, "".join(fields))) or not any(map(is_word, fields))
    return None if is_punctuation else Shape(sign, len(fields), 0, (len(fields) - 1,))
