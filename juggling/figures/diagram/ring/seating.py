"""Which seat of the ring each state of a walk takes: the next free one, in the order met.

A state keeps its seat until the seats run out. A return to a state is a loop or a chord. But
many chords make a tangle, so after the first few a state that comes again takes a further seat.
"""

from collections.abc import Sequence
from math import ceil, inf
from typing import NamedTuple

from juggling.model.diagram import Diagram, Edge, WalkStep
from juggling.model.states import State
from juggling.model.walk import Walk, is_loop

SEAT_COUNTS = (4, 7, 10, 16, 24, 32)
MOST_ROOMY = 11  # seats between which a throw fits on the ring itself
SEATS_ADDED = 16  # at a time, past the last of SEAT_COUNTS


class _Allowance(NamedTuple):
    """The chords that a ring of up to so many seats may have."""

    most_seats: float
    most_chords: int
    least_span: int  # the seats between the ends of a chord


ALLOWANCES = (
    _Allowance(most_seats=MOST_ROOMY, most_chords=8, least_span=0),
    _Allowance(most_seats=16, most_chords=4, least_span=0),
    _Allowance(most_seats=inf, most_chords=2, least_span=4),
)


class Seating(NamedTuple):
    """A state in a further seat is written with trailing zeros, to tell it from the first."""

    seats: int
    states: list[State]
    steps: list[WalkStep]


def seating(diagram: Diagram, walk: Walk, before: int = 0, *, spare: bool = True) -> Seating:
    """Seat a walk, keeping the seats that there were `before` if they are enough.

    With `spare`, an open walk gets empty seats to grow into. A new loop gets none.
    """
    steps = diagram.steps(walk)
    closed = is_loop(walk)
    start = steps[0].edge.source if steps else walk.start
    exact = not spare or (closed and not before)
    fewest = 1
    for allowance in ALLOWANCES:
        states, seated = _seated(start, steps, allowance, closed=closed)
        needed = max(len(states), fewest)
        seats = _just_enough(needed) if exact else _with_spares(needed, before)
        if seats <= allowance.most_seats:
            break
        fewest = int(allowance.most_seats) + 1
    return Seating(seats, states, seated)


def _just_enough(needed: int) -> int:
    """A crowded ring is two columns, so its seats come in pairs."""
    return needed if needed <= MOST_ROOMY else needed + needed % 2


def _with_spares(needed: int, before: int) -> int:
    counts = (before, *SEAT_COUNTS, ceil(needed / SEATS_ADDED) * SEATS_ADDED)
    return next(seats for seats in counts if seats >= needed)


def _seated(
    start: State, steps: Sequence[WalkStep], allowance: _Allowance, *, closed: bool
) -> tuple[list[State], list[WalkStep]]:
    """The state in each seat, and the walk's steps from seat to seat."""
    states = [start]
    latest = {start: start}  # each state, as it is written in its newest seat
    taken: dict[tuple[State, Edge], State] = {}
    seated = []
    chords = 0
    here = start
    last_move = max((beat for edge, beat in steps if edge.source != edge.target), default=None)
    for edge, beat in steps:
        if closed and beat == last_move:
            there = start
        elif (here, edge) in taken:
            there = taken[here, edge]
        elif edge.source == edge.target:
            there = here
        elif (
            edge.target in latest
            and chords < allowance.most_chords
            and abs(states.index(here) - states.index(latest[edge.target])) >= allowance.least_span
        ):
            there = latest[edge.target]
            chords += 1
        else:
            there = (*latest[edge.target], 0) if edge.target in latest else edge.target
            if here != states[-1]:
                chords += 1
            states.append(there)
            latest[edge.target] = there
        taken[here, edge] = there
        seated.append(WalkStep(Edge(here, there, edge.throws), beat))
        here = there
    return states, seated
