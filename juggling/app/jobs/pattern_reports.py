"""What Find and Join hand to a worker. Results are small, and ready to show."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from juggling.counting.cycles import count_patterns
from juggling.patterns.beats import beats_text
from juggling.patterns.joins import Join, closest_turns, from_ground, joined_up
from juggling.patterns.operations import as_usual
from juggling.patterns.parsing.reader import read
from juggling.patterns.search import find_patterns, find_synchronous, pattern_at_random
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.meter import MOMENT, allowance

SEARCH_SECONDS = 2
TOTAL_SECONDS = 0.3
JOIN_SECONDS = 0.5
MOST_WAYS = 8  # that Join offers, each way


class Search(NamedTuple):
    """The arguments of `find_patterns`, or of `find_synchronous`."""

    balls: int
    period: int
    capacity: int
    max_throw: int
    ground: bool | None
    include: tuple[int | str, ...]
    exclude: tuple[int | str, ...]
    prime: bool
    multiplex: bool
    no_squeezes: bool
    synchronous: bool = False

    def why_none(self) -> str:
        """Why nothing can match; empty if no two of its fields plainly disagree."""
        if self.multiplex and self.capacity < 2:
            return "A true multiplex throws two balls at once, so raise the capacity to 2."
        highest = max((int(str(throw).removesuffix("x")) for throw in self.include), default=0)
        if highest > self.max_throw:
            return f"A throw of {highest} is above the highest throw of {self.max_throw}."
        return ""

    def matches(self, first: int, stop: int) -> Iterator[Siteswap]:
        """Its results with these numbers, from 0."""
        arguments = self._asdict()
        if arguments.pop("synchronous"):
            return islice(find_synchronous(**arguments), first, stop)
        return map(Siteswap.of, islice(find_patterns(**arguments), first, stop))


class Result(NamedTuple):
    """A pattern, with the throws that lead in from the ground state and back."""

    entry: str
    pattern: str
    exit: str
    kind: str


class Found(NamedTuple):
    """One page of results."""

    patterns: list[Result]
    more: bool
    gave_up: bool


def found_page(search: Search, skip: int, most: int) -> Found:
    """The results after the first `skip`, or as many of them as a little work finds."""
    found: list[Siteswap] = []
    gave_up = False
    try:
        with allowance(SEARCH_SECONDS):
            found += search.matches(skip, skip + most + 1)
    except LimitError:
        gave_up = True
    return Found(list(map(_result, found[:most])), len(found) > most, gave_up)


def found_at_random(search: Search, seed: int) -> Result | None:
    """None if a little work hits on no result."""
    with suppress(LimitError), allowance(SEARCH_SECONDS):
        return _result(pattern_at_random(seed, **search._asdict()))
    return None


def _result(found: Siteswap) -> Result:
    # The search starts a ground pattern from its ground state, where it needs no way in.
    pattern = found if found.is_ground else as_usual(found)
    kind = "ground" if pattern.is_ground else "excited"
    if pattern.is_prime:
        kind += ", prime"
    with suppress(LimitError), allowance(3 * MOMENT):
        entry, text, leaving = from_ground(pattern).written()
        return Result(entry, text, leaving, kind)
    return Result("", str(pattern), "", kind)


def found_total(search: Search) -> int | None:
    """The number of results, where it can be had without listing them."""
    filters = search.include, search.exclude, search.multiplex, search.no_squeezes
    if search.ground is not None or any(filters):
        return None
    try:
        with allowance(TOTAL_SECONDS):
            return count_patterns(
                search.balls,
                search.period,
                capacity=search.capacity,
                max_throw=search.max_throw,
                prime=search.prime,
                synchronous=search.synchronous,
            )
    except JugglingError:
        return None


def written_routines(first: Siteswap, second: Siteswap) -> list[str]:
    """The loop for each way in that is offered, with each way out."""
    found = joined_up(first, second)
    read(str(found.routine()))  # one past a limit is refused here, not in Explore
    return [
        str(found.routine(way_in, way_out))
        for way_in in range(len(found.ways_in[:MOST_WAYS]))
        for way_out in range(len(found.ways_out[:MOST_WAYS]))
    ]


def shorter_join(first: Siteswap, second: Siteswap) -> list[str]:
    """The two patterns, begun on other beats, if their transitions are then shorter."""

    def length(found: Join) -> int:
        return len(found.ways_in[0]) + len(found.ways_out[0])

    with suppress(LimitError), allowance(JOIN_SECONDS):
        turns = closest_turns(first, second)
        if length(joined_up(*turns)) < length(joined_up(first, second)):
            return [beats_text(each.beats) for each in turns]
    return []
