"""While a crowd is clicking, two helper processes answer its clicks.

One interpreter can use only one core, and a class needs two. A map's layout is dear and every
click needs it, so each user keeps to one helper, which then holds the layout.
"""

import os
import pickle
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from itertools import cycle
from typing import TypeVar, cast

from juggling.app.jobs.running import BRIEF_SECONDS, DRAWING_SECONDS, within
from juggling.app.jobs.watchdog import NotBriefError
from juggling.app.jobs.workers import Pool
from juggling.model.errors import JugglingError, LimitError
from juggling.stage.board.board import Board
from juggling.stage.board.document import Document
from juggling.stage.protocol import Reply, answer
from juggling.stage.scenes.data import Scene
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import scene
from juggling.stage.scenes.tally import Tally, counted_siteswap, full_tally, total_alone

T = TypeVar("T")

# A crowd is this many requests within this many seconds, which is more than one person makes.
CROWD = 25
WITHIN_SECONDS = 4

_helpers = [Pool(1, niceness=0), Pool(1, niceness=0)]
_turns = cycle(_helpers)
_helpers_starting = threading.Lock()
_helpers_ready = threading.Event()
_recent: deque[float] = deque(maxlen=CROWD)  # the times of the last requests


class Seat:
    """One user's place in the crowd."""

    def __init__(self) -> None:
        self._helper = next(_turns)

    def helped(self, function: Callable[..., T], *arguments: object) -> T | None:
        """The result of a brief call in this user's helper. None leaves the call to the server."""
        if not _in_a_crowd():
            return None
        call = pickle.dumps((_if_brief, (function, arguments)))
        with suppress(LimitError), self._helper.borrowed() as helper:
            return cast("T | None", helper.call(call, threading.Event()).value)
        return None


def whole_answer(
    request: object, opening: Board, frame: Frame, listening: str | None
) -> tuple[Reply, Scene] | None:
    """All of a click in one call, so that the server has only to pass it on."""
    reply = answer(request, opening, listening)
    if reply.window is None:
        return None
    tally = _brief_tally(reply.board.document) if frame.is_full else Tally()
    return reply, scene(reply.board, frame, tally, reply.window)


def _brief_tally(document: Document) -> Tally:
    """If the count is slow, the browser asks again, and the server takes it up."""
    siteswap = counted_siteswap(document)
    if siteswap is None:
        return Tally()
    try:
        return within(BRIEF_SECONDS, full_tally, (siteswap, document.rules))
    except (NotBriefError, JugglingError):
        return total_alone(siteswap.walk, document.rules)._replace(waiting=True)


def _if_brief(function: Callable[..., T], arguments: tuple[object, ...]) -> T | None:
    """In a helper. What is not brief is left to a worker, so that no click waits behind it."""
    try:
        return within(DRAWING_SECONDS, function, arguments)
    except NotBriefError:
        return None


def _in_a_crowd() -> bool:
    """Note a request, and say whether a helper should take it. The first crowd starts them."""
    now = time.monotonic()
    _recent.append(now)
    if len(_recent) < CROWD or now - _recent[0] > WITHIN_SECONDS:
        return False
    if _helpers_starting.acquire(blocking=False):  # nobody should wait while they start
        threading.Thread(target=_start_helpers, daemon=True).start()
    return _helpers_ready.is_set()


def _start_helpers() -> None:
    for pool in _helpers:
        with pool.borrowed() as helper:
            helper.call(pickle.dumps((os.getpid, ())), threading.Event())
    _helpers_ready.set()
