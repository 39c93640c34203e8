"""Patterns: find some, join two, or check a list."""

import streamlit as st

from juggling.app.pages.patterns import check, find, join
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import panel


def show() -> None:
    tools = {"find": "Find", "join": "Join two", "check": "Check a list"}
    with st.container(key="sheet"), panel():
        tool = Fields(clears=["page"]).choice("tool", "Tool", tools, label_visibility="collapsed")
        {"find": find.show, "join": join.show, "check": check.show}[tool]()
