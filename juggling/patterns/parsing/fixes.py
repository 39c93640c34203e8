"""The nearest valid texts to one that fails: other readings of it, and then small changes."""

from collections.abc import Iterable, Iterator
from itertools import combinations, islice

from juggling.patterns.beats import REST, Beats, alternating, beats_text, is_plain
from juggling.patterns.mistakes import WrongThrowsError, collision_to_come
from juggling.patterns.parsing.completions import completions, with_one_throw_changed
from juggling.patterns.parsing.conventions import Offer, other_readings
from juggling.patterns.parsing.grammar import UnknownThrowError
from juggling.patterns.parsing.mends import mends
from juggling.patterns.parsing.names import tricks_near
from juggling.patterns.parsing.orders import valid_order
from juggling.patterns.parsing.reader import PassingError, VersusError, WordsError, read
from juggling.patterns.parsing.remarks import without_remarks
from juggling.patterns.validity import InvalidPatternError, average, is_valid
from juggling.support.errors import JugglingError, LimitError

LONGEST_SWAPPED = 24
LONGEST_MULTIPLEX_ORDERED = 60
MOST_TOSSES = 2_000
MOST_READINGS = 3
MOST_PATTERNS = 3
MOST_MENDS = 8  # for a walk with its start


def fixes(text: str, error: JugglingError) -> list[Offer]:
    """Valid texts near one that `read` refused with this error, likeliest first."""
    if not isinstance(text, str) or isinstance(error, LimitError | PassingError):
        return []
    if isinstance(error, VersusError):
        if error.side_error is None or len(error.sides) > 2:
            return []
        offers = fixes(error.sides[error.at], error.side_error)
        return [Offer(error.with_side(fixed), how) for fixed, how in offers]
    if isinstance(error, UnknownThrowError):
        return completions(text)
    readings = list(islice(other_readings(text), MOST_READINGS))
    if isinstance(error, WordsError):
        return [*readings, *(Offer(near.title, "by name") for near in tricks_near(text))]
    mistake = error.mistake if isinstance(error, WrongThrowsError) else None
    if mistake is None or without_remarks(text) != text:  # words were never meant as throws
        return readings
    if sum(len(beat.tosses) for beat in mistake.beats) > MOST_TOSSES:
        return readings
    if mistake.start is not None:
        readings = [reading for reading in readings if _written(reading.text)]
        offers = _joined(readings, mends(mistake, mistake.start), text, MOST_MENDS)
        return sorted(offers, key=lambda offer: not read(offer.text).loops)
    if not isinstance(error, InvalidPatternError):
        return readings
    return _joined(readings, _patterns_near(error), text, MOST_PATTERNS)


def _patterns_near(error: InvalidPatternError) -> Iterator[Offer]:
    """With no start, nothing says which balls were meant, so the nearest are offered."""
    if order := _nearest_order(error.beats):
        yield Offer(beats_text(order), "throws reordered")
    for changed in with_one_throw_changed(error):
        yield Offer(beats_text(changed), "one throw changed")


def _joined(offers: list[Offer], candidates: Iterable[Offer], typed: str, most: int) -> list[Offer]:
    """The offers, and then some candidates that are valid and new, as the app would write them."""
    longest = 2 * len(typed) + 70  # a much longer text is no longer near
    found = {str(read(offer.text)): offer for offer in offers}
    for text, how in candidates:
        written = _written(text)
        if 0 < len(written) < longest:
            found.setdefault(written, Offer(written, how))
        if len(found) == len(offers) + most:
            break
    return list(found.values())


def _written(text: str) -> str:
    """The text as the app would write it. It is empty if the text fails, or its balls collide."""
    try:
        siteswap = read(text)
    except JugglingError:
        return ""
    return "" if collision_to_come(siteswap) else str(siteswap)


def _nearest_order(beats: Beats) -> Beats | None:
    """The nearest swap of two beats that is valid or, failing that, an order by Hall's method."""
    if average(beats).denominator > 1:
        return None
    if swapped := next(filter(is_valid, _swaps(beats)), None):
        return swapped
    is_single = all(len(beat.tosses) <= 1 for beat in beats)
    if is_plain(beats) and (is_single or len(beats) <= LONGEST_MULTIPLEX_ORDERED):
        return alternating(valid_order([beat.throws for beat in beats]))
    return None


def _swaps(beats: Beats) -> Iterator[Beats]:
    """Neighbours first, and later ones first."""
    if len(beats) > LONGEST_SWAPPED:
        return
    pairs = combinations([index for index, beat in enumerate(beats) if beat != REST], 2)
    for one, other in sorted(pairs, key=lambda pair: (pair[1] - pair[0], -pair[0])):
        order = list(beats)
        order[one], order[other] = order[other], order[one]
        yield alternating([beat.throws for beat in order]) if is_plain(beats) else tuple(order)
