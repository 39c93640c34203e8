"""What the text in the field means. A click asks this many times, so it is remembered."""

from functools import lru_cache
from typing import NamedTuple

from juggling.model.caches import bounded_cache
from juggling.model.errors import JugglingError
from juggling.model.walk import IllegalStepError
from juggling.patterns.mistakes import WrongThrowsError
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import Siteswap

BYTES_OF_LONGEST_TEXT = 90_000


class Reading(NamedTuple):
    """An empty text has neither part. A wrong one has its error, and perhaps its legal start."""

    siteswap: Siteswap | None
    error: JugglingError | None


def _estimated_bytes(reading: Reading) -> int:
    size = BYTES_OF_LONGEST_TEXT + 300 * len(getattr(reading.error, "beats", ()))
    if reading.siteswap:
        walk = reading.siteswap.walk
        size += (len(walk.throws) + 1) * (600 + 8 * walk.max_throw + 100 * walk.capacity)
    return size


@lru_cache(maxsize=4)  # unlike the cache below, it takes no lock
@bounded_cache(24, _estimated_bytes)
def reading_of(text: str) -> Reading:
    if not text.strip():
        return Reading(None, None)
    try:
        return Reading(read(text), None)
    except JugglingError as error:
        error.__context__ = None  # a remembered error must not keep its frames alive
        return Reading(_legal_part(error), error.with_traceback(None))


def _legal_part(error: JugglingError) -> Siteswap | None:
    if not isinstance(error, IllegalStepError) or error.legal is None:
        return None
    if isinstance(error, WrongThrowsError) and error.mistake and error.mistake.two_handed:
        return Siteswap.of_two_handed(error.legal)
    return Siteswap.of(error.legal)
