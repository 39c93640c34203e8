"""The live lessons of one server. They hold nothing that the browsers cannot send again.

Only the server's event loop uses them, so they need no locks.
"""

import asyncio
import hashlib
import hmac
import re
import secrets
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated

from msgspec import Meta, Struct

from juggling.stage.scenes.data import LessonWork, LiveData
from juggling.support.errors import JugglingError, LimitError

MOST_ROOMS = 20
MOST_STUDENTS = 400
IDLE_SECONDS = 4 * 3600
WAIT_SECONDS = 20  # for news, after which the browser asks again
AWAY_SECONDS = 30  # someone who has not asked for this long is not here
CODE_SIGNS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"  # none that are mistaken for each other
CODE_LENGTH = 8
HASH_ROUNDS = 20_000  # the code is short, so each guess at its secret must cost something

FOR_ALL = ("step", "pace", "names")  # the parameters by which the teacher steers the phones
STEERING = (*FOR_ALL, "answers", "watch")


class Visitor(Struct):
    """Who sends a request."""

    secret: Annotated[str, Meta(min_length=20, max_length=100, pattern="^[0-9a-f]+$")]
    seen: str = ""  # the version of the room that they have
    # From a teacher who has found no room: the link of what is taught, with a lesson's text.
    course: dict[str, str] | None = None


def code_of(secret: str) -> str:
    number = int.from_bytes(hashlib.pbkdf2_hmac("sha256", secret.encode(), b"live", HASH_ROUNDS))
    base = len(CODE_SIGNS)
    return tidy_code("".join(CODE_SIGNS[number // base**at % base] for at in range(CODE_LENGTH)))


def tidy_code(typed: str) -> str:
    """The code as it is written in an address.

    >>> tidy_code(" k7m4 qx2p")
    'K7M4-QX2P'
    """
    signs = re.sub(r"[\W_]", "", typed).upper()
    if len(signs) != CODE_LENGTH or not set(signs) <= set(CODE_SIGNS):
        raise JugglingError(
            f"A code has {CODE_LENGTH} letters and digits, with no 0, 1, I, L, O or U among them."
        )
    return f"{signs[:4]}-{signs[4:]}"


@dataclass
class Room:
    code: str
    secret: str  # the teacher's
    course: dict[str, str]
    now: Callable[[], float]
    steering: dict[str, str] | None = None  # None until the teacher's browser has said
    students: dict[str, LessonWork] = field(default_factory=dict)  # by their secrets
    last_seen: dict[str, float] = field(default_factory=dict)
    name: str = field(default_factory=secrets.token_hex)  # so that a new room is news to everyone
    turns: int = 0
    changes: int = 0
    turned: asyncio.Event = field(default_factory=asyncio.Event)
    changed: asyncio.Event = field(default_factory=asyncio.Event)

    def is_teacher(self, secret: str) -> bool:
        return hmac.compare_digest(secret, self.secret)

    @property
    def idle_seconds(self) -> float:
        return self.now() - max(self.last_seen.values())

    @property
    def here(self) -> int:
        since = self.now() - AWAY_SECONDS
        return sum(self.last_seen[secret] > since for secret in self.students)

    def admit(self, secret: str) -> None:
        is_new = not self.is_teacher(secret) and secret not in self.students
        if is_new and len(self.students) >= MOST_STUDENTS:
            raise LimitError(f"This lesson is full: it has {MOST_STUDENTS} students.")
        self.last_seen[secret] = self.now()
        if is_new:
            self.record(secret, LessonWork({}))

    def as_told_to(self, secret: str) -> LiveData:
        """For the process that draws this person's scene. None of it goes to the browser."""
        if self.is_teacher(secret):
            students = list(self.students.values())
            return LiveData(self.code, self.course, self.steering, students, self.here)
        found: dict[str, set[str]] = {}
        for student, work in self.students.items():
            for step, left in work.steps.items() if student != secret else ():
                found.setdefault(step, set()).update(left.found)
        by_others = {step: sorted(texts) for step, texts in found.items()}
        return LiveData(self.code, self.course, self.steering, found_by_others=by_others)

    def record(self, secret: str, work: LessonWork) -> None:
        """Takes note of a person's work, as their reply gives it."""
        if self.is_teacher(secret):
            self._steer({name: work.link[name] for name in STEERING if name in work.link})
            return
        answers = {name: text for name, text in work.link.items() if name != "step"}
        handed = LessonWork(answers, {key: left for key, left in work.steps.items() if left.found})
        if handed != self.students.get(secret):
            self.students[secret] = handed
            self._tell_teacher()

    def _steer(self, steering: dict[str, str]) -> None:
        before, self.steering = self.steering, steering
        if before != steering:
            self._tell_teacher()
        if before is None or any(before.get(name) != steering.get(name) for name in FOR_ALL):
            self.turns += 1
            self.turned.set()
            self.turned = asyncio.Event()

    def _tell_teacher(self) -> None:
        self.changes += 1
        self.changed.set()
        self.changed = asyncio.Event()

    def version(self, secret: str) -> str:
        """It changes when this person has something new to see."""
        if self.is_teacher(secret):
            return f"{self.name} {self.changes} {self.here}"
        return f"{self.name} {self.turns}"

    async def news(self, visitor: Visitor) -> str:
        """The version, once it is no longer the one that they have seen, or after a while."""
        if visitor.seen == self.version(visitor.secret):
            event = self.changed if self.is_teacher(visitor.secret) else self.turned
            with suppress(TimeoutError):
                await asyncio.wait_for(event.wait(), WAIT_SECONDS)
        return self.version(visitor.secret)


class Rooms:
    def __init__(self, now: Callable[[], float] = time.monotonic) -> None:
        self._now = now
        self._by_code: dict[str, Room] = {}

    def enter(self, code: str, visitor: Visitor) -> Room:
        """The teacher opens the room, if there is none. A refusal is a JugglingError."""
        self._close(IDLE_SECONDS)
        if code not in self._by_code:
            self._open(code, visitor)
        room = self._by_code[code]
        room.admit(visitor.secret)
        return room

    def _open(self, code: str, visitor: Visitor) -> None:
        if visitor.course is None or code_of(visitor.secret) != code:
            raise JugglingError(
                f"No lesson is open with the code {code}. If the code is right, wait here for your "
                "teacher."
            )
        if len(self._by_code) >= MOST_ROOMS:
            self._close(AWAY_SECONDS)  # a room with nobody in it can be opened again
        if len(self._by_code) >= MOST_ROOMS:
            raise LimitError(f"This server has its limit of {MOST_ROOMS} live lessons.")
        self._by_code[code] = Room(code, visitor.secret, visitor.course, self._now)

    def _close(self, idle_seconds: float) -> None:
        rooms = self._by_code.items()
        self._by_code = {code: room for code, room in rooms if room.idle_seconds < idle_seconds}
