"""A meter on work whose size is not known until it runs.

A step is very roughly a fifth of a microsecond. Steps, unlike a clock, give the same
answer on every machine.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from juggling.model.errors import LimitError

STEPS_PER_SECOND = 5_000_000
DEFAULT_SECONDS = 30

_steps_left: ContextVar[list[float] | None] = ContextVar("steps_left", default=None)


class OutOfWorkError(LimitError):
    """The allowance is spent. A larger one might do."""


@contextmanager
def allowance(seconds: float = DEFAULT_SECONDS) -> Iterator[None]:
    """Meter the work inside, as a block or a decorator. An outer allowance stays in force."""
    token = _steps_left.set(_steps_left.get() or [seconds * STEPS_PER_SECOND])
    try:
        yield
    finally:
        _steps_left.reset(token)


def spend(steps: float) -> None:
    left = _steps_left.get()
    if left is not None:
        left[0] -= steps
        if left[0] < 0:
            raise OutOfWorkError(
                "This is past the limit on the work of one computation. "
                "Lower the length, the balls, the capacity or the highest throw."
            )
