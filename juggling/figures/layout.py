"""Where the states of a diagram stand: in rows by excitation, the calmest at the bottom.

Rows, not columns, because a state's label is wide and short.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count, islice
from statistics import fmean

import networkx as nx

from juggling.figures.motion import Point
from juggling.model.caches import bounded_cache
from juggling.model.diagram import all_states
from juggling.model.states import State, Throws, excitation, moves
from juggling.model.walk import Walk

ASPECT = 1.38
ROW_PITCH, GAP = 42, 52
MOST_OPTIONS, ENOUGH_STATES, MOST_TRUE_ROWS = 28, 14, 24
FEWEST_UNTANGLED, MOST_UNTANGLED, MOST_LINES_KEPT_CLEAR = 8, 20, 12

Slots = dict[State, float]  # a place in the row, in column pitches from the middle
Line = tuple[Point, Point]  # as slot + excitation × i


def whole_slots(diagram: "nx.DiGraph[State]") -> Slots:
    """Each row in the order of its neighbours' places, which shortens edges and cuts crossings."""
    rows: defaultdict[int, list[State]] = defaultdict(list)
    for state in diagram:
        rows[excitation(state)].append(state)
    links = {state: [*diagram.pred[state], *diagram.succ[state]] for state in diagram}
    slots: Slots = {}
    for sweep in range(5):
        for level, row in sorted(rows.items(), reverse=bool(sweep % 2)):
            if sweep:
                row.sort(key=lambda state: fmean(slots[other] for other in links[state]))
            # Like bricks: an edge to the next row then has room for its label.
            first = -((len(row) - level % 2) // 2) + (0 if level % 2 else 0.5) - 0.25
            slots |= {state: first + place for place, state in enumerate(row)}
    if FEWEST_UNTANGLED <= len(slots) <= MOST_UNTANGLED:
        _untangle(diagram, list(rows.values()), slots)
    return slots


def _untangle(diagram: "nx.DiGraph[State]", rows: list[list[State]], slots: Slots) -> None:
    """Move each state along its row to where the fewest edges run through states."""
    level = {state: excitation(state) for state in slots}
    edges = {frozenset(edge) for edge in diagram.edges if edge[0] != edge[1]}
    pairs = sorted(sorted(edge) for edge in edges)
    reach = max(3, *map(len, rows)) - 1
    places = [step / 2 for step in range(-reach, reach + 1)]

    def cost(moved: State) -> float:
        total = 0.0
        for one, other in pairs:
            line = complex(slots[one], level[one]), complex(slots[other], level[other])
            own = moved in (one, other)
            for state in slots if own else [moved]:
                if state not in (one, other):
                    total += _crosses(line, level[state], slots[state])
            if own:
                gap = line[1] - line[0]
                total += abs(gap.real) / 8 + (abs(gap.imag) == 1 and abs(gap.real) < 1)
        return total

    for row in rows:
        slots |= {state: slot - (len(row) - 1) / 2 for slot, state in enumerate(row)}
    for row in rows * 3:
        for state in row:
            others = [slots[other] for other in row if other != state]
            costs = {}
            for slots[state] in places:
                if all(abs(slots[state] - other) >= 1 for other in others):
                    costs[slots[state]] = cost(state)
            slots[state] = min(costs, key=costs.__getitem__)


def _crosses(line: Line, level: int, slot: float) -> bool:
    """Whether a straight edge runs through the state at this place."""
    low, high = sorted(line, key=lambda end: end.imag)
    if not low.imag <= level <= high.imag:
        return False
    shares: tuple[float, ...] = (0, 1)
    if rise := high.imag - low.imag:
        shares = tuple(min(1, max(0, (level + by - low.imag) / rise)) for by in (-0.35, 0.35))
    left, right = sorted(low.real + (high.real - low.real) * share for share in shares)
    return left - 0.4 < slot < right + 0.4


def neighbourhood(
    walk: Walk | None, balls: int, capacity: int, max_throw: int
) -> tuple["nx.DiGraph[State]", Slots]:
    """A walk with the throws open at its end and, room allowing, at its other states.

    The walk is replayed, and each state keeps the place that it had when it was offered.
    So a click never moves the state that was clicked, nor any before it.
    """

    def options(state: State) -> dict[State, Throws]:
        return _options(state, capacity, max_throw)

    diagram: nx.DiGraph[State] = nx.DiGraph()
    if walk is None:
        slots = _seated({}, islice(all_states(balls, capacity, max_throw), ENOUGH_STATES), [])
        sources = list(slots)
    else:
        slots, lines = _seated({}, [walk.start], []), list[Line]()
        for before, throws, later in zip(walk.states, walk.throws, walk.states[1:], strict=False):
            if later not in slots:
                level, crowded = excitation(later), len(slots) > 4 * ENOUGH_STATES
                rivals = [] if crowded else [s for s in options(before) if excitation(s) == level]
                slots[later] = _seated(slots, [*rivals, later], lines)[later]
            if not diagram.has_edge(before, later) and len(lines) < MOST_LINES_KEPT_CLEAR:
                start, end = (complex(slots[s], excitation(s)) for s in (before, later))
                lines.append((start, end))
            diagram.add_edge(before, later, throws=throws)
        sources = list(dict.fromkeys([walk.end, *slots]))[:ENOUGH_STATES]
        slots = _seated(slots, options(walk.end), lines)
        levels = list(map(excitation, slots))
        span = range(min(levels) - 1, max(levels) + 3)
        others = {s: None for source in sources for s in options(source) if s not in slots}
        near = (state for state in others if excitation(state) in span)
        slots = _seated(slots, islice(near, max(0, ENOUGH_STATES - len(slots))), lines)
    diagram.add_nodes_from(slots)
    for source in sources:
        onward = options(source).items()
        diagram.add_edges_from((source, to, {"throws": how}) for to, how in onward if to in slots)
    return diagram, slots


@bounded_cache(
    8, lambda options: sum(300 + 8 * (len(to) + len(how)) for to, how in options.items())
)
def _options(state: State, capacity: int, max_throw: int) -> dict[State, Throws]:
    return {to: how for how, to in islice(moves(state, capacity, max_throw), MOST_OPTIONS)}


def _seated(slots: Slots, newcomers: Iterable[State], lines: list[Line]) -> Slots:
    """The slots with more states, each as near the middle as it can be without hiding the walk."""
    slots = dict(slots)
    taken = {(excitation(state), slot) for state, slot in slots.items()}
    for state in newcomers:
        if state not in slots:
            level = excitation(state)
            free = (slot for slot in _outwards(level) if (level, slot) not in taken)
            nearest = list(islice(free, 3))
            clear = (s for s in nearest if not any(_crosses(line, level, s) for line in lines))
            slots[state] = next(clear, nearest[0])
            taken.add((level, slots[state]))
    return slots


def _outwards(level: int) -> Iterator[float]:
    """Places from the middle out. Rows start on alternate sides, so that the walk has width."""
    side, offset = ((1, 0.75), (-1, 0.25), (-1, 0.75), (1, 0.25))[level % 4]
    for step in count():
        yield side * (offset + (step + 1) // 2 * (-1) ** step)


def positions(slots: Slots, widest: float, stretch: bool) -> dict[State, Point]:
    """Points for the slots. Stretched, they fill a panel of the usual shape."""
    levels = sorted(set(map(excitation, slots)))
    if levels[-1] - levels[0] < MOST_TRUE_ROWS:
        rows = {level: level for level in levels}
    else:
        rows = {level: row for row, level in enumerate(levels)}
    origin = rows[excitation(next(iter(slots)))]  # browsers lose precision far from 0
    across, up = widest + GAP, float(ROW_PITCH)
    if stretch:
        columns = max(slots.values()) - min(slots.values())
        tiers = rows[levels[-1]] - rows[levels[0]]
        width = max(520, columns * across + widest, (tiers * up + 30) * ASPECT)
        across = min(3.6 * across, (width - widest) / (columns or 1))
        up = (width / ASPECT - 30) / max(3, tiers)
    return {
        state: complex(round(slot * across), round((origin - rows[excitation(state)]) * up))
        for state, slot in slots.items()
    }
