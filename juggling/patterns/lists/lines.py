"""Lines with no header to go by: a pattern, perhaps with a name before or after it."""

import re
from collections.abc import Iterator, Sequence

from juggling.patterns.lists.cells import rejoined, split_line
from juggling.patterns.lists.guessing import (
    LONGEST_TRIED,
    alternatives_listed,
    begins_with_its_balls,
    is_one_beat,
    is_valid,
    is_word,
    listed_patterns,
    looks_like_a_pattern,
)
from juggling.patterns.lists.items import is_labelled, list_item
from juggling.patterns.lists.rows import Line, Row, Skipped
from juggling.patterns.parsing.remarks import BRACKETED, is_remark
from juggling.support.limits import MAX_TEXT
from juggling.support.words import elided, joined

NO_PATTERN = "This is a name with no pattern."
NOT_UNDERSTOOD = "This line was not understood. Write a name, a colon and then the pattern."
HAND_POSITIONS = "These look like hand positions. Write throws as in [20][31] or ({2,0},{3,1})."
MOST_NAMED = 50  # patterns on one line that may each have a name or a remark
_COMMENT = re.compile(r"(?:^|\s)(?://|#)|(?<=[\d\])*])#|\s[:;]-?[()DP](?=\s*$)")
_COLON = re.compile(r":(?!//|\d\d\b(?<=\d:\d\d))")
_DASH = re.compile(r"\s[-–—=]\s")
_COUNTED = re.compile(r"(?i)(ball|club|ring|object|prop|bean|count|hand|beat)s?\b|(in|up|high)$")
_NUMBERED = re.compile(
    r"(?i)week|day|page|chapter|section|part|question|exercise|lesson|level|room|student|group"
)
_CODE_NAME = re.compile(r"[A-Za-z]+\d\w*[.)]?")  # Q1, ab12, R2D2
_PLAINLY_THROWS = re.compile(r"\[\w\w+\]|\(\wx?,\wx?\)")  # a multiplex or a pair
_SETTINGS = re.compile(r"(?i)pattern\s*=|\S*=[^>]|https?:")
# JuggleMaster's { 13, 0}{ 4, 0}, and Juggling Lab's (10)(32.5).
_POINT = r"\{\s*-?\d+\s*,\s*-?\d+\s*\}\s*"
_HANDS = re.compile(
    rf"(?:{_POINT}){{2}}(?![{{,\[\d])(?!\s)|(?=\{{\s)(?:{_POINT}){{2}}"
    r"|(?:\(-?\d\d[-\d.,]*\)\.?){2,}(?<=\.)$"
)


def plain_lines(lines: Sequence[str], *, is_class: bool) -> Iterator[Line]:
    """A row or a skipped line for each line.

    In a class's answers, a name with nothing after it is a blank rather than a heading.
    """
    has_labels = is_labelled(lines)
    for at, line in enumerate(lines):
        if line.startswith("#"):
            yield Skipped(line, "a comment")
            continue
        if len(line) > 2 * MAX_TEXT:
            yield Row("", line)
            continue
        uncommented, *comment = _COMMENT.split(line, maxsplit=1)
        number, text = list_item(uncommented.strip(), has_labels=has_labels)
        if text.startswith("```") or not (text or number):
            yield Skipped(line.strip(), "a comment")
        elif not text or (text.endswith(":") and _is_blank(lines, at, is_class=is_class)):
            yield Row(text.rstrip(": ") or number, "", NO_PATTERN)
        elif text.endswith(":"):
            yield Skipped(text, "a heading")
        elif _HANDS.match(text):
            yield Row(number, text, HAND_POSITIONS) if is_class else Skipped(text, "hand positions")
        else:
            for row in _rows(text):
                name = row.name or "".join(comment).strip()
                if not name and is_class:
                    name = number
                yield row._replace(name=name[1:-1] if BRACKETED.fullmatch(name) else name)


