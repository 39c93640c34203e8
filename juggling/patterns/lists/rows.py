"""Finding the name and the pattern in each row of a list: plain text, a table, or .jml."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT
from juggling.patterns.parsing.cleaning import is_settings

PATTERN_HEADINGS = ("siteswap", "siteswaps", "pattern", "patterns", "walk", "sequence", "notation")
NAME_HEADINGS = ("name", "names", "title", "trick", "display", "label", "description")
_HEADER_WITHIN = 30
_COMMENT = re.compile(r"(?:^|\s)(?://|#)|(?<=[\d\])*])#")
_BULLET = re.compile(r"^(?:[-*•]|\d+[.)])\s+")
_NAMED = re.compile(r"\s[-–—=]\s|:(?!//)")


class Row(NamedTuple):
    name: str
    text: str
    problem: str = ""


def rows_of(text: str) -> Iterator[Row]:
    if re.match(r"\s*<(\?xml|!|jml|patternlist)", text, re.IGNORECASE):
        return _jml_rows(text)
    lines = re.sub(r"\Asep=.\n", "", text).split("\n")
    lines = [line for line in lines if line.strip(" \t,;") and not line.startswith("```")]
    headers = [
        (len(cells) > 1, -number, delimiter)
        for number, line in enumerate(lines[:_HEADER_WITHIN])
        for delimiter in "\t;,|"
        if _column(cells := _cells(line[:MAX_TEXT], delimiter), PATTERN_HEADINGS) is not None
        and not any(map(_looks_numeric, cells))
    ]
    if not headers:
        return (row for line in lines if (row := _line_row(line)))
    has_columns, back, delimiter = max(headers)
    if has_columns:
        return _table_rows(lines[-back:], delimiter)
    above = (row for line in lines[:-back] if (row := _line_row(line)) and _looks_numeric(row.text))
    return iter([*above, *(row for line in lines[1 - back :] if (row := _line_row(line)))])


def _jml_rows(text: str) -> Iterator[Row]:
    try:
        root = ElementTree.fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", text))
    except DefusedXmlException:
        raise JugglingError("This file defines XML entities, which are not read.") from None
    except ParseError as error:
        raise JugglingError(f"This .jml file is not well-formed XML: {error}.") from None
    if root.find(".//patternlist") is None and root.find("pattern") is not None:
        yield _base_pattern(root.findtext(".//title", "").strip(), root)
    for line in root.iter("line"):
        name, notation = line.get("display", "").strip(), line.get("notation", "").strip().lower()
        settings = (line.get("pattern") or line.text or "").strip()
        if notation == "siteswap":
            yield Row(name, settings)
        elif notation == "jml":
            yield _base_pattern(name, line)
        elif notation:
            yield Row(name, settings, f"Its notation is {notation[:20]}, not siteswap.")


def _base_pattern(name: str, element: Element) -> Row:
    base = element.findtext(".//basepattern", "").strip()
    return Row(name, base, "" if base else "It is a JML animation with no siteswap behind it.")


def _table_rows(lines: list[str], delimiter: str) -> Iterator[Row]:
    header = _cells(lines[0], delimiter)
    pattern_at = _column(header, PATTERN_HEADINGS) or 0
    name_at = _column(header, NAME_HEADINGS, skip=pattern_at)
    if name_at is None:
        name_at = _column(header, PATTERN_HEADINGS, skip=pattern_at)  # as in Pattern, Siteswap
    for cells in _records(lines[1:], delimiter):
        if len(cells) > len(header):
            cells = _rejoined(cells, delimiter)
        if not any(cells) or cells == header or (cells[0].startswith("#") and not any(cells[1:])):
            continue
        padded = cells + [""] * len(header)
        name, text = "" if name_at is None else padded[name_at], padded[pattern_at]
        if any(cells[len(header) :]):
            problem = f"It has more cells than the header. Put quotes around any “{delimiter}”."
            yield Row(name, delimiter.join(cells), problem)
        else:
            yield Row(name, text, "" if text else "Its pattern cell is empty.")


def _records(lines: list[str], delimiter: str) -> Iterator[list[str]]:
    """A quoted cell may span a few lines, but a stray quote must not swallow the next rows."""
    at = 0
    while at < len(lines):
        reader = csv.reader(
            (f"{line}\n" for line in lines[at : at + 20]),
            delimiter=delimiter,
            skipinitialspace=True,
            strict=True,
        )
        try:
            yield [_unguarded(cell) for cell in next(reader)]
            at += reader.line_num
        except csv.Error:
            yield _cells(lines[at], delimiter)
            at += 1


def _cells(line: str, delimiter: str) -> list[str]:
    if line.count('"') % 2 or len(line) > csv.field_size_limit():
        return [_unguarded(cell) for cell in line.split(delimiter)]
    reader = csv.reader(io.StringIO(line), delimiter=delimiter, skipinitialspace=True)
    return [_unguarded(cell) for cell in next(reader, [])]


def _unguarded(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from reading it as a number or formula."""
    return re.sub(r"^=\"(.*)\"$|^'(?=[\d=+@-])", lambda mark: mark[1] or "", cell.strip())


