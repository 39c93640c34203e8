"""What Find hands to a worker. Results are small, and ready to show."""

from itertools import islice
from typing import NamedTuple

from juggling.counting.cycles import count_patterns
from juggling.model.effort import allowance
from juggling.model.errors import JugglingError, LimitError
from juggling.model.states import ground_state
from juggling.model.walk import Walk
from juggling.patterns.facts import is_prime
from juggling.patterns.search import find_patterns

SEARCH_SECONDS = 2


class Search(NamedTuple):
    """The arguments of `find_patterns`."""

    balls: int
    period: int
    capacity: int
    max_throw: int
    ground: bool | None
    include: tuple[int, ...]
    exclude: tuple[int, ...]
    prime: bool
    multiplex: bool
    no_squeezes: bool


class Found(NamedTuple):
    patterns: list[tuple[str, str]]  # each with a few words on its kind
    more: bool
    gave_up: bool


def found_page(search: Search, skip: int, most: int) -> Found:
    walks: list[Walk] = []
    gave_up = False
    try:
        with allowance(SEARCH_SECONDS):
            for walk in islice(find_patterns(**search._asdict()), skip, skip + most + 1):
                walks.append(walk)
    except LimitError:
        gave_up = True
    patterns = [(walk.siteswap, _kind(walk)) for walk in walks[:most]]
    return Found(patterns, len(walks) > most, gave_up)


def _kind(walk: Walk) -> str:
    ground = ground_state(walk.balls) in walk.states
    return ("ground" if ground else "excited") + ", prime" * is_prime(walk)


def found_total(search: Search) -> int | None:
    """The number of results, where it can be had without listing them."""
    filters = search.include, search.exclude, search.multiplex, search.no_squeezes
    if search.ground is not None or any(filters):
        return None
    limits = {"capacity": search.capacity, "max_throw": search.max_throw}
    try:
        with allowance(0.3):
            return count_patterns(search.balls, search.period, prime=search.prime, **limits)
    except JugglingError:
        return None
