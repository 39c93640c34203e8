"""The reader of lines: a pattern on each, perhaps with a name before or after it.

A line's shape is the sign that sets off its name, and the side that the name is on. The shape that
most lines have is applied to every line that fits it. Any other line is cut by its own.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from juggling.patterns.lists.cells import TIME, rejoined, split_line
from juggling.patterns.lists.rows import (
    EMPTY,
    HEADER_WITHIN,
    NO_PATTERN,
    Line,
    Row,
    Skipped,
    is_throw,
    rows_of,
)
from juggling.patterns.parsing.cleaning import EMPHASIS, is_name
from juggling.patterns.parsing.remarks import (
    BRACKETED,
    COUNTED,
    LONGEST_TRIED,
    NUMBERED,
    ONE_BEAT,
    begins_with_its_balls,
    cut,
    is_valid,
    is_word,
    looks_like_a_pattern,
    parted,
    without_html,
    without_remarks,
)
from juggling.support.limits import MAX_ENTRIES, MAX_TEXT
from juggling.support.meter import spend
from juggling.support.words import elided, joined

HAND_POSITIONS = "These look like hand positions. Write throws as in [20][31] or ({2,0},{3,1})."
LINES_SAMPLED = 200  # for the list's shape
STEPS_A_LINE = 300
STEPS_A_WORD = 60
TAB = "\t"
BAR = r"\|"  # in a row of a Markdown table
COLON = r":(?!//|\d\d\b(?<=\d:\d\d))"  # not in a link or a time
DASH = r"\s[-–—=]\s"
SPACE = " "
SEPARATORS = (TAB, BAR, COLON, DASH, ";", ",", SPACE)  # the plainest first
COMMENT_LINE = re.compile(r"\s*(#|//|```|;\s+[^\W\d]|;+[^\W\d][^;]*$)")
_COMMENT = re.compile(r"\s(?://|#(?!\d+[\t:,;]))|(?<=[\d\])*])#|\s[:;]-?[()DP](?=\s*$)")
_BULLET = re.compile(r"(?:[-•+>]|\*(?!.* \*$)|(\d+)[.)])(?:\s+(?:\[[ xX]\]\s+)?|$)")
# (a), a) or (1). With a full stop it must stand before throws, or it may be a person's initial.
_LETTERING = re.compile(r"\(?([A-Za-z]|\d{1,4})(?:\)(?:\s+|$)|\.\s+(?=[\d(\[{<⟨]))")
_MARKDOWN_LINK = re.compile(r"\[([^][]+)\]\((https?:[^()\s]+)\)")
_CODE = re.compile(r"[A-Za-z]+\d\w*[.)]?|[A-Z]")  # Q1, ab12, R2D2, A
_SETTINGS = re.compile(r"(?i)pattern\s*=|[^\s,]*=[^>\"]|https?:")
# JuggleMaster's { 13, 0}{ 4, 0}, and Juggling Lab's (10)(32.5).
_POINT = r"\{\s*-?\d+\s*,\s*-?\d+\s*\}\s*"
_HANDS = re.compile(
    rf"(?:{_POINT}){{2}}(?![{{,\[\d])(?!\s)|(?=\{{\s)(?:{_POINT}){{2}}"
    r"|(?:\(-?\d\d[-\d.,]*\)\.?){2,}(?<=\.)$"
)
_LIST_WORD = re.compile(
    r"(?i)\b(answers|responses|results|quiz|homework|assignment|exercise|question|week|class"
    r"|period|lesson|section)\b( #?\d\d?[a-z]?\b)?|\b(patterns|siteswaps|tricks|walks)\b"
    r"|\b\d\d?[ -](ball|club)s?(?= (patterns|siteswaps|tricks))"
)


class First(Enum):
    """What stands first on a line."""

    NAME = auto()
    CODE = auto()  # a name that could be throws, such as 12 or Q1
    PATTERN = auto()


class Shape(NamedTuple):
    separator: str
    first: First


class Item(NamedTuple):
    """A line, parted from what decorates it."""

    number: str  # or its letter; empty if it has neither
    text: str
    comment: str


def read_lines(lines: Sequence[str], *, is_class: bool, are_cells: bool = False) -> Iterator[Line]:
    """Rows, or a skipped line, for each line.

    In a class's answers, a name with nothing after it is a blank rather than a heading.
    Lines that `are_cells` hold one entry each.
    """
    is_lettered = _is_lettered(lines)
    sample = (line for line in lines if len(line) <= LONGEST_TRIED and not COMMENT_LINE.match(line))
    texts = [_item(line, is_lettered=is_lettered).text for line in islice(sample, LINES_SAMPLED)]
    shapes = [_shape(text) for text in texts if re.search(r"\d", text)]
    usual = _usual_shape(shapes)
    # Many in a class give the same answer. What is remembered here ends with the list.
    read_answer = cache(partial(rows_of, is_cell=are_cells))
    is_at_top = True
    for at, line in enumerate(lines):
        spend(STEPS_A_LINE + STEPS_A_WORD * sum(map(line.count, " \t,;:")))
        if COMMENT_LINE.match(line):
            yield Skipped(line.strip(), "a comment")
            continue
        if len(line) > 2 * MAX_TEXT:
            yield Row("", line)
            continue
        number, text, comment = _item(line, is_lettered=is_lettered)
        is_heading = text.endswith(":") and not _is_blank(lines, at, is_class=is_class)
        is_at_top = is_at_top and at < min(HEADER_WITHIN, len(lines) - 1) and not number
        if is_heading or not (text or number):
            yield Skipped(text or line.strip(), "a heading" if text else "a comment")
        elif is_at_top and (is_title(text) or (not is_class and _is_prose(text, shapes))):
            yield Skipped(text, "a title")
        elif _HANDS.match(text):
            yield Row(number, text, HAND_POSITIONS) if is_class else Skipped(text, "hand positions")
        else:
            is_at_top = False
            for row in _rows(text, usual, read_answer, is_open=line.endswith(tuple("\t,;"))):
                name = row.name or comment or (number if is_class or not text else "")
                yield row._replace(name=name[1:-1] if BRACKETED.fullmatch(name) else name)


def is_title(line: str) -> bool:
    """Whether a line names a whole list, as "Quiz 3 answers, 2026" does."""
    if len(line) > LONGEST_TRIED or not _LIST_WORD.search(line):
        return False
    if ":" in line and is_valid(line.rpartition(":")[2].strip()):
        return False
    rest = _LIST_WORD.sub("", TIME.sub("", line))
    return not re.search(r"\d", re.sub(r"\b20[2-9]\d\b", "", rest))


def _is_prose(text: str, shapes: list[Shape | None]) -> bool:
    """Whether it is only words, and not a name and an answer as the lines with figures are."""
    if not shapes or not is_name(TIME.sub("", text)):
        return False
    if any(_fits(text, shape) for shape in set(shapes) if shape):
        return False
    return not is_valid(re.split("[:\t]", text)[-1].strip())


def _is_blank(lines: Sequence[str], at: int, *, is_class: bool) -> bool:
    """Whether a line that ends in a colon is a missing answer rather than a heading.

    Student 2 is named as its neighbours are. A heading has something under it.
    """

    def form(line: str) -> str:
        return re.sub(r"\d+", "0", line.partition(":")[0].strip())

    if at + 1 == len(lines):
        return True
    neighbours = [lines[at - 1], lines[at + 1]] if at > 0 else [lines[at + 1]]
    is_student = is_class and not (at == 0 and is_title(lines[at]))
    return ":" in lines[at + 1] and (is_student or form(lines[at]) in map(form, neighbours))


def _is_lettered(lines: Sequence[str]) -> bool:
    """Whether they are counted off as (a), (b) or (1), (2). Alone, (a) could be a throw."""
    searched = map(str.strip, lines[:MAX_ENTRIES])  # a list far too long is refused quickly
    matches = (_LETTERING.match(line) for line in searched if not _BULLET.match(line))
    letters = (match[1].lower() for match in matches if match)
    return list(islice(letters, 2)) in (["a", "b"], ["1", "2"])


def _item(line: str, *, is_lettered: bool) -> Item:
    text, *comment = _COMMENT.split(without_html(line), maxsplit=1)
    text = EMPHASIS.sub(r"\2", EMPHASIS.sub(r"\2", text.strip()))  # code may stand inside bold
    text = _MARKDOWN_LINK.sub(r"\1 (\2)", text)
    mark = _BULLET.match(text) or (_LETTERING.match(text) if is_lettered else None)
    number = (mark[1] or "") if mark else ""
    text = text[mark.end() :] if mark else text
    return Item(number, text.strip(",;").strip(), "".join(comment).strip())


def _usual_shape(shapes: list[Shape | None]) -> Shape | None:
    """The shape of more than half of the lines that have one, if at least two have it."""
    counts = Counter(filter(None, shapes))
    for shape, count in counts.most_common(1):
        if count > 1 and 2 * count > counts.total():
            return shape
    return None


def _fields(text: str, separator: str) -> list[str]:
    """What stands between the separators, without a spreadsheet's quotes."""
    if separator == SPACE:
        return text.split(maxsplit=1)
    if separator == TAB:
        return [field for field in split_line(text, TAB) if field]
    if separator in ";," and '"' in text:
        return [field for field in rejoined(split_line(text, separator), separator) if field]
    return cut(text, separator) if separator != BAR or text.startswith("|") else [text]


