"""Scripts and styles, each compressed once and named by its content, so that browsers keep it."""

import gzip
import hashlib
import threading
from functools import cache
from pathlib import Path

import streamlit
from anyio import to_thread
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from juggling.stage.bundle import player_module

STREAMLITS = Path(streamlit.__file__).parent / "static" / "static"
MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}
FOR_EVER = "public, immutable, max-age=31536000"

_lock = threading.Lock()  # a class asks for the same file at once


@cache
def player_path() -> str:
    return f"api/player/{hashlib.sha256(player_module().encode()).hexdigest()[:16]}.js"


def send_player(request: Request) -> Response:
    return _send(request, None)


class WithCompressedScripts:
    """Answers for Streamlit's own files, which it would send at three times the size."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        name = scope.get("path", "").rpartition("/static/")[2]
        app = self._app
        if scope.get("method") == "GET" and (file := _streamlits_files().get(name)):
            app = await to_thread.run_sync(_send, Request(scope), file)
        await app(scope, receive, send)


@cache
def _streamlits_files() -> dict[str, Path]:
    files = [*STREAMLITS.glob("js/*"), *STREAMLITS.glob("css/*")]
    return {f"{file.parent.name}/{file.name}": file for file in files if file.suffix in MEDIA_TYPES}


def _send(request: Request, file: Path | None) -> Response:
    headers = {"Cache-Control": FOR_EVER, "Vary": "Accept-Encoding"}
    media_type = MEDIA_TYPES[file.suffix if file else ".js"]
    if "gzip" not in request.headers.get("accept-encoding", ""):
        return Response(_content(file), headers=headers, media_type=media_type)
    with _lock:
        body = _compressed(file)
    return Response(body, headers=headers | {"Content-Encoding": "gzip"}, media_type=media_type)


def _content(file: Path | None) -> bytes:
    """With no file, the player."""
    return file.read_bytes() if file else player_module().encode()


@cache
def _compressed(file: Path | None) -> bytes:
    return gzip.compress(_content(file), compresslevel=6)
