"""Files to take away. Each goes to the browser with its button, so a press needs no server.

Streamlit's own button fetches from the session, which a restart or a short sleep ends.
"""

from collections.abc import Sequence

import msgspec
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from juggling.app.widgets.components import component
from juggling.patterns.lists.workbooks import workbook
from juggling.support.csv_files import csv_file


def download(label: str, name: str, content: str | bytes) -> None:
    """A button that saves a file. No other download on the page may have its label."""
    in_bytes = content.encode() if isinstance(content, str) else content
    data = msgspec.json.encode({"label": label, "name": name, "base64": in_bytes})
    component("download", isolated=False)(data=data, key=f"save {label}", width="content")


def download_menu(label: str) -> DeltaGenerator:
    """A menu to draw downloads in. Present puts it away."""
    return st.container(key=f"downloads {label}", width="content").popover(label)


def table_downloads(
    stem: str, header: Sequence[str], rows: Sequence[Sequence[str | int]], title: str = "Patterns"
) -> None:
    """A button for CSV, and one for Excel. A long workbook is slow, so draw the table first."""
    download("Download CSV", f"{stem}.csv", csv_file(header, rows))
    download(
        "Download for Excel", f"{stem}.xlsx", _workbook(msgspec.json.encode([header, rows, title]))
    )


# Not in a worker, whose time limit the longest list would reach.
@st.cache_data(scope="session", max_entries=2, show_spinner=False)
def _workbook(table_as_json: bytes) -> bytes:
    """Streamlit hashes bytes far sooner than it does rows."""
    return workbook(*msgspec.json.decode(table_as_json))
