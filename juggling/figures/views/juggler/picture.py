"""The juggler: a figure drawn around the tracks that physics.py works out."""

from dataclasses import replace

from juggling.figures.motion import Point, bezier
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.figures.shapes import (
    Curve,
    Group,
    Picture,
    Shape,
    Text,
    ball_shape,
    check_throws,
    disc,
)
from juggling.figures.views.juggler.aiming import CATCH_PLACES
from juggling.figures.views.juggler.body import HEAD, HEAD_RADIUS, arms, trunk
from juggling.figures.views.juggler.physics import RADIUS, Performance, likely_peak, period_of
from juggling.patterns.beats import Toss, full_cycle
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import LimitError

LOWEST = 30  # of the picture, unless the hands go lower
SCOOP = 26  # how far a hand may dip below its places, with a margin
MARGIN = RADIUS + 8
MOST_TRAILS = 9  # balls that leave one
MOST_IN_HAND = 64
MAX_SCALE = 5
LARGEST_LETTER = 10.5  # that fits on a ball
USUAL_WIDTH = 125  # of the picture
BESIDES_FLIGHT = 55  # its height, less that of the top throw
LEAST_BALL = 10  # pixels across. A smaller one is hard to follow
ENOUGH = 190 + 460j  # for text of the usual size
NUMBER_SIZE = 8  # of a flight's number, in a still
NUMBER_RISE = 6  # above the top of its path
MOST_COMPARED = 50  # earlier numbers that a new one keeps clear of
STILL_TIME = 1.1  # the first throw is in the air


def juggler_need(max_throw: int, text: float) -> Need:
    """It depends on the diagram and not on the walk, so that a click moves no panel."""
    size = complex(USUAL_WIDTH, likely_peak(max_throw) + BESIDES_FLIGHT)
    return Need(size * LEAST_BALL / (2 * RADIUS), ENOUGH * text / USUAL_TEXT)


def _peak_that_fills(room: RoomToDraw) -> float:
    """The figure cannot grow in a tall, narrow room, so there it throws higher."""
    return USUAL_WIDTH * room.height / room.width - BESIDES_FLIGHT


def juggler_picture(
    siteswap: Siteswap, room: RoomToDraw | None = None, *, numbered: bool = False
) -> Picture:
    """A ball bears its letter or, if `numbered`, its latest throw, unless it is too small to."""
    cycle = full_cycle(siteswap.beats)
    cycles = max(1, period_of(siteswap) // max(1, len(cycle)))
    check_throws(cycles * sum(len(beat.tosses) for beat in cycle))
    if siteswap.walk.capacity > MOST_IN_HAND:
        raise LimitError(f"The juggler's hands hold up to {MOST_IN_HAND} balls.")
    # A trick is known by its proportions, so it is not stretched.
    least_peak = _peak_that_fills(room) if room and not siteswap.style else 0
    performance = Performance(siteswap, least_peak)
    lap = len(siteswap.beats)
    shapes = trunk()
    has_trails = siteswap.walk.balls <= MOST_TRAILS
    for arc in performance.arcs:
        if has_trails:
            shapes.append(_trail(arc.points, arc.thrown, arc.caught))
        if 0 <= arc.beat < lap:
            shapes.append(_hovered_trail(arc.points, arc.beat))
    shapes += arms(performance, may_cross=siteswap.style is not None)
    corner, size = _bounds(performance)
    for ball, track in performance.balls.items():
        if room and not room.holds(size, LARGEST_LETTER):
            shapes.append(Group([disc(0, RADIUS, "ball")], track, ball))
        elif numbered:
            shapes.append(_numbered_ball(performance, ball))
        else:
            shapes.append(ball_shape(ball, RADIUS, track, "ball-initial"))
    return Picture(
        title="Juggler",
        corner=corner,
        size=size,
        shapes=shapes,
        period=performance.period,
        recolour=performance.recolour,
        max_scale=MAX_SCALE,
        rest=min(performance.period, STILL_TIME),
    )


def with_flight_paths(picture: Picture, siteswap: Siteswap) -> Picture:
    """The juggler with the path of every throw, and its number at the top: a still needs them."""
    performance = Performance(siteswap)
    tosses = {
        (ball, time): toss for ball, throws in performance.throws.items() for time, toss in throws
    }
    paths = {}  # by their ends and rough height, since a throw may come round many times
    for arc in performance.arcs:
        start, via, end = arc.points
        paths[start, round(via.imag), end] = arc
    curves = [Curve(*arc.points, "flight-path") for arc in paths.values()]
    numbers: list[Text] = []
    for arc in paths.values():
        place = bezier(arc.points, 0.5) - NUMBER_RISE * 1j
        if all(abs(place - number.at) > NUMBER_SIZE for number in numbers[-MOST_COMPARED:]):
            text = _throw_number(tosses[arc.ball, arc.thrown])
            numbers.append(Text(place, text, "name-over", size=NUMBER_SIZE))
    balls = [shape for shape in picture.shapes if _is_ball(shape)]
    figure = [shape for shape in picture.shapes if not _is_ball(shape)]
    return replace(picture, shapes=[*figure, *curves, *numbers, *balls])


def _trail(points: tuple[Point, Point, Point], thrown: float, caught: float) -> Group:
    return Group([Curve(*points, "trail")], during=(thrown, caught))


def _hovered_trail(points: tuple[Point, Point, Point], beat: int) -> Group:
    """It never shows by the clock, but only while its beat is pointed at."""
    return Group([Curve(*points, "trail-now")], during=(0, 0), beat=beat)


def _is_ball(shape: Shape) -> bool:
    return isinstance(shape, Group) and shape.ball is not None


def _throw_number(toss: Toss) -> str:
    return str(toss).rstrip("T")


def _numbered_ball(performance: Performance, ball: int) -> Group:
    """A ball that bears each of its throws until the next."""
    throws = performance.throws[ball]
    ends = [*(time for time, _ in throws[1:]), performance.period + 1]
    numbers = (
        Group([Text(0, _throw_number(toss), "ball-initial")], during=(since, until))
        for (since, toss), until in zip(throws, ends, strict=True)
    )
    return Group([disc(0, RADIUS, "ball"), *numbers], performance.balls[ball], ball)


def _bounds(performance: Performance) -> tuple[Point, Point]:
    """The corner and size of a picture that holds the juggler and every flight."""
    paths = {arc.points for arc in performance.arcs}
    spots = [
        spot for start, via, end in paths for spot in (start, (start + 2 * via + end) / 4, end)
    ]
    hands = [key.point for hand in performance.hands for key in hand]
    bottom = max(LOWEST, max(spot.imag for spot in hands) + SCOOP)
    spots += hands
    top = min([HEAD.imag - HEAD_RADIUS, *(spot.imag for spot in spots)]) - MARGIN
    half_width = max([CATCH_PLACES[0], *(abs(spot.real) for spot in spots)]) + MARGIN
    return complex(-half_width, top), complex(2 * half_width, bottom - top)
