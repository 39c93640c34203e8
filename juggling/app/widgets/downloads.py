"""Tables as files. Numbers keep every digit, and text stays text."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import zip_longest

import streamlit as st

from juggling.patterns.lists.workbooks import workbook
from juggling.support.words import digits

Columns = Mapping[str, Sequence[int]]  # terms from n = 1, by kind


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


def term_rows(columns: Columns) -> list[list[str]]:
    """A row for each n, with its term from each column."""
    written = ([digits(term) for term in terms] for terms in columns.values())
    return [[str(n), *row] for n, row in enumerate(zip_longest(*written, fillvalue=""), 1)]


def b_file(terms: Sequence[int]) -> str:
    """A sequence in the form that the OEIS takes: n and its term on each line."""
    return "".join(f"{n} {digits(term)}\n" for n, term in enumerate(terms, 1))


def latex_table(columns: Columns) -> str:
    header = " & ".join(["$n$", *columns]) + r" \\ \hline"
    rows = (" & ".join(row) + r" \\" for row in term_rows(columns))
    opening = rf"\begin{{tabular}}{{r|{'r' * len(columns)}}}"
    return "\n".join([opening, header, *rows, r"\end{tabular}"])
