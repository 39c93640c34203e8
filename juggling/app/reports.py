"""The computations that pages hand to a worker. Results are small, and ready to show."""

from itertools import islice
from typing import Any, NamedTuple

from juggling.counting.cycles import count_patterns
from juggling.counting.indexing import Catalogue
from juggling.counting.labelled import Placement, count_labelled_walks
from juggling.counting.series import Series
from juggling.counting.survey import primes_within_reach
from juggling.counting.walks import Journey
from juggling.model.effort import OutOfWorkError, allowance
from juggling.model.errors import JugglingError, LimitError
from juggling.model.states import ground_state
from juggling.model.walk import Walk, is_loop
from juggling.model.words import digits, state_text
from juggling.patterns.cleaning import is_settings
from juggling.patterns.decoding import decoded
from juggling.patterns.facts import is_prime
from juggling.patterns.lists import Entry, read_patterns
from juggling.patterns.search import find_patterns

SEARCH_SECONDS = 2


class Formulae(NamedTuple):
    periodic: Series
    primitive: Series
    growth: float


class Found(NamedTuple):
    patterns: list[tuple[str, str]]  # each with a few words on its kind
    more: bool
    gave_up: bool


class Checked(NamedTuple):
    name: str
    pattern: str
    verdict: str
    balls: str = ""
    period: str = ""
    start: str = ""


def exact_count(journey: Journey, length: int) -> str:
    return digits(journey.count(length))


def sequences(journey: Journey, most: int) -> dict[str, list[int]]:
    """The terms of each kind, or fewer where they are hard to reach."""
    while True:
        try:
            with allowance(0.6):
                table = {kind: journey.terms(most, kind) for kind in ("periodic", "primitive")}
        except OutOfWorkError:
            if not (most := most // 3):
                raise
        else:
            return table | {"prime": primes_within_reach(journey, most, seconds=0.25)}


def formulae(journey: Journey) -> Formulae:
    periodic = journey.series()
    closed = journey.start == journey.end
    primitive = periodic.first_arrivals(periodic) if closed else journey.series("primitive")
    return Formulae(periodic, primitive, periodic.growth_rate())


def walks_from(journey: Journey, length: int, first: int, most: int) -> list[Walk]:
    catalogue = Catalogue(journey, length)
    return [catalogue.walk(index) for index in range(first, min(first + most, catalogue.size))]


def pattern_counts(balls: int, capacity: int, max_throw: int, most: int) -> dict[bool, list[int]]:
    """All patterns and prime ones by period, each as far as a little work goes."""
    counts: dict[bool, list[int]] = {False: [], True: []}
    for prime, terms in counts.items():
        try:
            with allowance(0.8):
                for period in range(1, most + 1):
                    limits = {"capacity": capacity, "max_throw": max_throw}
                    terms.append(count_patterns(balls, period, prime=prime, **limits))
        except LimitError:
            continue
    return counts


def found_page(search: dict[str, Any], skip: int, most: int) -> Found:
    walks: list[Walk] = []
    gave_up = False
    try:
        with allowance(SEARCH_SECONDS):
            for walk in islice(find_patterns(**search), skip, skip + most + 1):
                walks.append(walk)
    except LimitError:
        gave_up = True
    patterns = [(walk.siteswap, _kind(walk)) for walk in walks[:most]]
    return Found(patterns, len(walks) > most, gave_up)


def _kind(walk: Walk) -> str:
    ground = ground_state(walk.balls) in walk.states
    return ("ground" if ground else "excited") + ", prime" * is_prime(walk)


def found_total(search: dict[str, Any]) -> int | None:
    """The number of results, where it can be had without listing them."""
    counted = ("balls", "period", "capacity", "max_throw", "prime")
    if search["ground"] is not None or any(search[name] for name in search if name not in counted):
        return None
    try:
        with allowance(0.3):
            return count_patterns(**{name: search[name] for name in counted})
    except JugglingError:
        return None


def checked_list(data: bytes) -> tuple[list[Checked], str]:
    """The rows, and the encoding if it had to be guessed."""
    return [_checked(entry) for entry in read_patterns(data)], decoded(data)[1]


def _checked(entry: Entry) -> Checked:
    if entry.siteswap is None:
        return Checked(entry.name, entry.text, entry.error or "")
    walk = entry.siteswap.walk
    pattern = str(entry.siteswap) if is_settings(entry.text) else entry.text
    verdict = "Valid" if is_loop(walk) else "Open walk"
    sizes = str(walk.balls), str(len(walk.throws))
    return Checked(entry.name, pattern, verdict, *sizes, state_text(walk.start))


def labelled_count(start: Placement, end: Placement, length: int, capacity: int) -> int:
    return count_labelled_walks(start, end, length, capacity=capacity)
