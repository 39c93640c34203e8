"""The hand-ins in one file: plain text, a saved mail, or a quiz tool's export."""

import re
from collections import Counter
from email import message_from_bytes, policy
from typing import NamedTuple

from juggling.lessons.homework.finding import (
    HandIn,
    find_hand_ins,
    holds_hand_in,
    is_fragment,
)
from juggling.patterns.lists.columns import (
    PERSONAL,
    Column,
    account_in,
    name_columns,
    name_in,
    quoted,
    titled,
    titles_of,
)
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.tables import Table, sheet_tables, text_table
from juggling.patterns.lists.workbooks import is_workbook
from juggling.support.errors import JugglingError
from juggling.support.meter import spend

MAIL_HEAD_BYTES = 20_000
STEPS_A_CELL = 20


class Sent(NamedTuple):
    """A hand-in or a line that is none, and where it was."""

    content: HandIn | str
    place: str
    name: str = ""  # as an export gives it
    account: str = ""  # which tells two students of one name apart


class Contents(NamedTuple):
    sent: list[Sent]
    titles: tuple[str, ...] = ()  # of a table's columns
    columns_read: str = ""  # a sentence


def read_file(file_name: str, data: bytes, name_column: str = "") -> Contents:
    """`name_column` is the title of the column of names, if it is not to be guessed."""
    if is_workbook(data):
        return _read_tables(file_name, sheet_tables(data, name_column), name_column)
    if _is_mail(data):
        text = _mail_text(data)
    else:
        text, _ = decoded(data)
        if _is_export(table := text_table(text, name_column)):
            return _read_tables(file_name, [table], name_column)
    hand_ins, others = find_hand_ins(text)
    contents: list[HandIn | str] = [*hand_ins, *others]
    return Contents([Sent(content, file_name) for content in contents])


def has_hand_ins(data: bytes) -> bool:
    """Whether a file holds a hand-in's text or link. One that cannot be read holds none.

    >>> has_hand_ins(b"Student A: 1 of 3 right in set 7"), has_hand_ins(b"Student A: 531")
    (True, False)
    """
    try:
        if not (is_workbook(data) or _is_mail(data)):  # a long list should be told quickly
            unwrapped = re.sub(r"[\s>]+", "", decoded(data)[0])
            if "rightinset" not in unwrapped and "exercises" not in unwrapped:
                return False
        contents = [sent.content for sent in read_file("", data).sent]
    except JugglingError:
        return False
    return any(isinstance(each, HandIn) and not each.is_only_the_questions for each in contents)


def _is_mail(data: bytes) -> bool:
    return bool(re.search(rb"(?im)^content-transfer-encoding: ", data[:MAIL_HEAD_BYTES]))


def _mail_text(data: bytes) -> str:
    """The text of a saved mail, and of the text files attached to it."""
    spend(5 * len(data))
    texts: dict[str, list[str]] = {"text/plain": [], "text/html": []}
    try:
        parts = list(message_from_bytes(data, policy=policy.compat32).walk())
    except RecursionError:
        raise JugglingError("This mail has too many mails inside it to be read.") from None
    for part in parts:
        payload = part.get_payload(decode=True)
        if isinstance(payload, bytes) and part.get_content_type() in texts:
            texts[part.get_content_type()].append(decoded(payload)[0])
    return "\n".join(texts["text/plain"] or texts["text/html"])


def _first_hand_in(table: Table) -> int | None:
    return next((at for at, row in enumerate(table.rows) if any(map(holds_hand_in, row))), None)


def _is_export(table: Table) -> bool:
    """In a table a hand-in is one cell. Plain text, cut into cells, leaves fragments of them.

    Under a header only a row's first cell tells, since a student may have pasted a fragment.
    """
    first = _first_hand_in(table)
    if first is None:
        return False
    is_headed = table.fits and table.top <= first
    if any(is_fragment(cell) for row in table.rows for cell in (row[:1] if is_headed else row)):
        return False
    below = table.rows[first:]
    widths = Counter(len(row) for row in table.rows if len(row) > 1)
    has_columns = is_headed or max(widths.values(), default=0) > 1
    return has_columns and 2 * sum(len(row) > 1 for row in below) > len(below)


def _read_tables(file_name: str, tables: list[Table], name_column: str) -> Contents:
    """Each sheet has its own header."""
    sheets = []
    for number, table in enumerate(tables, 1):
        place = f"{file_name}, sheet {number}" if len(tables) > 1 else file_name
        sheets.append(_read_table(table, place, name_column))
    columns_read = " ".join(filter(None, (sheet.columns_read for sheet in sheets)))
    return Contents(
        [sent for sheet in sheets for sent in sheet.sent],
        tuple(title for sheet in sheets for title in sheet.titles),
        columns_read or f"In {file_name}, no column holds hand-ins.",
    )


def _read_table(table: Table, place: str, name_column: str) -> Contents:
    """A table with no hand-ins is listed, row by row."""
    table.check_size()
    spend(sum(STEPS_A_CELL + len(cell) for row in table.rows for cell in row))
    table = _headed(table)
    body = table.body()
    taken = [each for each in table.columns if any(map(holds_hand_in, map(each.cell, body)))]
    names = _names(table, taken[0], name_column) if taken else []
    above = enumerate(table.rows[: table.top][:-1], 1)
    sent = [Sent(", ".join(filter(None, row)), f"{place}, row {number}") for number, row in above]
    for number, row in enumerate(body, table.top + 1):
        who = name_in(row, names), account_in(row, table.columns) if taken else ""
        sent += [Sent(each, f"{place}, row {number}", *who) for each in _in_row(row, taken)]
    if not taken:
        return Contents(sent)
    source = quoted(titles_of(names)) if names else "the hand-ins themselves"
    read = f"the hand-ins are from {quoted(titles_of(taken))}, and the names from {source}"
    return Contents(sent, titles_of(table.columns), f"In {place}, {read}.")


def _headed(table: Table) -> Table:
    """If no titles are known above the first hand-in, any row of several cells there has them."""
    first = _first_hand_in(table)
    if first is None or 0 < table.top <= first:
        return table
    above = enumerate(table.rows[:first], 1)
    return table.headed(next((number for number, row in above if sum(map(bool, row)) > 1), 0))


def _in_row(row: list[str], taken: list[Column]) -> list[HandIn | str]:
    hand_ins, others = find_hand_ins("\n".join(column.cell(row) for column in taken))
    return [*hand_ins, *others] or [", ".join(filter(None, row))]


def _names(table: Table, hand_ins: Column, chosen: str) -> list[Column]:
    """A hand-in is signed, so only a column that plainly holds names is better than that."""
    names = name_columns(table.columns, hand_ins, chosen)
    if not names or titled(names, chosen):
        return names
    if table.header:
        return names if names[0].role in PERSONAL else []
    cells = {names[0].cell(row) for row in table.rows}
    return names if len(cells) > 1 and all(cell[:1].isalpha() for cell in cells) else []
