"""The reader of lines: a pattern on each, perhaps with a name before or after it.

The shape that most lines have is applied to every line that fits it. Any other keeps its own.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from juggling.patterns.lists.looks import TIME, Look, is_comment, is_throw, is_title, look_of
from juggling.patterns.lists.rows import (
    EMPTY,
    HEADER_WITHIN,
    NO_PATTERN,
    Line,
    Row,
    Skipped,
    rows_of,
)
from juggling.patterns.lists.shapes import SPACE, TAB, Shape, fields_of, shape_of, usual_shape
from juggling.patterns.parsing.cleaning import EMPHASIS, is_name
from juggling.patterns.parsing.remarks import (
    BRACKETED,
    COUNTED,
    LONGEST_TRIED,
    cut,
    is_valid,
    without_html,
)
from juggling.support.limits import MAX_ENTRIES, MAX_TEXT
from juggling.support.meter import spend
from juggling.support.words import elided, joined

HAND_POSITIONS = "These look like hand positions. Write throws as in [20][31] or ({2,0},{3,1})."
LINES_SAMPLED = 200  # for the list's shape
STEPS_A_LINE = 300
STEPS_A_WORD = 60
_COMMENT = re.compile(r"\s(?://|#(?!\d+[\t:,;]))|(?<=[\d\])*])#|\s[:;]-?[()DP](?=\s*$)")
_BULLET = re.compile(r"(?:[-•+>]|\*(?!.* \*$)|(\d+)[.)])(?:\s+(?:\[[ xX]\]\s+)?|$)")
# (a), a) or (1). With a full stop it must stand before throws, or it may be a person's initial.
_LETTERING = re.compile(r"\(?([A-Za-z]|\d{1,4})(?:\)(?:\s+|$)|\.\s+(?=[\d(\[{<⟨]))")
_MARKDOWN_LINK = re.compile(r"\[([^][]+)\]\((https?:[^()\s]+)\)")
_QUOTED_CELL = re.compile(r'(?:^|[,;\t]|(?<=[,;\t])) *"([^"]*)"(?:$|[,;\t])')
# At either end of a name, unless they count something, as in 3 balls.
_FIGURES = re.compile(
    rf"(?<!\S)[a-zA-Z]{{0,2}}[\[(]?\d[]\d(),x*[]*$|^\d+(?= (?!{COUNTED.pattern}))"
)
# JuggleMaster's { 13, 0}{ 4, 0}, and Juggling Lab's (10)(32.5).
_POINT = r"\{\s*-?\d+\s*,\s*-?\d+\s*\}\s*"
_HANDS = re.compile(
    rf"(?:{_POINT}){{2}}(?![{{,\[\d])(?!\s)|(?=\{{\s)(?:{_POINT}){{2}}"
    r"|(?:\(-?\d\d[-\d.,]*\)\.?){2,}(?<=\.)$"
)

ReadAnswer = Callable[..., list[Row]]  # as `rows_of`


class Item(NamedTuple):
    """A line without its markup. Any part may be empty."""

    number: str = ""  # or its letter
    text: str = ""
    comment: str = ""
    is_open: bool = False  # whether an empty cell stands beside it


def read_lines(lines: Sequence[str], *, is_class: bool, are_cells: bool = False) -> Iterator[Line]:
    """Rows, or a skipped line, for each line.

    In a class's answers, a name with nothing after it is a blank rather than a heading.
    Lines that `are_cells` hold one entry each.
    """
    item_of = partial(_item, is_lettered=_is_lettered(lines))
    shapes = _first_shapes(
        item_of(line) for line in lines[:MAX_ENTRIES] if len(line) <= LONGEST_TRIED
    )
    usual = usual_shape(shapes)
    # Many in a class give the same answer. What is remembered here ends with the list.
    read_answer = cache(partial(rows_of, is_cell=are_cells))
    titles_end = min(HEADER_WITHIN, len(lines) - 1)
    for at, line in enumerate(lines):
        spend(STEPS_A_LINE + STEPS_A_WORD * sum(map(line.count, " \t,;:")))
        if len(line) > 2 * MAX_TEXT:
            yield Row("", line)
            continue
        item = item_of(line)
        if not (item.text or item.number):
            yield Skipped(line.strip(), "a comment")
        elif item.text.endswith(":") and not _is_missing_answer(lines, at, is_class=is_class):
            yield Skipped(item.text, "a heading")
        elif at < titles_end and _is_above_the_entries(item, [] if is_class else shapes):
            yield Skipped(item.text, "a title")
        elif _HANDS.match(item.text) and not is_class:
            yield Skipped(item.text, "hand positions")
        else:
            titles_end = 0
            for row in _rows(item, usual, read_answer):
                yield _named(row, item, is_class=is_class)


def _item(line: str, *, is_lettered: bool) -> Item:
    if is_comment(line):
        return Item(comment=line)
    text, *comment = _COMMENT.split(without_html(line), maxsplit=1)
    text = EMPHASIS.sub(r"\2", EMPHASIS.sub(r"\2", text.strip()))  # code may stand inside bold
    text = _MARKDOWN_LINK.sub(r"\1 (\2)", text)
    if text.startswith("|"):  # a row of a Markdown table
        text = TAB.join(cut(text, r"\|"))
    number = ""
    if mark := _BULLET.match(text) or (is_lettered and _LETTERING.match(text)):
        number = mark[1] or ""
        text = text[mark.end() :]
    is_open = line.endswith((TAB, ",", ";")) or line.startswith(",")
    return Item(number, text.strip(",;").strip(), "".join(comment).strip(), is_open)


def _first_shapes(items: Iterable[Item]) -> list[Shape | None]:
    """Those of the lines with figures, among the first that are not comments."""
    texts = islice(filter(None, (item.text for item in items)), LINES_SAMPLED)
    return [shape_of(text) for text in texts if re.search(r"\d", text)]


def _is_lettered(lines: Sequence[str]) -> bool:
    """Whether they are counted off as (a), (b) or (1), (2). Alone, (a) could be a throw."""
    searched = map(str.strip, lines[:MAX_ENTRIES])  # a list far too long is refused quickly
    matches = (_LETTERING.match(line) for line in searched if not _BULLET.match(line))
    letters = (match[1].lower() for match in filter(None, matches))
    return list(islice(letters, 2)) in (["a", "b"], ["1", "2"])


def _is_missing_answer(lines: Sequence[str], at: int, *, is_class: bool) -> bool:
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


def _is_above_the_entries(item: Item, shapes: list[Shape | None]) -> bool:
    """Whether it is a title, or only words that are not shaped as any entry is."""
    if item.number:
        return False
    if not (shapes and is_name(TIME.sub("", item.text))):
        return is_title(item.text)
    shape = shape_of(item.text)
    is_entry = (shape and shape in shapes) or is_valid(re.split("[:\t]", item.text)[-1].strip())
    return is_title(item.text) or not is_entry


def _named(row: Row, item: Item, *, is_class: bool) -> Row:
    """With no name of its own, a row takes its comment, or in a class its number."""
    name = row.name or item.comment or (item.number if is_class or not item.text else "")
    return row._replace(name=name[1:-1] if BRACKETED.fullmatch(name) else name)


def _rows(item: Item, usual: Shape | None, read_answer: ReadAnswer) -> list[Row]:
    text = item.text
    if not text or text.endswith(":"):
        return [Row(text.rstrip(": "), "", NO_PATTERN)]
    if _HANDS.match(text):
        return [Row("", text, HAND_POSITIONS)]
    shape = shape_of(text, usual)
    if shape and (shape == usual or not _has_throws_for_a_name(text, shape)):
        rows = _shaped(text, shape, read_answer)
        if shape.sign == "," and is_throw(rows[0].text):  # Kim 7, 1 could be 71
            return [_noting_figures(row, least=1) for row in rows]
        return rows if shape == usual else [_noting_figures(row, least=3) for row in rows]
    if item.is_open and not re.search(r"\d|x[-_]", text) and not text.islower():
        return [Row(text, "", EMPTY)]
    rows = read_answer(_QUOTED_CELL.sub(r";\1;", text).strip(";"), is_named=False)
    return [_noting_figures(row, least=1) for row in rows]


def _has_throws_for_a_name(text: str, shape: Shape) -> bool:
    """Whether the name is likelier to be throws, on a line that is not shaped like the others.

    There "B 441" is four throws, and "3, 441" is two patterns.
    """
    if shape.sign == SPACE:
        return is_valid(text) or text[1] == SPACE
    name = fields_of(text, shape.sign)[shape.name]
    is_typed = bool(re.match(r"[^\s,;]+ ?[,;] ", text))  # a spreadsheet leaves no space: 7,531
    return is_typed and shape.is_numbered and look_of(name) >= Look.THROW


def _shaped(text: str, shape: Shape, read_answer: ReadAnswer) -> list[Row]:
    """The rows of a line that has a name, with a note on any figures that were left over."""
    fields = dict(enumerate(fields_of(text, shape.sign)))
    name = fields.pop(shape.name)
    answers = [fields.pop(at) for at in shape.answers]
    answer = ("," if all(map(is_throw, answers)) else "; ").join(answers)
    rows = [row._replace(name=name) for row in read_answer(answer, is_named=True)]
    if is_throw(fields.get(0, "")):  # the line's number
        del fields[0]
    if unread := [field for field in fields.values() if look_of(field) >= Look.CODE]:
        note = f"Beside it, {elided(joined(unread), 30)} was not read as a pattern."
        return [row.noted(note) for row in rows]
    return rows


def _noting_figures(row: Row, *, least: int) -> Row:
    """With a note if its name has a number of at least `least` figures, which may be throws."""
    found = _FIGURES.search(row.name)
    if not found or found[0] == row.text or len(found[0]) < least:
        return row
    part = "" if found[0] == row.name else "part of "
    return row.noted(f"{elided(found[0], 20)} was read as {part}its name.")
