"""Patterns: find some, join two, or check a list."""

import streamlit as st

from juggling.app import downloads, markup, reports
from juggling.app.board import SETTINGS
from juggling.app.fields import Fields, change_link
from juggling.app.markup import concatenated, html, walk_link
from juggling.app.output import compute, panel, say, slowly
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BEATS, MAX_ENTRIES, MAX_LIST_BYTES, MAX_TEXT
from juggling.model.words import elided, number_label, plural
from juggling.patterns.cleaning import read_heights, read_number
from juggling.patterns.decoding import CODE_PAGES
from juggling.patterns.fixes import parse
from juggling.patterns.joins import Crossing, join, turned_text
from juggling.patterns.reading import read
from juggling.patterns.siteswap import Siteswap

PAGE, LAST_PAGE, LONGEST_LINKED_LIST = 40, 100_000, 2_000
COLUMNS = ("Name", "Pattern", "Verdict", "Balls", "Period", "Start state")


def show() -> None:
    tools = {"find": "Find", "join": "Join two", "check": "Check a list"}
    with st.container(key="sheet"), panel():
        tool = Fields(clears=["page"]).choice("tool", "Tool", tools, label_visibility="collapsed")
        {"find": _find, "join": _join, "check": _check}[tool]()


def _find() -> None:
    fields = Fields(clears=["page"])
    with st.container(horizontal=True):
        balls = fields.number("balls", "Balls", 3)
        period = fields.number("period", "Period", 4)
        capacity = fields.number("capacity", "Capacity", 1)
        highest = fields.number("max_throw", "Highest throw", 7)
        include = fields.text("include", "With throws", placeholder="such as 5, 1")
        exclude = fields.text("exclude", "Without throws", placeholder="such as 0, 2")
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        states = {"any": "Any", "ground": "Ground", "excited": "Excited"}
        state = fields.choice("state", "State", states, label_visibility="collapsed")
        flags = {
            "prime": fields.flag("prime", "Prime", help="It meets no state twice."),
            "multiplex": fields.flag(
                "multiplex", "True multiplex", help="It throws two balls at once, not counting 2s."
            ),
            "no_squeezes": fields.flag(
                "no_squeezes", "No squeezes", help="It never catches two thrown balls at once."
            ),
        }
    search = {
        "balls": read_number(balls, *SETTINGS["balls"]),
        "period": read_number(period, "The period", MAX_BEATS, 1),
        "capacity": read_number(capacity, *SETTINGS["capacity"]),
        "max_throw": read_number(highest, *SETTINGS["max_throw"]),
        "ground": {"any": None, "ground": True, "excited": False}[state],
        "include": read_heights(include),
        "exclude": read_heights(exclude),
        **flags,
    }
    page = _page()
    skip = (page - 1) * PAGE
    found = slowly(reports.found_page, search, skip, PAGE)
    heading = st.empty()
    cards = (
        html("<li>{}<small>{}</small></li>", walk_link(text), kind) for text, kind in found.patterns
    )
    st.html(html('<ul class="found">{}</ul>', concatenated(cards)))
    if found.gave_up:
        say(
            "The search stopped at its limit. Lower the numbers or loosen the filters.",
            tone="refusal",
        )
    elif not found.patterns:
        say("No pattern matches." if page == 1 else "There is no such page.", tone="refusal")
    _pager(page, found.more)
    if found.patterns:  # the total comes last, so that the page does not wait for it
        last = skip + len(found.patterns)
        total = slowly(reports.found_total, search) if found.more or found.gave_up else last
        with heading:
            say(
                "<b>{} to {}{}</b>. Rotations count once, and shorter periods are left out.",
                *(f"{skip + 1:,}", f"{last:,}", f" of {number_label(total)}" if total else ""),
            )


def _page() -> int:
    return read_number(st.query_params.get("page", "1"), "The page", LAST_PAGE, 1)


def _pager(page: int, more: bool) -> None:
    if page > 1 or more:
        with st.container(horizontal=True):
            st.button("‹ Prev", on_click=change_link, kwargs={"page": page - 1}, disabled=page == 1)
            st.button("Next ›", on_click=change_link, kwargs={"page": page + 1}, disabled=not more)


def _join() -> None:
    fields = Fields()
    with st.container(horizontal=True):
        texts = (
            fields.text("first", "First pattern", "441"),
            fields.text("second", "Second pattern", "60"),
        )
    first, second = (
        _pattern(text, which) for text, which in zip(texts, ("First", "Second"), strict=True)
    )
    joined = compute(join, first, second)

    def row(source: Siteswap, crossing: Crossing, target: Siteswap) -> list[object]:
        texts = (
            turned_text(source, crossing.leave),
            str(crossing),
            turned_text(target, crossing.enter),
        )
        return [
            html("<code>{}</code>", text) if text else "nothing: they share a state"
            for text in texts
        ]

    say("The shortest transition each way, over all the beats of both patterns:")
    rows = [row(first, joined.there, second), row(second, joined.back, first)]
    st.html(markup.table("Transitions", ["Finish a round of", "Throw", "Go on with"], rows))
    read(joined.routine)  # a routine past the limit on beats is refused here, not in Explore
    say("The whole routine, as one loop: {}", walk_link(joined.routine))


def _pattern(text: str, which: str) -> Siteswap:
    try:
        return parse(text)
    except JugglingError as error:
        raise JugglingError(f"{which} pattern: {error}") from None


def _check() -> None:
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
    if not upload and not pasted.strip():
        return
    data = upload.getvalue() if upload else pasted.encode(errors="replace")
    rows, guessed = slowly(reports.checked_list, data)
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
            rows, _ = slowly(reports.checked_list, data.decode(code, errors="replace").encode())
    wrong = [row for row in rows if not row.balls]
    source = elided(upload.name, 60) if upload else "the pasted list"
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
    page = _page()
    st.html(
        markup.table("The list", COLUMNS, map(_list_row, shown[(page - 1) * PAGE :][:PAGE]), "list")
    )
    _pager(page, page * PAGE < len(shown))


def _list_row(row: reports.Checked) -> list[object]:
    """A row opens in a new tab, since an upload would not survive leaving this one."""
    verdict = html('<span class="{}">{}</span>', "good" if row.balls else "bad", row.verdict)
    link = walk_link(row.pattern[: MAX_TEXT + 1], new_tab=True) if row.pattern else ""
    start = row.start and f"⟨{elided(row.start, 40)}⟩"
    return [elided(row.name, 200), link, verdict, row.balls, row.period, start]
