"""The address of a teacher's published site. Their browser keeps it, and links then lead there."""

import time
from contextlib import suppress

import msgspec
import streamlit as st

from juggling.app.serving import hostings
from juggling.app.widgets.components import component
from juggling.app.widgets.output import say
from juggling.stage.board.host import read_site
from juggling.support.errors import JugglingError

KEY = "site"
FIELD = "site's address"


class _Kept(msgspec.Struct, frozen=True):
    address: str = ""
    saved: float = 0


def _kept() -> _Kept:
    kept: _Kept = st.session_state.get("kept site", _Kept())
    return kept


def given_site() -> str:
    return _kept().address


def keep_site_in_browser() -> None:
    def take_answer() -> None:
        with suppress(msgspec.ValidationError):
            st.session_state["kept site"] = msgspec.convert(st.session_state[KEY]["found"], _Kept)
            st.session_state[FIELD] = given_site()

    component("site")(data=msgspec.json.encode(_kept()), key=KEY, on_found_change=take_answer)


def _take_typed() -> None:
    with suppress(JugglingError):  # the field says why, and keeps what was typed
        address = read_site(st.session_state[FIELD])
        st.session_state["kept site"] = _Kept(address, max(time.time(), _kept().saved + 1))


def site_field() -> None:
    with st.expander("Your published site"):
        if site := hostings.host().site:
            say("Links for the class lead to {}, which was given with --site.", site)
            return
        say(
            "<code>juggling publish site</code> writes a folder that works with this app closed. "
            "Upload it, and give its address here. This browser remembers it."
        )
        st.session_state.setdefault(FIELD, given_site())
        typed = st.text_input(
            "The site’s address", key=FIELD, on_change=_take_typed, placeholder="https://"
        )
        try:
            if site := read_site(typed):
                say("Links, QR codes and frames for the class now lead to {}", site, tone="aside")
        except JugglingError as error:
            say("{}", error, tone="refusal")
