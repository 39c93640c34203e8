"""The Juggler view: one juggler or two, at one scale and one tempo, under true gravity.

The picture zooms to hold the highest throw. Heights are drawn lower only where the balls would then
be too small to follow.
"""

from collections.abc import Sequence
from math import ceil, lcm
from typing import NamedTuple

from juggling.figures.motion import Track
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.figures.shapes import Group, Picture, Shape, Text, check_throws
from juggling.figures.views.juggler import figure
from juggling.figures.views.juggler.physics import RADIUS, Performance, period_of
from juggling.figures.views.juggler.rule import MARKS_WIDTH, heights_width, metre_rule
from juggling.figures.views.juggler.script import script_height, script_shapes
from juggling.figures.views.juggler.timing import Timing, tempo_for
from juggling.patterns.routines import Passage
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import LimitError

MOST_IN_HAND = 64
LARGEST_LETTER = 10.5  # that fits on a ball
USUAL_WIDTH = 125  # of a juggler
BESIDES_FLIGHT = 55  # the picture's height, less that of the top throw
HEAD_HEIGHT = 75
WISHED_BALL = 10  # pixels across
LEAST_BALL = 8  # a smaller one cannot be followed
MOST_WISHED_RISE = 270
ENOUGH = 190 + 460j  # for text of the usual size
PAPER = RoomToDraw(720, 600, text=13)
WIDEST_SHARE = 1.2  # of a juggler's own width, up to the next juggler or the rule
LEAST_WORDS = 9  # the width that a small juggler keeps for words, in sizes of the type
STILL_TIME = 1.1  # the first throw is in the air


class Act(NamedTuple):
    """What one juggler does, and the passages that are written above."""

    siteswap: Siteswap
    passages: Sequence[Passage] = ()


def juggler_need(max_throw: int, jugglers: int, text: float) -> Need:
    """It depends on the diagram and not on the walk, so that a click moves no panel."""
    rise = Timing(tempo_for([3, max_throw])).rise(max_throw)
    height = max(HEAD_HEIGHT, min(MOST_WISHED_RISE, rise)) + BESIDES_FLIGHT
    least = complex(jugglers * USUAL_WIDTH, height) * WISHED_BALL / (2 * RADIUS)
    return Need(least, complex(jugglers * ENOUGH.real, ENOUGH.imag) * text / USUAL_TEXT)


def juggler_picture(
    acts: Sequence[Act],
    room: RoomToDraw | None = None,
    *,
    numbered: bool = False,
    ruled: bool = False,
    still: bool = False,
) -> Picture:
    """With no room it is for print, and is cut close. A `still` has the path of every throw."""
    siteswaps = [act.siteswap for act in acts]
    timing = Timing.of(*siteswaps)
    sheet = room or PAPER
    font = max(1.1 * sheet.text, min(sheet.height / 26, sheet.width / 36))
    flown = set().union(*map(_throws_flown, siteswaps))
    before = MARKS_WIDTH * font if ruled else 0
    after = heights_width(max(flown, default=0), timing, font) if ruled else 0
    column = sheet._replace(width=max(1, sheet.width - before - after) / len(acts))
    scripts = [script_height(column, act.passages, is_wanted=len(acts) > 1) for act in acts]
    script = max(scripts)
    highest = timing.rise(max(flown, default=0))
    squash = _squash(highest, sheet.height - script)
    heading = script + (1.5 * font if squash < 1 else 0)
    performances = _performances(siteswaps, timing, squash)

    corner, size = figure.bounds(performances)
    scale = min(column.width / size.real, max(1, sheet.height - heading) / size.imag)
    # From here on, lengths are centimetres, and the first juggler stands at 0.
    foot = corner.imag + size.imag
    top = corner.imag - heading / scale
    height = sheet.height / scale if room else foot - top  # so the figure stays at the panel's foot
    pitch = min(column.width, max(WIDEST_SHARE * size.real * scale, LEAST_WORDS * font)) / scale
    left, right = -pitch / 2, (len(acts) - 0.5) * pitch
    width = sheet.width / scale if room else right - left + (before + after) / scale
    start = (left + right + (after - before) / scale - width) / 2
    if len(acts) > 1:
        column = column._replace(width=pitch * scale)

    shapes: list[Shape] = []
    if ruled:
        shapes += metre_rule(flown, timing, squash, (left, right), corner.imag, font / scale)
    if squash < 1:
        place = complex(start + width / 2, top + (script + 0.75 * font) / scale)
        shapes.append(Text(place, _lowered(squash), "note", size=sheet.text / scale))
    recolour: list[int] = []
    period = performances[0].period
    is_marked = LARGEST_LETTER * scale >= sheet.text or not room
    for number, (act, performance) in enumerate(zip(acts, performances, strict=True)):
        own = figure.juggling(act.siteswap, performance, is_hovered=not number)
        own += figure.flight_paths(performance) if still else []
        own += figure.balls(performance, len(recolour), marked=is_marked, numbered=numbered)
        if scripts[number]:
            own += script_shapes(column, act.passages, top * 1j, scale, period)
        shapes += [Group(own, Track.starting(0, number * pitch))] if number else own
        parts = performance.recolour or range(len(performance.balls))
        recolour += [len(recolour) + part for part in parts]
    return Picture(
        title="Juggler",
        corner=complex(start, foot - height),
        size=complex(width, height),
        shapes=shapes,
        period=period,
        recolour=recolour,
        max_scale=scale,
        rest=min(period, STILL_TIME),
    )


def _throws_flown(siteswap: Siteswap) -> set[int]:
    timeline = siteswap.timeline
    flights = timeline.flights(len(timeline.cycle))
    return {toss.height for _, beat, toss, _ in flights if not timeline.is_held(beat, toss)}


def _squash(rise: float, pixels: float) -> float:
    """1 if this height is in sight with balls that can be followed, and otherwise 1/2, 1/3, …"""
    most = max(2 * HEAD_HEIGHT, pixels * 2 * RADIUS / LEAST_BALL - BESIDES_FLIGHT)
    return 1 / max(1, ceil(rise / most))


def _lowered(squash: float) -> str:
    return f"Heights at 1/{round(1 / squash):,} of true"


def _performances(siteswaps: list[Siteswap], timing: Timing, squash: float) -> list[Performance]:
    """The loops among them come round together, and not before an open walk has ended."""
    periods = [period_of(siteswap) for siteswap in siteswaps]
    together = lcm(*(period_of(siteswap) for siteswap in siteswaps if siteswap.loops))
    together *= ceil(max(periods) / together)
    performances = []
    for siteswap, period in zip(siteswaps, periods, strict=True):
        laps = together // period if siteswap.loops else 1
        cycle = siteswap.timeline.cycle
        check_throws(laps * period // max(1, len(cycle)) * sum(len(beat.tosses) for beat in cycle))
        if siteswap.walk.capacity > MOST_IN_HAND:
            raise LimitError(f"The juggler's hands hold up to {MOST_IN_HAND} balls.")
        performances.append(Performance(siteswap, timing, laps, squash))
    return performances