def _shape(text: str) -> Shape | None:
    """The plainest way to set off a name on this line. Failing all, its words are its name."""
    for separator in () if _SETTINGS.match(text) else SEPARATORS:
        fields = _fields(text, separator)
        if len(fields) > 1 and _sets_off_a_name(separator, fields, is_quoted='"' in text):
            return Shape(separator, _first(separator, fields))
    return None


def _bare(fields: list[str]) -> list[str]:
    """Without remarks, unless a name is the pattern and a remark, as in "51 (shower), 51"."""
    bare = [without_remarks(field).strip() or field for field in fields]
    return bare if len(set(bare)) == len(bare) else fields


def _sets_off_a_name(separator: str, fields: list[str], *, is_quoted: bool) -> bool:
    """Every sign but a tab has other uses: a colon may be in a name, and a space anywhere."""
    first, *rest = bare = _bare(fields)
    if separator == SPACE:
        is_pattern = looks_like_a_pattern(rest[0]) and not ONE_BEAT.fullmatch(rest[0].split()[0])
        return bool(_CODE.fullmatch(first)) and is_pattern
    if separator in (TAB, BAR) or _is_letters_then_name(bare):
        return True
    if separator in (COLON, DASH):
        pattern, words, _ = parted(first)  # as in "7531 tower - tall", whose name has the dash
        begins_with_pattern = pattern and words and first.startswith(pattern)
        return any(map(looks_like_a_pattern, bare)) or not begins_with_pattern
    return _are_cells(bare, separator, is_quoted=is_quoted)


