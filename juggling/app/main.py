"""The frame around the pages."""

from importlib import import_module

import streamlit as st

from juggling.app.widgets.components import component, source
from juggling.app.widgets.fields import change_link, is_presenting
from juggling.figures.writers.svg import palette_css
from juggling.stage.board.sharing import PAGES_OF_WIDGETS

PAGES = ("explore", "count", "patterns", "learn")


def _page(name: str) -> st.Page:
    def show() -> None:  # imported when opened: Explore should not wait for the others' libraries
        import_module(f"juggling.app.pages.{name}").show()

    return st.Page(show, title=name.title(), url_path=name, default=name == PAGES[0])


def _claim_address(page: str) -> None:
    """A field of the page that was just left may have written its link under this page's name."""
    if st.session_state.setdefault("page", page) != page:
        st.session_state["page"] = page
        st.query_params.from_dict(st.query_params.to_dict())


def main() -> None:
    """Draws the navigation, and then the page that the address names."""
    pages = [_page(name) for name in PAGES]
    current = st.navigation(pages, position="hidden")
    st.set_page_config(f"{current.title} · Juggling", layout="wide")
    _claim_address(current.title)
    is_explore = current.title == "Explore"
    is_lesson = current.title == "Learn" and st.query_params.get("part") != "homework"
    is_stage = is_explore or is_lesson  # it presents itself
    presenting = is_presenting() and not is_stage
    sheets = ["page.css", "teacher.css"]
    if presenting:
        sheets.append("present.css")
    palette = palette_css(".stApp, .stDialog, [data-testid=stPopoverBody]")
    st.html(f"<style>{palette}{''.join(map(source, sheets))}</style>")
    with st.container(horizontal=True, gap="xxsmall", key="navigation"):
        if is_explore:  # on a phone, the stage's field takes the place of the row of pages
            with st.container(key="pages", width="content"), st.popover("☰"):
                for page in pages[1:]:
                    st.page_link(page)
        for page in pages:
            with st.container(key="here" if page.title == current.title else None, width="content"):
                st.page_link(page, query_params={"present": "1"} if presenting else None)
        if not is_stage:
            label, value = ("Exit", None) if presenting else ("Present", 1)
            st.button(label, key="present", on_click=change_link, kwargs={"present": value})
        # The teacher's own address shows the answers, so that page hands out another link.
        if current.url_path in PAGES_OF_WIDGETS and st.button("Share", key="share"):
            import_module("juggling.app.widgets.sharing").share_this_page()
        with st.container(key="tabs"):
            component("copying")(key="copying")
            component("tabs")(key="tab-memory")
            if not is_stage:
                component("presenting")(data=presenting, key="presenting")
    current.run()
