"""What one cell holds. It is read by `parse` alone, and otherwise it needs a look."""

import re
from typing import NamedTuple

from juggling.patterns.mistakes import WrongThrowsError
from juggling.patterns.parsing.cleaning import EMPHASIS
from juggling.patterns.parsing.conventions import other_readings
from juggling.patterns.parsing.names import trick_named
from juggling.patterns.parsing.parse import with_offers
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.remarks import LONGEST_TRIED, is_short, is_word, without_remarks
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError
from juggling.support.errors import JugglingError

EMPTY = "Its pattern cell is empty."
HAS_WORDS = "It has words in it, so it was not read as a pattern."
SEVERAL = "This may be several patterns. Put each on a line of its own."
COUNT_OF_BALLS = "This may be a number of balls or clubs. If it is throws, put a space in it."

BRACKETS = r'\([^()"]*\)|\[[^][\"]*\]|\{[^{}"]*\}|<[^<>"]*>|⟨[^⟨⟩"]*⟩'
TIME = re.compile(r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d:\d\d")
_SETTINGS = re.compile(r"(?i)(?:\w+=[^;\t]*;)*pattern *=|https?://\S+$")
_SIGN_OF_THROWS = re.compile(r"[\d\[(<⟨]|x[_-]")
# A separator, an address, a score, or a code such as Q1.
_NOT_THROWS = re.compile(
    r"[:;|\t@/%#]|\s[-–—]\s|\d\.\d|\d,00$|^[=,]|\s\s[A-Z]|^[A-Z](\d\d?[.)]?$|[\s,](?! *=))"
)
_NO_THROW = r"(?<![\w^])(?:3[6-9]|[4-9]\d|\d{3,})(?!\w)"  # higher than z, so more likely a pattern
_SEVERAL = re.compile(rf"{_NO_THROW} *, *[\dx]|[\dx] *, *{_NO_THROW}|{_NO_THROW} +{_NO_THROW}")
_ONE_THROW = re.compile(r"[0-9a-z]|[12]\d|3[0-5]")


class CellReading(NamedTuple):
    """It has a `siteswap`, or else an `error`."""

    siteswap: Siteswap | None = None
    error: str = ""
    needs_look: bool = False  # whether it was not understood, and so is neither valid nor wrong
    offer: str = ""  # how it may have been meant
    beats: int = 0  # how many it took to check


def is_blank(text: str) -> bool:
    """Whether it is what a quiz tool writes for no answer, or for no address."""
    return text.lower() in ("", "-", "–", "—", "anonymous", "<unanswered>")


def is_throws(text: str) -> bool:
    """Whether it is written as one pattern, right or wrong. Mere letters may be any word.

    >>> [is_throws(text) for text in ("543", "[aa]", "5, 3, 1", "cake", "9:15", "441, 531")]
    [True, True, True, False, False, False]
    """
    text = text[:LONGEST_TRIED]
    if text.isdecimal() or _SETTINGS.match(text):
        return True
    if not _SIGN_OF_THROWS.search(text) or _NOT_THROWS.search(text) or TIME.search(text):
        return False
    return not _has_words(text) and not _is_several(text)


def weight_of(text: str) -> int:
    """How much a cell suggests that its column holds patterns. One throw may be any count."""
    if not is_throws(text):
        return 0
    return 1 if _ONE_THROW.fullmatch(text) else 3


def _has_words(text: str) -> bool:
    bare = EMPHASIS.sub(r"\2", text)
    if re.fullmatch(r"(\[|\(\S*,)\S*", bare):  # high throws, however like a word they are
        return False
    return without_remarks(bare) != bare or any(map(is_word, re.split(r"[\s,]+", bare)))


def _is_several(text: str) -> bool:
    return bool(_SEVERAL.search(re.sub(BRACKETS, "x", text)))


def reading_of(text: str, *, with_others: bool) -> CellReading:
    """`with_others` is whether other readings are tried, which takes far longer."""
    if is_blank(text):
        return CellReading(error=EMPTY)
    with_others = with_others and is_short(text)
    try:
        named = trick_named(text)
        siteswap = read(named.text if named else text)
    except JugglingError as error:
        offer = _offer(text) if with_others else ""
        is_wrong = isinstance(error, WrongThrowsError) and is_throws(text)
        beats = len(error.beats) if isinstance(error, InvalidPatternError) else 0
        return CellReading(None, _doubt(text) or str(error), not is_wrong, offer, beats)
    beats = len(siteswap.beats)
    if not (named or siteswap.style) and (doubt := _doubt(text)):
        offer = _offer(text) if with_others else ""
        return CellReading(None, doubt, needs_look=True, offer=offer, beats=beats)
    return CellReading(with_offers(siteswap, text) if with_others else siteswap, beats=beats)


def _doubt(text: str) -> str:
    """Words and lists are throws too, and now and then they happen to be valid."""
    if _SETTINGS.match(text) or len(text) > LONGEST_TRIED:
        return ""
    if _is_several(text):
        return SEVERAL
    if re.fullmatch("[1-9][bc]", text):
        return COUNT_OF_BALLS
    return HAS_WORDS if _has_words(text) and not re.fullmatch("[a-z]+", text) else ""


def _offer(text: str) -> str:
    """Nothing is offered in which a list of patterns has become one."""
    return "" if _is_several(text) else next((each.text for each in other_readings(text)), "")
