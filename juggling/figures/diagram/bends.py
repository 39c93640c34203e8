"""The edges that vis-network can draw: one arc between two states, or a circle on a state's rim.

frontend/curves.js has the same formulae, for the edges of a state that is being dragged.
"""

import cmath
from collections.abc import Iterator, Sequence
from math import pi

from juggling.figures.diagram.chart import Bend, Route
from juggling.figures.diagram.curves import point_on, rim_to_rim
from juggling.figures.diagram.space import Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Spline
from juggling.model.diagram import Edge

USUAL_ROUNDNESS = 0.1
USUAL_RADIUS = 15
RADIUS_STEP = 7  # between two loops on one side of a state
HANDLE = 0.5523  # of the cubic that is nearest to a quarter of a unit circle


def usual_bends(edges: Sequence[Edge]) -> Iterator[Bend]:
    """For the edges from one state. Of those to the same state, each bows further than the last."""
    earlier: dict[object, int] = {}
    for edge in edges:
        rank = earlier.get(edge.target, 0)
        earlier[edge.target] = rank + 1
        if edge.source == edge.target:
            layer, side = divmod(rank, 2)
            yield Bend(turn=side / 2, radius=USUAL_RADIUS + layer * RADIUS_STEP)
        else:
            yield Bend(turn=round(USUAL_ROUNDNESS * (1 + rank), 2))


def control_point(start: Point, end: Point, roundness: float) -> Point:
    """As vis-network has it, for curvedCW if the roundness is positive and curvedCCW if not."""
    return start + (end - start) * (1 + abs(roundness)) / 2 * cmath.exp(-0.5j * pi * roundness)


def outwards(bend: Bend) -> Point:
    """The direction from a state to its loop."""
    return cmath.exp(-2j * pi * bend.turn)


def bent_curve(source: Spot, target: Spot, bend: Bend) -> Spline:
    """From inside one state to inside the other."""
    if bend.radius:
        return _circle(source, bend)
    start, end = source.centre, target.centre
    via = control_point(start, end, bend.turn)
    return start, (start + 2 * via) / 3, (end + 2 * via) / 3, end


def bent_route(source: Spot, target: Spot, bend: Bend, label: Spot) -> Route:
    """With its label halfway along."""
    whole = bent_curve(source, target, bend)
    curve, tip = rim_to_rim(whole, source, target)
    return Route(curve, tip, label._replace(centre=point_on(whole, 0.5)), bend)


def _circle(box: Spot, bend: Bend) -> Spline:
    """Clockwise, from its point inside the state."""
    way = outwards(bend)
    centre = box.centre + complex(way.real * box.size.real, way.imag * box.size.imag) / 2
    spoke = -way * bend.radius
    curve = [centre + spoke]
    for _ in range(4):
        following = spoke * 1j
        curve += [centre + spoke + HANDLE * following, centre + following + HANDLE * spoke]
        curve.append(centre + following)
        spoke = following
    return tuple(curve)
