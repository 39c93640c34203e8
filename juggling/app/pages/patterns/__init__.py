"""Patterns: find some, join two, or check a list."""

import streamlit as st

from juggling.app.pages.patterns import check, find, join
from juggling.app.pages.patterns.watching import PLAYING
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.output import panel

TITLES = {"find": "Find", "join": "Join two", "check": "Check a list"}
TOOLS = {"find": find.show, "join": join.show, "check": check.show}


def show() -> None:
    with st.container(key="sheet"), panel():
        tool = Fields(clears=["page", *PLAYING]).choice(
            "tool", "Tool", TITLES, label_visibility="collapsed"
        )
        TOOLS[tool]()
