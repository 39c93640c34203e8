"""Where the states that a walk does not visit stand across the map."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from math import ceil, inf, sqrt
from statistics import fmean

from juggling.figures.diagram.map.levels import GAP, LevelRows
from juggling.figures.diagram.space import Spot
from juggling.model.diagram import Edges
from juggling.model.states import State
from juggling.support.meter import spend

SWEEPS = 4
ROUNDS = 24
LINKED_APART = 84  # so that a throw fits between two states
WIDEST_PITCH = 190
WIDEST_OPEN_PITCH = 700  # where few edges have to be told apart
CELL = 3  # pixels; a line is packed in cells of this width
STRAY_UNIT = 60  # pixels from its place at which a state costs 1


def spread_out(
    rows: LevelRows,
    edges: Edges,
    middles: Sequence[float],
    fixed: Mapping[State, float],
    span: tuple[float, float],
    widest_pitch: float,
) -> dict[State, float]:
    """An x for every state: near those that it is linked to, but not on top of them."""
    linked: defaultdict[State, list[State]] = defaultdict(list)
    for row in edges.values():
        for source, target, _ in row:
            if source != target:
                linked[source].append(target)
                linked[target].append(source)
    spend(20 * SWEEPS * sum(map(len, linked.values())) + 60 * ROUNDS * len(edges))
    homes = _evenly_by_neighbours(rows, linked, fixed, span, widest_pitch)
    ys = {state: y for line, y in zip(rows.lines, middles, strict=True) for state in line}
    near_pairs = [
        (one, other, sqrt(LINKED_APART**2 - (ys[one] - ys[other]) ** 2))
        for one in linked
        for other in dict.fromkeys(linked[one])
        if one < other and abs(ys[one] - ys[other]) < LINKED_APART
    ]
    spend(6 * ROUNDS * len(near_pairs))
    xs = dict(homes)
    for _ in range(ROUNDS):
        for one, other, wanted in near_pairs:
            gap = xs[other] - xs[one]
            if abs(gap) < wanted:
                push = (wanted - abs(gap)) / (4 if gap >= 0 else -4)
                xs[one] -= push
                xs[other] += push
        for line in rows.lines:
            wishes = {state: 0.85 * xs[state] + 0.15 * homes[state] for state in line}
            xs |= _parted(wishes, rows, span)
        xs |= fixed
    return xs


def _evenly_by_neighbours(
    rows: LevelRows,
    linked: Mapping[State, list[State]],
    fixed: Mapping[State, float],
    span: tuple[float, float],
    widest_pitch: float,
) -> dict[State, float]:
    """Each line evenly spaced, in the order of its states' neighbours, which shortens the edges."""
    left, right = span
    xs: dict[State, float] = {}
    for sweep in range(SWEEPS + 1):
        numbered = list(enumerate(rows.lines))
        for number, line in numbered if sweep % 2 else reversed(numbered):
            if sweep:
                pulls = {s: fmean(xs[other] for other in linked[s] or [s]) for s in line}
                line = sorted(line, key=lambda state: fixed.get(state, pulls[state]))
            pitch = min(widest_pitch, (right - left) / (len(line) + 0.4))
            # States alone on their lines zigzag widely, or their edges would be one bundle.
            swing = 0.5 if len(line) == 1 else 0.2
            stagger = swing if number % 2 else -swing
            for place, state in enumerate(line):
                xs[state] = (left + right) / 2 + (place - (len(line) - 1) / 2 + stagger) * pitch
        xs |= fixed
    return xs


def _parted(
    wishes: Mapping[State, float], rows: LevelRows, span: tuple[float, float]
) -> dict[State, float]:
    """A line's states, pushed right and then back left until none touches another."""
    order = sorted(wishes, key=wishes.__getitem__)
    xs = {}
    edge = span[0]
    for state in order:
        half = (rows.sizes[state].real + GAP) / 2
        xs[state] = max(wishes[state], edge + half)
        edge = xs[state] + half
    edge = span[1]
    for state in reversed(order):
        half = (rows.sizes[state].real + GAP) / 2
        xs[state] = min(xs[state], edge - half)
        edge = xs[state] - half
    return xs


def packed_round(
    boxes: Mapping[State, Spot], obstacles: Iterable[tuple[Spot, float]], span: tuple[float, float]
) -> dict[State, Spot]:
    """One line's boxes, in the same order, moved as little as keeps them off the obstacles.

    Each obstacle has a cost for each cell of it that is covered. This is dynamic programming over
    the boxes and the cells, from the left.
    """
    left, right = span
    cells = int((right - left) / CELL)
    spend(8 * cells * (1 + len(boxes)))
    costs = [0.0] * cells
    for spot, cost in obstacles:
        for cell in range(max(0, int((spot.left - left) / CELL)), ceil((spot.right - left) / CELL)):
            if cell < cells:
                costs[cell] = max(costs[cell], cost)
    running = list(accumulate(costs, initial=0.0))
    order = sorted(boxes, key=lambda state: boxes[state].centre.real)
    # best[end] is the cheapest way to put the boxes so far left of a cell: its cost, and their xs.
    best: list[tuple[float, tuple[float, ...]]] = [(0, ())] * (cells + 1)
    for state in order:
        box = boxes[state]
        width = ceil((box.size.real + GAP / 2) / CELL)
        before = best
        best = [(inf, ())] * (cells + 1)
        for end in range(width, cells + 1):
            x = left + (end - width / 2) * CELL
            cost, xs = before[end - width]
            cost += running[end] - running[end - width] + ((x - box.centre.real) / STRAY_UNIT) ** 2
            best[end] = (cost, (*xs, x)) if cost < best[end - 1][0] else best[end - 1]
    cost, xs = best[cells]
    if cost == inf:
        return dict(boxes)
    return {
        state: boxes[state]._replace(centre=complex(x, boxes[state].centre.imag))
        for state, x in zip(order, xs, strict=True)
    }
