"""The Walk form's geometry: seats round a ring, clockwise from the bottom.

Steps to the next seat go round the ring. Any other edge is a chord, which stays inside.
"""

from cmath import phase
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from math import sqrt

from juggling.figures.diagram.chart import Chart, Route, state_size, throw_spot
from juggling.figures.diagram.curves import loops_round, point_on, rim_to_rim, traced
from juggling.figures.diagram.seating import MOST_ROOMY, Seating
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Spline
from juggling.model.diagram import Diagram, Edge
from juggling.model.states import trimmed

WIDTH, HEIGHT = 490, 420
WIDEST_STATE, SMALLEST_FONT, LEAST_PITCH = 122, 13, 25


@dataclass(frozen=True)
class _Ring:
    seats: int
    widest: str  # the longest label that the diagram can have, so that a new one moves nothing

    @property
    def is_roomy(self) -> bool:
        return self.seats <= MOST_ROOMY

    @cached_property
    def font(self) -> int:
        largest = 17 if self.seats < 8 else 16 if self.is_roomy else 14 if self.seats < 24 else 13
        sizes = range(largest, SMALLEST_FONT, -1)
        room = WIDEST_STATE + 30 * (self.seats < 8)
        fitting = (size for size in sizes if state_size(self.widest, size).real <= room)
        return next(fitting, SMALLEST_FONT)

    @cached_property
    def box(self) -> Point:
        return state_size(self.widest, self.font)

    @cached_property
    def centres(self) -> list[Point]:
        """From the bottom, up the left side and down the right. The ring's centre is 0."""
        rows, odd = divmod(self.seats, 2)
        room = HEIGHT - (112 if self.is_roomy else 72)
        pitch = min(170, max(LEAST_PITCH, room / max(1, rows - 1 + 0.8 * odd)))
        half = pitch * (rows - 1 + 0.8 * odd) / 2 if rows else 0
        outer = WIDTH / 2 - self.box.real / 2 - (34 if self.is_roomy else 78)
        inner = max(self.box.real / 2 + 44 if self.is_roomy else outer, self.box.real / 2 + 24)
        ys = [row * pitch - half for row in range(rows)]
        right = [
            complex(round(max(inner, outer * sqrt(1 - (y / (half + 34)) ** 2))), round(y))
            for y in ys
        ]
        return [complex(0, round(half))] * odd + [-at.conjugate() for at in reversed(right)] + right

    def size(self) -> Point:
        tall = 2 * max(at.imag for at in self.centres) + (112 if self.is_roomy else 72)
        return complex(WIDTH, max(HEIGHT, tall))

    def outwards(self, seat: int) -> Point:
        x = self.centres[seat].real
        return 1j if not x else 1 if x > 0 else -1

    def round_the_ring(self, seat: int, to: int) -> Spline:
        """To a later seat, through any empty ones."""
        stops = [self.centres[at % self.seats] for at in range(seat - 1, to + 2)]
        start, end = stops[1], stops[-2]
        if to - seat == 1 and self.seats == 2:
            bow = -0.3j * (end - start)
            return start, start + bow + (end - start) / 4, end + bow - (end - start) / 4, end
        if to - seat == 1 and not self.is_roomy:
            return self._hop(seat, to % self.seats)
        curve = [start]
        for before, one, other, later in zip(stops, stops[1:], stops[2:], stops[3:], strict=False):
            reach = abs(other - one) / 3.2
            leave, arrive = (way / abs(way) * reach for way in (other - before, later - one))
            curve += [one + leave, other - arrive, other]
        return tuple(curve)

    def _hop(self, seat: int, to: int) -> Spline:
        """Seats are too close for a throw between them, so the step swings out beside them."""
        start, end = self.centres[seat], self.centres[to]
        if start.imag == end.imag:
            bow = -30j * (end - start) / abs(end - start)
            return start, start + bow + (end - start) / 3, end + bow - (end - start) / 3, end
        side, way = self.outwards(seat), 1j if end.imag > start.imag else -1j
        start, end = (at + side * (self.box.real / 2 - 3) for at in (start, end))
        far = side * (max((start / side).real, (end / side).real) + 40)
        start, end = start + 5 * way, end - 5 * way
        return start, far + 1j * start.imag, far + 1j * end.imag, end

    def chords(self, seat: int, to: int, source: Spot, target: Spot) -> Iterator[Spline]:
        """Ways across the inside, best first."""
        if self.is_roomy:
            start, end = source.centre, target.centre
            inwards = 1j if ((start + end) / (end - start)).imag <= 0 else -1j
            for bend in (0.14, 0.3, -0.1):
                along, bow = (end - start) / 3, inwards * bend * (end - start)
                yield start, start + along + bow, end - along + bow, end
        ins = -self.outwards(seat), -self.outwards(to)
        start, end = _inner_end(source, ins[0], -1), _inner_end(target, ins[1], 1)
        gap = end - start
        for depth in (1, 0.6, 1.5, 2):
            if ins[0] == ins[1]:
                reach = min(34 + 0.3 * abs(gap.imag), 16 + min(abs(start.real), abs(end.real)))
            else:
                reach = 0.3 * abs(gap.real) + 0.1 * abs(gap.imag) + 10
            sag = 0.2j * -gap.real * depth if source.centre.imag == target.centre.imag else 0
            yield (
                start,
                start + ins[0] * reach * depth + sag,
                end + ins[1] * reach * depth + sag,
                end,
            )

    def loops(self, seat: int, box: Spot, label: Spot) -> Iterator[Spline]:
        """Outside the ring if there is room, and otherwise inside."""
        best = self.outwards(seat) * (1 if self.is_roomy else -1)
        curves = loops_round(box, label, 22 if self.is_roomy else 14)
        return iter(sorted(curves, key=lambda curve: abs(phase((curve[3] - box.centre) / best))))


