"""The addresses that the app adds to Streamlit's server.

A stage posts its requests here, because a Streamlit rerun would add much to the cost of each click.
"""

from pathlib import Path

import streamlit as st
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from juggling.app.serving import light_page, live, scripts
from juggling.app.serving.posts import JSON, answered, post_route
from juggling.lessons.playing.hostings import STAGE_PATH
from juggling.lessons.playing.protocol import read_request
from juggling.stage.board.sharing import LIGHT_PATH
from juggling.stage.bundle import FRONTEND

PAGE_SCRIPT = Path(__file__).with_name("page_script.py")
ICON_PATH = "favicon.png"  # where Streamlit's page looks for its icon
ICON_FILE = FRONTEND / "icon.svg"


def routes() -> list[Route]:
    base = st.get_option("server.baseUrlPath").strip("/")
    prefix = f"/{base}/" if base else "/"
    return [
        post_route(prefix + STAGE_PATH, _answer_stage),
        *live.routes(prefix),
        Route(prefix + LIGHT_PATH, light_page.send_explore),
        Route(f"{prefix}{LIGHT_PATH}/learn", light_page.send_learn),
        Route(prefix + scripts.player_path(), scripts.send_player),
        Route(prefix + ICON_PATH, _send_icon),
    ]


async def _send_icon(_: Request) -> Response:
    # Streamlit's own `page_icon` imports NumPy and Pillow, which would delay the first picture.
    return FileResponse(ICON_FILE)


async def _answer_stage(_: Request, body: bytes) -> Response:
    reply = await answered(read_request(body))
    return Response(reply.json, media_type=JSON)
