"""Scripts and styles, each compressed once and named by its content, so that browsers keep it."""

import gzip
import hashlib
import threading
from functools import cache
from http import HTTPStatus
from pathlib import Path

import streamlit
from starlette.requests import Request
from starlette.responses import Response

from juggling.stage.bundle import player_module

STREAMLITS = Path(streamlit.__file__).parent / "static" / "static"
MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}
FOR_EVER = "public, immutable, max-age=31536000"

_lock = threading.Lock()  # a class asks for the same file at once


@cache
def player_path() -> str:
    return f"api/player/{hashlib.sha256(player_module().encode()).hexdigest()[:16]}.js"


def send_player(request: Request) -> Response:
    """A page from before an upgrade asks by an old name. It gets this player, but not to keep."""
    is_current = request.url.path.endswith(player_path())
    return _send(request, None, FOR_EVER if is_current else "no-store")


def send_streamlits(request: Request) -> Response:
    """Streamlit would send these as they are, at three times the size."""
    file = _streamlits_files().get(request.path_params["name"])
    return _send(request, file, FOR_EVER) if file else Response(status_code=HTTPStatus.NOT_FOUND)


@cache
def _streamlits_files() -> dict[str, Path]:
    files = [*STREAMLITS.glob("js/*"), *STREAMLITS.glob("css/*")]
    return {file.name: file for file in files if file.suffix in MEDIA_TYPES}


def _send(request: Request, file: Path | None, caching: str) -> Response:
    headers = {"Cache-Control": caching, "Vary": "Accept-Encoding"}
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
