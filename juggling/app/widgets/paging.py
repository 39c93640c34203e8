"""Results a page at a time."""

import streamlit as st

from juggling.app.widgets.fields import change_link
from juggling.patterns.parsing.fields import read_number

PAGE = 40  # results on each
LAST_PAGE = 100_000


def current_page() -> int:
    return read_number(st.query_params.get("page", "1"), "The page", LAST_PAGE, least=1)


def pager(page: int, *, more: bool) -> None:
    """Prev and Next, unless everything fits on one page. `more` says that another follows."""
    if page > 1 or more:
        with st.container(horizontal=True):
            st.button("‹ Prev", on_click=change_link, kwargs={"page": page - 1}, disabled=page == 1)
            st.button("Next ›", on_click=change_link, kwargs={"page": page + 1}, disabled=not more)
