"""The truncated state diagram."""

from collections.abc import Iterator
from math import comb
from typing import TYPE_CHECKING

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_EDGES, MAX_STATES, as_balls, as_capacity, as_max_throw
from juggling.model.states import State, moves, spreads, trimmed
from juggling.model.words import number_label, plural

if TYPE_CHECKING:
    import networkx as nx

MAX_BUCKETS_STORED = 20_000_000


def count_states(balls: int, capacity: int, max_throw: int) -> int:
    """How many states the diagram has, by inclusion and exclusion on overfull buckets."""
    if not max_throw:
        return int(balls == 0)
    return sum(
        (-1 if overfull % 2 else 1)
        * comb(max_throw, overfull)
        * comb(balls - overfull * (capacity + 1) + max_throw - 1, max_throw - 1)
        for overfull in range(min(max_throw, balls // (capacity + 1)) + 1)
    )


def count_edges(balls: int, capacity: int, max_throw: int) -> int:
    """How many edges the diagram has, without building it.

    An edge is a pair (old, new) for each bucket, with old ≤ new ≤ capacity. The top bucket
    was empty, the new counts sum to the balls, and the gains sum to at most the capacity.

    >>> count_edges(5, 2, 7)
    1766
    """
    ways = {(0, 0): 1}  # by balls placed and balls thrown
    for bucket in range(max_throw, 0, -1):
        grown: dict[tuple[int, int], int] = {}
        for (placed, thrown), count in ways.items():
            fewest = max(0, balls - placed - capacity * (bucket - 1))
            for new in range(fewest, min(capacity, balls - placed) + 1):
                least_gain = new if bucket == max_throw else 0
                for gain in range(least_gain, min(new, capacity - thrown) + 1):
                    key = (placed + new, thrown + gain)
                    grown[key] = grown.get(key, 0) + count
            if sum(grown.values()) > MAX_EDGES:  # every partial edge extends to a real one
                return MAX_EDGES + 1
        ways = grown
    return sum(count for (placed, _), count in ways.items() if placed == balls)


def fits(balls: int, capacity: int, max_throw: int, *, states: int, edges: int) -> bool:
    """Whether the diagram has at most this many states and edges."""
    size = count_states(balls, capacity, max_throw)
    return size <= states and count_edges(balls, capacity, max_throw) <= edges


def all_states(balls: int, capacity: int, max_throw: int) -> Iterator[State]:
    """The states of the diagram, lowest first."""
    return map(trimmed, spreads(balls, [capacity] * max_throw))


def state_diagram(balls: int, capacity: int, max_throw: int) -> "nx.DiGraph[State]":
    """The states no higher than `max_throw`, joined by edges that carry their `throws`.

    This is the paper's state diagram (section 1), cut off at a height, as a NetworkX graph.

    Parameters
    ----------
    balls
        The number of balls: the paper's b.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw.

    Raises
    ------
    JugglingError
        If the balls do not fit, or an argument is out of range.
    LimitError
        If the diagram would be too large. Nothing is built first.

    Examples
    --------
    >>> diagram = state_diagram(3, 2, 3)
    >>> len(diagram), diagram.edges[(2, 1), (2, 0, 1)]
    (7, {'throws': (3, 1)})
    """
    import networkx as nx

    balls, capacity, max_throw = as_balls(balls), as_capacity(capacity), as_max_throw(max_throw)
    if balls > capacity * max_throw:
        raise JugglingError(
            f"There is no room for {plural(balls, 'ball')} in {plural(max_throw, 'bucket')} "
            f"of capacity {capacity}. Raise the capacity or the highest throw."
        )
    most_edges = min(MAX_EDGES, MAX_BUCKETS_STORED // max(1, max_throw, min(balls, capacity)))
    most_states = min(MAX_STATES, most_edges)
    if not fits(balls, capacity, max_throw, states=most_states, edges=most_edges):
        raise LimitError(
            f"This diagram has {number_label(count_states(balls, capacity, max_throw))} states. "
            f"At its height the limit is {most_states:,} states and {most_edges:,} edges."
        )
    diagram: nx.DiGraph[State] = nx.DiGraph()
    diagram.add_nodes_from(all_states(balls, capacity, max_throw))
    diagram.add_edges_from(
        (state, later, {"throws": throws})
        for state in list(diagram)
        for throws, later in moves(state, capacity, max_throw)
    )
    return diagram
