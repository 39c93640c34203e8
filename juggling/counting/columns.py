"""All the walks of one length at once: a column of states for each beat.

A column holds the states that some walk is at after that many beats. The walks are the paths from
the first column to the last, and a state's number is the sum of the numbers that lead to it.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.routes import reaches
from juggling.model.states import State
from juggling.model.walk import Walk

MOST_WAYS_IN = 200  # that are listed for one state


class StateColumn(NamedTuple):
    numbers: dict[State, int]  # how many walks from the start reach each
    sources: dict[State, dict[State, int]]  # for each, the states before it with their numbers
    is_complete: bool  # False if it may have more states


def state_columns(
    family: WalkFamily, length: int, most_states: int, wanted: Sequence[Walk] = ()
) -> list[StateColumn]:
    """A column is cut off at `most_states`, but keeps those of the `wanted` walks.

    >>> family = WalkFamily.checked((1, 2), (1, 2), 2, None)
    >>> columns = state_columns(family, 4, most_states=20)
    >>> [len(column.numbers) for column in columns], list(columns[3].numbers.values())
    ([1, 4, 13, 5, 1], [11, 11, 18, 11, 11])
    """
    catalogue = Catalogue(family, length)
    numbers = {family.end: catalogue.size}
    is_complete = True
    columns = []
    for beat in range(length, 0, -1):
        sources = {state: _sources(catalogue, state, beat) for state in numbers}
        columns.append(StateColumn(numbers, sources, is_complete))
        earlier = {state: count for found in sources.values() for state, count in found.items()}
        is_listed = all(sum(sources[state].values()) == numbers[state] for state in numbers)
        is_complete = is_complete and is_listed and len(earlier) <= most_states
        numbers = dict(islice(earlier.items(), most_states))
        for walk in wanted:
            numbers[walk.states[beat - 1]] = catalogue.arrivals(walk.states[beat - 1], beat - 1)
    columns.append(StateColumn(numbers, {state: {} for state in numbers}, is_complete=True))
    return columns[::-1]


def _sources(catalogue: Catalogue, state: State, beat: int) -> dict[State, int]:
    reached = ((earlier, count) for earlier, count in catalogue.ways_into(state, beat) if count)
    return dict(islice(reached, MOST_WAYS_IN))


def walk_through(family: WalkFamily, walk: Walk, beat: int, state: State) -> Walk | None:
    """A walk like this one, which is at that state after that beat. None, if there is none."""
    before = _nearest_states(replace(family, end=state), walk.states[: beat + 1])
    after = _nearest_states(replace(family, start=state), walk.states[beat:])
    return Walk.from_states(before + after[1:]) if before and after else None


def _nearest_states(family: WalkFamily, liked: Sequence[State]) -> list[State]:
    """Those of one of the family's walks, which keeps to the `liked` states where it can."""
    catalogue = Catalogue(family, len(liked) - 1)
    if not catalogue.size:
        return []
    states = [family.end]
    for beat in range(len(liked) - 1, 0, -1):
        sources = _sources(catalogue, states[-1], beat)
        beats_away = {state: _beats_since_liked(liked[:beat], state) for state in sources}
        states.append(min(sources, key=beats_away.__getitem__))
    return states[::-1]


def _beats_since_liked(liked: Sequence[State], state: State) -> int:
    """How long ago a walk that is now at this state must have left the liked ones."""
    ago = range(len(liked))
    return next((beats for beats in ago if reaches(liked[-1 - beats], state, beats)), len(liked))
