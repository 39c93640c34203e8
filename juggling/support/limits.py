"""How large things may be, and the checks that say so. docs/limits.md lists these."""

import operator
import reprlib
from collections.abc import Iterable, Mapping, Set
from itertools import islice
from typing import Any

from juggling.support.errors import JugglingError, LimitError

MAX_TEXT = 20_000
MAX_BEATS = 1_000
MAX_BALLS = 1_000
MAX_THROW = 1_000
MAX_CAPACITY = 1_000
MAX_LENGTH = 10_000_000
MAX_TERMS = 10_000
MAX_DIGITS = 4_000
MAX_ORDER = 700
MAX_STATES = 200_000
MAX_EDGES = 500_000
MAX_LIST_BYTES = 5 * 2**20
MAX_UNPACKED_BYTES = 20 * 2**20
MAX_ENTRIES = 10_000
MAX_LIST_REPEATS = 20_000


def shown(value: object) -> str:
    """A value for an error message, however large it is."""
    try:
        return reprlib.repr(value)
    except ValueError:  # Python refuses to print an integer of 4,300 digits
        return "a very long number"


def as_integer(value: Any, name: str, least: int = 0, most: int | None = None) -> int:  # noqa: ANN401
    """The value as an int, if it is a whole number in range."""
    if type(value) is int and least <= value and (most is None or value <= most):
        return value
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise JugglingError(f"{name} must be a whole number, not {shown(value)}.")
    try:
        number = operator.index(value)
    except TypeError:
        raise JugglingError(f"{name} must be one whole number, not {shown(value)}.") from None
    if number < least:
        raise JugglingError(f"{name} must be at least {least}, not {shown(number)}.")
    if most is not None and number > most:
        raise LimitError(f"{name} is past the limit of {most:,}.")
    return number


def listed(values: object, name: str, most: int) -> list[Any]:
    """The values as a list, if they are an ordered collection and not too many."""
    if type(values) is tuple and len(values) <= most:
        return list(values)
    if isinstance(values, str | bytes | Mapping | set | frozenset) or not isinstance(
        values, Iterable
    ):
        raise JugglingError(f"{name} must be a list or a tuple, not {shown(values)}.")
    items = list(islice(values, most + 1))
    if len(items) > most:
        raise LimitError(f"{name} is past the limit of {most:,} entries.")
    return items


def as_balls(value: object) -> int:
    return as_integer(value, "The number of balls", 0, MAX_BALLS)


def as_capacity(value: object) -> int:
    return as_integer(value, "The capacity", 1, MAX_CAPACITY)


def as_max_throw(value: object) -> int:
    return as_integer(value, "The highest throw", 0, MAX_THROW)


def as_throw_set(values: object, name: str) -> frozenset[int]:
    """Checked heights, from a collection in any order."""
    items = listed(list(values) if isinstance(values, Set) else values, name, MAX_THROW + 1)
    return frozenset(as_integer(item, f"A throw in {name}", 0, MAX_THROW) for item in items)
