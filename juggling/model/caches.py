"""A cache bounded by the size of what it holds, since results here vary a millionfold."""

from collections.abc import Callable
from threading import Lock
from typing import Any, ParamSpec, TypeVar, cast

from cachetools import LRUCache, cached

P = ParamSpec("P")
R = TypeVar("R")


def bounded_cache(
    megabytes: int, weigh: Callable[[Any], int]
) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Remember recent results. `weigh` estimates the bytes of one."""

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        store: LRUCache[Any, Any] = LRUCache(megabytes * 2**20, lambda value: 500 + weigh(value))
        return cast("Callable[P, R]", cached(store, lock=Lock())(function))

    return decorate
