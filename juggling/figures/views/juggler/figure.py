"""One juggler: a figure and its balls, drawn round the tracks that physics.py works out."""

from juggling.figures.motion import Point, bezier
from juggling.figures.shapes import Curve, Group, Shape, Text, ball_shape, disc
from juggling.figures.views.juggler.aiming import CATCH_PLACES
from juggling.figures.views.juggler.body import HEAD, HEAD_RADIUS, arms, trunk
from juggling.figures.views.juggler.physics import RADIUS, Performance
from juggling.patterns.beats import Toss
from juggling.patterns.siteswap import Siteswap

LOWEST = 30  # of the picture, unless the hands go lower
SCOOP = 26  # how far a hand may dip below its places, with a margin
MARGIN = RADIUS + 8
MOST_TRAILS = 9  # balls that leave one
NUMBER_SIZE = 8  # of a flight's number, in a still
NUMBER_RISE = 6  # above the top of its path
MOST_COMPARED = 50  # earlier numbers that a new one keeps clear of


def juggling(siteswap: Siteswap, performance: Performance, *, is_hovered: bool) -> list[Shape]:
    """The figure, with the trail of each flight."""
    shapes = trunk()
    for arc in performance.arcs:
        if siteswap.walk.balls <= MOST_TRAILS:
            shapes.append(Group([Curve(*arc.points, "trail")], during=(arc.thrown, arc.caught)))
        if is_hovered and 0 <= arc.beat < len(siteswap.beats):  # never shown by the clock
            shapes.append(Group([Curve(*arc.points, "trail-now")], during=(0, 0), beat=arc.beat))
    return shapes + arms(performance, may_cross=siteswap.style is not None)


def balls(performance: Performance, first: int, *, marked: bool, numbered: bool) -> list[Shape]:
    """Counted on from `first`. A marked ball bears its letter or, if `numbered`, its throw."""
    shapes: list[Shape] = []
    for ball, track in performance.balls.items():
        if marked and not numbered:
            shapes.append(ball_shape(first + ball, RADIUS, track, "ball-initial"))
        else:
            numbers = _latest_throws(performance, ball) if marked else []
            shapes.append(Group([disc(0, RADIUS, "ball"), *numbers], track, first + ball))
    return shapes


def flight_paths(performance: Performance) -> list[Shape]:
    """The path of every throw, with its number at the top: a still needs them."""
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
    return [*curves, *numbers]


def _throw_number(toss: Toss) -> str:
    return str(toss).rstrip("T")


def _latest_throws(performance: Performance, ball: int) -> list[Shape]:
    """Each of its throws, shown until the next."""
    throws = performance.throws[ball]
    ends = [*(time for time, _ in throws[1:]), performance.period + 1]
    return [
        Group([Text(0, _throw_number(toss), "ball-initial")], during=(since, until))
        for (since, toss), until in zip(throws, ends, strict=True)
    ]


def bounds(performances: list[Performance]) -> tuple[Point, Point]:
    """The corner and size of a box that would hold any one of them, with every flight."""
    paths = {arc.points for performance in performances for arc in performance.arcs}
    spots = [
        spot for start, via, end in paths for spot in (start, (start + 2 * via + end) / 4, end)
    ]
    hands = [key.point for each in performances for hand in each.hands for key in hand]
    bottom = max(LOWEST, max(spot.imag for spot in hands) + SCOOP)
    spots += hands
    top = min([HEAD.imag - HEAD_RADIUS, *(spot.imag for spot in spots)]) - MARGIN
    half_width = max([CATCH_PLACES[0], *(abs(spot.real) for spot in spots)]) + MARGIN
    return complex(-half_width, top), complex(2 * half_width, bottom - top)
