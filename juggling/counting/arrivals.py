"""How many walks from one start arrive at each of many states, beat by beat."""

from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache

from juggling.counting.engines import Node, Recursion, Vector, step_back
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.states import State
from juggling.support.meter import spend

STEPS_A_STATE = 20


def arrivals(
    start: State, states: Collection[State], lengths: Collection[int], rules: Rules
) -> dict[int, dict[State, int]]:
    """For each length, which must be a whole number of edges, the walks to each state.

    >>> arrivals((1, 2), [(2, 1), (1, 1, 1)], [4], Rules(3, 2))
    {4: {(2, 1): 62, (1, 1, 1): 105}}
    """
    spend(STEPS_A_STATE * len(states) * len(lengths))
    if rules == rules.unlimited():
        return {length: _by_recursion(start, states, length, rules) for length in lengths}
    every_length = range(0, max(lengths) + 1, rules.stride)
    return {
        length: {state: reached.get(state, 0) for state in states}
        for length, reached in zip(every_length, _along_edges(start, rules), strict=False)
        if length in lengths
    }


def _by_recursion(
    start: State, states: Collection[State], length: int, rules: Rules
) -> dict[State, int]:
    """States that leave the same partition of row sums have one count, which is made once."""
    engine = Recursion(start, rules)
    nodes = {state: engine.node(state, length) for state in states}
    examples = {node: state for state, node in nodes.items()}
    counts = {node: WalkFamily(start, end, rules).count(length) for node, end in examples.items()}
    return {state: counts[node] for state, node in nodes.items()}


def _along_edges(start: State, rules: Rules) -> Iterator[Vector]:
    """The engines' step, along the edges instead of against them: one pass serves every end."""

    @cache
    def onward(state: Node) -> Vector:
        return Counter(later for _, later in rules.steps(state))

    reached: Vector = {start: 1}
    while True:
        yield reached
        reached = step_back(reached, onward)
