"""The reader of lines: a pattern on each, perhaps with a name before or after it.

A line's shape is the sign that sets off its name, and the side that the name is on. The shape that
most lines have is applied to every line that fits it. Any other line is cut by its own.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from functools import cache, partial
from itertools import compress, islice
from typing import NamedTuple

from juggling.patterns.lists.cells import TIME, split_line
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
    rejoined,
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
COLON = r":(?!//|\d\d\b(?<=\d:\d\d))"  # not in a link or a time
DASH = r"\s[-–—=]\s"
SPACE = " "
SEPARATORS = (TAB, COLON, DASH, ";", ",", SPACE)  # the plainest first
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


def read_lines(lines: Sequence[str], *, is_class: bool, are_cells: bool = False) -> Iterator[Line]:
    """Rows, or a skipped line, for each line.

    In a class's answers, a name with nothing after it is a blank rather than a heading.
    Lines that `are_cells` hold one entry each.
    """
    is_lettered = _is_lettered(lines)
    sample = (line for line in lines if len(line) <= LONGEST_TRIED and not COMMENT_LINE.match(line))
    items = [_item(line, is_lettered=is_lettered) for line in islice(sample, LINES_SAMPLED)]
    shapes = [_shape(text) for _, text, _ in items if re.search(r"\d", text)]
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
    neighbours = [*lines[at - 1 : at], lines[at + 1]]
    is_student = is_class and not (at == 0 and is_title(lines[at]))
    return ":" in lines[at + 1] and (is_student or form(lines[at]) in map(form, neighbours))


def _is_lettered(lines: Sequence[str]) -> bool:
    """Whether they are counted off as (a), (b) or (1), (2). Alone, (a) could be a throw."""
    searched = map(str.strip, lines[:MAX_ENTRIES])  # a list far too long is refused quickly
    matches = (_LETTERING.match(line) for line in searched if not _BULLET.match(line))
    letters = (match[1].lower() for match in matches if match)
    return list(islice(letters, 2)) in (["a", "b"], ["1", "2"])


def _item(line: str, *, is_lettered: bool) -> tuple[str, str, str]:
    """A line's number or letter, its text without markup, and its comment. Any may be empty."""
    text, *comment = _COMMENT.split(without_html(line), maxsplit=1)
    text = EMPHASIS.sub(r"\2", EMPHASIS.sub(r"\2", text.strip()))  # code may stand inside bold
    text = _MARKDOWN_LINK.sub(r"\1 (\2)", text)
    if text.startswith("|"):  # a row of a Markdown table
        text = TAB.join(cut(text, r"\|"))
    mark = _BULLET.match(text) or (_LETTERING.match(text) if is_lettered else None)
    number = (mark[1] or "") if mark else ""
    text = text[mark.end() :] if mark else text
    return number, text.strip(",;").strip(), "".join(comment).strip()


def _usual_shape(shapes: list[Shape | None]) -> Shape | None:
    """The shape of more than half of the lines that have one, if at least two have it."""
    counts = Counter(filter(None, shapes))
    for shape, count in counts.most_common(1):
        if count > 1 and 2 * count > counts.total():
            return shape
    return None


def _fields(text: str, separator: str) -> list[str]:
    """What stands between the separators, without a spreadsheet's quotes."""
    if separator == TAB:
        return [field for field in split_line(text, TAB) if field]
    if _SETTINGS.match(text):  # they have signs of their own
        return [text]
    if separator == SPACE:
        return text.split(maxsplit=1)
    if separator in ";," and '"' in text:
        return [field for field in rejoined(split_line(text, separator), separator) if field]
    return cut(text, separator)


def _shape(text: str) -> Shape | None:
    """The plainest way to set off a name on this line. Failing all, its words are its name."""
    for separator in SEPARATORS:
        fields = _bare(_fields(text, separator))
        if len(fields) > 1 and (first := _first(fields, separator, is_quoted='"' in text)):
            return Shape(separator, first)
    return None


def _bare(fields: list[str]) -> list[str]:
    """Without remarks, unless a name is the pattern and a remark, as in "51 (shower), 51"."""
    bare = [without_remarks(field).strip() or field for field in fields]
    return bare if len(set(bare)) == len(bare) else fields


def _first(fields: list[str], separator: str, *, is_quoted: bool) -> First | None:
    """What the first field is. None if the separator is only a part of a name or of patterns."""
    first, second, *_ = fields
    patterns = list(filter(looks_like_a_pattern, fields))
    if separator == SPACE:
        is_spaced_out = ONE_BEAT.fullmatch(second.split()[0])  # as in A 8 6 4 2
        is_code = _CODE.fullmatch(first) and second in patterns and not is_spaced_out
        return First.CODE if is_code else None
    if not patterns:
        if begins_with_its_balls(second, first):  # as in "a, 10-Fountain"
            return First.PATTERN
        return None if _is_in_a_phrase(fields, separator) else First.NAME
    if separator in ",;" and not is_quoted:  # these also part patterns, and commas part throws
        is_a_pair = len(fields) == 2 and (first == second or _is_code(first, second))
        if patterns == fields and not is_a_pair:
            return None
        if patterns != fields and separator == "," and _parts_throws(fields):
            return None
    if first not in patterns:
        return First.NAME
    is_code = separator == COLON or second not in patterns or _is_code(first, second)
    if is_code and len(patterns) > 1 and not _SETTINGS.match(first):
        return First.CODE
    return First.PATTERN


