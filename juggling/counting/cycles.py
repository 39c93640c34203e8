"""Patterns as jugglers count them: any start, rotations as one, shorter periods left out."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from juggling.counting.engines import check_size, edges_into
from juggling.counting.primes import NumberedGraph, prime_cycles
from juggling.model.rules import Rules
from juggling.model.states import State
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BEATS, as_integer, shown
from juggling.support.meter import metered, spend

BITS_AT_ONCE = 200_000_000
BITS_ADDED_A_STEP = 5_000


def checked_search(
    balls: object, period: object, capacity: object, max_throw: object, **flags: object
) -> tuple[Rules, int]:
    """The rules and the period, from a caller's arguments."""
    for name, flag in flags.items():
        if not isinstance(flag, bool):
            raise JugglingError(f"{name} must be True or False, not {shown(flag)}.")
    rules = Rules.checked(balls, capacity, max_throw)
    rules = replace(rules, synchronous=flags.get("synchronous") is True)
    beats = as_integer(period, "The period", 1, MAX_BEATS)
    rules.kind.check_period(beats)
    return trimmed_for(rules, beats), beats


def trimmed_for(rules: Rules, period: int) -> Rules:
    """The throws of a pattern sum to balls × period, so none can be higher."""
    return replace(rules, max_throw=min(rules.max_throw, rules.balls * period))


def periodic_states(rules: Rules, period: int) -> Iterator[State]:
    """The states on closed walks of this length, in descending order as tuples.

    They are those in which no bucket holds more than the one a period before it.
    """
    capacity = rules.capacity
    max_throw = rules.buckets
    stack: list[tuple[State, int]] = [((), rules.balls)]
    while stack:
        state, left = stack.pop()
        if not left:
            yield state
            continue
        spend(10 + min(period, max_throw) + len(state) // 16)
        ahead = max_throw - len(state)
        ceilings = ((capacity,) * period + state)[-period:]
        room = sum(ceilings) * (ahead // period) + sum(ceilings[: ahead % period])
        if left <= room:
            counts = range(min(ceilings[0], left) + 1)
            spend(len(counts) * (1 + len(state) // 16))
            stack += [((*state, count), left - count) for count in counts]


@metered()
def count_patterns(
    balls: int,
    period: int,
    *,
    capacity: int,
    max_throw: int | None = None,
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
        The highest throw, or None for no limit.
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
    >>> count_patterns(3, 5, capacity=1)
    156
    """
    flags = {"prime": prime, "synchronous": synchronous}
    rules, period = checked_search(balls, period, capacity, max_throw, **flags)
    return patterns_within(rules, period, prime=prime)


def patterns_within(rules: Rules, period: int, *, prime: bool) -> int:
    """`count_patterns`, for arguments that are already checked."""
    rules = trimmed_for(rules, period)
    steps = period // rules.stride
    if prime:
        return prime_cycles(_periodic_graph(rules, period), steps)
    balls = rules.balls
    if rules == Rules(balls, capacity=1, max_throw=balls * period):
        traces = {length: siteswaps_of_length(balls, length) for length in _divisors(period)}
    else:
        traces = _traces(_periodic_graph(rules, period), steps)
    # Möbius inversion, done by subtracting the walks of each shorter exact period.
    exact: dict[int, int] = {}
    for length, closed in traces.items():
        exact[length] = closed - sum(exact[part] for part in exact if length % part == 0)
    return exact[steps] // steps


def siteswaps_of_length(balls: int, length: int) -> int:
    """(b + 1)ⁿ − bⁿ, at capacity 1: every rotation and every shorter period is counted.

    This is the theorem of Buhler, Eisenbud, Graham and Wright.

    >>> siteswaps_of_length(3, 3)
    37
    """
    fewer_balls: int = balls**length
    at_most: int = (balls + 1) ** length
    return at_most - fewer_balls


def _divisors(period: int) -> list[int]:
    return [length for length in range(1, period + 1) if period % length == 0]


def _periodic_graph(rules: Rules, period: int) -> NumberedGraph:
    """The diagram on the periodic states, with its edges reversed: cycles do not mind."""
    numbers: dict[State, int] = {}
    for state in periodic_states(rules, period):
        numbers[state] = len(numbers)
        check_size(len(numbers), rules.max_throw)
    graph = []
    for state in numbers:
        sources: Iterable[State] = [state]
        for beat in reversed(range(rules.stride)):
            sources = _one_beat_before(sources, rules.on_beat(beat))
        graph.append([numbers[source] for source in sources if source in numbers])
    return graph


def _one_beat_before(states: Iterable[State], rules: Rules) -> Iterator[State]:
    """The sources of the edges into these states. A state comes once for each edge."""
    for state in states:
        earlier = edges_into(state, rules)
        spend(5 + 2 * len(earlier))
        yield from earlier


def _traces(graph: NumberedGraph, period: int) -> dict[int, int]:
    """The number of closed walks of each length that divides the period.

    A row of the matrix power is packed into one integer, so an edge costs one addition.
    """
    traces = dict.fromkeys(_divisors(period), 0)
    most_neighbours = max([1, *map(len, graph)])
    width = (most_neighbours**period).bit_length()  # of one entry
    entry_mask = (1 << width) - 1
    batch = max(1, BITS_AT_ONCE // (width * len(graph) + 1))
    edges = sum(map(len, graph))
    spend(edges * period * (len(graph) / batch + len(graph) * width / BITS_ADDED_A_STEP))
    for first in range(0, len(graph), batch):
        columns = range(first, min(first + batch, len(graph)))
        rows = [0] * len(graph)
        for node in columns:  # these columns of the identity matrix
            rows[node] = 1 << (width * (node - first))
        for length in range(1, period + 1):
            rows = [sum(rows[other] for other in neighbours) for neighbours in graph]
            if length in traces:
                diagonal = (rows[node] >> (width * (node - first)) for node in columns)
                traces[length] += sum(entry & entry_mask for entry in diagonal)
    return traces
