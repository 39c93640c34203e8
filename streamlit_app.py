"""The app's entry point: `streamlit run streamlit_app.py`."""

import streamlit as st

from juggling.app.serving.lifespan import lifespan
from juggling.app.serving.routes import PAGE_SCRIPT, routes

app = st.App(PAGE_SCRIPT, routes=routes(), lifespan=lifespan)
