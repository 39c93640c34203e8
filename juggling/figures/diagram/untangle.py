"""Moves the states of a small diagram along their rows, so that its edges can be followed."""

from collections import defaultdict
from collections.abc import Iterable
from random import Random

from juggling.figures.motion import Point
from juggling.model.states import State, excitation

Slots = dict[State, float]  # a place in the row, in column pitches from the middle
SWEEPS, EFFORT, FEW = 3, 1_200, 12


def crosses(one: Point, other: Point, level: int, slot: float) -> bool:
    """Whether a straight edge runs through the state at a place. Points are slot + level × i."""
    rise, run = other.imag - one.imag, other.real - one.real
    if not rise:
        return level == one.imag and abs(slot - one.real - run / 2) < abs(run) / 2
    share = (level - one.imag) / rise
    if not 0 <= share <= 1:
        return False
    reach = 0.4 + abs(run / rise) * 0.35
    beside_an_end = share in (0, 1) and (slot - one.real - run * share) * run * (0.5 - share) < 0
    return abs(slot - one.real - run * share) < reach and not beside_an_end


class _Drawing:
    """Calm states count most, since most walks stay among them."""

    def __init__(self, rows: list[list[State]], edges: Iterable[tuple[State, State]]) -> None:
        self.level = {state: excitation(state) for row in rows for state in row}
        bias = 2 if len(self.level) > FEW else 0  # a few states can all be served
        self.weight = {state: (1 + rank / 5) ** -bias for rank, state in enumerate(self.level)}
        self.slots: Slots = {}
        self.own: defaultdict[State, list[State]] = defaultdict(list)
        self.passing: defaultdict[int, list[tuple[State, State]]] = defaultdict(list)
        self.between: dict[tuple[State, State], list[State]] = {}
        for one, other in sorted({(min(edge), max(edge)) for edge in edges if edge[0] != edge[1]}):
            low, high = sorted((self.level[one], self.level[other]))
            near = [
                s for s, at in self.level.items() if low <= at <= high and s not in (one, other)
            ]
            self.between[one, other] = self.between[other, one] = near
            self.own[one].append(other)
            self.own[other].append(one)
            for level in range(low, high + 1):
                self.passing[level].append((one, other))

    def cost(self, state: State) -> float:
        """Edges through this state, its own through others, and those too short for a label."""
        slots, level, weight = self.slots, self.level, self.weight
        here, total = complex(slots[state], level[state]), 0.0
        for other in self.own[state]:
            there = complex(slots[other], level[other])
            hit = (
                s for s in self.between[state, other] if crosses(here, there, level[s], slots[s])
            )
            gap = there - here
            cramped = max(0, 1 - max((abs(gap.real) - 0.3) / 0.7, abs(gap.imag) - 1))
            trouble = sum(0.5 + 3 * weight[s] for s in hit) + 3 * cramped + abs(gap.real) / 5
            total += min(weight[state], weight[other]) * trouble
        for one, other in self.passing[level[state]]:
            ends = complex(slots[one], level[one]), complex(slots[other], level[other])
            if state not in (one, other) and crosses(*ends, level[state], slots[state]):
                total += min(weight[one], weight[other]) * (0.5 + 3 * weight[state])
        return total

    def improve(self, state: State, place: float, row: list[State]) -> None:
        """Move a state there if that helps, trading places with one that is in the way."""
        blocking = [other for other in row if other != state and abs(self.slots[other] - place) < 1]
        moves = {state: place}
        if blocking:
            if len(blocking) > 1 or self.slots[blocking[0]] != place:
                return
            moves[blocking[0]] = self.slots[state]
        before, old = sum(map(self.cost, moves)), {moved: self.slots[moved] for moved in moves}
        self.slots |= moves
        if sum(map(self.cost, moves)) >= before - 1e-9:
            self.slots |= old


def untangled(rows: list[list[State]], edges: Iterable[tuple[State, State]]) -> Slots:
    """Places for rows of states, given lowest first. A smaller diagram gets more tries."""
    drawing, chance = _Drawing(rows, edges), Random(0)
    reach = max(3 if len(drawing.level) <= FEW else 5, *map(len, rows)) - 1
    results = []
    for attempt in range(max(1, EFFORT // len(drawing.level) ** 2)):
        for row in rows:
            if attempt:
                places = sorted(range(-reach, reach + 1, 2), key=lambda _: chance.random())
            else:  # spread over the whole width
                places = [2 * reach * at // max(1, len(row) - 1) - reach for at in range(len(row))]
            drawing.slots |= {state: place / 2 for state, place in zip(row, places, strict=False)}
        for row in rows * SWEEPS:
            for state in row:
                for step in range(-reach, reach + 1):
                    drawing.improve(state, step / 2, row)
        results.append((sum(map(drawing.cost, drawing.level)), dict(drawing.slots)))
    return min(results, key=lambda result: result[0])[1]
