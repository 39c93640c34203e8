"""What the site's worker runs. It stands where the app's route and processes do.

Each function takes text and gives JSON, since that is what passes between the page and Python.
"""

import pickle
import sys
from base64 import b64decode, b64encode
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path

import msgspec

from juggling.figures.diagram.labelled.dot import Dot, lay_out_with
from juggling.lessons.playing.protocol import LessonReply, read_request, reply_to
from juggling.lessons.playing.refusing import NotBriefError, reply_refusing
from juggling.stage.board.host import Host
from juggling.stage.scenes.summary.tally import TallyProgress, full_tally
from juggling.support.errors import LimitError
from juggling.support.meter import REFUSAL, allowance

WORK_SECONDS = 5  # as the meter reckons them, which is what the app gives a worker


class _PartLacking(BaseException):
    """It is no ImportError, so no library settles for less."""


class _PartFinder:
    """Python asks it last, for a package that it has not found."""

    @cached_property
    def parts(self) -> Mapping[str, str]:
        listed = Path(__file__).with_name("lacking.json").read_bytes()  # by compiling.py
        return msgspec.json.decode(listed, type=dict[str, str])

    def find_spec(self, name: str, *_: object) -> None:
        if name in self.parts:
            raise _PartLacking(self.parts[name])


class Answerer:
    """The Python of one worker. A page has one stage, and so at most one slow count."""

    def __init__(self, dot: Dot, site: str, lessons: str) -> None:
        lay_out_with(dot)
        sys.meta_path.append(_PartFinder())
        texts = msgspec.json.decode(lessons, type=dict[str, str])
        self.host = Host(site=site, has_app=False, lessons=texts)
        self.progress: TallyProgress | None = None

    def run(self, name: str, *texts: str) -> str:
        """Calls a method. If that lacks a part, the page adds the part and calls it again."""
        method: Callable[..., object] = getattr(self, name)
        try:
            reply = method(*texts)
        except _PartLacking as lacking:
            sys.path_importer_cache.clear()  # so that the new files are seen
            reply = {"lacks": str(lacking)}
        return msgspec.json.encode(reply).decode()

    def answer(self, body: str) -> object:
        with suppress(NotBriefError), allowance(WORK_SECONDS, NotBriefError):
            return self._sent(reply_to(read_request(body.encode()), self.host, self.progress))
        return self.refuse(body)

    def refuse(self, body: str) -> object:
        """Once the meter or the page's clock has found a request too long."""
        request = read_request(body.encode())
        return self._sent(reply_refusing(request, self.host, self.progress, REFUSAL))

    def count(self, question: str) -> object:
        """The page's second worker does this."""
        with suppress(LimitError, NotBriefError), allowance(WORK_SECONDS, NotBriefError):
            return {"tally": _as_text(full_tally(*pickle.loads(b64decode(question))))}
        return {"tally": ""}

    def counted(self, question: str, tally: str) -> object:
        """Takes the second worker's result, which is empty if the count was out of reach."""
        asked = pickle.loads(b64decode(question))
        if self.progress and self.progress.question == asked:
            self.progress = TallyProgress(asked, pickle.loads(b64decode(tally)) if tally else None)
        return {}

    def _sent(self, reply: LessonReply) -> object:
        sent: dict[str, object] = {"scene": msgspec.Raw(reply.json)}
        if reply.slow_count is None:
            self.progress = None
        elif self.progress is None or self.progress.question != reply.slow_count:
            self.progress = TallyProgress(reply.slow_count, is_running=True)
            sent["slowCount"] = _as_text(reply.slow_count)
        return sent


def _as_text(value: object) -> str:
    return b64encode(pickle.dumps(value)).decode()