def _are_cells(fields: list[str], separator: str, *, is_quoted: bool) -> bool:
    """Whether commas or semicolons part a name from a pattern, and not patterns or throws."""
    are_patterns = [looks_like_a_pattern(field) for field in fields]
    if not any(are_patterns):
        return not re.search(r"\d", "".join(fields)) and any(map(is_word, fields))
    if all(are_patterns):
        return is_quoted or (len(fields) == 2 and (fields[0] == fields[1] or _is_code(*fields)))
    return is_quoted or separator == ";" or not _parts_throws(fields)


def _is_letters_then_name(fields: list[str]) -> bool:
    """Whether a pattern with no figures comes first, known by its name: a, 10-Fountain."""
    if len(fields) != 2 or any(map(looks_like_a_pattern, fields)):
        return False
    return begins_with_its_balls(fields[1], fields[0])


def _parts_throws(fields: list[str]) -> bool:
    """Whether the first comma is inside a pattern, as in "Kim 7,1" and "5,3,1 tower"."""
    *words, before = fields[0].split()
    after, *more = fields[1].split()
    if (words and NUMBERED.fullmatch(words[-1])) or (more and COUNTED.match(more[0])):
        return False
    is_short_throw = is_throw(after) and (not after.isdecimal() or len(after) == 1 or not words)
    return is_throw(before) and not before.isupper() and is_short_throw


def _first(separator: str, fields: list[str]) -> First:
    first, *rest = _bare(fields)
    patterns = list(filter(looks_like_a_pattern, rest))
    if separator == SPACE:
        return First.CODE
    if not looks_like_a_pattern(first):
        return First.PATTERN if _is_letters_then_name([first, *rest]) else First.NAME
    if patterns and (separator == COLON or rest[0] != patterns[0] or _is_code(first, patterns[0])):
        return First.CODE
    return First.PATTERN


