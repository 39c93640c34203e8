"""Cutting a text into rows of cells, by one separator for the whole file."""

import csv
import re
from collections.abc import Iterator, Sequence
from enum import StrEnum
from itertools import zip_longest

from juggling.patterns.lists.cells import BRACKETS, is_throws, weight_of
from juggling.patterns.lists.columns import HEADER_WITHIN, known_titles
from juggling.patterns.parsing.remarks import COUNTED, NUMBERED

MOST_LINES_A_RECORD = 80  # a cell may hold a hand-in of 30 questions, with a message round it
LINES_SAMPLED = 150  # under the first ones, to choose the separator
SPACES_MUST_DO_BETTER = 2  # by this factor, or "Room 201" would be a pattern

Cells = list[str]


class Separator(StrEnum):
    """Of two that do equally well, the first is taken."""

    TAB = "\t"
    COLON = ":"
    SEMICOLON = ";"
    COMMA = ","
    DASH = "-"
    BAR = "|"
    SPACE_AFTER = "space after"
    SPACE_BEFORE = "space before"


SPACES = (Separator.SPACE_AFTER, Separator.SPACE_BEFORE)
SEPARATOR_NAMES = {
    Separator.TAB: "A tab",
    Separator.COLON: "A colon",
    Separator.SEMICOLON: "A semicolon",
    Separator.COMMA: "A comma",
    Separator.DASH: "A dash between spaces",
    Separator.BAR: "A bar",
    Separator.SPACE_AFTER: "A space after the pattern",
    Separator.SPACE_BEFORE: "A space before the pattern",
}
_CUTS = {
    Separator.TAB: "\t",
    Separator.COLON: r"(?<!\d):(?!//)|:(?!\d\d|//)",  # but not in a time or a link
    Separator.SEMICOLON: ";",
    Separator.COMMA: ",",
    Separator.DASH: r" [-–—](?: |$)",
    Separator.BAR: r"\|",
}
_OF_SPREADSHEETS = (Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
_HIDDEN = "\0"  # stands for a separator inside brackets. No text holds one
_BULLET = re.compile(r"^ *(?:[-•–]|\*(?! \S+ \* *$)|\d{1,4}[.)]) +(?=\S)")
_COMMENT = re.compile(r" *(#(?![\d\t,;|])|//|```|[-|:= ]{3,}$|;+ +\D|;+(?:[^;\d][^;]*)?$)")
# JuggleMaster's, which would read as throws.
_HAND_POSITIONS = re.compile(r"(?=.*[ -])(\{[-\d ]+,[-\d ]+\}){2}")
_GUARD = re.compile(r"^(?:=\"(.*)\"$|'(?=[\d=+@-]))")
_TOKEN = re.compile(rf"(?:{BRACKETS}|\S)+")
_ANOTHER_PATTERN = re.compile(r"(?:[,;]|\bor|\band) *(?:\d{3}|x\b)")


def is_comment(line: str) -> bool:
    return bool(_COMMENT.match(line) or _HAND_POSITIONS.match(line))


def best_separator(lines: Sequence[str], among: Sequence[Separator], wanted: str) -> Separator:
    """The one that gives a header, or else the most patterns in one column.

    >>> best_separator(["Cascade: 3", "Box: (4,2x)*", "Room 201"], list(Separator), "").name
    'COLON'
    """
    rest = lines[HEADER_WITHIN:]
    sample = [*lines[:HEADER_WITHIN], *rest[:: len(rest) // LINES_SAMPLED + 1]]
    text = "\n".join(sample)

    def merit(separator: Separator) -> tuple[bool, float]:
        if separator in _CUTS and separator != among[0] and not re.search(_CUTS[separator], text):
            return False, 0
        rows = list(rows_of(sample, separator, keeps_patterns_whole=True))
        cut = [row for row in rows if len(row) > 1]
        known = max((known_titles(row, wanted) for row in cut[:HEADER_WITHIN]), default=0)
        is_even = len(rows) > 1 and len(cut) == len(rows) and len(set(map(len, cut))) == 1
        fits_titles = (known > 1 and 2 * len(cut) > len(rows)) or (known == 1 and is_even)
        has_header = fits_titles and separator not in SPACES
        columns = zip_longest(*cut, fillvalue="")
        weight = max((sum(map(weight_of, column)) for column in columns), default=0)
        weight += sum(weight_of(row[0]) for row in rows if len(row) == 1)
        return has_header, weight / SPACES_MUST_DO_BETTER if separator in SPACES else weight

    return max(among, key=merit)


def rows_of(
    lines: Sequence[str], separator: Separator, *, keeps_patterns_whole: bool
) -> Iterator[Cells]:
    """A comment is a row of one cell, and so is a line that lacks the separator."""
    at = 0
    while at < len(lines):
        line = lines[at]
        used = 1
        if is_comment(line):
            cells = [line]
        elif separator in _OF_SPREADSHEETS and '"' in line:
            cells, used = _record(lines[at : at + MOST_LINES_A_RECORD], separator)
        else:
            line = _BULLET.sub("", line)
            is_whole = keeps_patterns_whole and is_throws(line.strip(" "))
            cells = [line] if is_whole else cut(line, separator)
        at += used
        cells = [_GUARD.sub(lambda guard: guard[1] or "", cell.strip()) for cell in cells]
        if any(cells):
            yield cells


def cut(line: str, separator: Separator) -> Cells:
    """Brackets shield a separator, as in (4,4)."""
    if separator in SPACES:
        return _cut_at_space(line.strip(), is_pattern_first=separator is Separator.SPACE_AFTER)
    if separator is Separator.BAR:
        line = line.strip().removeprefix("|").removesuffix("|")  # as Markdown writes a table
    cells = re.split(_CUTS[separator], _shielded(line, separator))
    return [cell.replace(_HIDDEN, separator) for cell in cells]


def _shielded(line: str, separator: Separator) -> str:
    if separator is Separator.TAB:
        return line
    return re.sub(BRACKETS, lambda found: found[0].replace(separator, _HIDDEN), line)


def _record(lines: Sequence[str], separator: Separator) -> tuple[Cells, int]:
    """The cells of the first row, and how many lines it takes. A stray quote costs only its own."""
    shielded = (f"{_shielded(line, separator)}\n" for line in lines)
    reader = csv.reader(shielded, delimiter=separator.value, skipinitialspace=True, strict=True)
    try:
        return [cell.replace(_HIDDEN, separator) for cell in next(reader)], reader.line_num
    except csv.Error:
        return cut(lines[0], separator), 1


def _cut_at_space(line: str, *, is_pattern_first: bool) -> Cells:
    """The line stays whole if its words leave a doubt of where the pattern ends."""
    tokens = _TOKEN.findall(line)
    if len(tokens) < 2 or _ANOTHER_PATTERN.search(re.sub(BRACKETS, "x", line)):
        return [line]
    pattern, beside = tokens[:2] if is_pattern_first else tokens[:-3:-1]
    if is_pattern_first:
        is_a_count = weight_of(pattern) == 1 and COUNTED.match(beside)  # 3 balls
        runs_on = weight_of(pattern) == 1 or not beside[0].isdecimal()  # but not 60 3 in a hand
        cells = [pattern, line.removeprefix(pattern).strip(' \t"#')]
    else:
        is_a_count = weight_of(pattern) == 1 and NUMBERED.fullmatch(beside)  # Week 3
        runs_on = weight_of(pattern) == 1 or weight_of(beside) != 1  # but not Student 2 531
        cells = [line.removesuffix(pattern).strip(' \t"'), pattern]
    is_doubtful = is_a_count or not is_throws(pattern) or (is_throws(beside) and runs_on)
    return [line] if is_doubtful else cells
