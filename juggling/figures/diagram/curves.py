"""Curves made of cubics: points along them, loops, and cutting them to the rims of boxes."""

from collections.abc import Iterator

from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Spline

TRACE_STEP = 12  # pixels
BISECTIONS = 7
SIDES = (1, -1, 1j, -1j)
CORNERS = (0.8 + 0.9j, -0.8 + 0.9j, 0.8 - 0.9j, -0.8 - 0.9j)


def loop_through(state: Point, label: Point, width: float = 19) -> Spline:
    """Two cubics: out from a state to its label, and back."""
    across = 1j * (label - state) / abs(label - state) * width
    middle = (label + state) / 2
    return state, middle - across, label - across, label, label + across, middle + across, state


def loops_round(box: Spot, label: Spot, width: float) -> Iterator[Spline]:
    """A loop on each side of a state, and then at each corner."""
    gap = (box.size + label.size) / 2 + 16 + 18j
    for way in (*SIDES, *CORNERS):
        inside = box.centre + way.real * (box.size.real - box.size.imag) / 2
        furthest = box.centre + complex(way.real * gap.real, way.imag * gap.imag)
        yield loop_through(inside, furthest, width)


def cubics(curve: Spline) -> list[Spline]:
    """A curve's pieces, of four points each."""
    return [curve[at : at + 4] for at in range(0, len(curve) - 1, 3)]


def point_on(curve: Spline, share: float) -> Point:
    """The point at a share of the way along a curve. Each cubic takes an equal share."""
    count = len(curve) // 3
    along = share * count
    index = min(int(along), count - 1)
    a, b, c, d = curve[3 * index : 3 * index + 4]
    # The cubic's Bernstein form, which is several times faster than `bezier`.
    t = along - index
    s = 1 - along + index
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d)


def _coefficients(cubic: Spline) -> Spline:
    """Those of 1, t, t² and t³, which give many points of one cubic faster than `point_on`."""
    a, b, c, d = cubic
    return a, 3 * (b - a), 3 * (a - 2 * b + c), d - a + 3 * (b - c)


def traced(curve: Spline) -> list[Point]:
    """Points along a curve, a few pixels apart."""
    points = [curve[0]]
    for cubic in cubics(curve):
        steps = 2 + int(abs(cubic[3] - cubic[0]) + abs(cubic[1] - cubic[0])) // TRACE_STEP
        k0, k1, k2, k3 = _coefficients(cubic)
        for step in range(1, steps + 1):
            t = step / steps
            points.append(k0 + t * (k1 + t * (k2 + t * k3)))
    return points


def dotted(curve: Spline, size: Point) -> Space:
    """A small box at each point along a curve. It is shared, so include it and do not change it."""
    return Space(Spot(point, size) for point in traced(curve))


def rim_to_rim(curve: Spline, source: Spot, target: Spot, head: float = 9) -> tuple[Spline, Point]:
    """The part of a curve between the boxes that it starts and ends in, and its arrow's tip."""
    forwards = _outside(curve, source, margin=1)
    backwards = _outside(forwards[::-1], target, margin=1)
    tip = backwards[0]
    arrowhead = Spot(tip, 1.7 * head * (1 + 1j))
    return _outside(backwards, arrowhead, margin=0)[::-1], tip


def _outside(curve: Spline, box: Spot, margin: float) -> Spline:
    """What is left of a curve from where it first leaves a box, found by bisection."""
    while len(curve) > 4 and box.holds(curve[3], margin):
        curve = curve[3:]
    a, b, c, d = curve[:4]
    wide, tall = box.size.real / 2 + margin, box.size.imag / 2 + margin
    k0, k1, k2, k3 = _coefficients(curve[:4])
    k0 -= box.centre

    def is_inside(t: float) -> bool:
        gap = k0 + t * (k1 + t * (k2 + t * k3))
        return -wide < gap.real < wide and -tall < gap.imag < tall

    outside = 1 / 8
    while outside < 1 and is_inside(outside):
        outside += 1 / 8
    inside = outside - 1 / 8
    for _ in range(BISECTIONS):
        share = (inside + outside) / 2
        if is_inside(share):
            inside = share
        else:
            outside = share
    # De Casteljau's split.
    ab, bc, cd = a + (b - a) * outside, b + (c - b) * outside, c + (d - c) * outside
    abc, bcd = ab + (bc - ab) * outside, bc + (cd - bc) * outside
    return (abc + (bcd - abc) * outside, bcd, cd, *curve[3:])
