"""The light pages: the player with no Streamlit round it, which a phone opens in seconds."""

from pathlib import Path
from string import Template

import msgspec
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from juggling.app.serving import hostings
from juggling.app.serving.scripts import player_path
from juggling.lessons.playing.hostings import LEARN
from juggling.stage.bundle import in_script
from juggling.stage.page import page_text
from juggling.stage.scenes.data import Hosting

SCRIPTS = Template(Path(__file__).with_name("light_scripts.html").read_text(encoding="utf-8"))


async def send_explore(_: Request) -> Response:
    return page(hostings.explore(), root="./", door="")


async def send_learn(request: Request) -> Response:
    if request.query_params.get("part") == "homework":  # only the full app has it
        return RedirectResponse(f"../learn?{request.url.query}")
    return page(LEARN, root="../", door="learn")


def page(hosting: Hosting, root: str, door: str) -> Response:
    """Its addresses are relative to the app's `root`. `door` is its page in the full app."""
    json = in_script(msgspec.json.encode(hosting).decode())
    text = page_text(
        hosting,
        root=root,
        head='<link rel="icon" href="favicon.png">',
        links=f'<a href="./{door}"><span>Open the full app</span></a>',
        scripts=SCRIPTS.substitute(player=player_path(), hosting=json),
    )
    return HTMLResponse(text, headers={"Cache-Control": "no-cache"})
