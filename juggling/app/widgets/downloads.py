"""Tables as files. Numbers keep every digit, and text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence
from functools import partial

import streamlit as st

from juggling.patterns.lists.workbooks import workbook


def table_downloads(
    stem: str, header: Sequence[str], rows: Sequence[Sequence[str | int]], title: str = "Patterns"
) -> None:
    """A button for Excel, and one for CSV."""
    excel = partial(workbook, header, rows, title=title)
    st.download_button("Download for Excel", excel, f"{stem}.xlsx", on_click="ignore")
    st.download_button(
        "Download CSV", partial(csv_file, header, rows), f"{stem}.csv", on_click="ignore"
    )


def csv_file(header: Sequence[str], rows: Iterable[Sequence[str | int]]) -> bytes:
    """With the byte order mark by which Excel knows UTF-8."""
    file = io.StringIO()
    csv.writer(file).writerows([_guarded(str(cell)) for cell in row] for row in (header, *rows))
    return file.getvalue().encode("utf-8-sig", errors="replace")


def _guarded(cell: str) -> str:
    """A cell that a spreadsheet would run as a formula gets an apostrophe in front."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
