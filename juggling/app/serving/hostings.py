"""What Explore, Learn and live lessons tell their stages, on whichever page."""

import os
from contextlib import suppress

import streamlit as st
from msgspec.structs import replace

from juggling.lessons.playing.hostings import LEARN, explore_from
from juggling.stage.board.host import Host, read_site
from juggling.stage.scenes.data import Hosting
from juggling.support.errors import JugglingError


def host(given_site: str = "") -> Host:
    """The launcher's --site comes before the site that was given in the user's browser."""
    site = ""
    with suppress(JugglingError):  # both were checked as they were given
        site = read_site(os.environ.get("JUGGLING_SITE") or given_site)
    return Host(listening=st.get_option("server.address"), site=site)


def explore() -> Hosting:
    return explore_from(os.environ.get("JUGGLING_WALK"))  # the launcher's argument


def live(code: str) -> Hosting:
    return replace(LEARN, route=f"live/{code}/stage", page=f"live/{code}", live=code)