def _is_blank(lines: Sequence[str], at: int, *, is_class: bool) -> bool:
    """Whether a line that ends in a colon is a missing answer rather than a heading.

    Student 2 is named as its neighbours are. A heading has something under it.
    """

    def shape(line: str) -> str:
        return re.sub(r"\d+", "0", line.partition(":")[0].strip())

    if at + 1 == len(lines):
        return True
    neighbours = [lines[at - 1], lines[at + 1]] if at > 0 else [lines[at + 1]]
    alike = shape(lines[at]) in map(shape, neighbours)
    return ":" in lines[at + 1] and (is_class or alike)


def _rows(line: str) -> list[Row]:
    """The line's row, or several if its patterns each have a name or a remark of their own."""
    if _SETTINGS.match(line):
        return [Row("", line)]
    row = _row(line)
    bare, remarks = _lift_remarks(line)
    bare_row = _row(bare) if remarks else row
    if several := _several(line, listed_patterns(bare_row.text) if remarks else [], bare_row.name):
        return several
    # A name may itself be a pattern and a remark, as in "51 (shower), 51".
    are_in_the_name = not bare_row.name and all(remark in row.name for remark in remarks)
    return [row if are_in_the_name else _with_remarks(bare_row, remarks)]


def _several(line: str, listed: list[str], name: str) -> list[Row]:
    """A row for each part between commas or semicolons, or none if they are not all patterns.

    `listed` has the patterns, and `name` the name, that the line has without its remarks.
    Failing those, each part needs a name of its own: Box (4,2x)*, Tower 531.
    """
    delimiter = ";" if ";" in line else ","
    if delimiter not in line or "\t" in line or '"' in line:
        return []
    parts = rejoined(line.split(delimiter), delimiter)
    if not 1 < len(parts) <= MOST_NAMED:
        return []
    lifted = [_lift_remarks(part.strip()) for part in parts]
    texts = [text for text, _ in lifted]
    if len(set(listed)) == len(parts):
        rows = [Row(name, text) for text in listed]
    elif all(" " in text for text in texts):
        rows = list(map(_row, texts))
        if not all(row.name and not row.problem and looks_like_a_pattern(row.text) for row in rows):
            return []
    else:
        return []
    note = f"It is one of {len(rows)} on its line."
    return [
        _with_remarks(row._replace(notes=(*row.notes, note)), remarks)
        for row, (_, remarks) in zip(rows, lifted, strict=True)
    ]


def _lift_remarks(line: str) -> tuple[str, list[str]]:
    """The line without the remarks that follow its patterns, and those remarks.

    A remark that follows a name stays, as part of that name.
    """
    remarks = []

    def lifted(found: re.Match[str]) -> str:
        before = line[max(0, found.start() - LONGEST_TRIED) : found.start()]
        previous = re.split(r"[\s:]", before.rstrip())[-1]
        inside = found[0][1:-1].strip()
        ends_part = not line[found.end() : found.end() + 1].strip(",;")
        is_count = (
            re.fullmatch(r"\(\d+\)", found[0])
            and before.endswith(" ")
            and ends_part
            and begins_with_its_balls(inside, previous)
        )
        if not (is_remark(found) or is_count):
            return found[0]
        if not (looks_like_a_pattern(previous) or is_one_beat(previous) or previous[-1:] == ")"):
            return found[0]
        remarks.append(inside)
        return ""

    bare = BRACKETED.sub(lifted, line)
    return (bare.strip(), remarks) if remarks else (line, [])


def _with_remarks(row: Row, remarks: list[str]) -> Row:
    """Remarks serve as the name of a row that has none. Otherwise they are noted."""
    remark = ", ".join(remarks)
    if remark and (row.name or not is_word(remark)):
        note = f"“{elided(remark, 30)}” was read as a remark."
        return row._replace(name=row.name or remark, notes=(*row.notes, note))
    return row._replace(name=row.name or remark)


