"""From whatever was pasted to the pattern inside it."""

import re
import unicodedata
from urllib.parse import unquote

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BALLS, MAX_DIGITS, MAX_TEXT, MAX_THROW, shown
from juggling.model.states import State, as_state
from juggling.model.words import DIGITS, elided, joined

# Not NFKC, which would also turn 3² into 32.
_PLAIN = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans(
    "⟨〈〈‹⟩〉〉›−×、", "<<<<>>>>-x,"
)
_WORD = re.compile(r"[A-Z][a-z]{2}|[^\W\d]{3} | [^\W\d]{3}")
_LINK = re.compile(r"\s*(https?://|www\.|jugglinglab\.org)", re.IGNORECASE)


def plain_text(text: object) -> str:
    """The text with look-alike characters made plain, one for one so that positions hold."""
    if not isinstance(text, str):
        raise JugglingError(f"A pattern must be text, such as '531', not {shown(text)}.")
    if len(text) > MAX_TEXT:
        raise LimitError(f"The text is past the limit of {MAX_TEXT:,} characters.")
    return "".join(
        " " if char.isspace() or unicodedata.category(char) == "Cf" else char
        for char in text.translate(_PLAIN)
    )


def is_name(text: str) -> bool:
    """Whether text that fails as a pattern was more likely words, such as Shower or half box."""
    return not re.search(r"\d", text) and bool(_WORD.search(text))


def is_settings(text: str) -> bool:
    return "=" in text or bool(_LINK.match(text))


def pattern_setting(text: str) -> tuple[str, list[str]]:
    """The pattern in a Juggling Lab link or list of settings, with notes. Nothing is fetched.

    >>> pattern_setting("Pattern=441;dwell=1.0")
    ('441', ["Juggling Lab's dwell setting is not used."])
    """
    if not is_settings(text):
        return text, []
    if _LINK.match(text):
        text = unquote(text.partition("?")[2].partition("#")[0].replace("&", ";"))
    patterns, others = [], []
    for setting in filter(str.strip, text.split(";")):
        key, equals, value = setting.partition("=")
        if not equals or key.strip().lower() == "pattern":
            patterns.append(value if equals else key)
        else:
            others.append(elided(key.strip(), 20))
    if len(patterns) != 1:
        raise JugglingError(
            f"These settings hold {len(patterns) or 'no'} patterns. Give one, as in pattern=531."
        )
    verb = "settings are" if len(others) > 1 else "setting is"
    notes = [f"Juggling Lab's {joined(others[:8])} {verb} not used."] if others else []
    return plain_text(patterns[0]), notes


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


def read_placement(text: str) -> list[list[str]]:
    """Named balls by bucket: a letter a ball, with commas between buckets.

    >>> read_placement("a,,bc")
    [['a'], [], ['b', 'c']]
    """
    plain = plain_text(text).strip(" <>")
    if stray := re.search(r"[^\w ,·.-]|[1-9_]", plain):
        raise JugglingError(f"“{stray[0]}” is not a ball. Use letters and commas, as in a,bc.")
    return [re.findall(r"[^\W0]", bucket) for bucket in re.split("[,·.]", plain)]


def read_heights(text: str) -> list[int]:
    """Throws from a field: whole numbers or letters, with spaces or commas between.

    >>> read_heights("0, 10 b")
    [0, 10, 11]
    """
    words = re.findall("[^ ,{}]+", plain_text(text).lower())
    letter = {char: height for height, char in enumerate(DIGITS)}
    return [letter[w] if w in letter else read_number(w, "A throw", MAX_THROW) for w in words]
