"""The hand-ins in one file: plain text, a saved mail, or a quiz tool's export."""

import re
from email import message_from_bytes, policy
from typing import NamedTuple

from juggling.lessons.homework.finding import (
    HandIn,
    begins_with_answer,
    find_hand_ins,
    holds_hand_in,
)
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.tables import cells_of
from juggling.patterns.lists.workbooks import is_workbook
from juggling.support.meter import spend
from juggling.support.words import elided, joined

LONGEST_TITLE = 40
MAIL_HEAD_BYTES = 20_000
STEPS_A_CELL = 20
_FIRST_NAME = re.compile("(first|given) ?name|forename|vorname|prénom", re.IGNORECASE)
_LAST_NAME = re.compile("(last|family) ?name|surname|nachname|nom|apellidos?", re.IGNORECASE)
_WHOLE_NAME = re.compile(
    r"((what is |what's )?your |full |student'?s? ){0,2}name\W*|student|nombre", re.IGNORECASE
)
_ACCOUNT = re.compile("e-?mail( address)?|user ?name|sis_id|id number", re.IGNORECASE)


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
        return _read_table(file_name, cells_of(data), name_column)
    if re.search(rb"(?im)^content-transfer-encoding: ", data[:MAIL_HEAD_BYTES]):
        text = _mail_text(data)
    else:
        text, _ = decoded(data)
        if _may_be_table(text) and _is_table(rows := cells_of(data)):
            return _read_table(file_name, rows, name_column)
    hand_ins, others = find_hand_ins(text)
    contents: list[HandIn | str] = [*hand_ins, *others]
    return Contents([Sent(content, file_name) for content in contents])


def _mail_text(data: bytes) -> str:
    """The text of a saved mail, and of the text files attached to it."""
    spend(5 * len(data))
    texts: dict[str, list[str]] = {"text/plain": [], "text/html": []}
    for part in message_from_bytes(data, policy=policy.compat32).walk():
        payload = part.get_payload(decode=True)
        if isinstance(payload, bytes) and part.get_content_type() in texts:
            texts[part.get_content_type()].append(decoded(payload)[0])
    return "\n".join(texts["text/plain"] or texts["text/html"])


def _may_be_table(text: str) -> bool:
    return any(delimiter in text for delimiter in ",;\t")


def _is_table(rows: list[list[str]]) -> bool:
    """In a table a hand-in is one cell of a row. In plain text its lines are rows themselves."""
    if any(row and begins_with_answer(row[0]) for row in rows):
        return False
    first = next((at for at, row in enumerate(rows) if any(map(holds_hand_in, row))), None)
    if first is None:
        return False
    below = [row for row in rows[first:] if any(row)]
    return 2 * sum(len(row) > 1 for row in below) > len(below)


def _read_table(file_name: str, rows: list[list[str]], name_column: str) -> Contents:
    spend(sum(STEPS_A_CELL + len(cell) for row in rows for cell in row))
    first = next((at for at, row in enumerate(rows) if any(map(holds_hand_in, row))), len(rows))
    header_at = _header_row(rows[:first])
    header = [] if header_at is None else rows[header_at]
    width = max(map(len, rows), default=0)
    titles = [elided(_cell(header, at), LONGEST_TITLE) or f"Column {at + 1}" for at in range(width)]
    taken = sorted({at for row in rows for at, cell in enumerate(row) if holds_hand_in(cell)})
    accounts = _titled(_ACCOUNT, header)
    if name_column in titles:
        names = [titles.index(name_column)]
    else:
        names = _name_columns(header) if header else _first_with_words(rows, taken)
    sent = []
    for at, row in enumerate(rows):
        if at == header_at or not any(row):
            continue
        name = " ".join(filter(None, (_cell(row, column) for column in names)))
        accounts_given = (_cell(row, column) for column in accounts)
        account = next((each for each in accounts_given if each not in ("", "anonymous")), "")
        hand_ins, others = find_hand_ins("\n".join(_cell(row, column) for column in taken))
        contents: list[HandIn | str] = [*hand_ins, *others]
        for content in contents or [", ".join(filter(None, row))]:
            sent.append(Sent(content, f"{file_name}, row {at + 1}", name, account))
    if not taken:
        return Contents(sent, columns_read=f"In {file_name}, no column holds hand-ins.")
    read = f"In {file_name}, the hand-ins are from {joined(f'“{titles[at]}”' for at in taken)}"
    source = joined(f"“{titles[at]}”" for at in names) if names else "the hand-ins themselves"
    return Contents(sent, tuple(titles), f"{read}, and the names from {source}.")


def _cell(row: list[str], at: int) -> str:
    return row[at].strip() if at < len(row) else ""


def _titled(title: re.Pattern[str], header: list[str]) -> list[int]:
    return [at for at, cell in enumerate(header) if title.fullmatch(cell.strip())]


def _header_row(above: list[list[str]]) -> int | None:
    """Of the rows above the first hand-in, the first that has titles in several cells."""
    return next((at for at, row in enumerate(above) if sum(map(bool, row)) > 1), None)


def _name_columns(header: list[str]) -> list[int]:
    first = _titled(_FIRST_NAME, header)[:1]
    last = _titled(_LAST_NAME, header)[:1]
    whole = _titled(_WHOLE_NAME, header)[:1]
    if first and last:
        return first + last
    return first + whole or last


def _first_with_words(rows: list[list[str]], taken: list[int]) -> list[int]:
    """With no header, the names are in the first column of words that tell the rows apart."""
    filled = [row for row in rows if any(row)]
    if len(filled) < 2:
        return []
    for at in range(len(filled[0])):
        cells = [_cell(row, at) for row in filled]
        are_words = all(cell[:1].isalpha() for cell in cells)
        if at not in taken and are_words and len(set(cells)) > 1:
            return [at]
    return []
