"""The rows of a list, and how the text of an answer becomes one, from a line or from a cell."""

import re
from typing import NamedTuple

from juggling.patterns.parsing.cleaning import is_settings, plain_text
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.remarks import (
    COUNTED,
    LONGEST_TRIED,
    ONE_BEAT,
    cut,
    is_valid,
    is_word,
    looks_like_a_pattern,
    parted,
    without_html,
)
from juggling.patterns.parsing.state_lists import has_states
from juggling.support.limits import MAX_TEXT
from juggling.support.meter import spend
from juggling.support.words import elided

HEADER_WITHIN = 30  # lines from the top
MOST_COLUMNS = 100
HIGHEST_LIKELY = 35  # among commas, a larger number is more likely a pattern than a throw
STEPS_A_PIECE = 150
EMPTY = "Its pattern cell is empty."
NO_PATTERN = "This is a name with no pattern."
NOT_UNDERSTOOD = "This line was not understood. Write a name, a colon and then the pattern."
SEVERAL = "A cell is one entry, but this one lists several."
# Meant as a throw, though not one of ours: a pass, a fraction, a negative, or dots for more.
_ODD_THROW = re.compile(r"\d+x?[pP]\d?|\d\.\d+|-\d+|\?|\w?(?:\.{2,}|…)")
_OR = r";|(?<=[\d\])*]) +(?:or|and|&) +(?=[\d\[(]\S*(?:$|[;,]| or | and ))"


class Row(NamedTuple):
    """A name and the text of its pattern, which has not been checked yet."""

    name: str
    text: str
    problem: str = ""  # why the text is not even tried
    notes: tuple[str, ...] = ()  # on how the line was read
    account: str = ""

    def noted(self, note: str) -> "Row":
        return self._replace(notes=(*self.notes, note))


class Skipped(NamedTuple):
    """A line that holds no entry."""

    text: str
    kind: str  # a heading, a comment, and so on


Line = Row | Skipped


def is_blank(text: str) -> bool:
    """Whether it is what a quiz tool writes for no answer, or for no address."""
    return text.lower() in ("", "-", "–", "—", "anonymous", "<unanswered>")


def rows_of(text: str, *, is_named: bool, is_cell: bool) -> list[Row]:
    """A row for each pattern in a text. Its words are the name, unless it has one elsewhere.

    A cell is one entry, so spaces never part it, and a list of patterns is refused.
    """
    if len(text) > MAX_TEXT:
        return [Row("", text)]
    if is_named and is_blank(text):
        return [Row("", "", EMPTY)]
    if (bare := without_html(text)) != text:
        rows = rows_of(bare.replace("&", " "), is_named=is_named, is_cell=is_cell)
        return [row.noted("Its HTML was ignored.") for row in rows]
    text = re.sub(r"(?<=[\d\])>⟩*])\.$", "", text)
    pieces = _listed(text)
    if is_cell and len(pieces) > 1:
        return [Row("", text, SEVERAL)]
    rows = [_row(piece, is_named=is_named) for piece in pieces]
    if len(rows) == 1:
        spaced = _spaced(rows[0])
        rows = rows if is_cell and len(spaced) > 1 else spaced
    if len(rows) == 1:
        return rows
    shared = rows[0].name if text.startswith(rows[0].name) else ""  # as in Kim 543 or 531
    note = f"It is one of {len(rows)} on its line."
    return [row._replace(name=row.name or shared).noted(note) for row in rows]


def _row(text: str, *, is_named: bool) -> Row:
    """One pattern, with a note on whatever else was beside it."""
    pattern, words, remarks = parted(text)
    if not pattern:
        tokens = text.split()
        if any(len(token) > 2 and looks_like_a_pattern(token) for token in tokens):
            return Row("", text, NOT_UNDERSTOOD)
        return Row("", text, NO_PATTERN if any(map(str.isdecimal, tokens)) else "")
    row = Row("" if is_named else words.strip('"') or remarks, pattern)
    if words and is_named:
        row = row.noted(f"“{elided(words, 30)}” was not read.")
    elif number := _number_beside(pattern, words, is_before=text.startswith(words)):
        row = row.noted(f"The {number} was read as part of its name.")
    if remarks and (row.name != remarks or not is_word(remarks)):
        row = row.noted(f"“{elided(remarks, 30)}” was read as a remark.")
    if re.fullmatch("[1-9][bc]", pattern):
        row = row.noted(f"{pattern} was read as two throws, not as a number of balls or clubs.")
    if is_named and re.fullmatch(r"\d+\.\d+", pattern):
        return row._replace(problem="This is a decimal number, not a pattern for one juggler.")
    return row


