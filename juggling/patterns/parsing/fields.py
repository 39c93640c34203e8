"""Numbers, states and lists of throws, as typed in a field or a link."""

import re

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BALLS, MAX_DIGITS, MAX_THROW
from juggling.model.states import State, as_state
from juggling.model.words import DIGITS, elided
from juggling.patterns.parsing.cleaning import plain_text


def read_number(text: str, name: str, most: int, least: int = 0) -> int:
    """A whole number from a field or a link."""
    figures = plain_text(text).strip()
    if not re.fullmatch("[0-9]+", figures):
        raise JugglingError(f"{name} must be a whole number, not “{elided(text.strip(), 20)}”.")
    figures = figures.lstrip("0") or "0"
    if len(figures) > len(str(most)) or int(figures) > most:
        raise LimitError(f"{name} is past the limit of {most:,}.")
    if int(figures) < least:
        raise JugglingError(f"{name} must be at least {least}.")
    return int(figures)


def read_state(text: str) -> State:
    """A state, with or without brackets.

    >>> read_state("⟨2, 0, 1⟩")
    (2, 0, 1)
    >>> read_state("1101"), read_state("11")
    ((1, 1, 0, 1), (11,))
    """
    inside = plain_text(text).strip(" <>()[]")
    if not re.fullmatch(r"([0-9]+( *, *| +))*[0-9]+|", inside):
        raise JugglingError(
            f"“{elided(text.strip(), 24)}” is not a state. Give the number of balls in each "
            "bucket, with commas between, as in 2,1."
        )
    # Too many for one bucket, so this can only be a state as jugglers write it: 1101.
    figure_a_bucket = re.fullmatch("(?!1000$)[0-3]{4,}", inside)
    counts = re.findall("[0-9]" if figure_a_bucket else "[0-9]+", inside)
    return as_state(read_number(count, "The number of balls", MAX_BALLS) for count in counts)


def read_huge_number(text: str, name: str) -> int:
    """A whole number of up to 4,000 digits, written out or as a power.

    >>> [read_huge_number(text, "The index") for text in ("10^3", "2e3", "1,000")]
    [1000, 2000, 1000]
    """
    figures = re.sub("[ ,_]", "", plain_text(text))
    if not (parts := re.fullmatch(r"([0-9]+)(?:(\^|\*\*|[eE])([0-9]+))?", figures)):
        raise JugglingError(f"{name} must be a whole number, not “{elided(text.strip(), 20)}”.")
    power = read_number(parts[3] or "1", "The power", MAX_DIGITS)
    scientific = parts[2] in ("e", "E")
    if (len(parts[1]) + power if scientific else len(parts[1]) * power) > MAX_DIGITS:
        raise LimitError(f"{name} is past the limit of {MAX_DIGITS:,} digits.")
    return int(int(parts[1]) * 10**power if scientific else int(parts[1]) ** power)


def read_placement(text: str) -> tuple[tuple[str, ...], ...]:
    """Named balls by bucket: a letter a ball, with commas between buckets.

    >>> read_placement("a,,bc")
    (('a',), (), ('b', 'c'))
    """
    plain = plain_text(text).strip(" <>")
    if stray := re.search(r"[^\w ,·.-]|[1-9_]", plain):
        raise JugglingError(f"“{stray[0]}” is not a ball. Use letters and commas, as in a,bc.")
    return tuple(tuple(re.findall(r"[^\W0]", bucket)) for bucket in re.split("[,·.]", plain))


def read_heights(text: str) -> list[int]:
    """Throws from a field: whole numbers or letters, with spaces or commas between.

    >>> read_heights("0, 10 b")
    [0, 10, 11]
    """
    words = re.findall("[^ ,{}]+", plain_text(text).lower())
    letter = {char: height for height, char in enumerate(DIGITS)}
    return [letter[w] if w in letter else read_number(w, "A throw", MAX_THROW) for w in words]
