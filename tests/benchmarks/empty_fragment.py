"""The baseline for a click: a fragment that only echoes a number."""

import streamlit as st

ECHO = """
export default function ({ data, setStateValue }) {
  window.echoed?.();
  window.echo = () => setStateValue("n", data + 1);
}
"""


@st.fragment
def echo():
    number = (st.session_state.get("echo") or {}).get("n") or 0
    component(data=number, key="echo", on_n_change=lambda: None)


component = st.components.v2.component("echo", js=ECHO)
echo()
