"""A table as a CSV file. Text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence


def csv_file(header: Sequence[str], rows: Iterable[Sequence[str | int]]) -> bytes:
    """With the byte order mark by which Excel knows UTF-8."""
    file = io.StringIO()
    csv.writer(file).writerows([_guarded(str(cell)) for cell in row] for row in (header, *rows))
    return file.getvalue().encode("utf-8-sig", errors="replace")


def _guarded(cell: str) -> str:
    """A cell that a spreadsheet would run as a formula gets an apostrophe in front."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
