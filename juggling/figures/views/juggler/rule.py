"""A metre rule beside the juggler, with each throw's height on it."""

from collections.abc import Iterable
from itertools import count, takewhile

from juggling.figures.shapes import Line, Shape, Text, text_width
from juggling.figures.views.juggler.physics import HELD
from juggling.figures.views.juggler.timing import Timing

MARKS_WIDTH = 3.4  # in sizes of the type, for the metres
WIDEST_BOLD = 1.25  # against the usual width of text
LEADING = 1.25
STEPS = (50, 100, 200, 500, 1_000, 2_000, 5_000, 10_000, 10**5, 10**6, 10**7, 10**8)


def heights_width(highest_throw: int, timing: Timing, font: float) -> float:
    """The room that the throws' heights need."""
    return font / 2 + WIDEST_BOLD * text_width(_height_of(highest_throw, timing), font)


def _height_of(throw: int, timing: Timing) -> str:
    return f"{throw}: {timing.rise(throw) / 100:,.2f} m"


def metre_rule(
    throws: Iterable[int],
    timing: Timing,
    squash: float,
    span: tuple[float, float],
    top: float,
    font: float,
) -> list[Shape]:
    """It stands at one end of `span`, and the heights are written at the other."""
    left, right = span

    def level(centimetres: float) -> complex:
        return 1j * (HELD - squash * centimetres)

    step = next((step for step in STEPS if step * squash > 2 * font), STEPS[-1])
    shapes: list[Shape] = [Line([left + level(0), complex(left, top)], "metres")]
    for mark in takewhile(lambda mark: level(mark).imag > top + font / 2, count(0, step)):
        at = left + level(mark)
        shapes.append(Line([at - font / 3, at], "metres"))
        shapes.append(Text(at - font / 2, f"{mark / 100:,g} m", "working", size=font))
    written = level(0).imag + LEADING * font
    for throw in sorted(throws):
        peak = level(timing.rise(throw))
        written = min(peak.imag, written - LEADING * font)
        if written < top:
            break
        label = complex(right + font / 2, written)
        shapes.append(Line([left + peak, right + peak, label - font / 6], "peak"))
        shapes.append(Text(label, _height_of(throw, timing), "step-name", size=font))
    return shapes
