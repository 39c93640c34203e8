"""A pasted list, kept by its tab. A short one may also stand in the address's fragment.

Streamlit knows only the query. That holds the list's fingerprint, and a session that does not
know the fingerprint asks the browser for the list.
"""

import hashlib
from urllib.parse import urlencode

import msgspec
import streamlit as st

from juggling.app.widgets.components import component

LONGEST_LINKED_LIST = 2_000
LONGEST_KEPT_LIST = 1_000_000  # the tab's storage must have room for unsent clicks too
KEY = "linked list"


def fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]


def _known_lists() -> dict[str, str]:
    """By their fingerprints. One that the browser did not have either is empty."""
    known: dict[str, str] = st.session_state.setdefault("linked lists", {})
    return known


def remember_list(text: str) -> str:
    """Returns what the query must hold as `pasted`."""
    name = fingerprint(text.encode(errors="replace"))
    _known_lists()[name] = text
    return name


def linked_list(*, may_be_linked: bool) -> str | None:
    """The list that the address names. It is None while the browser is being asked."""
    name = st.query_params.get("pasted", "")
    if not name:
        return st.query_params.get("list", "") if may_be_linked else ""

    def take_answer() -> None:
        remember_list(str(st.session_state[KEY]["found"]["text"]))
        _known_lists().setdefault(name, "")

    text = _known_lists().get(name)
    data = {
        "name": name,
        "text": text if len(text or "") <= LONGEST_KEPT_LIST else "",
        "isLinked": may_be_linked and len(text or "") <= LONGEST_LINKED_LIST,
        # Streamlit drops the fragment when it writes the query, so each new query is new data.
        "query": st.query_params.to_dict(),
    }
    component("linked-list")(data=msgspec.json.encode(data), key=KEY, on_found_change=take_answer)
    return text


def list_fragment() -> str:
    """What follows # in a link to Check a list."""
    text = _known_lists().get(st.query_params.get("pasted", ""), "")
    is_linked = 0 < len(text) <= LONGEST_LINKED_LIST
    return urlencode({"list": text}, errors="replace") if is_linked else ""