def _inner_end(box: Spot, inwards: Point, leaving: int) -> Point:
    """Chords leave from one corner and arrive at another, so that two opposite ones stay apart."""
    depth = complex(inwards.real * (box.size.real / 2 - 2), inwards.imag * (box.size.imag / 2 - 2))
    return box.centre + depth + (leaving * 5j if inwards.real else leaving * 12)


@lru_cache(maxsize=64)
def _ring(seats: int, widest: str) -> _Ring:
    return _Ring(seats, widest)


def ring_chart(diagram: Diagram, seating: Seating) -> Chart:
    seats, states, steps = seating
    ring = _ring(seats, diagram.widest_label())
    seat_of = {state: seat for seat, state in enumerate(states)}
    boxes = {}
    for state, centre in zip(states, ring.centres, strict=False):
        label = diagram.label(trimmed(state))
        boxes[state] = Spot(
            centre, state_size(label, ring.font) if ring.is_roomy else ring.box, label
        )
    size, font = ring.size(), max(SMALLEST_FONT, ring.font - 1)
    frame = Spot(0, size)
    edges = list(dict.fromkeys(step.edge for step in steps))
    onward = dict(pairwise([*states, states[0]])) if len(states) > 1 else {}
    firsts = {edge[:2]: edge for edge in reversed(edges)}  # of those that join the same states
    states_space, labels, lines = Space(boxes.values()), Space(boxes.values()), Space()
    routes: dict[Edge, Route] = {}

    def goes_round(edge: Edge) -> bool:
        return onward.get(edge.source) == edge.target and firsts[edge[:2]] == edge

    def curves(edge: Edge, label: Spot) -> Iterator[Spline]:
        seat, to = seat_of[edge.source], seat_of[edge.target]
        if goes_round(edge):
            return iter([ring.round_the_ring(seat, to or seats)])
        if seat == to:
            return ring.loops(seat, boxes[edge.source], label)
        return ring.chords(seat, to, boxes[edge.source], boxes[edge.target])

    def routed(edge: Edge) -> Route:
        """The first curve that crosses no state and has a clear place for its throw."""
        label = throw_spot(diagram, edge, font)
        tried: list[tuple[int, int, Route]] = []
        fixed = edge.source == edge.target or (goes_round(edge) and not ring.is_roomy)
        for rank, whole in enumerate(curves(edge, label)):
            curve, tip = rim_to_rim(whole, boxes[edge.source], boxes[edge.target])
            inner = [] if goes_round(edge) else traced(curve)[1:]
            crossed = sum(states_space.clashes(at, 0) for at in inner)
            covered = sum(labels.clashes(at, 0) for at in inner[:-2])
            shadowing = max(0, sum(bool(lines.clashes(at, 6 + 6j)) for at in inner) - 4)
            for share in _SHARES[: 1 if fixed else None]:
                at = point_on(whole if fixed else curve, share)
                inside = frame.holds(at - label.size / 2) and frame.holds(at + label.size / 2)
                overlaps = labels.clashes(at, label.size + 2 + 2j) + (not inside)
                cost = 1_000 * crossed + 100 * overlaps + 15 * covered + 3 * shadowing
                cost += 5 * lines.clashes(at, label.size + 4 + 4j)
                tried.append(
                    (cost + rank, len(tried), Route(curve, tip, label._replace(centre=at)))
                )
                if not cost:
                    return tried[-1][2]
        return min(tried)[2]

    # Those with the least freedom go first.
    edges.sort(key=lambda edge: (not goes_round(edge), edge.source != edge.target))
    for edge in edges:
        routes[edge] = route = routed(edge)
        labels.take(route.label)
        labels.take(Spot(route.tip, 14 + 14j))
        if ring.is_roomy or not goes_round(edge):
            for at in traced(route.curve):
                lines.take(Spot(at, 6 + 6j))
    return Chart(diagram, boxes, routes, -size / 2, size, ring.font)


_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12)