def _rejoined(cells: list[str], delimiter: str) -> list[str]:
    """Mend (4,4) where it was written without quotes."""
    groups: list[list[str]] = []
    depth = 0
    for cell in cells:
        if depth > 0:
            groups[-1].append(cell)
        else:
            groups.append([cell])
        depth = max(0, depth + sum(map(cell.count, "([{<⟨")) - sum(map(cell.count, ")]}>⟩")))
    return [delimiter.join(group) for group in groups]


def _column(cells: list[str], headings: tuple[str, ...], skip: int | None = None) -> int | None:
    titles = [" ".join(re.findall("[a-z]+", cell[:60].lower())) for cell in cells]
    for heading in headings:
        forms = (heading, f"pattern {heading}", f"trick {heading}", f"{heading} notation")
        for index, title in enumerate(titles):
            if index != skip and (title in forms or title.replace(" ", "") == heading):
                return index
    return None


def _looks_numeric(text: str) -> bool:
    """Any word is a string of throws, so a pattern is known by its figures."""
    return bool(re.match(r"\S*\d", text)) and not any(map(_is_word, text.split()))


def _is_word(token: str) -> bool:
    has_letters = re.search(r"[^\W\d]{2}|[^\W\d\x00-\x7fａ-ｚＡ-Ｚ]", token)
    return bool(has_letters) and not re.search(r"\d(?!-[a-z])|[=\[]", token)


def _line_row(line: str) -> Row | None:
    """A line with no header to go by: a pattern, perhaps with a name before or after it."""
    if len(line) > 2 * MAX_TEXT:
        return Row("", line)
    line, *comment = _COMMENT.split(line, maxsplit=1)
    line = _BULLET.sub("", line.strip()).strip(",;").strip()
    if not line or line.endswith(":"):  # a heading
        return None
    parts = _parts(line)
    numeric = [part for part in parts if _looks_numeric(part) or is_settings(part)]
    # In "1, Box, (4,2x)*" the first figure is a row number.
    text = max(numeric, key=len) if numeric else parts[-1]
    parts.remove(text)
    words = [part for part in parts if part not in numeric] or parts
    name = words[0] if words else "".join(comment).strip()
    return Row(re.sub(r"^\(([^()]*)\)$", r"\1", name), text)


def _parts(line: str) -> list[str]:
    if "\t" in line:
        return [cell for cell in _cells(line, "\t") if cell] or [line]
    if len(named := [part.strip() for part in _NAMED.split(line) if part.strip()]) > 1:
        return [line] if re.match(r"(?i)pattern\s*=", line) else named
    if re.match(r"(?i)\S*=|https?:", line):
        return [line]
    for delimiter in ";,":
        cells = [cell for cell in _rejoined(_cells(line, delimiter), delimiter) if cell]
        if len(cells) > 1 and _are_cells(line, cells, delimiter):
            return cells
    return _split_at_words(_cells(line, ",")[0] if line.startswith('"') else line)


def _are_cells(line: str, cells: list[str], delimiter: str) -> bool:
    """Commas also separate throws, as in "5,3,1 tower"."""
    if not any(map(_looks_numeric, cells)):
        return not re.search(r"\d", line) and any(map(_is_word, cells))
    worded = any(_is_word(token) for cell in cells[:2] for token in cell.split())
    return delimiter == ";" or '"' in line or worded


def _split_at_words(line: str) -> list[str]:
    tokens = line.split()
    words = [index for index, token in enumerate(tokens) if _is_word(token)]
    if not words or len(tokens) == 1:
        return [line]
    before, after = " ".join(tokens[: words[0]]), " ".join(tokens[words[-1] + 1 :])
    if after and len(after) >= len(before) and _looks_numeric(after):
        return [" ".join(tokens[: words[-1] + 1]), after]
    return [before, " ".join(tokens[words[0] :])] if _looks_numeric(before) else [line]
