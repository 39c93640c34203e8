"""Answers the stages that are open in browsers."""

import threading
import time
from contextlib import suppress
from dataclasses import dataclass, field

from cachetools import TTLCache
from msgspec.structs import replace

from juggling.app.jobs.crowd import helped
from juggling.app.jobs.running import BRIEF_SECONDS, LatestJob, run_for_stage, within
from juggling.model.errors import JugglingError
from juggling.stage.board.document import Document
from juggling.stage.protocol import Request, answer, read_request
from juggling.stage.scenes.data import Receipt, Scene
from juggling.stage.scenes.delta import since
from juggling.stage.scenes.scene import bytes_in, encoded, scene
from juggling.stage.scenes.tally import Tally, counted_siteswap, full_tally, total_alone

REMEMBERED_BYTES = 48 * 2**20
REMEMBERED_SECONDS = 600
BYTES_BESIDES_VIEWS = 50_000


@dataclass(frozen=True)
class _Remembered:
    """What is kept of a stage between its requests. It only saves work, and may be lost."""

    scene: Scene | None = None
    count: LatestJob = field(default_factory=LatestJob)


def _bytes_held(remembered: _Remembered) -> int:
    views = remembered.scene.views.values() if remembered.scene else []
    return BYTES_BESIDES_VIEWS + sum(map(bytes_in, views))


_lock = threading.Lock()
_stages: TTLCache[str, _Remembered] = TTLCache(
    REMEMBERED_BYTES, REMEMBERED_SECONDS, getsizeof=_bytes_held
)


def scene_for(body: bytes, listening: str | None) -> bytes:
    """The reply to a request. Both are JSON. `listening` is the server's address, if it is set."""
    request = read_request(body)
    last = _remembered(request).scene
    is_counting = last is not None and last.waiting  # only the server can wait for a worker
    if not is_counting and (reply := helped(request.stage, brief_reply, request, listening)):
        return reply
    return full_reply(request, listening)


def full_reply(request: Request, listening: str | None) -> bytes:
    """In the server, which hands any slow part to a worker."""
    before = _remembered(request)
    board, receipt = answer(request, listening, run_for_stage)
    tally = _tally_so_far(board.document, before.count) if request.frame.is_full else Tally()
    drawn = scene(board, request.frame, tally, request.window, run_for_stage)
    return _sent(drawn, receipt, request, before)


def brief_reply(request: Request, listening: str | None) -> bytes:
    """In a helper, which gives up if any part is slow."""
    board, receipt = answer(request, listening)
    tally = Tally()
    siteswap = counted_siteswap(board.document)
    if siteswap and request.frame.is_full:
        tally = within(BRIEF_SECONDS, full_tally, (siteswap, board.document.rules))
    drawn = scene(board, request.frame, tally, request.window)
    return _sent(drawn, receipt, request, _remembered(request))


def _remembered(request: Request) -> _Remembered:
    with _lock:
        return _stages.get(request.stage) or _Remembered()


def _sent(drawn: Scene, receipt: Receipt, request: Request, before: _Remembered) -> bytes:
    """Remember a scene, and leave out of it what the browser holds."""
    drawn = replace(drawn, sent=time.time())
    with _lock, suppress(ValueError):  # too large to keep
        _stages[request.stage] = _Remembered(drawn, before.count)
    if before.scene and before.scene.sent == request.holds:
        drawn = since(before.scene, drawn)
    return encoded(replace(drawn, receipt=receipt))


def _tally_so_far(document: Document, latest: LatestJob) -> Tally:
    """A slow count goes on in the background, and the browser asks again."""
    siteswap = counted_siteswap(document)
    if siteswap is None:
        latest.drop()
        return Tally()
    job = latest.of(full_tally, siteswap, document.rules)
    finished = job.wait(0)
    if finished:
        with suppress(JugglingError):
            return job.result()
    return total_alone(siteswap.walk, document.rules)._replace(waiting=not finished)
