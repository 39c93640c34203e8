"""The frame around the pages."""

import gc
from importlib import import_module

import streamlit as st

from juggling.app.widgets.components import source
from juggling.figures.writers.svg import palette_css

PAGES = ("explore", "count", "patterns", "learn")

# A scene is thousands of short-lived objects. At the default threshold, the collector would run
# many times in each click.
gc.set_threshold(50_000, 20, 20)


def _page(name: str) -> st.Page:
    def show() -> None:  # imported when opened: Explore should not wait for the others' libraries
        import_module(f"juggling.app.pages.{name}").show()

    return st.Page(show, title=name.title(), url_path=name, default=name == PAGES[0])


def main() -> None:
    pages = [_page(name) for name in PAGES]
    current = st.navigation(pages, position="hidden")
    st.set_page_config(f"{current.title} · Juggling", layout="wide")
    st.html(f"<style>.stApp{{{palette_css()}}}{source('page.css')}</style>")
    with st.container(horizontal=True, gap="xxsmall", key="navigation"):
        for page in pages:
            with st.container(key="here" if page.title == current.title else None, width="content"):
                st.page_link(page)
    current.run()
    st.set_page_config(page_icon=source("icon.svg"))  # last, as it makes Streamlit import NumPy
