"""The addresses of live lessons. All of one lesson's traffic goes under /live/CODE."""

from asyncio import CancelledError
from http import HTTPStatus
from pathlib import Path
from string import Template

import msgspec
from markupsafe import escape
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from juggling.app.jobs.pool import BusyError
from juggling.app.serving import hostings, light_page
from juggling.app.serving.posts import JSON, answered, post_route
from juggling.figures.writers.svg import palette_css
from juggling.lessons.live.rooms import Rooms, Visitor, code_of, tidy_code
from juggling.lessons.playing.protocol import read_request
from juggling.stage.protocol import UnreadableError
from juggling.support.errors import JugglingError

CODE_PAGE = Template(Path(__file__).with_name("code_page.html").read_text(encoding="utf-8"))
NEW = "new"  # in place of a code: the page that opens a lesson
MOST_WORK_BYTES = 200_000  # of one student. Sixty steps, each with all its finds, take less

_rooms = Rooms()


def routes(prefix: str) -> list[Route]:
    live = f"{prefix}live"
    return [
        Route(live, _ask_for_code),
        Route(live + "/{code}", _send_page),
        post_route(f"{live}/{NEW}/code", _give_code),
        post_route(live + "/{code}/news", _give_news),
        post_route(live + "/{code}/stage", _answer_stage),
    ]


async def _ask_for_code(request: Request) -> Response:
    typed = request.query_params.get("code", "")
    try:
        return RedirectResponse(f"live/{tidy_code(typed)}")
    except JugglingError as error:
        refusal = str(error) if typed else ""
    palette = palette_css(":root")
    return HTMLResponse(CODE_PAGE.substitute(palette=palette, typed=escape(typed), refusal=refusal))


async def _send_page(request: Request) -> Response:
    typed = request.path_params["code"]
    try:
        code = NEW if typed == NEW else tidy_code(typed)
    except JugglingError:
        return RedirectResponse(f"../live?code={typed}")
    if code != typed:
        return RedirectResponse(code)
    return light_page.page(hostings.live(code), root="../", door="")


def _visitor(body: bytes) -> Visitor:
    try:
        return msgspec.json.decode(body, type=Visitor)
    except (ValueError, RecursionError):
        raise UnreadableError("The browser's request could not be read.") from None


async def _give_code(_: Request, body: bytes) -> Response:
    return JSONResponse({"code": code_of(_visitor(body).secret)})


async def _give_news(request: Request, body: bytes) -> Response:
    """It answers when there is something new to see, and the stage then asks for its scene."""
    visitor = _visitor(body)
    try:
        room = _rooms.enter(request.path_params["code"], visitor)
    except JugglingError as error:
        return JSONResponse({"version": "", "refusal": str(error)})
    try:
        return JSONResponse({"version": await room.news(visitor)})
    except CancelledError:  # or a server that stops would print a traceback for each phone
        raise BusyError("The server is stopping.") from None


async def _answer_stage(request: Request, body: bytes) -> Response:
    visitor, asked = _visitor(body), read_request(body)
    if asked.board.lesson is None or len(msgspec.json.encode(asked.board.lesson)) > MOST_WORK_BYTES:
        return Response(status_code=HTTPStatus.BAD_REQUEST)
    try:
        room = _rooms.enter(request.path_params["code"], visitor)
    except JugglingError as error:  # the browser keeps its work, and sends it again
        raise BusyError(str(error)) from None
    if room.steering is None and not room.is_teacher(visitor):
        raise BusyError("The teacher is not back yet.")
    async with room.locks[visitor.seat]:
        asked.live = room.as_told_to(visitor)
        reply = await answered(asked)
        room.record(visitor, reply.for_room)
    return Response(reply.json, media_type=JSON)
