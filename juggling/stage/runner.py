"""How the stage runs work that may be heavy. The app hands it a way that uses other processes."""

from collections.abc import Callable, Hashable
from typing import Protocol, TypeVar

T = TypeVar("T")


class Runner(Protocol):
    """The function is a module's own, and reports its work to the meter in model/effort.py."""

    def __call__(self, function: Callable[..., T], *arguments: Hashable) -> T: ...


def plain_call(function: Callable[..., T], *arguments: Hashable) -> T:
    return function(*arguments)
