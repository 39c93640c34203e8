"""Sentences inside a picture."""

from juggling.figures.shapes import text_width
from juggling.figures.styles import STYLES
from juggling.support.words import elided

LINE = 19  # from one line of text to the next
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def wrapped(text: str, style: str, width: float) -> list[str]:
    """In lines of this width. A word that is wider loses its middle."""
    size = STYLES[style].size
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(elided(word, max(3, int(width / text_width("0", size)))))
    return lines


def superscript(number: int) -> str:
    return str(number).translate(_RAISED)


def unbroken(formula: str) -> str:
    """With spaces at which a line does not end."""
    return formula.replace(" ", "\N{NO-BREAK SPACE}")