def _number_beside(pattern: str, words: str, *, is_before: bool) -> str:
    """The number in the words that stands next to the pattern, and so could have been a throw."""
    nearest, *others = (words.split()[::-1] if is_before else words.split()) or [""]
    is_count = not is_before and others and COUNTED.match(others[0])
    return nearest if nearest.isdecimal() and nearest != pattern and not is_count else ""


def is_throw(text: str) -> bool:
    """Whether it could stand between commas in one pattern, as in 10, 8, [66], 4, 2."""
    is_beat = ONE_BEAT.fullmatch(text) and not text.startswith("(")
    return bool(is_beat or re.fullmatch(r"[1-9]\d", text) or _ODD_THROW.fullmatch(text))


def _is_indivisible(text: str) -> bool:
    """Settings, LaTeX and lists of states have commas and spaces of their own."""
    return is_settings(text) or "\\" in text or has_states(plain_text(text[:500]))


def _listed(text: str) -> list[str]:
    """The pieces that semicolons, "or" or commas part, if each is a pattern. Else the text."""
    pieces = cut(text, _OR)
    is_by_commas = len(pieces) < 2
    if is_by_commas:
        pieces = cut(text, ",")
    if len(pieces) < 2 or _is_indivisible(text):
        return [text]
    spend(STEPS_A_PIECE * len(pieces))
    parts = [parted(piece) for piece in pieces]
    patterns = [part.pattern for part in parts]
    if not all(looks_like_a_pattern(each) or is_throw(each) or is_valid(each) for each in patterns):
        return [text]
    are_throws = all(map(is_throw, [patterns[0].split()[-1], *patterns[1:]]))
    if not is_by_commas or not are_throws or all(part.words or part.remarks for part in parts):
        return pieces
    is_high = any(each.isdecimal() and int(each[:3]) > HIGHEST_LIKELY for each in patterns)
    return pieces if is_high and all(map(is_valid, patterns)) else [text]


def _spaced(row: Row) -> list[Row]:
    """The row, or a row for each pattern if spaces part several.

    One space may stand anywhere in a pattern, but a wider gap parts columns.
    """
    tokens = cut(row.text, r"\s+") if len(row.text) <= LONGEST_TRIED else []
    if len(tokens) == 3 and tokens[0] == tokens[2] == "*":
        note = "Its stars were read as a generator's mark for excited."
        return [row._replace(text=tokens[1]).noted(note)]
    if len(tokens) < 2 or not looks_like_a_pattern(row.text) or _is_indivisible(row.text):
        return [row]
    are_beats = all(map(ONE_BEAT.fullmatch, tokens)) or any(map(_ODD_THROW.fullmatch, tokens))
    if are_beats or row.problem or len(cut(row.text, ",")) > 1:
        return [row]
    valid = [is_valid(token) for token in tokens]
    in_columns = len(re.findall(r"\s\s+|\t", row.text)) == len(tokens) - 1
    is_one = is_valid(row.text)
    # A generator's way in, pattern and way out make a loop from another state than the pattern's.
    if is_one and valid[1:-1] == [True] and read(row.text).walk.start != read(tokens[1]).walk.start:
        way_in, pattern, way_out = (elided(token, 20) for token in tokens)
        if not in_columns:
            return [row.noted(f"It was read as one pattern, not as {pattern} with a way in.")]
        note = f"It was read as a generator's line: in with {way_in}, out with {way_out}."
        return [row._replace(text=tokens[1]).noted(note)]
    has_beats = any(map(ONE_BEAT.fullmatch, tokens))
    if is_one and not in_columns:
        note = "It was read as one pattern. Commas would part several."
        return [row.noted(note) if all(valid) and not has_beats else row]
    are_throws = has_beats or all(re.fullmatch(r"[0-2]\d|3[0-5]", token) for token in tokens)
    stand_alone = not any(re.fullmatch(r"\W+|\(\w+\)", token) for token in tokens)
    if stand_alone and (
        (in_columns and all(valid)) or (2 * sum(valid) > len(valid) and not are_throws)
    ):
        return [row._replace(text=token) for token in tokens]
    return [row]
