"""From the recurrence to the generating functions of the paper's Tables 1 and 2.

Multiplying F by Q adds up shifted copies of the sequence. The recurrence makes them cancel, and
what is left is the numerator N.
"""

from collections.abc import Iterable, Sequence
from enum import IntEnum, auto
from itertools import accumulate
from typing import NamedTuple

from juggling.counting.derivation import partition_count
from juggling.counting.walks import WalkFamily
from juggling.counting.workings import Cancelling, cancelling, primitive_denominator
from juggling.figures.motion import Point
from juggling.figures.prose import (
    LINE,
    Sheet,
    Term,
    exact,
    power_of_x,
    powers,
    signed_terms,
    unbroken,
)
from juggling.figures.room import Need, RoomToDraw
from juggling.figures.shapes import Box, Line, Picture, Shape, Text, text_width
from juggling.model.rules import Rules
from juggling.support.errors import LimitError
from juggling.support.words import elided, state_label

MOST_PARTITIONS = 12
MOST_HEIGHT = 30  # of either end
SMALLEST_TEXT = 13
MARGIN, GAP = 8, 30
NARROWEST = 390
ROW = 24
NARROWEST_COLUMN = 46
FRACTION_HEIGHT = 54


class SeriesStep(IntEnum):
    """What each step reveals. Before the first there is only the matrix's polynomial."""

    RECURRENCE = auto()
    TERMS = auto()
    COPIES = auto()
    NUMERATOR = auto()
    FUNCTION = auto()
    PRIMITIVE = auto()


class _Fraction(NamedTuple):
    step: SeriesStep
    caption: str
    name: str
    top: str
    bottom: str

    @property
    def bar(self) -> float:
        return max(text_width(self.top, 16), text_width(self.bottom, 16)) + 16

    @property
    def width(self) -> float:
        return max(text_width(self.name, 17) + 8 + self.bar, text_width(self.caption, 14))


def series_need(rules: Rules, text: float) -> Need:
    rows = partition_count(rules, 7)
    least = complex(max(NARROWEST, 250 + 70 * rows), 340 + ROW * rows) * text / SMALLEST_TEXT
    return Need(least, complex(3 * least.real, 1.8 * least.imag))


def series_picture(
    family: WalkFamily,
    length: int,
    steps: int | None,
    room: RoomToDraw | None,
    *,
    hints: bool = True,
) -> Picture:
    """The first `steps` are revealed, or all. The term for this length stands out."""
    if partition_count(family.rules, MOST_PARTITIONS + 1) > MOST_PARTITIONS:
        raise LimitError(f"The series is worked out for up to {MOST_PARTITIONS} partitions.")
    if max(len(family.start), len(family.end)) > MOST_HEIGHT:
        raise LimitError(f"The series is worked out for states of up to {MOST_HEIGHT} buckets.")
    found = cancelling(family)
    fractions = _fractions(family, found)
    table = _Table(found, length)
    narrow = max(NARROWEST, table.edges[-1], *(fraction.width for fraction in fractions))
    wide = max(narrow, sum(fraction.width for fraction in fractions) + GAP)
    widths = [narrow, wide]
    if room:  # a longer line for the recurrence
        widths.append(max(narrow, room.for_text(SMALLEST_TEXT).real - 2 * MARGIN - 1))

    def drawn(width: float) -> tuple[Point, list[tuple[int, Shape]]]:
        sheet = Sheet(MARGIN + 2j, complex(width, 0), clicks=False, hints=hints)
        shapes = _recurrence(sheet, family, found)
        shapes += table.shapes(sheet)
        shapes += _fraction_shapes(sheet, fractions)
        return complex(width + 2 * MARGIN, sheet.at.imag), shapes

    layouts = dict(map(drawn, widths))
    size = room.best_of(list(layouts), SMALLEST_TEXT) if room else list(layouts)[-1]
    if room and hints and not room.holds(size, SMALLEST_TEXT):
        return series_picture(family, length, steps, room, hints=False)
    return Picture(
        title="The generating function",
        corner=0,
        size=size,
        shapes=[shape for step, shape in layouts[size] if steps is None or step <= steps],
        text_room=SMALLEST_TEXT,
        max_scale=2,
    )


def _written(sheet: Sheet, step: int, text: str, style: str) -> list[tuple[int, Shape]]:
    """The lines of a text, each with the step that reveals it."""
    before = len(sheet.shapes)
    sheet.write(text, style=style)
    return [(step, shape) for shape in sheet.shapes[before:]]


def _recurrence(sheet: Sheet, family: WalkFamily, found: Cancelling) -> list[tuple[int, Shape]]:
    leading_first = found.transfer.polynomial
    polynomial = _sum(reversed(powers(leading_first[::-1])))
    earlier = [(c, f"a(n − {back})") for back, c in enumerate(found.transfer.recurrence, 1)]
    since = unbroken(f"from n = {found.holds_from}")
    start, end = (elided(state_label(state), 20) for state in (family.start, family.end))
    walks = f"a(n) counts the walks from {start} to {end}, with throws of any height. "
    opening = f"{walks if sheet.hints else ''}The transfer matrix has the polynomial {polynomial}."
    shapes = _written(sheet, 0, opening, "prose")
    sheet.move_down(4)
    shapes += _written(sheet, SeriesStep.RECURRENCE, f"a(n) = {_sum(earlier)}, {since}", "formula")
    reverse = f"Reversed, the polynomial is Q = {_sum(powers(found.denominator))}."
    sheet.move_down(4)
    shapes += _written(sheet, SeriesStep.COPIES, reverse, "prose")
    sheet.move_down(2)
    return shapes


