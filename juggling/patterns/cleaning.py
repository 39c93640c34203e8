"""From whatever was pasted to the pattern inside it."""

import re
import unicodedata
from urllib.parse import unquote

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BALLS, MAX_TEXT, shown
from juggling.model.states import State, as_state
from juggling.model.words import elided, joined

# Not NFKC, which would also turn 3² into 32.
_PLAIN = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans(
    "⟨〈〈‹⟩〉〉›−×、", "<<<<>>>>-x,"
)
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
    """
    inside = plain_text(text).strip(" <>()[]")
    if not re.fullmatch(r"([0-9]+( *, *| +))*[0-9]+|", inside):
        raise JugglingError(
            f"“{elided(text.strip(), 24)}” is not a state. Give the number of balls in each "
            "bucket, with commas between, as in 2,1."
        )
    counts = re.findall("[0-9]+", inside)
    return as_state(read_number(count, "The number of balls", MAX_BALLS) for count in counts)
