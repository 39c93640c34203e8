"""Saying how each file was read, and offering other ways. The choices are kept in the link.

A choice for one file has that file's fingerprint after its name, as in `column.1a2b3c4d`. So it
outlasts adding another file. With no fingerprint, it is for them all.
"""

import streamlit as st

from juggling.app.jobs.list_reports import FileRead, GivenFile
from juggling.app.widgets.fields import change_link
from juggling.app.widgets.linked_list import fingerprint
from juggling.app.widgets.output import say
from juggling.app.widgets.watching import PLAYING
from juggling.lessons.homework.collecting import SentFile
from juggling.patterns.lists.columns import NO_NAMES
from juggling.patterns.lists.decoding import CODE_PAGES
from juggling.patterns.lists.entries import Choice
from juggling.patterns.lists.separators import SEPARATOR_NAMES
from juggling.support.words import elided

# What no longer makes sense once each is changed.
DEPENDENTS = {
    "worksheet": ("column", "names", "decided"),
    "separator": ("column", "names", "decided"),
    "column": ("decided",),
    "names": (),
    "encoding": ("column", "names"),
}


def as_chosen(file: SentFile) -> GivenFile:
    name, data = file
    key = fingerprint(data)

    def chosen(what: str) -> str:
        return st.query_params.get(f"{what}.{key}", st.query_params.get(what, ""))

    encoding = chosen("encoding").replace("-", "_")
    choice = Choice(
        separator=chosen("separator"),
        column=chosen("column"),
        names=chosen("names"),
        encoding=encoding if encoding in CODE_PAGES else "",
        sheet=chosen("worksheet"),
    )
    return GivenFile(name, data, key, choice, st.query_params.get(f"decided.{key}", ""))


def of_lists(files: list[FileRead]) -> None:
    for at, file in enumerate(files):
        if file.problem:
            say("In {}: {}", file.name, file.problem, tone="refusal")
        with st.container(horizontal=True, vertical_alignment="bottom", key=f"inputs-read-{at}"):
            if len(files) > 1:
                with st.container(width=160):
                    say("<b>{}</b>", file.name, tone="aside")
            _menus(file)


def _menus(file: FileRead) -> None:
    taken = file.taken
    columns = {
        title: elided(f"{title}: {example}" if title.startswith("Column ") else title, 70)
        for title, example in file.columns.items()
    }
    if len(file.sheets) > 1:
        _menu("worksheet", file.key, "Sheet", {each: each for each in file.sheets}, taken.sheet)
    if taken.separator:
        separators = {str(each): name for each, name in SEPARATOR_NAMES.items()}
        _menu("separator", file.key, "Separator", separators, str(taken.separator))
    if len(columns) > 1 or (columns and not taken.column):
        _menu("column", file.key, "Patterns are in", columns, taken.column)
    if len(columns) > 1 and taken.column:
        names = taken.names or NO_NAMES
        options = {names: names} | columns | {NO_NAMES: "No column"}
        _menu("names", file.key, "Names are in", options, names)
    if file.may_be_garbled:
        _menu("encoding", file.key, "Encoding", CODE_PAGES, taken.encoding)


def of_hand_ins(sentences: list[str], titles: list[str]) -> None:
    if titles:
        options = {"": "The likeliest column"} | {title: elided(title, 70) for title in titles}
        chosen = st.query_params.get("names", "")
        with st.container(key="inputs-columns"):
            _menu("names", "", "Names are in", options, chosen if chosen in titles else "")
    for sentence in sentences:
        say("{}", sentence, tone="aside")


def _menu(what: str, file_key: str, label: str, options: dict[str, str], taken: str) -> None:
    """A menu that shows what was taken. Another choice goes into the link."""
    name = f"{what}.{file_key}" if file_key else what
    key = f"menu of {name}"

    def save() -> None:
        if key in st.session_state:  # a menu that has been replaced may still report
            dependents = (f"{each}.{file_key}" for each in DEPENDENTS[what])
            change_link(["page", *PLAYING, *dependents], **{name: st.session_state[key] or None})

    st.session_state[key] = taken if taken in options else None
    st.selectbox(
        label,
        options,
        index=None if taken not in options else 0,
        format_func=options.__getitem__,
        placeholder="Choose one",
        key=key,
        on_change=save,
        width=250,
    )
