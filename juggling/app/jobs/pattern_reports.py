"""What the Patterns page hands to a worker. Results are small, and ready to show."""

from itertools import islice
from typing import NamedTuple

from juggling.counting.cycles import count_patterns
from juggling.model.effort import allowance, spend
from juggling.model.errors import JugglingError, LimitError
from juggling.model.states import ground_state
from juggling.model.walk import Walk, is_loop
from juggling.model.words import state_text
from juggling.patterns.facts import is_prime
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.entries import Entry, read_patterns
from juggling.patterns.parsing.cleaning import is_settings
from juggling.patterns.search import find_patterns

SEARCH_SECONDS = 2
STEPS_A_BYTE, STEPS_A_REPEAT = 100, 50_000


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


class Checked(NamedTuple):
    name: str
    pattern: str
    verdict: str
    balls: str = ""
    period: str = ""
    start: str = ""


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


def checked_list(data: bytes) -> tuple[list[Checked], str]:
    """The rows, and the encoding if it had to be guessed."""
    spend(STEPS_A_BYTE * len(data) + STEPS_A_REPEAT * data.count(b"^"))
    return [_checked(entry) for entry in read_patterns(data)], decoded(data)[1]


def _checked(entry: Entry) -> Checked:
    if entry.siteswap is None:
        return Checked(entry.name, entry.text, entry.error or "")
    walk = entry.siteswap.walk
    pattern = str(entry.siteswap) if is_settings(entry.text) else entry.text
    verdict = "Valid" if is_loop(walk) else "Open walk"
    if entry.siteswap.notes and not is_settings(entry.text):
        verdict += f". {' '.join(entry.siteswap.notes)}"
    sizes = str(walk.balls), str(len(walk.throws))
    return Checked(entry.name, pattern, verdict, *sizes, state_text(walk.start))
