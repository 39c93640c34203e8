"""A cache bounded by the size of what it holds, since results here vary a millionfold."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import wraps
from sys import getsizeof
from threading import Lock
from typing import Any, NamedTuple, ParamSpec, TypeVar, cast

from cachetools import LRUCache

from juggling.model.effort import Receipt, charge_again, with_receipt

P = ParamSpec("P")
R = TypeVar("R")

BYTES_AN_ENTRY = 700  # besides its arguments and its result


class _Entry(NamedTuple):
    value: object
    receipt: Receipt
    size: int


_lock = Lock()
_stores: dict[Callable[..., object], LRUCache[Hashable, _Entry]] = {}


def bounded_cache(
    megabytes: int, weigh: Callable[[Any], int]
) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Remember recent results. `weigh` estimates the bytes of one.

    A remembered result is charged to the meter as if it were computed, so whether a call is
    refused does not depend on the calls before it. Any function that spends steps needs this
    cache, rather than `lru_cache`.
    """

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        store: LRUCache[Hashable, _Entry] = LRUCache(megabytes * 2**20, lambda entry: entry.size)

        @wraps(function)
        def remembering(*arguments: P.args, **keywords: P.kwargs) -> R:
            key = (arguments, *keywords.items())
            with _lock:
                entry = store.get(key)
            if entry is not None:
                charge_again(entry.receipt)
                return cast("R", entry.value)
            value, receipt = with_receipt(lambda: function(*arguments, **keywords))
            size = BYTES_AN_ENTRY + sum(map(getsizeof, arguments)) + weigh(value)
            with _lock, suppress(ValueError):  # too large to keep
                store[key] = _Entry(value, receipt, size)
            return value

        _stores[remembering] = store
        return remembering

    return decorate


def forget(function: Callable[..., object]) -> None:
    """Empty the bounded cache of one function."""
    with _lock:
        _stores[function].clear()


def forget_everything() -> None:
    """Empty every bounded cache."""
    for function in list(_stores):
        forget(function)
