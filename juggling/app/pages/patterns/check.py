"""Check a list, pasted or uploaded."""

import streamlit as st

from juggling.app.jobs import pattern_reports
from juggling.app.pages.patterns.paging import PAGE, current_page, pager
from juggling.app.widgets import downloads, markup
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.markup import html, walk_link
from juggling.app.widgets.output import compute, say
from juggling.model.limits import MAX_ENTRIES, MAX_LIST_BYTES, MAX_TEXT
from juggling.model.words import elided, plural
from juggling.patterns.lists.decoding import CODE_PAGES

LONGEST_LINKED_LIST = 2_000
COLUMNS = ("Name", "Pattern", "Verdict", "Balls", "Period", "Start state")


def _ask() -> tuple[str, bytes]:
    """The list's name and bytes."""

    def save() -> None:
        text = st.session_state["pasted"]
        change_link(["page"], list=text if 0 < len(text) <= LONGEST_LINKED_LIST else None)

    if "list" in st.query_params:
        st.session_state["pasted"] = st.query_params["list"]
    left, right = st.columns(2)
    example = "Cascade: 3\nBox: (4,2x)*\n531"
    pasted = left.text_area("Paste a list", placeholder=example, key="pasted", on_change=save)
    upload = right.file_uploader(
        f"Or upload text, CSV, TSV or .jml, of up to {MAX_ENTRIES:,} entries",
        max_upload_size=MAX_LIST_BYTES // 2**20,
        on_change=change_link,
        args=[["page"]],
    )
    left.button("Check")  # leaving the field for it is what sends the list
    if upload:
        return elided(upload.name, 60), upload.getvalue()
    return "the pasted list", pasted.encode(errors="replace")


def _checked(data: bytes) -> list[pattern_reports.Checked]:
    rows, guessed = compute(pattern_reports.checked_list, data)
    if guessed:
        names = {code: f"{name} ({code})" for code, name in CODE_PAGES.items()}
        label = "The file does not say its encoding. If names look wrong, choose another."
        code = st.selectbox(
            label,
            [*dict.fromkeys([guessed, *names])],
            format_func=lambda c: names.get(c, c),
            width=520,
        )
        if code != guessed:
            rows, _ = compute(
                pattern_reports.checked_list, data.decode(code, errors="replace").encode()
            )
    return rows


def show() -> None:
    source, data = _ask()
    if not data:
        return
    rows = _checked(data)
    wrong = [row for row in rows if not row.balls]
    say(
        "<b>{}</b> in {}: {}.",
        plural(len(rows), "pattern"),
        source,
        f"{len(wrong):,} with a problem" if wrong else "all can be used",
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.download_button(
            "Download for Excel",
            lambda: downloads.workbook(COLUMNS, rows),
            "patterns.xlsx",
            on_click="ignore",
        )
        st.download_button(
            "Download CSV",
            lambda: downloads.csv_file(COLUMNS, rows),
            "patterns.csv",
            on_click="ignore",
        )
        narrowed = wrong and Fields(clears=["page"]).flag("wrong", "Only those with a problem")
    shown = wrong if narrowed else rows
    page = current_page()
    st.html(
        markup.table("The list", COLUMNS, map(_list_row, shown[(page - 1) * PAGE :][:PAGE]), "list")
    )
    pager(page, page * PAGE < len(shown))


def _list_row(row: pattern_reports.Checked) -> list[object]:
    """A row opens in a new tab, since an upload would not survive leaving this one."""
    verdict = html('<span class="{}">{}</span>', "good" if row.balls else "bad", row.verdict)
    link = walk_link(row.pattern[: MAX_TEXT + 1], new_tab=True) if row.pattern else ""
    start = row.start and f"⟨{elided(row.start, 40)}⟩"
    return [elided(row.name, 200), link, verdict, row.balls, row.period, start]
