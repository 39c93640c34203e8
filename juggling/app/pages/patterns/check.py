"""Check a list, pasted or uploaded, and perhaps mark it against a question."""

from functools import partial
from itertools import islice

import streamlit as st
from cachetools import LRUCache

from juggling.app.jobs.job import Outcomes
from juggling.app.jobs.list_reports import Checked, Report, checked_list, missing_walks
from juggling.app.pages.patterns.paging import PAGE, current_page, pager
from juggling.app.pages.patterns.watching import PLAYING, beside_juggler, playable
from juggling.app.widgets import downloads
from juggling.app.widgets.fields import Fields, change_link, section
from juggling.app.widgets.gallery import gallery
from juggling.app.widgets.markup import walk_link
from juggling.app.widgets.output import compute, panel, say
from juggling.app.widgets.question import ask
from juggling.app.widgets.uploads import kept_upload
from juggling.patterns.lists.columns import NO_NAMES, Choice, Taken, quoted
from juggling.patterns.lists.decoding import CODE_PAGES
from juggling.patterns.lists.marking import NO_ANSWER, Assignment
from juggling.patterns.lists.workbooks import workbook
from juggling.stage.actions.watching import Play
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BEATS, MAX_ENTRIES, MAX_LIST_BYTES, MAX_TEXT
from juggling.support.markup import html, html_table
from juggling.support.words import elided, number_label, plural

LONGEST_LINKED_LIST = 2_000
MOST_PICTURED = 120
OUTCOMES_A_LIST = 3  # its report in two encodings, and the walks that it misses
FIRST_COLUMNS = ("Name", "Pattern", "Verdict", "Balls", "Period")
COLUMNS_SHOWN = (*FIRST_COLUMNS, "Start", "End", "Ground", "Prime", "Same as")
COLUMNS_SAVED = (
    *FIRST_COLUMNS,
    "Start state",
    "End state",
    "Ground",
    "Prime",
    "Read as",
    "Same as",
    "Notes",
)
OF_ONE_LIST = ("page", "column", "names", *PLAYING)  # parameters that a new list drops
KINDS = {"periodic": "Any such walk", "primitive": "Primitive", "prime": "Prime"}


def show() -> None:
    source, data = _ask()
    assignment = None
    with st.expander("Mark it against a question", expanded="start" in st.query_params), panel():
        assignment = _assignment()
    if not data:
        _own_memory().clear()
        return
    choice = Choice(st.query_params.get("column", ""), st.query_params.get("names", ""))
    report = _checked(data, assignment, choice)
    if report.tables:
        _columns(report.tables, choice)
    wrong = [row for row in report.rows if not row.is_right]
    if assignment:
        _marks(report, assignment, source)
    else:
        problems = f"{len(wrong):,} with a problem" if wrong else "all can be used"
        say("<b>{}</b> in {}: {}.", plural(len(report.rows), "pattern"), source, problems)
    with st.container(horizontal=True, vertical_alignment="center"):
        _downloads(report.rows)
        narrowed = wrong and Fields(clears=["page", *PLAYING]).flag(
            "wrong", "Only those with a problem"
        )
    shown = wrong if narrowed else report.rows
    page = current_page()
    rows = shown[(page - 1) * PAGE : page * PAGE]
    with beside_juggler(next(filter(None, map(_play, rows)), None)):
        st.html(html_table("The list", COLUMNS_SHOWN, map(_list_row, rows), "list"))
        pager(page, more=page * PAGE < len(shown))
    if report.skipped:
        say("{} held no entry:", plural(report.skipped_count, "line"), tone="aside")
        lines = ([elided(text, 100), kind] for text, kind in report.skipped)
        st.html(html_table("Skipped lines", ["Skipped", "Taken for"], lines))


def _ask() -> tuple[str, bytes]:
    """The list's name and bytes."""

    def save() -> None:
        text = st.session_state["pasted"]
        change_link(OF_ONE_LIST, list=text if 0 < len(text) <= LONGEST_LINKED_LIST else None)
        st.session_state["long list"] = text if len(text) > LONGEST_LINKED_LIST else ""

    kept = st.query_params.get("list", st.session_state.get("long list", ""))
    if st.session_state.get("pasted") != kept:
        st.session_state["pasted"] = kept
    left, right = st.columns(2)
    example = "Cascade: 3\nBox: (4,2x)*\n531"
    pasted = left.text_area("Paste a list", placeholder=example, key="pasted", on_change=save)
    with right:
        label = f"Or upload text, CSV, TSV, .xlsx or .jml, of up to {MAX_ENTRIES:,} entries"
        upload = kept_upload(
            "upload", label, MAX_LIST_BYTES // 2**20, lambda: change_link(OF_ONE_LIST)
        )
    left.button("Check")  # leaving the field for it is what sends the list
    if upload:
        return upload
    return "the pasted list", pasted.encode(errors="replace")


def _assignment() -> Assignment | None:
    """The question to mark against, if a start state has been given."""
    fields = Fields(clears=["page", *PLAYING])
    typed = ask(fields, usual_start="")
    kind = fields.choice("kind", "Kind of walk", KINDS, label_visibility="collapsed")
    if not typed.start.strip():
        say("Give a start state, and each row is marked as an answer.", tone="aside")
        return None
    family, length = typed.read(("page",))
    if length > MAX_BEATS:
        raise LimitError(f"An answer is limited to {MAX_BEATS:,} beats.")
    if reason := family.why_none(length):
        raise JugglingError(f"The question has no answer. {reason}")
    return Assignment(family, length, kind)


def _own_memory() -> Outcomes:
    """What is computed from a list stays with this user's session, and goes when it does."""
    memory: Outcomes = st.session_state.setdefault("list_outcomes", LRUCache(OUTCOMES_A_LIST))
    return memory


