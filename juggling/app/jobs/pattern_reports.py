"""What Find and Join hand to a worker. Results are small, and ready to show."""

from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from juggling.counting.cycles import count_patterns
from juggling.patterns.beats import beats_text
from juggling.patterns.joins import Join, closest_turns, from_ground, joined_up
from juggling.patterns.operations import as_usual
from juggling.patterns.parsing.reader import read
from juggling.patterns.search import Loop, Order, PatternSearch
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
    shorter: bool = False
    order: Order = "ground"

    def why_none(self) -> str:
        """Why nothing can match; empty if no two of its fields plainly disagree."""
        if self.multiplex and self.capacity < 2:
            return "A true multiplex throws two balls at once, so raise the capacity to 2."
        highest = max((int(str(throw).removesuffix("x")) for throw in self.include), default=0)
        if highest > self.max_throw:
            return f"A throw of {highest} is above the highest throw of {self.max_throw}."
        return ""

    def checked(self) -> PatternSearch:
        return PatternSearch(**self._asdict())


class Result(NamedTuple):
    """A pattern, with the throws that lead in from the ground state and back."""

    entry: str
    pattern: str
    exit: str
    kind: str


class Found(NamedTuple):
    """One page of results."""

    patterns: list[Result]
    following: str  # the first result of the next page, if there is one
    gave_up: bool


def found_page(search: Search, skip: int, most: int, first: str = "") -> Found:
    """The results after the first `skip`, or as many of them as a little work finds.

    If the `first` of them is known, the search goes on from there and counts none before it.
    """
    checked = search.checked()
    start = _loop_of(first, search) if first else ()
    passed = 0 if start else skip
    found: list[Loop] = []
    gave_up = False
    try:
        with allowance(SEARCH_SECONDS):
            found += (loop for _, loop in islice(checked.loops(start), passed, passed + most + 1))
    except LimitError:
        gave_up = True
    if start and found[:1] != [start]:  # someone has edited the link, so `skip` decides
        return found_page(search, skip, most)
    patterns = list(map(checked.siteswap, found))
    following = str(patterns[most]) if len(patterns) > most else ""
    return Found(list(map(_result, patterns[:most])), following, gave_up)


def _loop_of(text: str, search: Search) -> Loop:
    """The throws of a result, as its search has them. There are none if it cannot be one."""
    with suppress(JugglingError):
        pattern = read(text)
        walk = pattern.two_handed if search.synchronous else pattern.walk
        if walk and pattern.loops:
            return walk.throws
    return ()


def found_at_random(search: Search, seed: int) -> Result | None:
    """None if a little work hits on no result."""
    with suppress(LimitError), allowance(SEARCH_SECONDS):
        checked = search.checked()
        return _result(checked.siteswap(checked.at_random(seed)))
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
            return sum(
                count_patterns(
                    search.balls,
                    period,
                    capacity=search.capacity,
                    max_throw=search.max_throw,
                    prime=search.prime,
                    synchronous=search.synchronous,
                )
                for period in search.checked().periods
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