def _row(line: str) -> Row:
    """The first way of cutting the line that leaves a pattern in one piece."""
    if not line or _SETTINGS.match(line):
        return Row("", line)
    if re.fullmatch(r"\|.*\|", line):  # a row of a Markdown table
        return row_of_cells([cell.strip() for cell in rejoined(line.split("|"), "|")])
    line = alternatives_listed(line)
    if "\t" in line:
        return row_of_cells(split_line(line, "\t"))
    for separator in (_COLON, _DASH):
        parts = [part.strip() for part in separator.split(line) if part.strip()]
        patterns = [part for part in parts if looks_like_a_pattern(part)]
        if len(parts) > 1 and (patterns or _is_letters_then_name(parts)):
            if separator is _COLON and len(parts) == 2 and len(patterns) == 2:
                return _named(*parts)
            return row_of_cells(parts)
        if len(parts) > 1 and not looks_like_a_pattern(line.split()[0].rstrip(":")):
            words, text, problem, _ = _split_at_words(parts[-1])
            if problem == NOT_UNDERSTOOD:
                return Row(parts[0], parts[-1], problem)
            if words and len(parts) == 2:
                return Row(parts[0], text, notes=(f"“{elided(words, 30)}” was not read.",))
            return Row(parts[0], parts[-1])
    for delimiter in ";,":
        cells = [cell for cell in rejoined(split_line(line, delimiter), delimiter) if cell]
        if len(cells) > 1 and _are_cells(line, cells, delimiter):
            return row_of_cells(cells)
    if re.fullmatch('"[^"]*"', line):
        line = split_line(line, ",")[0]
    return _split_at_words(line)


def _are_cells(line: str, cells: list[str], delimiter: str) -> bool:
    """Whether the delimiter parts a name from a pattern.

    Commas also part throws, as in "5,3,1 tower", and whole patterns.
    """
    patterns = list(map(looks_like_a_pattern, cells))
    if not any(patterns):
        are_words = not re.search(r"\d", line) and any(map(is_word, cells))
        return are_words or _is_letters_then_name(cells)
    if len(cells) > 2 and all(map(is_one_beat, [cells[0].split()[-1], *cells[1:]])):
        return False  # as in Chloe 5,3,1
    if all(patterns):
        return '"' in line or (len(cells) == 2 and " " not in line and _is_label(*cells))
    return delimiter == ";" or '"' in line or any(map(is_word, " ".join(cells[:2]).split()))


def _is_label(first: str, second: str) -> bool:
    """Whether the first is a row's or a student's number or code, before a pattern."""
    if _CODE_NAME.fullmatch(first):
        return not second[0].isalpha()
    is_number = first.isdecimal() and (len(first) < 3 or not is_valid(first))
    return is_number and len(second) > 2 and not is_one_beat(second)


def _is_letters_then_name(cells: Sequence[str]) -> bool:
    """Whether a pattern with no figures comes first, known by its name: a, 10-Fountain."""
    return len(cells) == 2 and begins_with_its_balls(cells[1], cells[0])


def row_of_cells(cells: Sequence[str]) -> Row:
    """The name and the pattern among cells that have no header."""
    cells = [cell for cell in cells if cell] or [""]
    patterns = [cell for cell in cells if looks_like_a_pattern(cell)]
    words = [cell for cell in cells if cell not in patterns]
    names = [cell for cell in words if any(map(is_word, cell.split()))] or words
    name = names[0] if names else ""
    if not patterns and _is_letters_then_name(cells):
        return Row(cells[1], cells[0])
    if not patterns:
        return Row(cells[0] if len(cells) > 1 else "", cells[-1])
    if len(patterns) == 1:
        return Row(name, patterns[0])
    if len(cells) == 2 and _is_label(*cells):
        return _named(*cells)
    if len(cells) == 2 and _CODE_NAME.fullmatch(cells[1]) and not is_valid(cells[1]):
        return Row(cells[1], cells[0], notes=(f"{elided(cells[1], 20)} was read as its name.",))
    if cells[0] == patterns[0] and cells[1] in words:
        row = row_of_cells(cells[1:])
        return row._replace(name=row.name or cells[0])
    longer = [cell for cell in patterns if not (cell.isdecimal() and len(cell) == 1)]
    if len(patterns) == 3 and not words and not is_valid(patterns[0] + patterns[1]):
        return Row(name, "\t".join(patterns))  # perhaps a generator's columns
    if len(longer) > 1:
        return Row(name, "; ".join(patterns))
    if not longer and len(patterns) > 2:
        return Row(name, ",".join(patterns))
    text = longer[0] if longer else patterns[-1]
    patterns.remove(text)
    note = f"Beside it, {elided(joined(patterns), 30)} was not read as a pattern."
    return Row(name or patterns[0], text, notes=(note,))


