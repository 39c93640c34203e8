"""A cache bounded by the size of what it holds, since results here vary a millionfold."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from functools import wraps
from sys import getsizeof
from threading import Lock
from typing import Any, NamedTuple, ParamSpec, TypeVar

from juggling.support.meter import Cost, charge_again, with_cost

P = ParamSpec("P")
R = TypeVar("R")

BYTES_AN_ENTRY = 700  # besides its arguments and its result


class _Entry(NamedTuple):
    value: Any
    cost: Cost
    size: int


class _Store:
    """It drops the entries that were used longest ago.

    A click looks up hundreds of keys, and cachetools takes three times as long over each.
    """

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes = most_bytes
        self._bytes = 0
        self._entries: OrderedDict[Hashable, _Entry] = OrderedDict()
        self._lock = Lock()

    def __len__(self) -> int:
        return len(self._entries)

    def get(self, key: Hashable) -> _Entry | None:
        with self._lock:
            entry = self._entries.get(key)
            if entry is not None:
                self._entries.move_to_end(key)
            return entry

    def put(self, key: Hashable, entry: _Entry) -> None:
        if entry.size > self._most_bytes:
            return
        with self._lock:
            if self._entries.setdefault(key, entry) is entry:  # or another thread was quicker
                self._bytes += entry.size
            while self._bytes > self._most_bytes:
                _, oldest = self._entries.popitem(last=False)
                self._bytes -= oldest.size

    def clear(self) -> None:
        with self._lock:
            self._entries.clear()
            self._bytes = 0


_stores: dict[Callable[..., object], _Store] = {}


def bounded_cache(
    megabytes: int, weigh: Callable[[Any], int]
) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Remember recent results. `weigh` estimates the bytes of one.

    A remembered result is charged to the meter as if it were computed, so whether a call is
    refused does not depend on the calls before it. Any function that spends steps needs this
    cache, rather than `lru_cache`.
    """

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        store = _Store(megabytes * 2**20)

        @wraps(function)
        def remembering(*arguments: P.args, **keywords: P.kwargs) -> R:
            key = (arguments, *keywords.items())
            entry = store.get(key)
            if entry is not None:
                charge_again(entry.cost)
                remembered: R = entry.value
                return remembered
            value, cost = with_cost(lambda: function(*arguments, **keywords))
            size = BYTES_AN_ENTRY + sum(map(getsizeof, arguments)) + weigh(value)
            store.put(key, _Entry(value, cost, size))
            return value

        _stores[remembering] = store
        return remembering

    return decorate


def forget(function: Callable[..., object]) -> None:
    """Empty the bounded cache of one function."""
    _stores[function].clear()


def forget_everything() -> None:
    """Empty every bounded cache."""
    for function in list(_stores):
        forget(function)
