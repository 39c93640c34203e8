"""Learn: the tour and the exercises, which are wholly a stage, and the page for teachers."""

import streamlit as st

from juggling.app.pages.learn import teacher
from juggling.app.widgets.stage import mount
from juggling.lessons.playing.hostings import LEARN


def show() -> None:
    if st.query_params.get("part") == "homework":
        teacher.show()
    else:
        mount("learn", LEARN)