def _named(name: str, text: str) -> Row:
    """Where the name could be a pattern too."""
    is_small_number = name.isdecimal() and len(name) < 3
    if is_valid(name) and not is_small_number:
        return Row(name, text, notes=(f"{elided(name, 20)} was read as its name.",))
    return Row(name, text)


def _split_at_words(line: str) -> Row:
    """A line with only spaces to go by. Its words are the name, and the pattern is beside them."""
    tokens = rejoined(line.split(), " ")
    words = [index for index, token in enumerate(tokens) if is_word(token)]
    if not words and len(tokens) == 2 and _CODE_NAME.fullmatch(tokens[0]):
        name, text = tokens
        if _is_label(name, text) and not is_one_beat(text) and not is_valid(line):
            return Row(name, text, notes=(f"{elided(name, 20)} was read as its name.",))
    if not words or len(tokens) == 1:
        return Row("", line)
    first, last = words[0], words[-1] + 1  # the name is tokens[first:last]
    before = tokens[:first]
    after = tokens[last:]
    counted = bool(_COUNTED.match(tokens[first]))
    if before and _is_name_part(before[-1], before[:-1], before, counted=counted):
        first -= 1
    numbered = bool(_NUMBERED.fullmatch(tokens[last - 1]))
    if after and _is_name_part(after[0], after[1:], after, counted=numbered):
        last += 1
    leading = " ".join(tokens[:first])
    trailing = " ".join(tokens[last:])
    if leading != trailing and all(len(end) > 2 and is_valid(end) for end in (leading, trailing)):
        return Row("", line, NOT_UNDERSTOOD)
    if len(trailing) >= len(leading) and looks_like_a_pattern(trailing):
        return _beside_name(tokens[:last], trailing, nearest=tokens[last - 1])
    if looks_like_a_pattern(leading):
        return _beside_name(tokens[first:], leading, nearest="" if counted else tokens[first])
    inside = [token for token in tokens if looks_like_a_pattern(token) and len(token) > 2]
    if len(inside) == 1 and _PLAINLY_THROWS.search(inside[0]):
        return Row(" ".join(token for token in tokens if token not in inside), inside[0])
    if inside:
        return Row("", line, NOT_UNDERSTOOD)  # mere figures amid words may be anything
    if any(token.isdecimal() for token in tokens):
        return Row("", line, NO_PATTERN)
    return Row("", line)


def _beside_name(name_tokens: list[str], text: str, nearest: str) -> Row:
    """A row, with a note if the name's token nearest to the pattern could have been a throw."""
    name = " ".join(name_tokens).strip('"')
    if nearest.isdecimal():
        return Row(name, text, notes=(f"The {nearest} was read as part of its name.",))
    return Row(name, text)


def _is_name_part(token: str, rest: list[str], whole: list[str], *, counted: bool) -> bool:
    """Whether a small number next to a name belongs to it: 3 in one hand, Student 12.

    `whole` is the pattern with the number, and `rest` is the pattern without it. `counted` says
    that the word beside it takes a number, as balls and week do.
    """
    if not re.fullmatch(r"\d{1,2}", token):
        return False
    if counted:
        return True
    if all(map(is_one_beat, rest)) or any(len(other) == 2 for other in rest[1:]):
        return len(rest) == 1 and len(token) == 2
    return is_valid(" ".join(rest)) or not is_valid(" ".join(whole))
