"""Patterns: find some, join two, or check a list."""

import streamlit as st

from juggling.app.pages import marking
from juggling.app.pages.patterns import find, join
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import panel
from juggling.app.widgets.watching import PLAYING

TITLES = {"find": "Find", "join": "Join two", "check": "Check a list"}
TOOLS = {"find": find.show, "join": join.show, "check": marking.check_a_list}

# More than one tool has a parameter of each of these names, and each keeps its own value.
SHARED_NAMES = ("capacity", "max_throw", "page")


class _ToolChoice(Fields):
    """While another tool is shown, Find's `capacity` waits in the link as `find_capacity`."""

    def save(self) -> None:
        link = st.query_params
        left = link["tool"] if link.get("tool") in TOOLS else "find"
        chosen = self.held()["tool"]
        if chosen == left or chosen not in TOOLS:
            return
        changes: dict[str, str | None] = {"tool": chosen}
        for name in SHARED_NAMES:
            changes[f"{left}_{name}"] = link.get(name)
            changes[name] = link.get(f"{chosen}_{name}")
            changes[f"{chosen}_{name}"] = None
        change_link(PLAYING, **changes)


def show() -> None:
    with st.container(key="sheet"), panel():
        tool = _ToolChoice().choice("tool", "Tool", TITLES, label_visibility="collapsed")
        if tool != "check":
            marking.put_away(marking.CHECK)
        TOOLS[tool]()