def _is_in_a_phrase(fields: list[str], separator: str) -> bool:
    """Whether a sign with no pattern beside it is punctuation, as in "7531 tower - tall"."""
    if separator in ",;":
        return bool(re.search(r"\d", "".join(fields))) or not any(map(is_word, fields))
    pattern, words, _ = parted(fields[0])
    return separator != TAB and bool(pattern and words) and fields[0].startswith(pattern)


def _parts_throws(fields: list[str]) -> bool:
    """Whether the first comma is inside a pattern, as in "Kim 7,1" and "5,3,1 tower"."""
    *words, before = fields[0].split()
    after, *more = fields[1].split()
    if (words and NUMBERED.fullmatch(words[-1])) or (more and COUNTED.match(more[0])):
        return False
    is_short_throw = is_throw(after) and (not after.isdecimal() or len(after) == 1 or not words)
    return is_throw(before) and not before.isupper() and is_short_throw


def _is_code(first: str, second: str) -> bool:
    """Whether the first is a row's or a student's number or code, before a pattern."""
    if _CODE.fullmatch(first):
        return not second[0].isalpha()
    is_number = first.isdecimal() and (len(first) < 3 or not is_valid(first))
    return is_number and len(second) > 2 and not is_throw(second)


def _fits(text: str, shape: Shape) -> bool:
    """Whether a line has the shape's two sides, and they are not plainly the other way round."""
    fields = _fields(text, shape.separator)
    if len(fields) != 2:
        return False
    pattern, name = fields if shape.first is First.PATTERN else fields[::-1]
    if shape.first is First.CODE:
        return bool(_CODE.fullmatch(name)) or (name.isdecimal() and shape.separator != SPACE)
    if looks_like_a_pattern(name):  # a trick may be named by its throws
        could_be_id = shape.first is First.PATTERN and pattern.isdecimal() and not is_valid(pattern)
        return shape.separator == TAB and looks_like_a_pattern(pattern) and not could_be_id
    return shape.separator == TAB or TAB not in text or looks_like_a_pattern(pattern)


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
    if shape != usual and _could_be_a_pattern(name, answer):  # only its own line vouches for it
        notes = (*notes, f"{elided(name, 20)} was read as its name.")
    return [row._replace(name=name or row.name, notes=(*notes, *row.notes)) for row in rows]


def _name_and_answer(fields: list[str], shape: Shape) -> tuple[str, str, tuple[str, ...]]:
    """The name, the text of the patterns, and notes on any figures that are neither."""
    if len(fields) == 2 and shape.first is not First.PATTERN:
        return fields[0], fields[1], ()
    if len(fields) == 2 and _could_name(*fields):
        return fields[1], fields[0], ()
    is_pattern = [shape.first is First.PATTERN, *map(looks_like_a_pattern, _bare(fields)[1:])]
    if not any(is_pattern):
        is_pattern[-1] = True
    patterns = list(compress(fields, is_pattern))
    others = [field for field, flag in zip(fields, is_pattern, strict=True) if not flag]
    name = max(others, key=lambda other: any(map(is_word, other.split())), default="")
    if len(patterns) == 3 and not others and not is_valid(patterns[0] + patterns[1]):
        return name, TAB.join(patterns), ()  # perhaps a generator's columns
    if len(patterns) > 2 and all(map(is_throw, patterns)):
        return name, ",".join(patterns), ()
    # Beside a longer pattern, a lone figure is its number of balls, or a mark.
    figures = [each for each in patterns if re.fullmatch(r"\d", each)]
    longer = [each for each in patterns if each not in figures] or [figures.pop()]
    if not figures:
        return name, "; ".join(longer), ()
    note = f"Beside it, {elided(joined(figures), 30)} was not read as a pattern."
    return name or figures[0], "; ".join(longer), (note,)


def _could_name(pattern: str, text: str) -> bool:
    """Whether a text with figures is the pattern's name, rather than a second pattern."""
    has_other_signs = re.search(r"[^\d\[\](),x*]", text) and not is_valid(text)
    return bool(text == pattern or has_other_signs or _CODE.fullmatch(text))


def _could_be_a_pattern(name: str, answer: str) -> bool:
    """Whether a name ends in what may have been meant as a second pattern."""
    last = name.rpartition(" ")[2]
    is_small_number = last.isdecimal() and len(last) < 3
    return looks_like_a_pattern(last) and last != answer and not is_small_number