def _is_code(first: str, second: str) -> bool:
    """Whether the first is a row's or a student's number or code, before a pattern."""
    if _CODE.fullmatch(first):
        return not second[0].isalpha()
    is_number = first.isdecimal() and (len(first) < 3 or not is_valid(first))
    return is_number and len(second) > 2 and not is_throw(second)


def _fits(text: str, shape: Shape) -> bool:
    """Whether a line has the shape's two sides, and they are not plainly the other way round."""
    fields = _fields(text, shape.separator)
    if len(fields) != 2 or _SETTINGS.match(text):
        return False
    if shape.first is First.CODE:
        is_number = fields[0].isdecimal() and shape.separator != SPACE
        return is_number or bool(_CODE.fullmatch(fields[0]))
    pattern, name = map(
        looks_like_a_pattern, fields if shape.first is First.PATTERN else fields[::-1]
    )
    if shape.separator == TAB:
        return pattern or not name
    return not name and (pattern or TAB not in text)


def _rows(
    text: str, usual: Shape | None, read_answer: Callable[..., list[Row]], *, is_open: bool
) -> list[Row]:
    """The line's rows. It `is_open` if it ended in a separator, before an empty cell."""
    if not text or text.endswith(":"):
        return [Row(text.rstrip(": "), "", NO_PATTERN)]
    shape = usual if usual and _fits(text, usual) else _shape(text)
    is_unvouched = shape != usual and shape == Shape(SPACE, First.CODE)
    if is_unvouched and (is_valid(text) or text[1] == " "):
        shape = None  # alone, B 441 is four throws
    if shape is None:
        if is_open and not re.search(r"\d|x[-_]", text) and not text.islower():
            return [Row(text, "", EMPTY)]
        unquoted = split_line(text, ",")[0] if re.fullmatch('"[^"]*"', text) else text
        return read_answer(unquoted, is_named=False)
    name, answer, notes = _name_and_answer(_fields(text, shape.separator), shape)
    rows = read_answer(answer, is_named=bool(name))
    if shape != usual and (doubt := _doubt(name, answer)):
        notes = (*notes, doubt)
    return [row._replace(name=name or row.name, notes=(*notes, *row.notes)) for row in rows]


def _name_and_answer(fields: list[str], shape: Shape) -> tuple[str, str, tuple[str, ...]]:
    """The name, the text of the patterns, and notes on any figures that are neither."""
    if len(fields) == 2 and shape.first is not First.PATTERN:
        return fields[0], fields[1], ()
    is_pattern = [looks_like_a_pattern(field) for field in _bare(fields)]
    is_pattern[0] = shape.first is First.PATTERN
    if len(fields) == 2 and is_pattern[0] and _could_name(*fields):
        is_pattern[1] = False
    if not any(is_pattern):
        is_pattern[-1] = True
    patterns = [field for field, flag in zip(fields, is_pattern, strict=True) if flag]
    others = [field for field, flag in zip(fields, is_pattern, strict=True) if not flag]
    name = next(iter([other for other in others if any(map(is_word, other.split()))] + others), "")
    if len(patterns) == 3 and not others and not is_valid(patterns[0] + patterns[1]):
        return name, TAB.join(patterns), ()  # perhaps a generator's columns
    if len(patterns) > 2 and all(map(is_throw, patterns)):
        return name, ",".join(patterns), ()
    # Beside a longer pattern, a lone figure is its number of balls, or a mark.
    longer = [each for each in patterns if not re.fullmatch(r"\d", each)] or patterns[-1:]
    for each in longer:
        patterns.remove(each)
    if not patterns:
        return name, "; ".join(longer), ()
    note = f"Beside it, {elided(joined(patterns), 30)} was not read as a pattern."
    return name or patterns[0], "; ".join(longer), (note,)


def _could_name(pattern: str, text: str) -> bool:
    """Whether a text with figures is the pattern's name, rather than a second pattern."""
    has_other_signs = re.search(r"[^\d\[\](),x*]", text) and not is_valid(text)
    return bool(text == pattern or has_other_signs or _CODE.fullmatch(text))


def _doubt(name: str, answer: str) -> str:
    """A note, if a name that only its own line vouches for could have been a pattern."""
    last = name.rpartition(" ")[2]
    is_small_number = last.isdecimal() and len(last) < 3
    if is_small_number or last == answer or not looks_like_a_pattern(last):
        return ""
    return f"{elided(name, 20)} was read as its name."
