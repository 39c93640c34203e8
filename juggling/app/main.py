"""The frame around the pages."""

from importlib import import_module

import streamlit as st

from juggling.app.widgets.components import component, source
from juggling.app.widgets.fields import change_link, is_presenting
from juggling.figures.writers.svg import palette_css

PAGES = ("explore", "count", "patterns", "learn")


def _page(name: str) -> st.Page:
    def show() -> None:  # imported when opened: Explore should not wait for the others' libraries
        import_module(f"juggling.app.pages.{name}").show()

    return st.Page(show, title=name.title(), url_path=name, default=name == PAGES[0])


def main() -> None:
    """Draws the navigation, and then the page that the address names."""
    pages = [_page(name) for name in PAGES]
    current = st.navigation(pages, position="hidden")
    st.set_page_config(f"{current.title} · Juggling", layout="wide")
    # On Explore, the stage presents itself.
    is_explore = current.title == pages[0].title
    presenting = is_presenting() and not is_explore
    sheets = ["page.css", "lesson.css"]
    if presenting:
        sheets.append("present.css")
    st.html(f"<style>{palette_css('.stApp')}{''.join(map(source, sheets))}</style>")
    with st.container(horizontal=True, gap="xxsmall", key="navigation"):
        if is_explore:  # on a phone, the stage's field takes the place of the row of pages
            with st.container(key="pages", width="content"), st.popover("☰"):
                for page in pages[1:]:
                    st.page_link(page)
        for page in pages:
            with st.container(key="here" if page.title == current.title else None, width="content"):
                st.page_link(page, query_params={"present": "1"} if presenting else None)
        if not is_explore:
            label, value = ("Exit", None) if presenting else ("Present", 1)
            st.button(label, key="present", on_click=change_link, kwargs={"present": value})
        with st.container(key="tabs"):
            component("saving")(key="saving")
            component("tabs")(key="tab-memory")
    current.run()
