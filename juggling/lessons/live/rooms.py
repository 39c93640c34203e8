"""The live lessons of one server. They hold nothing that the browsers cannot send again.

Only the server's event loop uses them.
"""

import asyncio
import hashlib
import hmac
import re
import secrets
import time
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated

from msgspec import Meta, Struct

from juggling.lessons.playing.data import Live, Steering
from juggling.lessons.secret import slow_hash
from juggling.lessons.work.record import Work
from juggling.support.errors import JugglingError, LimitError

MOST_ROOMS = 20
MOST_STUDENTS = 400
IDLE_SECONDS = 4 * 3600
WAIT_SECONDS = 20  # for news, after which the browser asks again
AWAY_SECONDS = 30  # someone who has not asked for this long is not here
CODE_SIGNS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"  # none that are mistaken for each other
CODE_LENGTH = 8


class Visitor(Struct):
    """Who sends a request."""

    secret: Annotated[str, Meta(min_length=20, max_length=100, pattern="^[0-9a-f]+$")]
    seen: str = ""  # the version of the room that they have
    # From a teacher who has found no room: the link of what is taught, with a lesson's text.
    course: dict[str, str] | None = None
    students: Annotated[dict[str, Work], Meta(max_length=MOST_STUDENTS)] = {}  # as they last saw

    @property
    def seat(self) -> str:
        """What the room and the teacher's browser call a student. It does not tell the secret."""
        return hashlib.sha256(self.secret.encode()).hexdigest()[:16]


def code_of(secret: str) -> str:
    number = slow_hash(secret, "live")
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
class LiveRoom:
    code: str
    secret: str  # the teacher's
    course: dict[str, str]
    now: Callable[[], float]
    students: dict[str, Work]  # by seat, as are the next two
    last_seen: dict[str, float] = field(default_factory=dict)
    # One person's requests take turns, so that each merges with all that the last one left.
    locks: defaultdict[str, asyncio.Lock] = field(default_factory=lambda: defaultdict(asyncio.Lock))
    steering: Steering | None = None  # None until the teacher's browser has said
    name: str = field(default_factory=secrets.token_hex)  # so that a new room is news to everyone
    turns: int = 0
    changes: int = 0
    turned: asyncio.Event = field(default_factory=asyncio.Event)
    changed: asyncio.Event = field(default_factory=asyncio.Event)

    def is_teacher(self, visitor: Visitor) -> bool:
        return hmac.compare_digest(visitor.secret, self.secret)

    @property
    def idle_seconds(self) -> float:
        return self.now() - max(self.last_seen.values())

    @property
    def here(self) -> int:
        since = self.now() - AWAY_SECONDS
        return sum(when > since for seat, when in self.last_seen.items() if seat in self.students)

    def admit(self, visitor: Visitor) -> None:
        is_student = not self.is_teacher(visitor)
        if is_student and visitor.seat not in self.students and len(self.students) >= MOST_STUDENTS:
            raise LimitError(f"This lesson is full: it has {MOST_STUDENTS} students.")
        if is_student and visitor.seat not in self.last_seen:
            self.students.setdefault(visitor.seat, Work())
            self._tell_teacher()
        self.last_seen[visitor.seat] = self.now()

    def as_told_to(self, visitor: Visitor) -> Live:
        """For the process that draws this person's scene."""
        if self.is_teacher(visitor):
            return Live(self.code, self.course, self.steering, dict(self.students), self.here)
        own_seat = visitor.seat
        found: defaultdict[str, set[str]] = defaultdict(set)
        for seat, work in self.students.items():
            for step, answer in work.answers.items():
                if answer.found and seat != own_seat:
                    found[step].update(answer.found)
        return Live(
            self.code,
            self.course,
            self.steering,
            work=self.students[own_seat],
            found_by_others={step: sorted(texts) for step, texts in found.items()},
        )

    def record(self, visitor: Visitor, outcome: Work | Steering | None) -> None:
        """Takes note of what a person's request has led to."""
        if isinstance(outcome, Steering):
            self._steer(outcome)
        elif outcome is not None and outcome != self.students[visitor.seat]:
            self.students[visitor.seat] = outcome
            self._tell_teacher()

    def _steer(self, steering: Steering) -> None:
        before = self.steering
        self.steering = steering
        if before != steering:
            self._tell_teacher()
        if before is None or before.for_phones != steering.for_phones:
            self.turns += 1
            self.turned.set()
            self.turned = asyncio.Event()

    def _tell_teacher(self) -> None:
        self.changes += 1
        self.changed.set()
        self.changed = asyncio.Event()

    def version(self, visitor: Visitor) -> str:
        """It changes when this person has something new to see."""
        if self.is_teacher(visitor):
            return f"{self.name} {self.changes} {self.here}"
        return f"{self.name} {self.turns}"

    async def news(self, visitor: Visitor) -> str:
        """The version, once it is no longer the one that they have seen, or after a while."""
        if visitor.seen == self.version(visitor):
            event = self.changed if self.is_teacher(visitor) else self.turned
            with suppress(TimeoutError):
                await asyncio.wait_for(event.wait(), WAIT_SECONDS)
        return self.version(visitor)


class Rooms:
    def __init__(self, now: Callable[[], float] = time.monotonic) -> None:
        self._now = now
        self._by_code: dict[str, LiveRoom] = {}

    def enter(self, code: str, visitor: Visitor) -> LiveRoom:
        """The teacher opens the room, if there is none. A refusal is a JugglingError."""
        self._close(IDLE_SECONDS)
        if code not in self._by_code:
            self._open(code, visitor)
        room = self._by_code[code]
        room.admit(visitor)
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
        self._by_code[code] = LiveRoom(
            code, visitor.secret, visitor.course, self._now, visitor.students
        )

    def _close(self, idle_seconds: float) -> None:
        rooms = self._by_code.items()
        self._by_code = {code: room for code, room in rooms if room.idle_seconds < idle_seconds}
