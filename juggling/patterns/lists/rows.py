"""The rows of a list, and how the text of an answer becomes one, from a line or from a cell."""

import re
from typing import NamedTuple

from juggling.patterns.lists.looks import OR, is_blank, is_throw
from juggling.patterns.parsing.cleaning import is_settings, plain_text
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.remarks import (
    LONGEST_TRIED,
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
STEPS_A_PIECE = 150
EMPTY = "Its pattern cell is empty."
NO_PATTERN = "This is a name with no pattern."
NOT_UNDERSTOOD = "This line was not understood. Write a name, a colon and then the pattern."
SEVERAL = "A cell is one entry, but this one lists several."
DASH = r"\s[-–—=]\s"
GAP = r"\s\s+|\t"
_PAIR = re.compile(r"\([^(),]*,[^(),]*\)[!*]?")
_SEMICOLON_OR = f";|{OR}"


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
    first, *others = (_row(piece, is_named=is_named) for piece in _listed(text))
    rows = [first, *others] if others else _spaced(first)
    if len(rows) == 1:
        return rows
    if is_cell:
        return [Row("", text, SEVERAL) if others else first]
    shared = first.name if text.startswith(first.name) else ""  # as in Kim 543 or 531
    note = f"It is one of {len(rows)} on its line."
    return [row._replace(name=row.name or shared).noted(note) for row in rows]


def _row(text: str, *, is_named: bool) -> Row:
    """One pattern, with a note on whatever else was beside it."""
    pattern, words, remarks = parted(text)
    if not pattern:
        return Row("", text, _why_no_pattern(text.split()))
    row = Row("" if is_named else words.strip('"') or remarks, pattern)
    if words and is_named:
        row = row.noted(f"“{elided(words, 30)}” was not read.")
    if remarks and (row.name != remarks or not is_word(remarks)):
        row = row.noted(f"“{elided(remarks, 30)}” was read as a remark.")
    if re.fullmatch("[1-9][bc]", pattern):
        row = row.noted(f"{pattern} was read as two throws, not as a number of balls or clubs.")
    if is_named and re.fullmatch(r"\d+\.\d+|[\d.,]+E\+\d+", pattern):
        return row._replace(problem="This is a decimal number, not a pattern for one juggler.")
    return row


def _why_no_pattern(tokens: list[str]) -> str:
    """It is empty for mere words, which are tried as throws."""
    if any(len(token) > 2 and looks_like_a_pattern(token) for token in tokens):
        return NOT_UNDERSTOOD
    return NO_PATTERN if any(map(str.isdecimal, tokens)) else ""


def _pieces(text: str, separator: str) -> list[str]:
    """Settings, LaTeX and lists of states have commas and spaces of their own, so stay whole."""
    pieces = cut(text, separator)
    if len(pieces) < 2 or is_settings(text) or "\\" in text:
        return []
    if separator != _SEMICOLON_OR and has_states(plain_text(text[:500])):
        return []
    spend(STEPS_A_PIECE * len(pieces))
    return pieces


def _listed(text: str) -> list[str]:
    """The pieces that signs or the word "or" part, if each is a pattern. Else the whole text."""
    for separator in (_SEMICOLON_OR, DASH, ","):
        pieces = _pieces(text, separator)
        parts = [parted(piece) for piece in pieces]
        if pieces and all(looks_like_a_pattern(each) or is_valid(each) for each, _, _ in parts):
            are_throws = all(is_throw(part.pattern.split()[-1]) for part in parts)
            are_named = all(part.words or part.remarks for part in parts)
            if separator == _SEMICOLON_OR or are_named or not are_throws:
                return pieces
    return [text]


def _spaced(row: Row) -> list[Row]:
    """The row, or a row for each pattern if spaces part several.

    One space may stand anywhere in a pattern, but a wider gap parts columns.
    """
    tokens = _pieces(row.text, r"\s+") if len(row.text) <= LONGEST_TRIED else []
    in_columns = cut(row.text, GAP) == tokens
    if note := _on_a_generators_line(tokens, in_columns=in_columns):
        return [row._replace(text=tokens[1]).noted(note)]
    unpaired = [token for token in tokens if not _PAIR.fullmatch(token)]
    valid = sum(is_valid(token) for token in unpaired if not is_throw(token))
    if not (valid and all(map(looks_like_a_pattern, tokens))) or len(cut(row.text, ",")) > 1:
        return [row]
    is_one = is_valid(row.text)
    if (in_columns and all(map(is_valid, tokens))) or (2 * valid > len(unpaired) and not is_one):
        return [row._replace(text=token) for token in tokens]
    return [row.noted("It was read as one pattern. Commas would part several.") if is_one else row]


def _on_a_generators_line(tokens: list[str], *, in_columns: bool) -> str:
    """A note, if the middle one is a pattern between stars, or between its way in and way out."""
    if len(tokens) != 3:
        return ""
    way_in, pattern, way_out = tokens
    if way_in == way_out == "*":
        return "Its stars were read as a generator's mark for excited."
    whole = " ".join(tokens)
    are_loops = in_columns and is_valid(whole) and is_valid(pattern)
    if are_loops and read(whole).walk.start != read(pattern).walk.start:
        return f"It was read as a generator's line: in with {way_in}, out with {way_out}."
    return ""
