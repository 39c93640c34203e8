"""The ladder: a rail for each hand, time running right, and a line for each throw.

A ball is drawn thick while it is in a hand.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from math import ceil

from juggling.figures.clicks import PickThrow
from juggling.figures.motion import Point, Track, arch
from juggling.figures.room import USUAL_TEXT, Need
from juggling.figures.shapes import (
    Box,
    Curve,
    Group,
    Line,
    Picture,
    Shape,
    Text,
    check_throws,
    disc,
)
from juggling.figures.styles import ball_name
from juggling.figures.views.juggler.timing import Timing
from juggling.figures.views.shannon import SHANNON_HEIGHT, is_even, shannon_marks
from juggling.model.hands import LEFT, RIGHT
from juggling.patterns.beats import REST, Beat, Beats, Toss, beats_text, full_cycle
from juggling.patterns.flights import successors
from juggling.patterns.operations import Pick
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import Collision
from juggling.support.words import bracketed, elided

PITCH = 46  # the width of a beat
HEIGHT = 190
MARGIN = 26
RAILS = {RIGHT: 62j, LEFT: 122j}
FEWEST_BEATS = 6
MOST_FAULTS = 4
MOST_BEATS_WISHED = 14
TEXT_ROOM = 15
MAX_SCALE = 2.4


def ladder_need(beats: Beats, text: float, *, has_theorem: bool) -> Need:
    """A long ladder can be read while it scrolls."""
    wished = min(MOST_BEATS_WISHED, max(FEWEST_BEATS, len(full_cycle(beats)) if beats else 0))
    height = HEIGHT + (SHANNON_HEIGHT if has_theorem else 0)
    least = complex(MARGIN + FEWEST_BEATS * PITCH, height) * text / TEXT_ROOM
    return Need(least, 1.3 * complex(MARGIN + wished * PITCH, height) * text / USUAL_TEXT)


def ladder_picture(
    siteswap: Siteswap,
    picked: Pick | None = None,
    timing: Timing | None = None,
    *,
    clicks: bool = False,
) -> Picture:
    """Two clicks on balls, or on empty beats, make a site swap."""
    timeline = siteswap.timeline
    timing = timing or Timing.of(siteswap)
    lap = len(siteswap.beats)
    cycle = len(timeline.cycle)
    marks = shannon_marks(siteswap, timing, _x, HEIGHT) if is_even(siteswap) else []
    fewest = max(FEWEST_BEATS, siteswap.walk.max_throw + 2 if marks else 0)
    beats = cycle * ceil(fewest / cycle) if timeline.loops else lap
    flights = timeline.flights(beats)
    width = beats if timeline.loops else max([beats, *(f.landing + 1 for f in flights)])
    bands = [
        Group([_column(beat, "band")], during=(beat, beat + 1), beat=beat % lap)
        for beat in range(beats)
    ]
    check_throws(len(flights))
    twins: Counter[tuple[int, Toss]] = Counter()  # equal throws met so far on a beat
    held: Counter[tuple[int, int]] = Counter()  # balls met so far in a hand, by their next beat
    lines = []
    names = []
    buttons = []

    def button(pick: Pick, spot: Point, toss: object) -> Group:
        ring = [disc(spot, 12, "picked")] if pick == picked else []
        says = f"The {toss} on beat {pick.beat + 1}. Click two throws to swap their landings."
        action = PickThrow(pick.beat, pick.rank)
        return Group(
            [*ring, disc(spot, 12, "hit")],
            hovers=pick.beat % lap,
            action=action,
            says=says,
            label=says,
        )

    for ball, beat, toss, _ in flights:
        twin = twins[beat, toss]
        aloft = 0 if timeline.is_held(beat, toss) else timing.flight(toss.height)
        rail = RAILS[toss.catcher] + 5j * (held[beat + toss.height, toss.catcher] % 3)
        held[beat + toss.height, toss.catcher] += 1
        carried = Line([_x(beat + aloft) + rail, _x(beat + toss.height) + rail], "in-hand")
        flown = [_line(beat, toss, twin, "flight", aloft)] if aloft else []
        lines.append(Group([carried, *flown], ball=ball))
        if beat >= 0:  # a ball's letter stands where it is thrown
            own = [other for other in timeline.tosses(beat) if other.hand == toss.hand]
            place = own.index(toss) + twin - (len(own) - 1) / 2
            spot = _x(beat) + RAILS[toss.hand] + place * min(17, PITCH / len(own))
            names.append(
                Group([disc(spot, 9, "ball"), Text(spot, ball_name(ball), "ball-name")], ball=ball)
            )
            rank = timeline.tosses(beat).index(toss) + twin
            buttons.append(button(Pick(beat, rank), spot, toss))
        twins[beat, toss] += 1
    for beat in range(beats):
        tosses, hand = timeline.cycle[beat % cycle]
        if not tosses and hand is not None:
            buttons.append(button(Pick(beat, 0), _x(beat) + RAILS[hand], 0))
    cursor = Track.starting(0, _x(-0.5))
    cursor.fly(beats, _x(beats - 0.5))
    shapes = [
        *bands,
        *marks,
        *_rails(width, timeline.tosses, [*lines, *names], beats),
        Group([Line([20j, (HEIGHT - 20) * 1j], "trail-now")], cursor, role="playhead"),
        *(Group([_column(beat, "hit")], hovers=beat % lap) for beat in range(beats)),
        *(buttons if clicks else ()),
    ]
    recolour = successors(flights, beats) if timeline.loops else []
    picture = _picture("Ladder diagram", width, shapes, beats, recolour)
    return replace(picture, size=picture.size + SHANNON_HEIGHT * 1j) if marks else picture


def faulty_ladder(beats: Beats, faults: tuple[Collision, ...]) -> Picture:
    """Throws that cannot be repeated, with those that collide marked."""
    cycle = full_cycle(beats)
    faults = faults[:MOST_FAULTS]
    width = max(FEWEST_BEATS, len(beats), *(fault.landing + 2 for fault in faults))

    def tosses(beat: int) -> tuple[Toss, ...]:
        return cycle[beat % len(cycle)].tosses

    check_throws(sum(len(tosses(beat)) for beat in range(width)))
    lines: list[Shape] = [_line(at, toss, 0, "edge") for at in range(width) for toss in tosses(at)]
    marks: list[Shape] = []
    for fault in faults:
        lines += [_line(fault.landing - toss.height, toss, 0, "fault") for toss in fault.tosses]
        spot = _x(fault.landing) + RAILS[fault.tosses[0].catcher]
        cross = [Line([spot - arm, spot + arm], "fault") for arm in (5 + 5j, 5 - 5j)]
        mark: list[Shape] = [disc(spot, 12, "backing"), disc(spot, 12, "fault"), *cross]
        marks.append(Group(mark, role="" if marks else "follow"))
    shapes = [*_rails(width, tosses, lines, width), *marks]
    return _picture(
        "Ladder diagram with the colliding throws marked", width, shapes, period=0, recolour=[]
    )


def _x(beat: float) -> Point:
    """The middle of a beat, at the top of the picture."""
    return complex(MARGIN + (beat + 0.5) * PITCH)


def _column(beat: int, style: str) -> Box:
    return Box(_x(beat) + HEIGHT * 0.5j, PITCH, HEIGHT, style, 6)


def _line(beat: int, toss: Toss, twin: int, style: str, aloft: float = 0) -> Curve:
    """A throw, from its hand to the one that catches it. Equal throws are bowed apart."""
    start, end = (
        _x(beat) + RAILS[toss.hand],
        _x(beat + (aloft or toss.height)) + RAILS[toss.catcher],
    )
    rise = 0 if toss.hand != toss.catcher else 36 * toss.height / (toss.height + 2.5)
    outwards = 1 if toss.hand == RIGHT else -1
    return Curve(start, arch(start, end, outwards * (rise + 7 * (twin % 4))), end, style)


def _heading(thrown: tuple[Toss, ...], before: tuple[Toss, ...]) -> str:
    """A beat as it is typed. The rest after a synchronous pair has no sign."""
    if len({toss.hand for toss in thrown}) > 1:
        return elided(beats_text((Beat(thrown, None), REST)), 12)
    if not thrown and len({toss.hand for toss in before}) > 1:
        return ""
    return elided(bracketed([str(toss) for toss in thrown]), 7)


def _rails(
    beats: int, tosses: Callable[[int], tuple[Toss, ...]], lines: Sequence[Shape], written: int
) -> list[Shape]:
    """The rails, round the throws' lines. The first `written` beats are headed by throws."""
    shapes: list[Shape] = [Line([rail, _x(beats) + rail], "rule") for rail in RAILS.values()]
    for beat in range(beats):
        thrown = tosses(beat)
        shapes += [disc(_x(beat) + RAILS[hand], 5, "marker") for hand in {t.hand for t in thrown}]
        text = _heading(thrown, tosses(beat - 1)) if beat < written else ""
        shapes.append(Text(_x(beat) + 11j, text, "figure"))
        shapes.append(Text(_x(beat) + (HEIGHT - 10) * 1j, str(beat + 1), "label"))
    shapes += lines
    names = [Text(MARGIN / 2 + rail, "RL"[hand], "label") for hand, rail in RAILS.items()]
    backing = Box(complex(MARGIN, HEIGHT) / 2, MARGIN, HEIGHT, "backing")
    return [*shapes, Group([backing, *names], role="pin-x")]


def _picture(
    title: str, beats: int, shapes: list[Shape], period: int, recolour: list[int]
) -> Picture:
    size = complex(MARGIN + max(1, beats) * PITCH, HEIGHT)
    return Picture(
        title=title,
        corner=0,
        size=size,
        shapes=shapes,
        period=period,
        recolour=recolour,
        text_room=TEXT_ROOM,
        max_scale=MAX_SCALE,
    )
