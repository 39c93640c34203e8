"""The app's entry point: `streamlit run streamlit_app.py`."""

import streamlit as st
from starlette.middleware import Middleware

from juggling.app.serving.dialogs import WithoutErrorDialogs
from juggling.app.serving.lifespan import lifespan
from juggling.app.serving.routes import PAGE_SCRIPT, routes
from juggling.app.serving.scripts import WithCompressedScripts

middleware = [Middleware(WithoutErrorDialogs), Middleware(WithCompressedScripts)]
app = st.App(PAGE_SCRIPT, routes=routes(), middleware=middleware, lifespan=lifespan)
