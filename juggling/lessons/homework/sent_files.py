"""The hand-ins in one file: plain text, saved mails, or a quiz tool's export."""

import re
from dataclasses import dataclass, field
from email import message_from_bytes
from email.message import Message
from email.parser import BytesHeaderParser
from email.utils import parseaddr
from typing import NamedTuple

from juggling.lessons.homework.finding import NO_ANSWERS, HandIn, find_hand_ins
from juggling.patterns.lists import columns
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.separators import Separator
from juggling.patterns.lists.tables import Table, sheet_tables, text_table
from juggling.patterns.lists.workbooks import is_workbook, unzipped
from juggling.support.errors import JugglingError, LimitError
from juggling.support.meter import spend

MAIL_HEAD_BYTES = 50_000
MOST_MAILS = 21_000  # as many as can be marked or listed
OF_EXPORTS = (Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
STEPS_A_CELL = 100
STEPS_A_MAILS_BYTE = 5


class Sent(NamedTuple):
    """A hand-in, and where it was. What holds none is one with a fault, so that it is listed."""

    hand_in: HandIn
    place: str
    name: str = ""  # as an export gives it
    account: str = ""  # which tells two students of one name apart


@dataclass
class Contents:
    sent: list[Sent] = field(default_factory=list)
    unread: list[tuple[str, str]] = field(default_factory=list)  # other lines, with their places
    column_titles: list[str] = field(default_factory=list)
    columns_read: list[str] = field(default_factory=list)  # a sentence for each table


def refused(why: str) -> HandIn:
    return HandIn("", {}, why)


def read_file(file_name: str, data: bytes, name_column: str = "") -> Contents:
    """`name_column` is the title of the column of names, if it is not to be found by its title."""
    data = unzipped(data)
    if is_workbook(data):
        contents = _read_tables(file_name, sheet_tables(data, name_column), name_column)
    elif mails := _mails(data):
        if len(mails) > MOST_MAILS:
            raise LimitError(f"That is past the limit of {MOST_MAILS:,} mails.")
        contents = Contents()
        for number, mail in enumerate(mails, 1):
            place = f"{file_name}, mail {number}" if len(mails) > 1 else file_name
            contents.sent += _read_mail(mail, place)
    else:
        contents = _read_text(file_name, decoded(data)[0], name_column)
    if not contents.sent:
        raise JugglingError("It holds no hand-in." if data.strip() else "It is empty.")
    return contents


def has_hand_ins(data: bytes) -> bool:
    """Whether a file holds a hand-in's heading or link. One that cannot be read holds none.

    >>> has_hand_ins(b"Student A: 1 of 3 right in set 7"), has_hand_ins(b"Student A: 531")
    (True, False)
    """
    try:
        found = [sent.hand_in for sent in read_file("", data).sent]
    except JugglingError:
        return False
    return any((each.name or each.link) and each.fault != NO_ANSWERS for each in found)


def _read_text(file_name: str, text: str, name_column: str) -> Contents:
    hand_ins, others = find_hand_ins(text)
    if hand_ins and _is_export(table := text_table(text, OF_EXPORTS, name_column)):
        return _read_tables(file_name, [table], name_column)
    sent = [Sent(hand_in, file_name) for hand_in in hand_ins]
    return Contents(sent, unread=[(line, file_name) for line in others])


def _mails(data: bytes) -> list[bytes]:
    """A saved mail, or each mail of an mbox. Any other file has none."""
    head = BytesHeaderParser().parsebytes(data[:MAIL_HEAD_BYTES])
    if head.get_unixfrom() and "From" in head:
        return re.split(rb"(?m)^From .*\n", data)[1:]
    is_mail = any(name in head for name in ("Content-Type", "Content-Transfer-Encoding"))
    return [data] if is_mail else []


def _read_mail(data: bytes, place: str) -> list[Sent]:
    """From every part that is text. Each other attachment is listed."""
    spend(STEPS_A_MAILS_BYTE * len(data))
    try:
        mail = message_from_bytes(data)
        parts = [part for part in mail.walk() if not part.is_multipart()]
        texts = [_text_of(part) for part in parts if part.get_content_maintype() == "text"]
    except (LookupError, ValueError, RecursionError):
        return [Sent(refused("This mail could not be read. Paste its text instead."), place)]
    sender = parseaddr(str(mail.get("From", "")))[1]
    hand_ins, _ = find_hand_ins("\n|\n".join(texts))  # no link runs on into the next part
    distinct = {repr(hand_in): hand_in for hand_in in hand_ins}  # its HTML repeats its text
    sent = [Sent(hand_in, place) for hand_in in distinct.values()]
    sent = sent or [Sent(refused("This mail holds no hand-in."), place, sender)]
    for part in parts:
        if part.get_content_maintype() != "text" and part.get_content_disposition() == "attachment":
            why = f"The attachment “{part.get_filename('')}” is not text, so it was not read."
            sent.append(Sent(refused(why), place, sender))
    return sent


def _text_of(part: Message) -> str:
    payload = part.get_payload(decode=True)
    assert isinstance(payload, bytes)  # since it has no parts of its own
    charset = part.get_content_charset()
    return payload.decode(charset, errors="replace") if charset else decoded(payload)[0]


def _has_link(row: list[str]) -> bool:
    return any(re.search("part(=|%3D)exercises", cell) for cell in row)


def _is_export(table: Table) -> bool:
    """Whether it has a header, with each link in a cell of a row under that."""
    linked = [row for row in table.rows if _has_link(row)]
    return _is_headed(table) and all(len(row) > 1 for row in linked)


def _is_headed(table: Table) -> bool:
    return len(table.columns) > 1 and bool(table.above) and not any(map(_has_link, table.above))


def _read_tables(file_name: str, tables: list[Table], name_column: str) -> Contents:
    """Any cell may hold a hand-in. Each row that has none is listed, unless no row has one."""
    contents = Contents()
    for number, table in enumerate(tables, 1):
        place = f"{file_name}, sheet {number}" if len(tables) > 1 else file_name
        spend(STEPS_A_CELL * sum(map(len, table.rows)))
        if not _is_headed(table):
            table = table._replace(above=[], rows=table.above + table.rows, columns=[])
        rows = [(row, _in_row(row)) for row in table.rows]
        if not any(hand_ins for _, hand_ins in rows):
            contents.sent.append(Sent(refused("It holds no hand-in."), place))
            continue
        names = columns.titled_names(table.columns, name_column)  # or else it is signed
        for row_number, (row, hand_ins) in enumerate(rows, len(table.above) + 1):
            who = columns.name_in(row, names), columns.account_in(row, table.columns)
            for hand_in in hand_ins or [refused("This row holds no hand-in.")]:
                contents.sent.append(Sent(hand_in, f"{place}, row {row_number}", *who))
        source = (
            columns.quoted([each.title for each in names]) if names else "the hand-ins themselves"
        )
        contents.columns_read.append(f"In {place}, the names are from {source}.")
        contents.column_titles += [each.title for each in table.columns]
    return contents


def _in_row(row: list[str]) -> list[HandIn]:
    return find_hand_ins("\n|\n".join(row))[0]  # no link runs on into the next cell
