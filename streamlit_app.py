"""The app's entry point: `streamlit run streamlit_app.py`."""

import streamlit as st
from starlette.middleware import Middleware

from juggling.app.serving.dialogs import WithoutErrorDialogs
from juggling.app.serving.lifespan import lifespan
from juggling.app.serving.routes import PAGE_SCRIPT, routes

middleware = [Middleware(WithoutErrorDialogs)]
app = st.App(PAGE_SCRIPT, routes=routes(), middleware=middleware, lifespan=lifespan)
