"""Patterns as jugglers count them: any start, rotations as one, shorter periods left out."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from juggling.counting.engines import check_size, edges_into
from juggling.counting.primes import Graph, prime_cycles
from juggling.model.effort import metered, spend
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BEATS, as_balls, as_capacity, as_integer, as_max_throw, shown
from juggling.model.rules import Rules
from juggling.model.states import State

BITS_AT_ONCE = 200_000_000


def checked_search(
    balls: object, period: object, capacity: object, max_throw: object, **flags: object
) -> tuple[Rules, int]:
    """The rules and the period."""
    for name, flag in flags.items():
        if not isinstance(flag, bool):
            raise JugglingError(f"{name} must be True or False, not {shown(flag)}.")
    count, beats = as_balls(balls), as_integer(period, "The period", 1, MAX_BEATS)
    paired = flags.get("synchronous") is True
    if paired and beats % 2:
        raise JugglingError(f"A synchronous period is even, two beats to a pair, not {beats}.")
    rules = Rules(count, as_capacity(capacity), as_max_throw(max_throw), synchronous=paired)
    return trimmed_for(rules, beats), beats


def trimmed_for(rules: Rules, period: int) -> Rules:
    """The throws of a pattern sum to balls × period, so none can be higher."""
    return replace(rules, max_throw=min(rules.max_throw, rules.balls * period))


def periodic_states(rules: Rules, period: int) -> Iterator[State]:
    """The states on closed walks of this length, in descending order as tuples.

    They are those in which no bucket holds more than the one a period before it.
    """
    capacity, max_throw = rules.capacity, rules.buckets
    stack: list[tuple[State, int]] = [((), rules.balls)]
    while stack:
        state, left = stack.pop()
        if not left:
            yield state
            continue
        spend(10 + min(period, max_throw))
        ahead = max_throw - len(state)
        ceilings = ((capacity,) * period + state)[-period:]
        room = sum(ceilings) * (ahead // period) + sum(ceilings[: ahead % period])
        if left <= room:
            counts = range(min(ceilings[0], left) + 1)
            stack += [((*state, count), left - count) for count in counts]


@metered()
def count_patterns(
    balls: int,
    period: int,
    *,
    capacity: int,
    max_throw: int,
    prime: bool = False,
    synchronous: bool = False,
) -> int:
    """The number of patterns of exactly this period, up to rotation.

    This is how jugglers count. The paper counts the closed walks at one state instead.

    Parameters
    ----------
    balls
        The number of balls: the paper's b.
    period
        The number of beats. A pattern that repeats a shorter one is left out.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw.
    prime
        Whether to count only the patterns that meet no state twice.
    synchronous
        Whether both hands throw at once. The period is then two beats to a pair, the capacity is
        each hand's, rotation is by whole pairs, and mirror images count apart.

    Raises
    ------
    JugglingError
        If an argument is out of range.
    LimitError
        If the work passes `work_limit`, or a size passes its limit in docs/limits.md.

    Examples
    --------
    >>> count_patterns(3, 3, capacity=1, max_throw=9)
    12
    """
    flags = {"prime": prime, "synchronous": synchronous}
    return patterns_within(*checked_search(balls, period, capacity, max_throw, **flags), prime)


def patterns_within(rules: Rules, period: int, prime: bool) -> int:
    graph, steps = _periodic_graph(trimmed_for(rules, period), period), period // rules.stride
    if prime:
        return prime_cycles(graph, steps)
    # Möbius inversion, done by subtracting the walks of each shorter exact period.
    exact: dict[int, int] = {}
    for length, closed in _traces(graph, steps).items():
        exact[length] = closed - sum(exact[part] for part in exact if length % part == 0)
    return exact[steps] // steps


def _periodic_graph(rules: Rules, period: int) -> Graph:
    """The diagram on the periodic states, with its edges reversed: cycles do not mind."""
    numbers: dict[State, int] = {}
    for state in periodic_states(rules, period):
        numbers[state] = len(numbers)
        check_size(len(numbers), rules.max_throw)
    edges: Iterator[Iterable[State]] = (edges_into(state, rules.on_beat(-1)) for state in numbers)
    if rules.synchronous:
        edges = (_before_pairs(halfway, rules) for halfway in edges)
    return [[numbers[other] for other in others if other in numbers] for others in edges]


def _before_pairs(halfway: Iterable[State], rules: Rules) -> Iterator[State]:
    """From the states between the two hands' throws. A state comes once for each edge."""
    for state in halfway:
        earlier = edges_into(state, rules.on_beat(0))
        spend(5 + 2 * len(earlier))
        yield from earlier


def _traces(graph: Graph, period: int) -> dict[int, int]:
    """The number of closed walks of each length that divides the period.

    A row of the matrix power is packed into one integer, so an edge costs one addition.
    """
    traces = {length: 0 for length in range(1, period + 1) if period % length == 0}
    width = (max([1, *map(len, graph)]) ** period).bit_length()
    batch = max(1, BITS_AT_ONCE // (width * len(graph) + 1))
    edges = sum(map(len, graph))
    spend(edges * period * (len(graph) / batch + len(graph) * width / 5000))
    for first in range(0, len(graph), batch):
        columns = range(first, min(first + batch, len(graph)))
        rows = [(node in columns) << width * max(0, node - first) for node in range(len(graph))]
        for length in range(1, period + 1):
            rows = [sum(rows[other] for other in neighbours) for neighbours in graph]
            if length in traces:
                diagonal = (rows[node] >> width * (node - first) for node in columns)
                traces[length] += sum(entry & (1 << width) - 1 for entry in diagonal)
    return traces
