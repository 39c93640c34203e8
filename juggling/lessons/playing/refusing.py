"""The reply to a request that has met its host's limit on work."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar

from juggling.lessons.playing.data import LessonRequest
from juggling.lessons.playing.protocol import LessonReply, reply_to
from juggling.stage.board.host import Host
from juggling.stage.scenes.summary.tally import TallyProgress
from juggling.support.errors import LimitError
from juggling.support.meter import allowance

T = TypeVar("T")

BRIEF_SECONDS = 0.4  # enough to lay out a map


class NotBriefError(Exception):
    """A click takes too long for its process. It is no LimitError, so nothing settles for less."""


def reply_refusing(
    request: LessonRequest, host: Host, counted: TallyProgress | None, cause: str
) -> LessonReply:
    """Whatever is brief is done, and the rest is refused."""
    return reply_to(request, host, counted, partial(_brief_or_refused, cause))


def _brief_or_refused(cause: str, work: Callable[[], T]) -> T:
    with suppress(NotBriefError), allowance(BRIEF_SECONDS, NotBriefError):
        return work()
    raise LimitError(cause)
