"""Results a page at a time."""

from collections.abc import Callable

import streamlit as st

from juggling.app.widgets.fields import change_link
from juggling.patterns.parsing.fields import read_number

PAGE = 40  # results on each
LAST_PAGE = 100_000


def current_page() -> int:
    return read_number(st.query_params.get("page", "1"), "The page", LAST_PAGE, least=1)


def _turn_to(page: int) -> None:
    change_link(page=page)


def pager(page: int, *, more: bool, turn_to: Callable[[int], None] = _turn_to) -> None:
    """Prev and Next, unless everything fits on one page. `more` says that another follows."""
    if page > 1 or more:
        with st.container(horizontal=True):
            st.button("‹ Prev", on_click=turn_to, args=(page - 1,), disabled=page == 1)
            st.button("Next ›", on_click=turn_to, args=(page + 1,), disabled=not more)
