"""Telling patterns from words, and one pattern from several, where nothing marks them."""

import re
from sys import getsizeof

from juggling.patterns.lists.cells import rejoined
from juggling.patterns.lists.rows import Row
from juggling.patterns.parsing.cleaning import is_settings, plain_text
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.remarks import without_remarks
from juggling.patterns.parsing.state_lists import has_states
from juggling.support.caches import bounded_cache, forget
from juggling.support.errors import JugglingError
from juggling.support.words import elided

LONGEST_TRIED = 200
HIGHEST_LIKELY = 35  # among commas, a larger number is more likely a pattern than a throw
_ONE_BEAT = re.compile(r"\wx?|\[[^][]*\]|\{[^{}]*\}|\([^(),]*,[^(),]*\)[!*]?")
# Meant as a throw, though not one of ours: a pass, a fraction, a negative, or dots for more.
_ODD_THROW = re.compile(r"\d+x?[pP]\d?|\d\.\d+|-\d+|\?|\w?(?:\.{2,}|…)")
_PARTING = re.compile(r"[\s;]|,(?![^(),]*\))")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4}")


def is_short(text: str) -> bool:
    """Whether it is short even when written out. Only such a text is read more than once."""
    return len(text) <= LONGEST_TRIED and not re.search(r"\^[ {]*\d\d|\^.*\^|[⁰-⁹²³¹]{2}", text)


@bounded_cache(4, getsizeof)
def is_valid(text: str) -> bool:
    """Whether a text is short and reads as a pattern or a walk."""
    if not is_short(text):
        return False
    figures = text.replace(" ", "")
    if re.fullmatch("[0-9]+", figures):  # most need no diagnosis
        landings = {(beat + int(throw)) % len(figures) for beat, throw in enumerate(figures)}
        return len(landings) == len(figures)
    try:
        read(text)
    except JugglingError:
        return False
    return True


def is_word(token: str) -> bool:
    """Whether a token is more likely part of a name than throws written as letters."""
    if without_remarks(token) != token:
        return True
    if "\\" in token or re.fullmatch("[<>x_-]*", token) or re.search(r"[=\[]", token):
        return False
    if not re.search(r"[^\W\d]{2}|[^\W\d\x00-\x7fａ-ｚＡ-Ｚ]", token):
        return False
    # With a figure in it, it takes a letter that no juggler throws: 2in1, 3up, 4-Shower.
    unlikely = re.search(r"\d-[^\W\d]{2}|[l-oq-wyz]", token) and not is_valid(token)
    return not re.search(r"\d", token) or bool(unlikely)


@bounded_cache(1, getsizeof)  # each way of cutting a line asks again
def looks_like_a_pattern(text: str) -> bool:
    """Any word is a string of throws, so a pattern is known by its figures or its states."""
    if is_settings(text):
        return True
    marked = re.match(r"\S*\d|[<⟨]|\S*\\|[x_-]*x[_-]|_+x", text) and not _DATE.match(text)
    return bool(marked) and not any(map(is_word, text.split()))


def is_one_beat(token: str) -> bool:
    """Whether it is a single throw, multiplex or synchronous pair."""
    return bool(_ONE_BEAT.fullmatch(token))


def begins_with_its_balls(label: str, text: str) -> bool:
    """Whether a label starts with a valid pattern's number of balls, as 10-Fountain does for a."""
    number = re.match(r"[0-9]{1,3}(?![0-9])", label)
    return number is not None and is_valid(text) and read(text).walk.balls == int(number[0])


def alternatives_listed(text: str) -> str:
    """441 or 531, as 441; 531."""
    return re.sub(r"(?<=[\d\])*]) +(?:or|and|&) +(?=[\d\[(]\S*(?:$|[;,]| or | and ))", "; ", text)


