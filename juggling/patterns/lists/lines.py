"""Lines with no header to go by: a pattern, perhaps with a name before or after it."""

import re
from collections.abc import Iterator, Sequence

from juggling.model.limits import MAX_TEXT
from juggling.model.words import elided, joined
from juggling.patterns.lists.cells import cells_of, rejoined
from juggling.patterns.lists.guessing import (
    alternatives_listed,
    is_one_beat,
    is_valid,
    is_word,
    looks_like_a_pattern,
)
from juggling.patterns.lists.rows import Line, Row, Skipped

NO_PATTERN = "This is a name with no pattern."
_COMMENT = re.compile(r"(?:^|\s)(?://|#)|(?<=[\d\])*])#|\s[:;]-?[()DP](?=\s*$)")
_BULLET = re.compile(r"^(?:[-•]|\*(?!.* \*$)|(\d+)[.)])(?:\s+|$)")
_COLON, _DASH = re.compile(r":(?!//|\d\d\b(?<=\d:\d\d))"), re.compile(r"\s[-–—=]\s")
_COUNTED = re.compile(r"(?i)(ball|club|ring|object|prop|bean|count|hand|beat)s?\b|(in|up|high)$")


def plain_lines(lines: Sequence[str], is_class: bool) -> Iterator[Line]:
    """In a class's answers, a name with nothing after it is a blank rather than a heading."""
    for at, line in enumerate(lines):
        if line.startswith("#"):
            yield Skipped(line, "a comment")
            continue
        if len(line) > 2 * MAX_TEXT:
            yield Row("", line)
            continue
        text, *comment = _COMMENT.split(line, maxsplit=1)
        bullet = _BULLET.match(text := text.strip())
        text = text[bullet.end() if bullet else 0 :].strip(",;").strip()
        number = (bullet and bullet[1]) or ""
        if text.startswith("```") or not (text or number):
            yield Skipped(line.strip(), "a comment")
        elif not text or (text.endswith(":") and _is_blank(lines, at, is_class)):
            yield Row(text.rstrip(": ") or number, "", NO_PATTERN)
        elif text.endswith(":"):
            yield Skipped(text, "a heading")
        else:
            row = _row(text)
            name = row.name or "".join(comment).strip() or number * is_class
            yield row._replace(name=re.sub(r"^\(([^()]*)\)$", r"\1", name))


def _is_blank(lines: Sequence[str], at: int, is_class: bool) -> bool:
    """Student 2 is named as its neighbours are. A heading has something under it."""

    def shape(line: str) -> str:
        return re.sub(r"\d+", "0", line.partition(":")[0].strip())

    if at + 1 == len(lines):
        return True
    alike = shape(lines[at]) in map(shape, (*lines[max(0, at - 1) : at], lines[at + 1]))
    return ":" in lines[at + 1] and (is_class or alike)


def _row(line: str) -> Row:
    """The first way of cutting the line that leaves a pattern in one piece."""
    if re.match(r"(?i)pattern\s*=|\S*=[^>]|https?:", line):
        return Row("", line)
    line = alternatives_listed(line)
    if "\t" in line:
        return row_of_cells(cells_of(line, "\t"))
    for separator in (_COLON, _DASH):
        parts = [part.strip() for part in separator.split(line) if part.strip()]
        patterns = [part for part in parts if looks_like_a_pattern(part)]
        if len(parts) > 1 and patterns:
            if separator is _COLON and len(parts) == 2 and len(patterns) == 2:
                return _named(*parts)
            return row_of_cells(parts)
        if len(parts) > 1 and not looks_like_a_pattern(line.split()[0].rstrip(":")):
            words, text, *_ = _split_at_words(parts[-1])
            if words and len(parts) == 2:
                return Row(parts[0], text, notes=(f"“{elided(words, 30)}” was not read.",))
            return Row(parts[0], parts[-1])
    for delimiter in ";,":
        cells = [cell for cell in rejoined(cells_of(line, delimiter), delimiter) if cell]
        if len(cells) > 1 and _are_cells(line, cells, delimiter):
            return row_of_cells(cells)
    return _split_at_words(cells_of(line, ",")[0] if re.fullmatch('"[^"]*"', line) else line)


