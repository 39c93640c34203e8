"""A meter on work whose size is not known until it runs.

A step is very roughly a fifth of a microsecond. Steps, unlike a clock, give the same
answer on every machine. A cached result costs none.

States, throws and fillings are all listed by `states.spreads`, which reports each one. So a loop
over them is metered without saying so. Other loops call `spend`, and tests/test_limits.py compares
the lines that really run with the steps reported.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass
from math import inf
from typing import TypeVar

from juggling.support.errors import LimitError
from juggling.support.limits import as_integer

T = TypeVar("T")
STEPS_PER_SECOND = 5_000_000
MOMENT = 0.02  # seconds, for what is worth showing only if nobody has to wait
ADVICE = "Lower the length, the balls, the capacity or the highest throw."
REFUSAL = f"This is past the limit on the work of one computation. {ADVICE}"


class OutOfWorkError(LimitError):
    """The allowance is spent. A larger one might do."""


@dataclass
class _Meter:
    steps_left: float
    error: type[Exception]


_meters: ContextVar[tuple[_Meter, ...]] = ContextVar("meters", default=())
_steps_a_call: ContextVar[float] = ContextVar("steps_a_call", default=30 * STEPS_PER_SECOND)


def work_limit(steps: int | None) -> AbstractContextManager[None]:
    """Set how much work each call inside a `with` block may do.

    Parameters
    ----------
    steps
        The limit on one call, or None for no limit. A step takes about a fifth of a
        microsecond, and the usual limit is 150 million. The limits on memory stay.

    Raises
    ------
    JugglingError
        If `steps` is neither a positive whole number nor None.

    Examples
    --------
    >>> from juggling import count_patterns
    >>> with work_limit(None):
    ...     count_patterns(5, 12, capacity=1, max_throw=9, prime=True)
    303159
    """
    most = inf if steps is None else as_integer(steps, "The number of steps", 1, 10**30)
    return _setting(_steps_a_call, most)


def steps_a_call() -> float:
    """The work limit now in force."""
    return _steps_a_call.get()


def allowance(
    seconds: float, error: type[Exception] = OutOfWorkError
) -> AbstractContextManager[None]:
    """Raise `error` once the work inside passes about this long. Outer allowances stay in force."""
    return _setting(_meters, (*_meters.get(), _Meter(seconds * STEPS_PER_SECOND, error)))


@contextmanager
def metered() -> Iterator[None]:
    """Decorates a call of the library, which gets the work limit unless it has an allowance."""
    with nullcontext() if _meters.get() else allowance(steps_a_call() / STEPS_PER_SECOND):
        yield


def spend(steps: float) -> None:
    """Report work, before it is done if possible. It raises once an allowance is spent."""
    for meter in _meters.get():
        meter.steps_left -= steps
        if meter.steps_left < 0:
            raise meter.error(REFUSAL)


@contextmanager
def _setting(variable: ContextVar[T], value: T) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)
