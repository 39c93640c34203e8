"""Which seat of the ring each state of a walk takes: the next free one, in the order met.

A state keeps its seat until the seats run out. A return to a state is a loop or a chord. But
many chords make a tangle, so after the first few a state that comes again takes a further seat.
"""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from juggling.model.diagram import Diagram, Edge, Step
from juggling.model.states import State
from juggling.model.walk import Walk, is_loop

SEAT_COUNTS = (4, 7, 10, 16, 24, 32)
MOST_ROOMY = 11  # seats between which a throw fits on the ring itself
# Up to so many seats: the most chords, and the fewest seats that a return must span.
ALLOWED_CHORDS = ((MOST_ROOMY, 8, 0), (16, 4, 0), (inf, 2, 4))


class Seating(NamedTuple):
    """A state in a further seat is written with trailing zeros, to tell it from the first."""

    seats: int
    states: list[State]
    steps: list[Step]


def seating(diagram: Diagram, walk: Walk, before: int = 0, *, spare: bool = True) -> Seating:
    """It keeps the seats that there were before. A new loop, or a still, gets none to spare."""
    steps, closed = diagram.steps(walk), is_loop(walk)
    start = steps[0].edge.source if steps else walk.start
    exact, fewest = not spare or (closed and not before), 1
    for most_seats, chords, span in ALLOWED_CHORDS:
        states, seated = _seated(start, steps, chords, span, closed=closed)
        needed = max(len(states), fewest)
        seats = needed + needed % 2 * (needed > MOST_ROOMY) if exact else _enough(needed, before)
        if seats <= most_seats:
            break
        fewest = int(most_seats) + 1
    return Seating(seats, states, seated)


def _enough(needed: int, before: int) -> int:
    counts = (before, *SEAT_COUNTS, -(-needed // 16) * 16)
    return next(seats for seats in counts if seats >= needed)


def _seated(
    start: State, steps: Sequence[Step], most_chords: int, least_span: int, *, closed: bool
) -> tuple[list[State], list[Step]]:
    states, latest, here = [start], {start: start}, start
    taken: dict[tuple[State, Edge], State] = {}
    seated, chords = [], 0
    moving = [beat for edge, beat in steps if edge.source != edge.target]
    for edge, beat in steps:
        if closed and [beat] == moving[-1:]:
            there = start
        elif (here, edge) in taken:
            there = taken[here, edge]
        elif edge.source == edge.target:
            there = here
        elif (
            edge.target in latest
            and chords < most_chords
            and abs(states.index(here) - states.index(latest[edge.target])) >= least_span
        ):
            there, chords = latest[edge.target], chords + 1
        else:
            there = (*latest[edge.target], 0) if edge.target in latest else edge.target
            chords += here != states[-1]
            states.append(there)
            latest[edge.target] = there
        taken[here, edge] = there
        seated.append(Step(Edge(here, there, edge.throws), beat))
        here = there
    return states, seated