def _are_cells(line: str, cells: list[str], delimiter: str) -> bool:
    """Commas also part throws, as in "5,3,1 tower", and whole patterns."""
    patterns = list(map(looks_like_a_pattern, cells))
    if not any(patterns):
        return not re.search(r"\d", line) and any(map(is_word, cells))
    if len(cells) > 2 and all(map(is_one_beat, [cells[0].split()[-1], *cells[1:]])):
        return False  # as in Chloe 5,3,1
    if all(patterns):
        return '"' in line or (len(cells) == 2 and " " not in line and _is_label(*cells))
    return delimiter == ";" or '"' in line or any(map(is_word, " ".join(cells[:2]).split()))


def _is_label(first: str, second: str) -> bool:
    """A row's or a student's number, before a pattern."""
    is_number = first.isdecimal() and (len(first) < 3 or not is_valid(first))
    return is_number and len(second) > 2 and not is_one_beat(second)


def row_of_cells(cells: Sequence[str]) -> Row:
    cells = [cell for cell in cells if cell] or [""]
    patterns = [cell for cell in cells if looks_like_a_pattern(cell)]
    words = [cell for cell in cells if cell not in patterns]
    name = next((cell for cell in words if any(map(is_word, cell.split()))), "".join(words[:1]))
    if not patterns:
        return Row(cells[0] if len(cells) > 1 else "", cells[-1])
    if len(patterns) == 1:
        return Row(name, patterns[0])
    if cells[0] == patterns[0] and (cells[1] in words or (len(cells) == 2 and _is_label(*cells))):
        row = row_of_cells(cells[1:])
        return row._replace(name=row.name or cells[0])
    longer = [cell for cell in patterns if not (cell.isdecimal() and len(cell) == 1)]
    if len(patterns) == 3 and not words and not is_valid(patterns[0] + patterns[1]):
        return Row(name, "\t".join(patterns))  # perhaps a generator's columns
    if len(longer) > 1:
        return Row(name, "; ".join(patterns))
    if not longer and len(patterns) > 2:
        return Row(name, ",".join(patterns))
    text = (longer or patterns[-1:])[0]
    patterns.remove(text)
    note = f"Beside it, {elided(joined(patterns), 30)} was not read as a pattern."
    return Row(name or patterns[0], text, notes=(note,))


def _named(name: str, text: str) -> Row:
    """Where both sides of a colon could be the pattern."""
    ambiguous = is_valid(name) and not (name.isdecimal() and len(name) < 3)
    return Row(name, text, notes=(f"{elided(name, 20)} was read as its name.",) * ambiguous)


def _split_at_words(line: str) -> Row:
    tokens = line.split()
    words = [index for index, token in enumerate(tokens) if is_word(token)]
    if not words or len(tokens) == 1:
        return Row("", line)
    first, last = words[0], words[-1] + 1
    before, after = tokens[:first], tokens[last:]
    counted = bool(_COUNTED.match(tokens[first]))
    if before and _is_name_part(before[-1], before[:-1], before, counted):
        before, first = before[:-1], first - 1
    if after and _is_name_part(after[0], after[1:], after, False):
        after, last = after[1:], last + 1
    leading, trailing = " ".join(before), " ".join(after)
    if len(trailing) >= len(leading) and looks_like_a_pattern(trailing):
        name, text, figure = " ".join(tokens[:last]), trailing, tokens[last - 1]
    elif looks_like_a_pattern(leading):
        name, text, figure = " ".join(tokens[first:]), leading, "" if counted else tokens[first]
    elif len(inside := [t for t in tokens if looks_like_a_pattern(t) and len(t) > 2]) == 1:
        return Row(" ".join(token for token in tokens if token not in inside), inside[0])
    else:
        return Row("", line, NO_PATTERN * any(map(str.isdecimal, tokens)))
    notes = (f"The {figure} was read as part of its name.",) * figure.isdecimal()
    return Row(name.strip('"'), text, notes=notes)


def _is_name_part(token: str, rest: list[str], whole: list[str], counted: bool) -> bool:
    """A small number next to a name: 3 in one hand, Student 12."""
    if not re.fullmatch(r"\d{1,2}", token):
        return False
    if counted or all(map(is_one_beat, rest)) or any(len(t) == 2 for t in rest[1:]):
        return counted or (len(rest) == 1 and len(token) == 2)
    return is_valid(" ".join(rest)) or not is_valid(" ".join(whole))
