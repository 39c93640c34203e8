"""A file field that still has its file after a visit to another tab."""

from collections.abc import Callable
from typing import NamedTuple

import streamlit as st

from juggling.app.widgets.output import say
from juggling.support.words import elided


class Upload(NamedTuple):
    """A file, with its name shortened for showing."""

    name: str
    data: bytes


def kept_upload(
    key: str, label: str, most_megabytes: int, on_change: Callable[[], None]
) -> Upload | None:
    """Streamlit empties a file field that is not drawn, and nothing can fill it again.

    So the file is kept in the user's session, and goes when that does.
    """
    kept = f"{key} kept"

    def keep() -> None:
        file = st.session_state[key]
        st.session_state[kept] = Upload(elided(file.name, 60), file.getvalue()) if file else None
        on_change()

    in_field = st.file_uploader(label, key=key, max_upload_size=most_megabytes, on_change=keep)
    upload: Upload | None = st.session_state.get(kept)
    if upload and not in_field:
        with st.container(horizontal=True, vertical_alignment="center"):
            say("Uploaded: {}", upload.name)
            st.button("Remove", on_click=keep)  # it keeps what the field holds, which is nothing
    return upload
