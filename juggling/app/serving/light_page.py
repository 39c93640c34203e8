"""The light pages: the player with no Streamlit round it, which a phone opens in seconds."""

from pathlib import Path
from string import Template

import msgspec
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from juggling.app.serving import hostings
from juggling.app.serving.scripts import player_path
from juggling.figures.writers.svg import palette_css
from juggling.stage.bundle import in_script
from juggling.stage.scenes.data import Hosting

TEMPLATE = Template(Path(__file__).with_name("light_page.html").read_text(encoding="utf-8"))


async def send_explore(_: Request) -> Response:
    return page(hostings.explore(), root="./", door="")


async def send_learn(request: Request) -> Response:
    if request.query_params.get("part") == "homework":  # only the full app has it
        return RedirectResponse(f"../learn?{request.url.query}")
    return page(hostings.LEARN, root="../", door="learn")


def page(hosting: Hosting, root: str, door: str) -> Response:
    """Its addresses are relative to the app's `root`. `door` is its page in the full app."""
    text = TEMPLATE.substitute(
        root=root,
        page=hosting.page,
        door=door,
        player=player_path(),
        palette=palette_css(":root"),
        hosting=in_script(msgspec.json.encode(hosting).decode()),
    )
    return HTMLResponse(text, headers={"Cache-Control": "no-cache"})
