"""Tables as files. Numbers keep every digit, and text stays text."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from juggling.patterns.lists.workbooks import workbook
from juggling.support.csv_files import csv_file


def table_downloads(
    stem: str, header: Sequence[str], rows: Sequence[Sequence[str | int]], title: str = "Patterns"
) -> None:
    """A button for Excel, and one for CSV."""
    excel = partial(workbook, header, rows, title=title)
    st.download_button("Download for Excel", excel, f"{stem}.xlsx", on_click="ignore")
    st.download_button(
        "Download CSV", partial(csv_file, header, rows), f"{stem}.csv", on_click="ignore"
    )
