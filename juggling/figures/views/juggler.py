"""The juggler: a figure drawn around the tracks that physics.py works out."""

from itertools import pairwise

from juggling.figures.motion import Key, Track, bezier
from juggling.figures.shapes import (
    Box,
    Curve,
    Group,
    Limb,
    Line,
    Picture,
    Shape,
    Text,
    ball_shape,
    check_throws,
    disc,
)
from juggling.figures.views.physics import RADIUS, Performance
from juggling.model.errors import LimitError
from juggling.patterns.beats import full_cycle
from juggling.patterns.siteswap import Siteswap

SHOULDER, ELBOW, WAIST, HEAD = 17 - 44j, 24 - 15j, 12 + 16j, -62j
FOREARM_PULL = 0.25  # how far the elbow follows the hand
MOST_TRAILS, MOST_IN_HAND = 9, 64


def juggler_picture(siteswap: Siteswap, *, numbered: bool = False) -> Picture:
    """A ball bears its letter or, if `numbered`, its latest throw."""
    check_throws(sum(len(beat.tosses) for beat in full_cycle(siteswap.beats)))
    if siteswap.walk.capacity > MOST_IN_HAND:
        raise LimitError(f"The juggler's hands hold up to {MOST_IN_HAND} balls.")
    performance = Performance(siteswap)
    lap = len(siteswap.beats)
    torso = [SHOULDER, WAIST, -WAIST.conjugate(), -SHOULDER.conjugate()]
    shapes: list[Shape] = [Line(torso, "body"), disc(HEAD, 12, "body")]
    for arc in performance.arcs:
        if siteswap.walk.balls <= MOST_TRAILS:
            shapes.append(Group([Curve(*arc.points, "trail")], during=(arc.thrown, arc.caught)))
        if 0 <= arc.beat < lap:
            shapes.append(Group([Curve(*arc.points, "trail-now")], during=(0, 0), beat=arc.beat))
    for side, hand in zip((-1, 1), performance.hands, strict=True):
        shoulder, rest = (complex(side * joint.real, joint.imag) for joint in (SHOULDER, ELBOW))
        elbow = Track(
            Key(key.time, *(rest + (point - side * 24) * FOREARM_PULL for point in key[1:]))
            for key in hand
        )
        shapes.append(Limb([Track.starting(0, shoulder), elbow, hand], "arm"))
        shapes.append(Group([Box(1j, 13, 6, "body", 3)], hand))
    for ball, track in performance.balls.items():
        if numbered:
            throws = [*performance.throws[ball], (performance.period + 1, None)]
            numbers = (
                Group([Text(0, str(toss).rstrip("T"), "ball-initial")], during=(since, until))
                for (since, toss), (until, _) in pairwise(throws)
            )
            shapes.append(Group([disc(0, RADIUS, "ball"), *numbers], track, ball))
        else:
            shapes.append(ball_shape(ball, RADIUS, track, "ball-initial"))
    spots = [bezier(arc.points, share) for arc in performance.arcs for share in (0, 0.5, 1)]
    top = min([HEAD.imag - 12, *(spot.imag for spot in spots)]) - RADIUS - 8
    half = max([36, *(abs(spot.real) for spot in spots)]) + RADIUS + 8
    corner, size = complex(-half, top), complex(2 * half, 30 - top)
    period, recolour = performance.period, performance.recolour
    return Picture("Juggler", corner, size, shapes, period, recolour, 0, 4, rest=min(period, 1.1))