def _checked(data: bytes, assignment: Assignment | None, choice: Choice) -> Report:
    """The list's report. If its encoding was guessed, the user may choose another."""
    report = compute(checked_list, data, assignment, choice, kept_in=_own_memory())
    if guessed := report.guessed_encoding:
        names = {code: f"{name} ({code})" for code, name in CODE_PAGES.items()}
        label = "The file does not say its encoding. If names look wrong, choose another."
        codes = [*dict.fromkeys([guessed, *names])]
        code = st.selectbox(
            label,
            codes,
            format_func=lambda each: names.get(each, each),
            on_change=change_link,
            args=[("page", *PLAYING)],
            width=520,
        )
        if code != guessed:
            recoded = data.decode(code, errors="replace").encode()
            return compute(checked_list, recoded, assignment, choice, kept_in=_own_memory())
    return report


def _columns(tables: list[Taken], choice: Choice) -> None:
    """Says which columns were read, and offers the others."""
    for title in choice:
        if title not in ("", NO_NAMES) and not any(table.has(title) for table in tables):
            st.warning("The link names a column that this list does not have, so it was not used.")
    read = [table for table in tables if table.answers] or tables[:1]
    titles = {title: elided(title, 70) for table in tables for title in table.titles}
    first = read[0]
    with st.container(horizontal=True):
        by_line = {} if first.answers else {"": "Not chosen"}
        _column_menu("column", "Answers are in", by_line | titles, first.answers)
        if first.answers and len(titles) > 1:
            names = first.names[0] if len(first.names) == 1 else "" if first.names else NO_NAMES
            both = {} if names else {"": " and ".join(first.names)}
            _column_menu("names", "Names are in", both | titles | {NO_NAMES: "No column"}, names)
    if not first.answers:
        say("No one column was taken for the answers. You can choose one.", tone="aside")
    for table in dict.fromkeys(read):
        if (table.answers, table.names) != (first.answers, first.names):
            answers = quoted([table.answers])
            names = quoted(table.names) if table.names else "no column"
            say("Another sheet has its answers in {}, and names in {}.", answers, names)
        if table.doubt:
            say("<b>Check the column.</b> {}", table.doubt, tone="refusal")


def _column_menu(name: str, label: str, options: dict[str, str], taken: str) -> None:
    """A menu that shows the column taken. Another choice goes into the link as `name`."""
    key = f"column-menu-{name}"

    def save() -> None:
        change_link(["page", *PLAYING], **{name: st.session_state[key] or None})

    st.session_state[key] = taken
    st.selectbox(
        label, options, format_func=options.__getitem__, key=key, on_change=save, width=340
    )


def _marks(report: Report, assignment: Assignment, source: str) -> None:
    """How the class did, with the walks that it found and those that it missed."""
    rows = report.rows
    right = sum(row.is_right for row in rows)
    blank = sum(row.verdict == NO_ANSWER for row in rows)
    wrong = len(rows) - right - blank
    say(
        "<b>{} right</b>, {} wrong and {} with no answer, of {} rows in {}.",
        right,
        wrong,
        blank,
        len(rows),
        source,
    )
    with panel():
        total = compute(Assignment.total, assignment)
        say("The class found <b>{} of the {}</b>.", len(report.found), number_label(total))
        missed = total - len(report.found)
        if report.found:
            _found(report, assignment)
        if missed:
            _missing(report, assignment, missed)


def _found(report: Report, assignment: Assignment) -> None:
    if opened := section("found", "The walks found, and by whom"):
        with opened:
            names = ((walk, elided(", ".join(who), 120)) for walk, who in report.found.items())
            gallery(islice(names, MOST_PICTURED), assignment.family.rules, new_tab=True)


def _missing(report: Report, assignment: Assignment, missed: int) -> None:
    if opened := section("missing", f"The {number_label(missed)} not found"):
        with opened:
            found = frozenset(report.found)
            walks = compute(missing_walks, assignment, found, MOST_PICTURED, kept_in=_own_memory())
            gallery(((walk, "") for walk in walks), assignment.family.rules, new_tab=True)
            if len(walks) < missed:
                say("The first {} are shown.", len(walks), tone="aside")


def _downloads(rows: list[Checked]) -> None:
    cells = [row[:-1] for row in rows]  # every field but the last, `is_right`, is a column
    for label, name, write in (
        ("Download for Excel", "patterns.xlsx", workbook),
        ("Download CSV", "patterns.csv", downloads.csv_file),
    ):
        table = partial(write, COLUMNS_SAVED, cells)
        st.download_button(label, table, name, on_click="ignore")


def _play(row: Checked) -> Play | None:
    """None for a row that cannot be juggled. An open walk needs its start state."""
    if not row.walk:
        return None
    return Play(row.pattern[: MAX_TEXT + 1] if row.start == row.end else row.walk)


def _list_row(row: Checked) -> list[object]:
    """A row opens in a new tab, since an upload would not survive leaving this one."""
    tone = "good" if row.is_right else "bad"
    verdict = html('<span class="{}">{}</span><small>{}</small>', tone, row.verdict, row.notes)
    text = row.pattern[: MAX_TEXT + 1]
    if action := _play(row):
        link = playable(action, html('<b class="walk">{}</b>', elided(text, 90)))
    else:
        link = walk_link(text, new_tab=True) if text else html("")
    ends = (f"⟨{elided(state, 24)}⟩" if state else "" for state in (row.start, row.end))
    name = elided(row.name, 200)
    return [name, link, verdict, row.balls, row.period, *ends, row.ground, row.prime, row.same_as]
