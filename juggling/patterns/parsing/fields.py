"""Numbers, states and lists of throws, as typed in a field or a link."""

import re
from collections.abc import Mapping

from juggling.counting.walks import WalkFamily
from juggling.model.states import State, as_state
from juggling.patterns.parsing.cleaning import plain_text, without_latex
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BALLS, MAX_CAPACITY, MAX_DIGITS, MAX_THROW
from juggling.support.words import DIGITS, elided

_THOUSANDS_MARK = re.compile("(?<=[0-9])[ ,_](?=[0-9]{3}(?![0-9]))")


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


def bare_state(text: str) -> str:
    """A typed state without its brackets or LaTeX."""
    return without_latex(plain_text(text)).strip(" <>()[]")


def read_state(text: str) -> State:
    """A state, with or without brackets.

    >>> read_state("⟨2, 0, 1⟩")
    (2, 0, 1)
    >>> read_state("1101"), read_state("xx-x"), read_state("11")
    ((1, 1, 0, 1), (1, 1, 0, 1), (11,))
    """
    inside = bare_state(text)
    if re.fullmatch("[x -]*x[x -]*", inside, re.IGNORECASE):
        return as_state(int(sign != "-") for sign in inside.replace(" ", ""))
    if not re.fullmatch(r"([0-9]+( *, *| +))*[0-9]+|", inside):
        raise JugglingError(
            f"“{elided(text.strip(), 24)}” is not a state. Give the number of balls in each "
            "bucket, with commas between, as in 2,1."
        )
    # Too many for one bucket, so this can only be a state as jugglers write it: 1101.
    figure_a_bucket = re.fullmatch("(?!1000$)[0-3]{4,}", inside)
    counts = re.findall("[0-9]" if figure_a_bucket else "[0-9]+", inside)
    return as_state(read_number(count, "The number of balls", MAX_BALLS) for count in counts)


def read_family(fields: Mapping[str, str]) -> WalkFamily:
    """The walks that Count's fields describe. Only the start is needed."""
    if not fields.get("start", "").strip():
        raise JugglingError("Give a start state, such as 2,1.")
    start = read_state(fields["start"])
    end = read_state(fields.get("end", "").strip() or fields["start"])
    capacity = max((1, *start, *end))
    if text := fields.get("capacity"):
        capacity = read_number(text, "The capacity", MAX_CAPACITY, least=1)
    highest = None
    if text := fields.get("max_throw"):
        highest = read_number(text, "The highest throw", MAX_THROW)
    return WalkFamily.checked(
        start, end, capacity, highest, read_heights(fields.get("without", ""))
    )


def read_huge_number(text: str, name: str) -> int:
    """A whole number of up to 4,000 digits, written out or as a power.

    >>> [read_huge_number(text, "The index") for text in ("10^3", "2e3", "1,000")]
    [1000, 2000, 1000]
    """
    figures = _THOUSANDS_MARK.sub("", plain_text(text).strip())
    figures = re.sub(r" *([*^eE]) *", r"\1", figures)
    parts = re.fullmatch(r"([0-9]+)(?:(\^|\*\*|[eE])([0-9]+))?", figures)
    if not parts:
        raise JugglingError(f"{name} must be a whole number, not “{elided(text.strip(), 20)}”.")
    base, sign, exponent = parts.groups()
    power = read_number(exponent or "1", "The power", MAX_DIGITS)
    scientific = sign in ("e", "E")
    most_digits = len(base) + power if scientific else len(base) * power
    if most_digits > MAX_DIGITS:
        raise LimitError(f"{name} is past the limit of {MAX_DIGITS:,} digits.")
    return int(int(base) * 10**power if scientific else int(base) ** power)


def read_placement(text: str) -> tuple[tuple[str, ...], ...]:
    """Named balls by bucket: a letter a ball, with commas between buckets.

    >>> read_placement("a,,bc")
    (('a',), (), ('b', 'c'))
    """
    plain = plain_text(text).strip(" <>")
    if stray := re.search(r"[^\w ,·.-]|[1-9_]", plain):
        raise JugglingError(f"“{stray[0]}” is not a ball. Use letters and commas, as in a,bc.")
    return tuple(tuple(re.findall(r"[^\W0]", bucket)) for bucket in re.split("[,·.]", plain))


def read_heights(text: str, highest: int = 0) -> list[int]:
    """Throws from a field. As in a pattern, a character is a throw unless there are commas.

    A number that is a possible throw, up to `highest`, stays whole, so one throw needs no comma.

    >>> read_heights("02 b{40}"), read_heights("0, 10"), read_heights("12 51", highest=12)
    ([0, 2, 11, 40], [0, 10], [12, 5, 1])
    """
    plain = plain_text(text).lower()
    return _heights(plain, highest, has_commas="," in plain)


def read_search_throws(text: str, highest: int, *, synchronous: bool) -> list[int | str]:
    """As `read_heights`, but an x straight after a throw makes it a crossing one.

    An asynchronous search has none. If its throws go as high as 33, x is the letter for that.

    >>> read_search_throws("42x 0", 6, synchronous=True)
    [4, '2x', 0]
    """
    plain = plain_text(text).lower()
    if not synchronous and highest >= DIGITS.index("x"):
        return [*read_heights(text, highest)]
    *before_each_x, rest = re.split("(?<=[0-9a-wyz}])x", plain)
    throws: list[int | str] = []
    for part in before_each_x:
        *others, height = _heights(part, highest, has_commas="," in plain)
        if not synchronous:
            raise JugglingError(
                f"“{height}x” is a crossing {height}, which needs a synchronous search. When the "
                "hands take turns, odd throws cross and even ones do not. "
                "Choose Synchronous, or remove the x."
            )
        throws += [*others, f"{height}x"]
    return [*throws, *_heights(rest, highest, has_commas="," in plain)]


def _heights(plain: str, highest: int, *, has_commas: bool) -> list[int]:
    heights = []
    for word in re.findall(r"\{[^{}]*\}|[0-9]+|[^ ,]", plain):
        is_number = word[0] != "0" and word.isascii() and word.isdigit()
        if word[0] == "{" or (is_number and (has_commas or int(word[:9]) <= highest)):
            heights.append(read_number(word.strip("{}") or word, "A throw", MAX_THROW))
        elif word[0] in DIGITS:
            heights += map(DIGITS.index, word)
        else:
            raise JugglingError(f"“{word}” is not a throw. Give figures or letters, as in 0, 2.")
    return heights
