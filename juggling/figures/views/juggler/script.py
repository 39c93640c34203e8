"""The throws as jugglers write them, over the juggler, with the one that is being thrown lit."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from juggling.figures.motion import Point
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Box, Group, Shape, Text
from juggling.patterns.beats import is_starred, written_steps
from juggling.patterns.routines import Passage
from juggling.support.words import elided

MOST_BEATS = 240
PITCH = 0.58  # of a character, in sizes of the type
LINE = 1.35
BETWEEN_PASSAGES = "\N{NO-BREAK SPACE}" * 2  # SVG would run plain spaces together


class _Word(NamedTuple):
    """A throw or a pair, and the beats on which it is made."""

    text: str
    beats: tuple[int, ...]


def script_height(room: RoomToDraw, passages: Sequence[Passage], *, is_wanted: bool) -> float:
    """The pixels that it takes from the top of a room. A small one has it only if it must."""
    has_names = any(passage.name for passage in passages)
    is_small = room.width < 22 * room.text or room.height < 18 * room.text
    if (
        not passages
        or passages[-1].stop > MOST_BEATS
        or (is_small and not (has_names or is_wanted))
    ):
        return 0
    return LINE * (_largest_type(room) + (_name_type(room) if has_names else 0))


def script_shapes(
    room: RoomToDraw, passages: Sequence[Passage], top: Point, scale: float, period: int
) -> list[Shape]:
    """Centred under `top`, in a picture that has `scale` pixels to a unit."""
    words = list(_words(passages))
    length = sum(len(word.text) for word in words)
    font = max(1.3 * room.text, min(_largest_type(room), room.width / (PITCH * (length + 1))))
    middle = top + 0.5j * LINE * _largest_type(room) / scale
    laps = tuple(range(0, period, passages[-1].stop))
    shapes: list[Shape] = []
    for line in _lines(words, most=max(3, int(room.width / (PITCH * font)) - 1)):
        shapes += _line(tuple(line), middle, font / scale, laps, alone=len(line) == len(words))
    under = middle + 0.5j * LINE * (_largest_type(room) + _name_type(room)) / scale
    for passage in (passage for passage in passages if passage.name):
        name = Text(under, passage.name, "label-now", size=_name_type(room) / scale)
        shapes += [
            Group([name], during=_during(lap + passage.start, lap + passage.stop)) for lap in laps
        ]
    return shapes


def _largest_type(room: RoomToDraw) -> float:
    return max(1.6 * room.text, min(room.height / 11, room.width / 12))


def _name_type(room: RoomToDraw) -> float:
    return max(1.2 * room.text, _largest_type(room) / 2)


def _during(start: int, stop: int) -> tuple[float, float]:
    """It includes the very start, where a paused clock stands."""
    return (start if start else -1), stop


def _words(passages: Sequence[Passage]) -> Iterator[_Word]:
    for number, passage in enumerate(passages):
        if number:
            yield _Word(BETWEEN_PASSAGES, ())
        beats = passage.beats
        has_star = is_starred(beats)
        written = beats[: len(beats) // 2] if has_star else beats
        for step in written_steps(written):
            firsts = range(passage.start + step.beat, passage.stop, len(written))
            made_on = [beat for first in firsts for beat in range(first, first + step.length)]
            yield _Word(step.text, tuple(made_on))
        if has_star:
            span = range(passage.start, passage.stop)
            mirrored = [
                beat for beat in span if (beat - passage.start) % len(beats) >= len(written)
            ]
            yield _Word("*", tuple(mirrored))


def _lines(words: Sequence[_Word], most: int) -> list[list[_Word]]:
    """Each of up to this many characters. They are shown one at a time."""
    lines: list[list[_Word]] = [[]]
    taken = 0
    for text, beats in words:
        if lines[-1] and taken + len(text) > most and text != "*":
            lines.append([])
            taken = 0
        lines[-1].append(_Word(elided(text, most), beats))
        taken += len(lines[-1][-1].text)
    return lines


def _line(
    words: tuple[_Word, ...], middle: Point, font: float, laps: tuple[int, ...], *, alone: bool
) -> tuple[Shape, ...]:
    pitch = PITCH * font
    text = "".join(word.text for word in words)
    left = middle - len(text) * pitch / 2
    written = Text(left + pitch / 2, text, "figure", pitch=pitch, size=font)
    lights: list[Shape] = []
    for word in words:
        width = len(word.text) * pitch
        light = Box(left + width / 2, width + 0.2 * pitch, 1.2 * font, "lit-throw", font / 5)
        lights += [
            Group([light], during=(lap + beat, lap + beat + 1))
            for lap in laps
            for beat in word.beats
        ]
        left += width
    if alone:
        return (*lights, written)
    beats = sorted({lap + beat for lap in laps for word in words for beat in word.beats})
    return (*lights, *(Group([written], during=_during(*run)) for run in _runs(beats)))


def _runs(beats: Sequence[int]) -> Iterator[tuple[int, int]]:
    """The start and the stop of each unbroken run of these beats."""
    among = set(beats)
    starts = (beat for beat in beats if beat - 1 not in among)
    stops = (beat + 1 for beat in beats if beat + 1 not in among)
    return zip(starts, stops, strict=True)
