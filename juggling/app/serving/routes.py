"""The addresses that the app adds to Streamlit's server.

A stage posts its requests here, because a Streamlit rerun would add much to the cost of each click.
"""

from http import HTTPStatus
from pathlib import Path

import streamlit as st
from anyio import CapacityLimiter, to_thread
from starlette.requests import Request
from starlette.responses import FileResponse, PlainTextResponse, Response
from starlette.routing import Route

from juggling.app.jobs import clicks
from juggling.app.jobs.pool import BusyError
from juggling.app.serving import light_page, scripts
from juggling.app.serving.hostings import STAGE_PATH
from juggling.stage.board.sharing import LIGHT_PATH
from juggling.stage.protocol import UnreadableError
from juggling.support.errors import JugglingError

PAGE_SCRIPT = Path(__file__).with_name("page_script.py")
ICON_PATH = "favicon.png"  # where Streamlit's page looks for its icon
ICON_FILE = Path(__file__).with_name("icon.svg")
JSON = "application/json"
MOST_REQUEST_BYTES = 2 * 2**20  # a player sends under half of this, even with the longest walks

# A request that waits for a worker holds its thread. These threads are apart from those with which
# Streamlit serves its files, so a slow request cannot delay a page.
_threads = CapacityLimiter(200)


def routes() -> list[Route]:
    base = st.get_option("server.baseUrlPath").strip("/")
    prefix = f"/{base}/" if base else "/"
    return [
        Route(
            prefix + STAGE_PATH, _answer_stage, methods=["POST"], max_body_size=MOST_REQUEST_BYTES
        ),
        Route(prefix + LIGHT_PATH, light_page.send_explore),
        Route(f"{prefix}{LIGHT_PATH}/learn", light_page.send_learn),
        Route(prefix + "api/player/{name}", scripts.send_player),
        Route(prefix + ICON_PATH, _send_icon),
    ]


async def _send_icon(_: Request) -> Response:
    # Streamlit's own `page_icon` imports NumPy and Pillow, which would delay the first picture.
    return FileResponse(ICON_FILE)


async def _answer_stage(request: Request) -> Response:
    # A browser lets another site's page post JSON only if the server agrees, and this one does not.
    if request.headers.get("content-type") != JSON:
        return PlainTextResponse("The request must be JSON.", HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
    body = await request.body()
    listening = st.get_option("server.address")
    try:
        scene = await to_thread.run_sync(clicks.answer, body, listening, limiter=_threads)
    except UnreadableError as error:
        return PlainTextResponse(str(error), HTTPStatus.BAD_REQUEST)
    except BusyError as error:  # the player sends it again
        return PlainTextResponse(str(error), HTTPStatus.SERVICE_UNAVAILABLE)
    except JugglingError as error:
        return PlainTextResponse(str(error), HTTPStatus.INTERNAL_SERVER_ERROR)
    return Response(scene, media_type=JSON)
