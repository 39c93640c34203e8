"""Where a stage's request is answered: in its click process or, if that is too long, in a worker.

`answer` runs in the server. The functions below it run in the pool's processes, and each gets its
reply from `reply_to`.
"""

import threading
from contextlib import suppress
from typing import NamedTuple

from cachetools import TTLCache

from juggling.app.jobs.job import Job
from juggling.app.jobs.pool import POOL, BusyError
from juggling.lessons.playing.data import LessonBoard, LessonRequest
from juggling.lessons.playing.protocol import LessonReply, reply_to
from juggling.lessons.playing.refusing import BRIEF_SECONDS, NotBriefError, reply_refusing
from juggling.patterns.library import PAPER_EXAMPLE
from juggling.stage.board.host import Host
from juggling.stage.layout.window import LAPTOP
from juggling.stage.scenes.summary.tally import Tally, TallyProgress, TallyQuestion, full_tally
from juggling.support.errors import JugglingError, LimitError
from juggling.support.meter import allowance

MOST_SLOW_COUNTS = 200
SLOW_COUNT_SECONDS = 60  # a stage that has not asked for this long has been closed


class _SlowCount(NamedTuple):
    question: TallyQuestion
    job: Job[Tally]


_lock = threading.Lock()
_slow_counts: TTLCache[str, _SlowCount] = TTLCache(MOST_SLOW_COUNTS, SLOW_COUNT_SECONDS)  # by stage


def answer(request: LessonRequest, host: Host) -> LessonReply:
    arguments = (request, host, _count_so_far(request.stage))
    reply: LessonReply | None = None
    if not request.asks_for_a_file:
        with POOL.click_process(request.stage) as process:
            reply = process.call((reply_if_brief, arguments)).result()
    if reply is None:
        try:
            with POOL.worker() as worker:
                reply = worker.call((reply_to, arguments)).result()
        except LimitError as limit:
            with POOL.click_process(request.stage) as process:
                reply = process.call((reply_refusing, (*arguments, str(limit)))).result()
    _count_in_background(request.stage, reply.slow_count)
    return reply


def _count_in_background(stage: str, question: TallyQuestion | None) -> None:
    """The browser asks again until the count is there. Another walk's count is dropped."""
    with _lock:
        running = _slow_counts.pop(stage, None)
        if running and running.question != question:
            running.job.cancel()
            running = None
        if question:
            _slow_counts[stage] = running or _SlowCount(question, Job(full_tally, *question))


def _count_so_far(stage: str) -> TallyProgress | None:
    with _lock:
        count = _slow_counts.get(stage)
        if count is None:
            return None
        if not count.job.wait(0):
            return TallyProgress(count.question, is_running=True)
        try:
            return TallyProgress(count.question, count.job.result())
        except BusyError:
            del _slow_counts[stage]  # so it is started again
            return None
        except JugglingError:
            return TallyProgress(count.question)


def warm_up() -> None:
    """While the browser starts, a new process loads its code and lays out the opening diagram."""
    reply_to(LessonRequest(LessonBoard({"walk": PAPER_EXAMPLE}), actions=[], window=LAPTOP))


def reply_if_brief(
    request: LessonRequest, host: Host, counted: TallyProgress | None
) -> LessonReply | None:
    """None, once the meter finds it too long, so that no other click waits behind it."""
    with suppress(NotBriefError), allowance(BRIEF_SECONDS, NotBriefError):
        return reply_to(request, host, counted)
    return None
