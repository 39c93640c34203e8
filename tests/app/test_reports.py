"""How a page hears of the changes that the user makes on its stage."""

import pytest
from streamlit.testing.v1 import AppTest

from juggling.app.widgets.components import component
from juggling.app.widgets.stage import Report


def lesson():
    import streamlit as st

    from juggling.app.widgets.stage import stage
    from juggling.stage.board.links import LINK_KEYS, board_of
    from juggling.stage.scenes.frame import Frame

    opening = board_of({"walk": st.selectbox("Step", ["531", "441"])})
    st.text(stage("lesson", opening, Frame(), LINK_KEYS).document.text)


@pytest.fixture
def page():
    component.cache_clear()  # each AppTest has its own register of components
    yield AppTest.from_function(lesson, default_timeout=60).run()
    component.cache_clear()


def edition(page):
    return page.session_state["lesson edition"].number


def report(page, walk, started_from):
    page.session_state["lesson report"] = Report(1, started_from, {"walk": walk})
    page.run()


def test_a_report_changes_the_pages_board_and_does_not_reopen_the_stage(page):
    first = edition(page)
    report(page, "5313", first)
    assert (page.text[0].value, edition(page)) == ("5313", first)
    page.run()
    assert (page.text[0].value, edition(page)) == ("5313", first)


def test_a_report_about_the_step_before_is_dropped(page):
    first = edition(page)
    page.selectbox[0].select("441").run()
    assert edition(page) != first
    report(page, "5313", first)
    assert page.text[0].value == "441"
    assert "walk" not in page.query_params
