"""Where the arcs, the rows of the check and the sentences stand in their room."""

from collections.abc import Sequence
from enum import StrEnum, auto
from typing import NamedTuple

from juggling.figures.motion import Point, arch
from juggling.figures.prose import LINE, lines_that_fit, wrapped
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.figures.shapes import (
    Box,
    Curve,
    text_width,
)
from juggling.patterns.beats import Beats
from juggling.patterns.check import Check
from juggling.support.words import elided

SMALLEST_TEXT = 14
ROOMY = 500 + 290j  # a room larger than this gets larger type
FOR_PRINT = RoomToDraw(680, 320, SMALLEST_TEXT)
MARGIN = 66  # for the names of the rows
ROW = 21
LEAST_PITCH, WIDEST_PITCH = 26, 64
SKY_BEFORE_WORDS = 84  # sentences get only the height that this leaves
LOWEST_SKY, HIGHEST_SKY = 64, 170  # the height in which the arcs stand


class LandingRows(StrEnum):
    """What may stand in place of the check's last two rows."""

    HIDDEN = auto()  # question marks, for the reader to work out
    NONE = auto()


class Plan(NamedTuple):
    """Where things stand. The arcs leave the line y = 0."""

    beats: int  # that are shown
    pitch: float
    sky: float
    highest: int  # the throw that reaches the top
    rows: int
    width: float

    def x(self, beat: float) -> Point:
        return complex(MARGIN + (beat + 0.7) * self.pitch)

    def cell(self, beat: float, row: int) -> Point:
        return self.x(beat) + 1j * (row * ROW + 20)

    @property
    def floor(self) -> float:
        """The bottom of the last row."""
        return self.rows * ROW + 11

    def column(self, first: int, count: int, style: str) -> Box:
        centre = self.x(first + (count - 1) / 2) + 0.5j * (self.floor - self.sky)
        return Box(centre, count * self.pitch, self.floor + self.sky, style, 6)

    def arc(self, beat: int, height: int, twin: int = 0) -> tuple[Point, Point, Point]:
        """Its start, control point and end. Equal throws of one beat are bowed apart."""
        start, end = self.x(beat), self.x(beat + height)
        rise = (self.sky - 14) * (height / self.highest) ** 0.8 * (1 - 0.14 * (twin % 4))
        return start, arch(start, end, rise), end

    def curve(self, beat: int, height: int, twin: int, style: str) -> Curve:
        """The part of an arc that lies over the beats shown."""
        start, via, end = self.arc(beat, height, twin)

        def blossom(s: float, t: float) -> Point:
            return (1 - s) * (1 - t) * start + (s + t - 2 * s * t) * via + s * t * end

        first = max(0, (-0.7 - beat) / height)
        last = min(1, (self.beats - 0.5 - beat) / height)
        return Curve(blossom(first, first), blossom(first, last), blossom(last, last), style)


def arcs_need(beats: Beats, text: float) -> Need:
    check = Check(tuple(beat.throws for beat in beats))
    width = MARGIN + (max(check.period, 7) + 0.5) * _least_pitch(check)
    least = complex(width, LOWEST_SKY + 4 * ROW + 12) * text / SMALLEST_TEXT + 1 + 1j
    enough = complex(max(width, ROOMY.real), ROOMY.imag) * 1.15 * text / USUAL_TEXT
    return Need(least, enough)


def _least_pitch(check: Check) -> float:
    """Room for the widest cell."""
    cells = [*map(throw_text, check.padded), *map(listed, check.landings)]
    return max([LEAST_PITCH, *(text_width(cell, 15) + 10 for cell in cells)])


def planned(
    check: Check,
    wished: int,
    room: RoomToDraw | None,
    sentences: list[str],
    states: list[str],
    *,
    rows: int,
    needed: int = 0,
) -> tuple[Plan, list[str], list[list[str]]]:
    """The plan, the lines of the sentences, and those of each state. The last are dropped first."""
    needed = max(1, needed, check.period)
    least_pitch = _least_pitch(check)
    least_width = MARGIN + (needed + 0.4) * least_pitch
    roomy = complex(max(ROOMY.real, least_width), ROOMY.imag)
    size = (room or FOR_PRINT).in_units(roomy, SMALLEST_TEXT)
    across = size.real - MARGIN
    beats = max(needed, min(wished, int(across / least_pitch - 0.4)))
    pitch = max(least_pitch, min(WIDEST_PITCH, across / (beats + 0.4)))

    free = size.imag - rows * ROW - 16
    spare_lines = (free - SKY_BEFORE_WORDS) // LINE
    lines = lines_that_fit(sentences, size.real - 8, spare_lines)
    state_lines = [wrapped(state, "prose", size.real - 8) for state in states] if room else []
    for_states = max(map(len, state_lines), default=0)
    if len(lines) + for_states > spare_lines:
        state_lines = []
        for_states = 0
    sky = max(LOWEST_SKY, min(HIGHEST_SKY, free - (len(lines) + for_states) * LINE))
    highest = max([1, *(max(thrown) for thrown in check.padded)])
    width = MARGIN + (beats + 0.4) * pitch
    if lines or state_lines:
        width = max(width, size.real)
    return Plan(beats, pitch, sky, highest, rows, width), lines, state_lines


def listed(numbers: Sequence[int]) -> str:
    return elided(",".join(map(str, numbers)), 15)


def throw_text(padded: Sequence[int]) -> str:
    """A multiplex beat is the paper's multiset."""
    return listed(padded) if len(padded) == 1 else f"{{{listed(padded)}}}"
