"""A cache bounded by the size of what it holds, since results here vary a millionfold."""

from collections.abc import Callable
from functools import wraps
from operator import itemgetter
from sys import getsizeof
from threading import Lock
from typing import Any, ParamSpec, TypeVar

from cachetools import LRUCache, cached

P = ParamSpec("P")
R = TypeVar("R")

BYTES_AN_ENTRY = 700  # besides its arguments and its result

_cached_functions: list[Any] = []


def bounded_cache(
    megabytes: int, weigh: Callable[[Any], int]
) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Remember recent results. `weigh` estimates the bytes of one."""

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        # cachetools weighs only values, so each value carries the size of its arguments too.
        @cached(LRUCache(megabytes * 2**20, getsizeof=itemgetter(1)), lock=Lock())
        @wraps(function)
        def with_size(*arguments: P.args, **keywords: P.kwargs) -> tuple[R, int]:
            value = function(*arguments, **keywords)
            return value, BYTES_AN_ENTRY + sum(map(getsizeof, arguments)) + weigh(value)

        _cached_functions.append(with_size)
        return wraps(function)(lambda *arguments, **keywords: with_size(*arguments, **keywords)[0])

    return decorate


def forget_everything() -> None:
    """Empty every bounded cache."""
    for function in _cached_functions:
        function.cache_clear()
