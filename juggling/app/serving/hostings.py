"""What Explore, Learn and live lessons tell their stages, on whichever page."""

import os
from contextlib import suppress

import streamlit as st
from msgspec.structs import replace

from juggling.lessons.playing.data import LessonBoard, Progress
from juggling.patterns.library import PAPER_EXAMPLE
from juggling.stage.board.host import Host, read_site
from juggling.stage.board.links import LINK_KEYS
from juggling.stage.scenes.data import BoardData, Hosting
from juggling.stage.scenes.frame import Frame
from juggling.support.errors import JugglingError

STAGE_PATH = "api/stage"
LEARN = Hosting(STAGE_PATH, LessonBoard({}, lesson=Progress({})), Frame(), keys=(), page="learn")


def host(given_site: str = "") -> Host:
    """The launcher's --site comes before the site that was given in the user's browser."""
    site = ""
    with suppress(JugglingError):  # both were checked as they were given
        site = read_site(os.environ.get("JUGGLING_SITE") or given_site)
    return Host(listening=st.get_option("server.address"), site=site)


def explore() -> Hosting:
    walk = os.environ.get("JUGGLING_WALK", PAPER_EXAMPLE)  # the launcher's argument
    return Hosting(STAGE_PATH, BoardData({}, opening={"walk": walk}), Frame(), LINK_KEYS)


def live(code: str) -> Hosting:
    return replace(LEARN, route=f"live/{code}/stage", page=f"live/{code}", live=code)
