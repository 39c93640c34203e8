"""The juggler's body, and arms that follow the hands."""

from collections.abc import Iterator
from itertools import groupby

from juggling.figures.motion import Track
from juggling.figures.shapes import Box, Group, Joint, Limb, Line, Shape, disc
from juggling.figures.views.juggler.physics import Performance
from juggling.model.hands import LEFT, RIGHT

# The side of the body that is on our right.
SHOULDER = 17 - 44j
ELBOW = 24 - 15j
WAIST = 12 + 16j
HEAD = -62j
HEAD_RADIUS = 12
FOREARM_PULL = 0.25  # how far the elbow follows the hand
HAND_WIDTH = 13
LOOKS_A_BEAT = 6  # to see whether the arms are crossed
LONGEST_STROKE = 4  # beats from one key of a hand's track to the next


def trunk() -> list[Shape]:
    torso = [SHOULDER, WAIST, -WAIST.conjugate(), -SHOULDER.conjugate()]
    return [Line(torso, "body"), disc(HEAD, HEAD_RADIUS, "body")]


def arms(performance: Performance, *, may_cross: bool) -> list[Shape]:
    """The left arm is drawn over the right, so the right is drawn again while it is in front."""
    right, left = performance.hands[RIGHT], performance.hands[LEFT]
    shapes = [*_arm(-1, right, edged=may_cross), *_arm(1, left, edged=may_cross)]
    for since, until in _right_arm_in_front(performance) if may_cross else ():
        part = Track(right.between(since - LONGEST_STROKE, until + LONGEST_STROKE)) or right
        shapes.append(Group(_arm(-1, part, edged=True), during=(since, until)))
    return shapes


def _right_arm_in_front(performance: Performance) -> Iterator[tuple[float, float]]:
    """Arms cannot pass through each other, so one stays in front for as long as they are crossed.

    It is the one that is further forward or, failing that, the higher.
    """
    right, left = performance.hands[RIGHT], performance.hands[LEFT]
    step = 1 / LOOKS_A_BEAT

    def are_crossed(time: float) -> bool:
        return right.at(time).real + HAND_WIDTH > left.at(time).real

    times = (look * step for look in range(-LOOKS_A_BEAT, LOOKS_A_BEAT * (performance.period + 1)))
    for is_crossing, run in groupby(times, key=are_crossed):
        crossing = list(run) if is_crossing else []
        forward = sum(performance.depth(RIGHT, at) - performance.depth(LEFT, at) for at in crossing)
        higher = sum((left.at(time) - right.at(time)).imag for time in crossing)
        if (forward, higher) > (0, 0):
            yield crossing[0] - step, crossing[-1] + step


def _arm(side: int, hand: Track, *, edged: bool) -> list[Shape]:
    """An arm and its hand, on our left (-1) or our right (1). An edge shows which is in front."""
    shoulder = Joint(0, offset=complex(side * SHOULDER.real, SHOULDER.imag), pull=0)
    resting_elbow = complex(side * ELBOW.real, ELBOW.imag)
    elbow = Joint(0, offset=resting_elbow - resting_elbow.real * FOREARM_PULL, pull=FOREARM_PULL)
    edge = [Limb([hand], [elbow, Joint(0)], "arm-edge")] if edged else []
    return [
        *edge,
        Limb([hand], [shoulder, elbow, Joint(0)], "arm"),
        Group([Box(1j, HAND_WIDTH, 6, "body", 3)], hand),
    ]
