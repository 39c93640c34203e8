"""Giving the answers. The fields are put away while a table is shown, so it cannot be stale.

A paste is kept by its tab, and uploads in the user's session. The link says how many those were,
so that a new session, after a reload or a restart, can tell that it has lost them.
"""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from juggling.app.widgets.fields import change_link
from juggling.app.widgets.linked_list import fingerprint, linked_list, remember_list
from juggling.app.widgets.output import say
from juggling.app.widgets.watching import PLAYING
from juggling.lessons.homework.collecting import SentFile
from juggling.support.limits import MAX_LIST_BYTES
from juggling.support.words import elided, joined

PASTED = "the pasted text"
LOST = (
    "What you gave is no longer here: an upload lasts until a reload, a restart or a long sleep, "
    "and a paste as long as its tab. Give it again."
)
UPLOAD_LOST = "The server has lost any uploads, at a restart or in a long sleep. Choose them again."


class Door(NamedTuple):
    """One of the two pages that lead here."""

    key: str
    label: str
    example: str
    button: str
    is_linked: bool  # whether a short paste goes in the link. Hand-ins have names, and never do


@dataclass
class _Given:
    uploads: list[SentFile] = field(default_factory=list)
    is_being_changed: bool = False
    warning: str = ""
    was_asked: bool = False  # if not, the form that is submitted was drawn by a session now lost
    rounds: int = 0  # a file field can be emptied only by drawing a new one


def given_files(door: Door) -> tuple[SentFile, ...]:
    """What has been submitted. If nothing has, or it is being changed, this draws the fields."""
    given: _Given = st.session_state.setdefault(f"{door.key} given", _Given())
    pasted = linked_list(may_be_linked=door.is_linked)
    if pasted is None:
        return ()
    files = _told_apart(given.uploads)
    if pasted:
        files.append(_as_file(pasted))
    is_lost = "given" in st.query_params and not given.uploads
    is_lost |= "pasted" in st.query_params and not pasted
    if is_lost or given.is_being_changed or not files:
        _ask(door, given, pasted)
        if warning := given.warning or (LOST if is_lost else ""):
            say("{}", warning, tone="refusal")
        return ()
    with st.container(horizontal=True, vertical_alignment="center", key="inputs-given"):
        st.button("‹ Change or add", on_click=setattr, args=(given, "is_being_changed", True))
        say("From {}.", elided(joined(name for name, _ in files), 300), tone="aside")
    return tuple(files)


def _as_file(pasted: str) -> SentFile:
    """It is marked as UTF-8, so that its encoding is not guessed."""
    return PASTED, pasted.encode("utf-8-sig", errors="replace")


def _told_apart(files: list[SentFile]) -> list[SentFile]:
    """Files that share a name are marked by their content, so their order does not matter."""
    uses = Counter(name for name, _ in files)
    return [
        (f"{name} ({fingerprint(data)})" if uses[name] > 1 else name, data) for name, data in files
    ]


def _ask(door: Door, given: _Given, pasted: str) -> None:
    """A form sends all its fields at once, and waits for an upload to finish."""
    paste_key = f"{door.key} paste"
    upload_key = f"{door.key} upload {given.rounds}"
    with st.form(door.key, border=False, enter_to_submit=False):
        left, right = st.columns(2)
        left.text_area(door.label, pasted, placeholder=door.example, key=paste_key)
        right.file_uploader(
            "Or upload text, mails, CSV, TSV, .xlsx or .jml",
            accept_multiple_files=True,
            max_upload_size=MAX_LIST_BYTES // 2**20,
            key=upload_key,
        )
        for number, (name, _) in enumerate(_told_apart(given.uploads)):
            as_code = name.replace("`", "")  # so that Markdown leaves it alone
            right.checkbox(f"Keep `{as_code}`", value=True, key=f"{upload_key} {number}")
        is_submitted = st.form_submit_button(door.button, type="primary")
    if is_submitted:
        _take(given, paste_key, upload_key)
        st.rerun()
    given.was_asked = True


def _take(given: _Given, paste_key: str, upload_key: str) -> None:
    state = st.session_state
    chosen = state.get(upload_key) or []
    arrived = [each for each in chosen if isinstance(each, UploadedFile)]
    kept = [file for at, file in enumerate(given.uploads) if state.get(f"{upload_key} {at}", True)]
    new = [(elided(each.name, 60), each.getvalue()) for each in arrived]
    uploads = list(dict.fromkeys(kept + new))
    text = state.get(paste_key, "")
    text = text if text.strip() else ""
    given.uploads = uploads
    given.rounds += 1
    given.warning = ""
    if len(arrived) < len(chosen) or not given.was_asked:
        given.warning = UPLOAD_LOST
    elif not (uploads or text):
        given.warning = "Paste something, or upload a file."
    given.is_being_changed = bool(given.warning)
    keys = {fingerprint(data) for _, data in [*uploads, _as_file(text)]}
    of_other_files = [name for name in st.query_params if name.partition(".")[2] not in {"", *keys}]
    dropped = ("list", "page", *PLAYING, *of_other_files)
    pasted = remember_list(text) if text else None
    change_link(dropped, pasted=pasted, given=len(uploads) or None)
