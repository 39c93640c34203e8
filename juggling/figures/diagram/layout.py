"""Where the states of a diagram stand: in rows by excitation, the calmest at the bottom.

Rows, not columns, because a state's label is wide and short.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count, islice
from statistics import fmean

import networkx as nx

from juggling.figures.diagram.untangle import Slots, crosses, untangled
from juggling.figures.motion import Point
from juggling.model.caches import bounded_cache
from juggling.model.diagram import all_states
from juggling.model.states import State, Throws, excitation, moves
from juggling.model.walk import Walk

ASPECT = 1.38
ROW_PITCH, ROOMY_ROW_PITCH, GAP = 42, 62, 52
MOST_NEIGHBOURS, ENOUGH_STATES, MOST_TRUE_ROWS = 28, 14, 17
FEWEST_UNTANGLED, MOST_UNTANGLED, MOST_LINES_KEPT_CLEAR = 8, 32, 12

Segment = tuple[Point, Point]  # as slot + excitation × i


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
        return untangled([row for _, row in sorted(rows.items())], diagram.edges)
    return slots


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
        slots, lines = _seated({}, [walk.start], []), list[Segment]()
        for before, throws, later in zip(walk.states, walk.throws, walk.states[1:], strict=False):
            if later not in slots:
                level, crowded = excitation(later), len(slots) > 4 * ENOUGH_STATES
                rivals = [] if crowded else [s for s in options(before) if excitation(s) == level]
                slots[later] = _seated(slots, [*rivals, later], lines, before)[later]
            if not diagram.has_edge(before, later) and len(lines) < MOST_LINES_KEPT_CLEAR:
                start, end = (complex(slots[s], excitation(s)) for s in (before, later))
                lines.append((start, end))
            diagram.add_edge(before, later, throws=throws)
        sources = list(dict.fromkeys([walk.end, *slots]))[:ENOUGH_STATES]
        if len(options(walk.end)) > ENOUGH_STATES // 2:  # they fill the picture already
            sources = [walk.end]
        slots = _seated(slots, options(walk.end), lines, walk.end)
        levels = list(map(excitation, slots))
        span = range(min(levels) - 1, max(levels) + 3)
        others = {s: None for source in sources for s in options(source) if s not in slots}
        near = (state for state in others if excitation(state) in span)
        filled = _seated(slots, islice(near, max(0, ENOUGH_STATES - len(slots))), lines)
        left, right = min(-0.75, *slots.values()), max(0.75, *slots.values())
        slots = {state: slot for state, slot in filled.items() if left <= slot <= right}
    diagram.add_nodes_from(slots)
    for source in sources:
        onward = options(source).items()
        diagram.add_edges_from((source, to, {"throws": how}) for to, how in onward if to in slots)
    return diagram, slots


@bounded_cache(
    8, lambda options: sum(300 + 8 * (len(to) + len(how)) for to, how in options.items())
)
def _options(state: State, capacity: int, max_throw: int) -> dict[State, Throws]:
    return {to: how for how, to in islice(moves(state, capacity, max_throw), MOST_NEIGHBOURS)}


def _seated(
    slots: Slots, newcomers: Iterable[State], lines: list[Segment], source: State | None = None
) -> Slots:
    """The slots with more states, each as near the middle as it can be without hiding the walk."""
    slots = dict(slots)
    taken = {(excitation(state), slot) for state, slot in slots.items()}
    for state in newcomers:
        if state not in slots:
            level = excitation(state)
            free = (slot for slot in _outwards(level) if (level, slot) not in taken)
            nearest = list(islice(free, 3))
            clear = (s for s in nearest if not any(crosses(*line, level, s) for line in lines))
            if source is not None and abs(level - excitation(source)) == 1:  # room for a label
                clear = (slot for slot in clear if abs(slot - slots[source]) >= 1)
            slots[state] = next((slot for slot in clear if abs(slot) < 2), nearest[0])
            taken.add((level, slots[state]))
    return slots


def _outwards(level: int) -> Iterator[float]:
    """Places from the middle out. Rows start on alternate sides, so that the walk has width."""
    side, offset = ((1, 0.75), (-1, 0.25), (-1, 0.75), (1, 0.25))[level % 4]
    for step in count():
        yield side * (offset + (step + 1) // 2 * (-1) ** step)


def whole_positions(slots: Slots, widest: float) -> dict[State, Point]:
    """Points for the slots, stretched to fill a panel of the usual shape."""
    across, columns = widest + GAP / 2, max(slots.values()) - min(slots.values())
    rows = _rows(slots).values()
    tiers = max(rows) - min(rows)
    width = max(520, columns * across + widest, (tiers * ROW_PITCH + 30) * ASPECT)
    across = min(3.6 * across, (width - widest) / (columns or 1))
    return _points(slots, across, (width / ASPECT - 30) / max(3, tiers))


def near_positions(slots: Slots, widest: float, roomy: bool) -> dict[State, Point]:
    """Points at a fixed pitch, so that a new state moves no other unless empty rows must go."""
    return _points(slots, widest + GAP, ROOMY_ROW_PITCH if roomy else ROW_PITCH)


def _rows(slots: Slots) -> dict[int, int]:
    """The row of each excitation. If they lie far apart, the empty rows are left out."""
    levels = sorted(set(map(excitation, slots)))
    if levels[-1] - levels[0] < MOST_TRUE_ROWS:
        return {level: level for level in levels}
    return {level: row for row, level in enumerate(levels)}


def _points(slots: Slots, across: float, up: float) -> dict[State, Point]:
    rows = _rows(slots)
    origin = rows[excitation(next(iter(slots)))]  # browsers lose precision far from 0
    return {
        state: complex(round(slot * across), round((origin - rows[excitation(state)]) * up))
        for state, slot in slots.items()
    }