def patterns_in(row: Row) -> list[Row]:
    """The row, or a row for each of the patterns that its text holds."""
    if row.problem:
        return [row]
    without_full_stop = re.sub(r"(?<=[\d\])>⟩*])\.$", "", row.text)
    text = alternatives_listed(without_full_stop)
    row = row._replace(text=text)
    if not _PARTING.search(text) or is_settings(text):
        return [row]
    if marked := re.fullmatch(r"\* +(\S+) +\*", text):
        return [_noted(row, marked[1], "Its stars were read as a generator's mark for excited.")]
    if len(text) > LONGEST_TRIED and not re.search("[,;]", text):
        return [row]
    if not looks_like_a_pattern(text) or "\\" in text or has_states(plain_text(text[:500])):
        return [row]
    pieces = listed_patterns(text)
    if not pieces:
        return _spaced(row)
    return [_noted(row, piece, f"It is one of {len(pieces)} on its line.") for piece in pieces]


def listed_patterns(text: str) -> list[str]:
    """The patterns that semicolons or commas part. There are none if the text is one pattern.

    Commas also part the throws of one pattern, as in 10, 8, 6, 4, 2.
    """
    for delimiter in ";,":
        cells = rejoined(text.split(delimiter), delimiter)
        pieces = [cell.strip() for cell in cells if cell.strip()]
        if len(pieces) < 2:
            continue
        if delimiter == ";" or not all(map(_is_throw_or_beat, pieces)):
            return pieces
        numbers = [int(piece) for piece in pieces if piece.isdecimal()]
        are_patterns = max(numbers, default=0) > HIGHEST_LIKELY and all(map(is_valid, pieces))
        return pieces if are_patterns else []
    return []


def _is_throw_or_beat(text: str) -> bool:
    is_throw = re.fullmatch(r"[1-9]\d", text) or _ODD_THROW.fullmatch(text)
    return bool(is_throw) or (is_one_beat(text) and text[0] != "(")


def _spaced(row: Row) -> list[Row]:
    """The row, or a row for each pattern if spaces part several.

    One space may stand anywhere in a pattern, but a wider gap parts columns.
    """
    tokens = rejoined(row.text.split(), " ")
    if len(tokens) < 2 or all(map(is_one_beat, tokens)):
        return [row]
    if any(map(_ODD_THROW.fullmatch, tokens)):
        return [row]
    valid = [is_valid(token) for token in tokens]
    wide_gaps = len(re.findall(r"\s\s+|\t", row.text))
    in_columns = wide_gaps == len(tokens) - 1
    if len(tokens) == 3 and valid[1] and _is_entry_and_exit(*tokens):
        way_in, pattern, way_out = (elided(token, 20) for token in tokens)
        if in_columns:
            note = f"It was read as a generator's line: in with {way_in}, out with {way_out}."
            return [_noted(row, tokens[1], note)]
        return [
            _noted(row, row.text, f"It was read as one pattern, not as {pattern} with a way in.")
        ]
    if not in_columns and is_valid(row.text):
        alone = all(valid) and not any(map(is_one_beat, tokens))
        note = "It was read as one pattern. Commas would part several."
        return [_noted(row, row.text, note) if alone else row]
    if not all(map(_could_stand_alone, tokens)):
        return [row]
    mostly_valid = 2 * sum(valid) > len(tokens)
    are_numbers = all(re.fullmatch(r"\d\d", token) for token in tokens)
    are_throws = any(map(is_one_beat, tokens)) or (
        are_numbers and max(map(int, tokens)) <= HIGHEST_LIKELY
    )
    if (in_columns and all(valid)) or (mostly_valid and not are_throws):
        return [_noted(row, token, f"It is one of {len(tokens)} on its line.") for token in tokens]
    return [row]


def _could_stand_alone(token: str) -> bool:
    """A sign does not, nor a plain number in brackets: they belong with their neighbours."""
    return bool(re.search(r"\w", token)) and not re.fullmatch(r"\(\w+\)", token)


def _is_entry_and_exit(way_in: str, pattern: str, way_out: str) -> bool:
    """Together they make a loop, from another state than the pattern's own."""
    whole = f"{way_in} {pattern} {way_out}"
    return is_valid(whole) and read(whole).walk.start != read(pattern).walk.start


def _noted(row: Row, text: str, note: str) -> Row:
    """The row with this text, and a note on how that was read."""
    return row._replace(text=text, notes=(*row.notes, note))


def forget_texts() -> None:
    """Drop the pieces of a list that were remembered while it was read."""
    forget(is_valid)
    forget(looks_like_a_pattern)
