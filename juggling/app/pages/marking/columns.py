"""Saying how the files were read, and offering other ways. The choices are kept in the link."""

import streamlit as st

from juggling.app.widgets.fields import change_link
from juggling.app.widgets.output import say
from juggling.app.widgets.watching import PLAYING
from juggling.patterns.lists.columns import NO_NAMES, PLAIN_LIST, Choice, Taken, quoted
from juggling.patterns.lists.decoding import CODE_PAGES
from juggling.support.words import elided


def choice() -> Choice:
    return Choice(st.query_params.get("column", ""), st.query_params.get("names", ""))


def encoding() -> str:
    code = st.query_params.get("encoding", "")
    return code if code in CODE_PAGES else ""


def of_lists(tables: list[Taken], guessed_encoding: str) -> None:
    with st.container(horizontal=True, key="inputs-columns"):
        if tables:
            _menus_of_tables(tables)
        if guessed_encoding:
            names = {code: f"{name} ({code})" for code, name in CODE_PAGES.items()}
            options = {guessed_encoding: guessed_encoding} | names
            _menu("encoding", "The encoding was guessed", options, encoding() or guessed_encoding)
    for title in choice():
        is_column = title not in ("", NO_NAMES, PLAIN_LIST)
        if is_column and not any(table.has(title) for table in tables):
            st.warning("The link names a column that this list does not have, so it was not used.")
    read = [table for table in tables if table.answers]
    for table in dict.fromkeys(read):
        if (table.answers, table.names) != (read[0].answers, read[0].names):
            names_in = quoted(table.names) if table.names else "no column"
            answers = quoted([table.answers])
            say("Another table has its answers in {}, and names in {}.", answers, names_in)
        if table.doubt:
            say("<b>Check the column.</b> {}", table.doubt, tone="refusal")


def _menus_of_tables(tables: list[Taken]) -> None:
    first = next((table for table in tables if table.answers), tables[0])
    titles = {title: elided(title, 70) for table in tables for title in table.titles}
    options = titles | {PLAIN_LIST: "No column: a plain list"}
    _menu("column", "Answers are in", options, first.answers or PLAIN_LIST)
    if first.answers and len(titles) > 1:
        both = {"": " and ".join(first.names)} if len(first.names) > 1 else {}
        taken = "" if both else next(iter(first.names), NO_NAMES)
        _menu("names", "Names are in", both | titles | {NO_NAMES: "No column"}, taken)


def of_hand_ins(sentences: list[str], titles: list[str]) -> None:
    if titles:
        options = {"": "The likeliest column"} | {title: elided(title, 70) for title in titles}
        chosen = choice().names
        with st.container(key="inputs-columns"):
            _menu("names", "Names are in", options, chosen if chosen in titles else "")
    for sentence in sentences:
        say("{}", sentence, tone="aside")


def _menu(name: str, label: str, options: dict[str, str], taken: str) -> None:
    """A menu that shows what was taken. Another choice goes into the link as `name`."""
    key = f"menu of {name}"

    def save() -> None:
        change_link(["page", *PLAYING], **{name: st.session_state[key] or None})

    st.session_state[key] = taken
    st.selectbox(
        label, options, format_func=options.__getitem__, key=key, on_change=save, width=340
    )
