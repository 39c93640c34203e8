"""Sentences inside a picture."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from juggling.figures.motion import Point
from juggling.figures.shapes import Shape, Text, text_width
from juggling.figures.styles import STYLES
from juggling.support.words import digits, elided, number_label

LINE = 19  # from one line of text to the next
HEADLINE = 27
MOST_EXACT_DIGITS = 6
_LOWERED = str.maketrans("0123456789+", "₀₁₂₃₄₅₆₇₈₉₊")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


Term = tuple[int, str]  # a coefficient, and what follows it


@dataclass
class Sheet:
    """A note that is written from the top down. `size` is the room that is left below `at`."""

    at: Point
    size: Point
    clicks: bool
    hints: bool
    shapes: list[Shape] = field(default_factory=list)

    def move_down(self, height: float) -> None:
        self.at += 1j * height
        self.size -= 1j * height

    def write(
        self, *wordings: str, style: str = "prose", leaving: float = 0, optional: bool = False
    ) -> bool:
        """The first wording that fits and leaves some height, or else the last, unless optional."""
        step = HEADLINE if style == "headline" else LINE
        for wording in wordings:
            lines = wrapped(wording, style, self.size.real)
            if step * len(lines) + leaving <= self.size.imag:
                break
        else:
            if optional:
                return False
        for line in lines:
            self.shapes.append(Text(self.at + 0.5j * step, line, style))
            self.move_down(step)
        return True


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


def lines_that_fit(sentences: Iterable[str], width: float, most_lines: float) -> list[str]:
    """Prose in lines of this width. A sentence that would pass the last line is left out."""
    lines: list[str] = []
    for sentence in sentences:
        more = wrapped(sentence, "prose", width)
        if len(lines) + len(more) <= most_lines:
            lines += more
    return lines


def set_in_lines(lines: Iterable[str], first: Point, style: str = "prose") -> list[Shape]:
    """One under another, from the place of the first."""
    return [Text(first + 1j * LINE * at, line, style) for at, line in enumerate(lines)]


def superscript(number: int) -> str:
    return str(number).translate(_RAISED)


def short(count: int) -> str:
    """A long count is rounded here, and exact in its sentence."""
    text = digits(count)
    return (
        f"{count:,}" if len(text) <= MOST_EXACT_DIGITS else f"{Decimal(text):.2e}".replace("+", "")
    )


def subscript(text: str) -> str:
    return text.translate(_LOWERED)


def unbroken(formula: str) -> str:
    """With spaces at which a line does not end."""
    return formula.replace(" ", "\N{NO-BREAK SPACE}")


def exact(number: int) -> str:
    """With a true minus sign. A very long number gives its ends and its size."""
    return ("−" if number < 0 else "") + number_label(abs(number))


def power_of_x(exponent: int) -> str:
    return {0: "", 1: "x"}.get(exponent, f"x{superscript(exponent)}")


def powers(coefficients: Sequence[int]) -> list[Term]:
    """The terms of a polynomial, from the constant up."""
    return [(each, power_of_x(exponent)) for exponent, each in enumerate(coefficients)]


def signed_terms(terms: Iterable[Term], figures: Callable[[int], str] = str) -> list[str]:
    """Each term that is not 0, with its sign. A coefficient of 1 is implied, except before a ×."""
    written: list[str] = []
    for coefficient, symbol in terms:
        if coefficient:
            is_implied = abs(coefficient) == 1 and symbol != "" and "×" not in symbol
            number = "" if is_implied else figures(abs(coefficient))
            minus, plus = ("− ", "+ ") if written else ("−", "")
            written.append((minus if coefficient < 0 else plus) + number + symbol)
    return written or ["0"]


def signed_sum(terms: Iterable[Term], figures: Callable[[int], str] = str) -> str:
    """`figures` writes the size of a coefficient.

    >>> signed_sum(powers((0, 1, -4, 3))), signed_sum([(8, " × 22"), (-1, " × 4")])
    ('x − 4x² + 3x³', '8 × 22 − 1 × 4')
    """
    return " ".join(signed_terms(terms, figures))
