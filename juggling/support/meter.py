"""A meter on work whose size is not known until it runs.

A step is very roughly a fifth of a microsecond. Steps, unlike a clock, give the same
answer on every machine.

States, throws and fillings are all listed by `states.spreads`, which reports each one. So a loop
over them is metered without saying so. Other loops call `spend`, and tests/test_limits.py compares
the lines that really run with the steps reported.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field
from math import inf
from typing import TypeVar
from weakref import WeakSet

from juggling.support.errors import LimitError
from juggling.support.limits import as_integer

T = TypeVar("T")
STEPS_PER_SECOND = 5_000_000
MOMENT = 0.02  # seconds, for what is worth showing only if nobody has to wait
ADVICE = "Lower the length, the balls, the capacity or the highest throw."
REFUSAL = f"This is past the limit on the work of one computation. {ADVICE}"


class OutOfWorkError(LimitError):
    """The allowance is spent. A larger one might do."""


@dataclass(eq=False)
class Cost:
    """What a cached result cost: its own steps, and the other cached results that it used."""

    steps: float = 0
    used: set["Cost"] = field(default_factory=set)


@dataclass
class _Meter:
    steps_left: float
    error: type[Exception]
    is_trial: bool = False
    paid: WeakSet[Cost] = field(default_factory=WeakSet)

    def pay_once(self, cost: Cost) -> None:
        if cost in self.paid:
            return
        self.paid.add(cost)
        self.steps_left -= cost.steps
        if self.steps_left < 0:
            raise self.error(REFUSAL)
        for other in cost.used:
            self.pay_once(other)


_meters: ContextVar[tuple[_Meter, ...]] = ContextVar("meters", default=())
_open_cost: ContextVar[Cost | None] = ContextVar("open_cost", default=None)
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


def trial(seconds: float, error: type[Exception]) -> AbstractContextManager[None]:
    """An allowance whose end is no refusal, since the work is then done elsewhere.

    It measures only the work really done, so what is cached is free.
    """
    meter = _Meter(seconds * STEPS_PER_SECOND, error, is_trial=True)
    return _setting(_meters, (*_meters.get(), meter))


@contextmanager
def metered() -> Iterator[None]:
    """Decorates a call of the library, which gets the work limit unless it has an allowance."""
    with nullcontext() if _meters.get() else allowance(steps_a_call() / STEPS_PER_SECOND):
        yield


def spend(steps: float) -> None:
    """Report work, before it is done if possible. It raises once an allowance is spent."""
    cost = _open_cost.get()
    if cost is not None:
        cost.steps += steps
    for meter in _meters.get():
        meter.steps_left -= steps
        if meter.steps_left < 0:
            raise meter.error(REFUSAL)


def with_cost(work: Callable[[], T]) -> tuple[T, Cost]:
    """The result of some work, with what it cost, for a cache to keep."""
    cost = Cost()
    _note_use(cost)
    token = _open_cost.set(cost)
    try:
        value = work()
    finally:
        _open_cost.reset(token)
    for meter in _meters.get():
        meter.paid.add(cost)
    return value, cost


def charge_again(cost: Cost) -> None:
    """Charge for a cached result what an empty cache would have cost: once for each allowance."""
    _note_use(cost)
    for meter in _meters.get():
        if not meter.is_trial:
            meter.pay_once(cost)


def _note_use(cost: Cost) -> None:
    outer = _open_cost.get()
    if outer is not None:
        outer.used.add(cost)


@contextmanager
def _setting(variable: ContextVar[T], value: T) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)
