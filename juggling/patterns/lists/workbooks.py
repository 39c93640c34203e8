"""Excel's .xlsx, read and written. A spreadsheet changes what looks like a number or a date."""

import io
import re
import warnings
import zlib
from collections.abc import Iterable, Sequence
from datetime import date, time, timedelta
from typing import Any, NamedTuple

from juggling.patterns.lists.columns import HEADER_WITHIN, MOST_COLUMNS
from juggling.patterns.parsing.remarks import is_valid
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_ENTRIES, MAX_UNPACKED_BYTES

LAST_ROW = 2**20  # that Excel has
EXACT_FIGURES = 15  # a spreadsheet rounds a longer number
COLUMN_WIDTH = 22  # in characters
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
AS_TEXT = "Format the column as text, and type it again."

UNREADABLE = "This is not a workbook that can be read. Save the sheet as .xlsx or CSV."


class Doubt(NamedTuple):
    """A cell's text, and how the spreadsheet may have changed what was typed."""

    text: str
    problem: str = ""
    notes: tuple[str, ...] = ()


Doubts = dict[str, Doubt]  # by their texts


def is_workbook(data: bytes) -> bool:
    """Whether it begins as a zip archive does, which is what an .xlsx file is."""
    return data.startswith(b"PK\x03\x04")


def unzipped(data: bytes) -> bytes:
    """The file that is alone in a zip, as Google Forms gives its CSV. Any other stays as it is.

    It refuses a zip that would unpack past the limit, so call it before `sheets_of`.
    """
    if not is_workbook(data):
        return data
    import zipfile

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:  # no part is read past its stated size
            parts = [
                each for each in archive.infolist() if not re.search("/$|__MACOSX", each.filename)
            ]
            if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
                limit = f"the limit of {MAX_UNPACKED_BYTES // 2**20} MB"
                raise LimitError(f"Unpacked, this file is past {limit}.")
            inside = archive.read(parts[0]) if len(parts) == 1 else data
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError):
        raise JugglingError(UNREADABLE) from None
    if len(parts) == 1 and is_workbook(inside):
        raise JugglingError("Take the workbook out of its zip first.")
    return inside


def sheets_of(data: bytes) -> list[tuple[str, list[list[str]], Doubts]]:
    """Each sheet that is not empty: its title, the text of its cells and the doubts about them."""
    from openpyxl import load_workbook

    sheets = []
    room = MAX_ENTRIES + HEADER_WITHIN
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles that are not needed
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                rows, doubts = _sheet(sheet, room)
                if rows:
                    sheets.append((sheet.title, rows, doubts))
                room -= len(rows)
    except (LimitError, MemoryError):
        raise
    except Exception:  # a damaged file can fail anywhere in the library
        raise JugglingError(UNREADABLE) from None
    return sheets


def _sheet(sheet: Any, room: int) -> tuple[list[list[str]], Doubts]:  # noqa: ANN401
    """The rows that are not empty. `room` is how many more the list may have."""
    rows: list[list[str]] = []
    doubts: Doubts = {}
    sheet.reset_dimensions()  # some programs state them wrongly
    for cells in filter(None, sheet.iter_rows(max_row=LAST_ROW)):
        if len(rows) > room:
            raise LimitError(f"The list is past the limit of {MAX_ENTRIES:,} entries.")
        filled = {
            at: _read(cell)
            for at, cell in enumerate(cells[: MOST_COLUMNS + 1])  # one more, to be refused
            if cell.value is not None
        }
        doubts |= {row.text: row for row in filled.values() if row.problem or row.notes}
        if any(row.text for row in filled.values()):
            rows.append([filled[at].text if at in filled else "" for at in range(max(filled) + 1)])
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows], doubts


def _read(cell: Any) -> Doubt:  # noqa: ANN401
    """A cell as it was typed, as far as that can be known."""
    value = cell.value
    if isinstance(value, date | time | timedelta):
        text = str(value).removesuffix(" 00:00:00")
        return Doubt(text, f"The spreadsheet made this a date or a time. {AS_TEXT}")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Doubt(str(value).strip())
    layout = cell.number_format or ""
    if abs(value) >= 10**EXACT_FIGURES or "E+" in layout.upper():
        return Doubt(f"{value:g}", f"The spreadsheet rounded this, or read an e in it. {AS_TEXT}")
    if value < 0 or value != int(value):
        return Doubt(str(value), f"The spreadsheet read its signs as a number's. {AS_TEXT}")
    text = str(int(value)).zfill(len(layout) if re.fullmatch("0+", layout) else 0)
    meant = next((zeros + text for zeros in ("0", "00") if is_valid(zeros + text)), "")
    if meant and not text.startswith("0"):
        note = f"The cell is a number, so it may have lost a leading 0: {meant} is valid."
        return Doubt(text, notes=(note,))
    return Doubt(text)


def workbook(
    header: Sequence[str], rows: Iterable[Sequence[str | int]], title: str = "Patterns"
) -> bytes:
    """An .xlsx file in which every cell is typed as text, unless it is given as an int.

    So 045 keeps its zero, 5e1 is not fifty, and = runs nothing.
    """
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter

    book = Workbook()
    file = io.BytesIO()
    sheet = book.worksheets[0]
    sheet.title = title
    sheet.freeze_panes = "A2"
    for column in range(1, len(header) + 1):
        sheet.column_dimensions[get_column_letter(column)].width = COLUMN_WIDTH
    for row, texts in enumerate((header, *rows), 1):
        for column, text in enumerate(texts, 1):
            if isinstance(text, int):
                sheet.cell(row, column, text)
            elif text:
                cell = sheet.cell(row, column, _NOT_IN_XML.sub("\ufffd", text))
                cell.data_type = "s"
                cell.number_format = "@"
    book.save(file)
    return file.getvalue()
