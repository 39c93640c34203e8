"""Where a walk's states stand across the map. Their levels have fixed how high.

They start on an oval, so that the walk climbs on the left and falls on the right. Then each in
turn moves to the column where its edges are clearest, for a few rounds.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from math import inf, pi, sin

from juggling.figures.diagram.space import Spot, overlap
from juggling.figures.motion import Point
from juggling.model.states import State
from juggling.support.meter import spend

COLUMNS = 15
ROUNDS = 4
STEPS_A_PAIR = 30  # of the state that moves, and another state or an edge
OVAL_WIDTH = 150  # from its middle
NEAREST_STATE = 28  # to an edge that passes it
NEAREST_LABELS = 1.3  # times their width

# What counts against a place.
OVERLAP = 5_000
THROUGH_A_STATE = 20  # for each pixel too near
CROSSING = 160
CRAMPED = 9  # for each pixel that an edge lacks for its label
CROWDED_LABELS = 4  # for each pixel too near
LENGTH = 0.12  # for each pixel across
OFF_THE_OVAL = 0.1

StatePair = tuple[State, State]


def placed_walk(
    boxes: Mapping[State, Spot], links: Mapping[StatePair, float], left: float, right: float
) -> dict[State, Spot]:
    """The boxes, in the order met, moved across. `links` has the width of each edge's label."""
    spend(STEPS_A_PAIR * ROUNDS * COLUMNS * len(boxes) * (len(boxes) + len(links)))
    oval = _oval(boxes, left, right)
    placed = dict(oval)
    for _ in range(ROUNDS):
        before = dict(placed)
        for state, home in oval.items():
            least = inf
            for box in [placed[state], *_columns(home, left, right)]:
                cost = _total(_costs(state, {**placed, state: box}, links, home), enough=least)
                if cost < least:
                    placed[state] = box
                    least = cost
        if placed == before:
            break
    return placed


def _oval(boxes: Mapping[State, Spot], left: float, right: float) -> dict[State, Spot]:
    states = list(boxes)
    lowest = max(range(len(states)), key=lambda at: boxes[states[at]].centre.imag)
    oval = {}
    for at, state in enumerate(states):
        box = boxes[state]
        reach = min(OVAL_WIDTH, (right - left - box.size.real) / 2)
        x = (left + right) / 2 - reach * sin(2 * pi * (at - lowest) / len(states))
        oval[state] = box._replace(centre=complex(round(x), box.centre.imag))
    return oval


def _columns(box: Spot, left: float, right: float) -> Iterator[Spot]:
    reach = min(2.2 * OVAL_WIDTH, (right - left - box.size.real) / 2 - 12)
    for column in range(COLUMNS):
        x = (left + right) / 2 + reach * (2 * column / (COLUMNS - 1) - 1)
        yield box._replace(centre=complex(round(x), box.centre.imag))


def _total(costs: Iterable[float], enough: float) -> float:
    """Their sum, or as much of it as rules a place out."""
    total = 0.0
    for cost in costs:
        total += cost
        if total >= enough:
            break
    return total


def _costs(
    state: State, boxes: Mapping[State, Spot], links: Mapping[StatePair, float], home: Spot
) -> Iterator[float]:
    """All that depends on where this state stands, taking the edges to be straight.

    What is quickest to work out comes first.
    """
    box = boxes[state]
    yield OFF_THE_OVAL * abs(box.centre - home.centre)
    own = [link for link in links if state in link]
    for source, target in own:
        yield LENGTH * abs((boxes[target].centre - boxes[source].centre).real)
        yield CRAMPED * _room_lacking(boxes[source], boxes[target], links[source, target])
    padded = box._replace(size=box.size + 16)
    yield OVERLAP * sum(overlap(padded, boxes[other]) for other in boxes if other != state)
    ends = {link: (boxes[link[0]].centre, boxes[link[1]].centre) for link in links}
    for one, another in combinations(links, 2):
        if (one in own or another in own) and one != another[::-1]:
            if set(one).isdisjoint(another) and _cross(ends[one], ends[another]):
                yield CROSSING
            apart = abs(sum(ends[one]) - sum(ends[another])) / 2
            yield CROWDED_LABELS * max(0, NEAREST_LABELS * links[one] - apart)
    for link, (start, end) in ends.items():
        passed = boxes if link in own else (state,)
        for other in passed:
            if other not in link:
                yield THROUGH_A_STATE * _too_near(boxes[other], start, end)


def _room_lacking(source: Spot, target: Spot, label_width: float) -> float:
    """An edge must show its label and its arrowhead between its two states."""
    gap = target.centre - source.centre
    reach = (source.size + target.size) / 2
    across = abs(gap.real) - reach.real - label_width - 36
    down = abs(gap.imag) - reach.imag - 52
    return max(0, -max(across, down))


def _too_near(box: Spot, start: Point, end: Point) -> float:
    """How far an edge comes inside the room that a state should have round it."""
    squeeze = NEAREST_STATE / (box.size.real / 2 + NEAREST_STATE / 2)  # makes that room a circle
    start, end = (
        complex((point - box.centre).real * squeeze, (point - box.centre).imag)
        for point in (start, end)
    )
    if start == end:
        return 0
    share = min(1, max(0, (-start / (end - start)).real))
    return max(0, NEAREST_STATE - abs(start + share * (end - start)))


def _cross(one: Sequence[Point], other: Sequence[Point]) -> bool:
    def parts(line: Sequence[Point], points: Sequence[Point]) -> bool:
        sides = [((point - line[0]) * (line[1] - line[0]).conjugate()).imag for point in points]
        return sides[0] * sides[1] < 0

    return parts(one, other) and parts(other, one)