class _Table:
    """A column for each power of x, and a row for each copy of F and for their sum."""

    def __init__(self, found: Cancelling, length: int) -> None:
        self.found = found
        self.length = length
        self.rows = [(SeriesStep.TERMS, "F", 1, found.terms)]
        for shift, (term, copy) in enumerate(
            zip(powers(found.denominator), found.copies, strict=True)
        ):
            if shift and term[0]:
                self.rows.append((SeriesStep.COPIES, f"{_sum([term])}·F", shift + 1, copy))
        self.rows.append((SeriesStep.NUMERATOR, "N = Q·F", 1, found.numerator))
        widths = [max(text_width(name, 16) for _, name, _, _ in self.rows) + 4]
        for power in range(1, len(found.terms)):
            widest = max(text_width(exact(numbers[power]), 16) for *_, numbers in self.rows)
            widths.append(max(NARROWEST_COLUMN, widest + 16))
        self.edges = list(accumulate(widths))  # the right of each column

    def shapes(self, sheet: Sheet) -> list[tuple[int, Shape]]:
        corner = sheet.at
        edges = self.edges
        height = ROW * (len(self.rows) + 1)
        left, right = edges[self.found.holds_from - 1] + 6, edges[-1] + 6
        cancelled = Box(corner + complex(left + right, height) / 2, right - left, height, "band", 6)
        rule = corner + 1j * (height - ROW)
        shapes: list[tuple[int, Shape]] = [
            (SeriesStep.NUMERATOR, cancelled),
            (SeriesStep.NUMERATOR, Line([rule, rule + right], "cup")),
        ]
        for power in range(1, len(edges)):
            heading = Text(corner + complex(edges[power], ROW / 2), power_of_x(power), "working")
            shapes.append((SeriesStep.TERMS, heading))
        for row, (step, name, first, numbers) in enumerate(self.rows, 1):
            line = corner + 1j * ROW * (row + 0.5)
            shapes.append((step, Text(line + edges[0], name, "term")))
            for power in range(first, len(edges)):
                is_count = step == SeriesStep.TERMS and power == self.length
                style = "term-now" if is_count or step == SeriesStep.NUMERATOR else "term"
                shapes.append((step, Text(line + edges[power], exact(numbers[power]), style)))
        sheet.move_down(height + 4)
        if sheet.hints:
            why = "The recurrence makes each shaded column add up to 0, and every later one."
            shapes += _written(sheet, SeriesStep.NUMERATOR, why, "prose-aside")
        return shapes


def _fractions(family: WalkFamily, found: Cancelling) -> list[_Fraction]:
    top = _sum(powers(found.numerator))
    if family.start == family.end:
        primitive = "Primitive walks: F/(1 + F) = N/(Q + N)"
    else:
        primitive = "Primitive: N/(Q + M), where M/Q counts the end’s loops"
    primitive_bottom = _sum(powers(primitive_denominator(family)))
    bottom = _sum(powers(found.denominator))
    return [
        _Fraction(SeriesStep.FUNCTION, "All the walks: N/Q", "F(x) =", top, bottom),
        _Fraction(SeriesStep.PRIMITIVE, primitive, "P(x) =", top, primitive_bottom),
    ]


def _fraction_shapes(sheet: Sheet, fractions: Sequence[_Fraction]) -> list[tuple[int, Shape]]:
    """Side by side, if there is room."""
    shapes: list[tuple[int, Shape]] = []
    sheet.move_down(8)
    x = 0.0
    for fraction in fractions:
        if x and x + fraction.width > sheet.size.real + 1:
            x = 0
            sheet.move_down(LINE + FRACTION_HEIGHT)
        name = sheet.at + complex(x, LINE + FRACTION_HEIGHT / 2 - 2)
        bar = name + text_width(fraction.name, 17) + 8
        parts: list[Shape] = [
            Text(sheet.at + complex(x, LINE / 2), fraction.caption, "prose-aside"),
            Text(name, fraction.name, "formula"),
            Line([bar, bar + fraction.bar], "bracket"),
            Text(bar + fraction.bar / 2 - 13j, fraction.top, "state-text"),
            Text(bar + fraction.bar / 2 + 14j, fraction.bottom, "state-text"),
        ]
        shapes += [(fraction.step, part) for part in parts]
        x += fraction.width + GAP
    sheet.move_down(LINE + FRACTION_HEIGHT)
    return shapes


def _sum(terms: Iterable[Term]) -> str:
    """A line may end between two terms, but not inside one."""
    return " ".join(map(unbroken, signed_terms(terms, exact)))
