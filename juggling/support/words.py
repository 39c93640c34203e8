"""How states, throws and numbers are written. Whatever is typed back must read the same."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
LONGEST_LABEL = 22
MOST_BITS_WITHOUT_FLINT = 6_000
_UNCLOSED_AT_END = re.compile(r"[\[({][^\])}]*$")
_UNOPENED_AT_START = re.compile(r"^[^\[({]*[\])}]")


def height_text(height: int) -> str:
    """One throw. 33 takes braces, as x would mean crossing.

    >>> [height_text(height) for height in (5, 11, 33, 49)]
    ['5', 'b', '{33}', '{49}']
    """
    plain = height < len(DIGITS) and DIGITS[height] != "x"
    return DIGITS[height] if plain else f"{{{height}}}"


def bracketed(throws: Sequence[str]) -> str:
    """What one hand throws at once: 0, 3 or [31]."""
    text = "".join(throws) or "0"
    return f"[{text}]" if len(throws) > 1 else text


def throws_text(throws: Sequence[int]) -> str:
    return bracketed([height_text(height) for height in throws])


def multiset_text(throws: Sequence[int], capacity: int) -> str:
    """A beat as the paper writes it.

    >>> multiset_text((2,), 2)
    '{0,2}'
    """
    return "{" + ",".join(map(str, [0] * (capacity - len(throws)) + sorted(throws))) + "}"


def state_text(state: Sequence[int]) -> str:
    """A state as it stands in a field or a link: 1,2."""
    return ",".join(map(str, state)) or "0"


def state_label(state: Sequence[int]) -> str:
    """A state for reading. A long one loses its commas, as jugglers write it, then its middle.

    >>> state_label((1, 2)), state_label((1, 0) * 6)
    ('⟨1,2⟩', '⟨101010101010⟩')
    """
    text = state_text(state)
    is_long_and_thin = len(text) > LONGEST_LABEL and max(state) < 4
    is_many_single_balls = sum(state) > 5 and max(state) == 1
    if is_long_and_thin or is_many_single_balls:
        text = text.replace(",", "")
    return f"⟨{elided(text, LONGEST_LABEL)}⟩"


def elided(text: str, most: int) -> str:
    """At most this many characters, with … for the middle."""
    half = (most - 1) // 2
    return text if len(text) <= most else f"{text[:half]}…{text[-half:]}"


def elided_throws(text: str, most: int) -> str:
    """A pattern without its middle, cut between beats where it can be.

    >>> elided_throws("2[62][75][31]40", 13), elided_throws("[123456789]", 7)
    ('2[62]…[31]40', '[12…89]')
    """
    head, cut, tail = elided(text, most).partition("…")
    if not cut:
        return text
    return f"{_UNCLOSED_AT_END.sub('', head) or head}…{_UNOPENED_AT_START.sub('', tail) or tail}"


def plural(count: int, noun: str) -> str:
    """A count with its noun: 1 ball, 3 balls."""
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def joined(items: Iterable[str], word: str = "and") -> str:
    """A list in a sentence: a, b and c."""
    *first, last = items
    return f"{', '.join(first)} {word} {last}" if first else last


def digits(number: int) -> str:
    """Every digit of a number. Python's own `str` has a limit, and `Decimal` is quadratic."""
    if number.bit_length() <= MOST_BITS_WITHOUT_FLINT:
        return str(Decimal(number))
    from flint import fmpz

    return str(fmpz(number))


def number_label(number: int | str, most: int = 18, ends: int = 6) -> str:
    """A count for reading: whole when short, otherwise its ends and its size.

    >>> number_label(903140), number_label(10**40)
    ('903,140', '100000…000000 (41 digits)')
    """
    text = number if isinstance(number, str) else digits(number)
    if len(text) <= most:
        return f"{int(text):,}"
    return f"{text[:ends]}…{text[-ends:]} ({len(text):,} digits)"


def partition_text(parts: Sequence[int]) -> str:
    return "+".join(map(str, parts)) or "nothing"
