"""The baseline for launch."""

import streamlit as st

st.write("One line")
