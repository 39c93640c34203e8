"""How large a diagram is before any throw is left out, without building it."""

from math import comb
from sys import getsizeof

from juggling.model.rules import Rules
from juggling.support.caches import bounded_cache
from juggling.support.limits import MAX_EDGES
from juggling.support.meter import spend


@bounded_cache(1, getsizeof)
def count_states(rules: Rules) -> int:
    """How many states the diagram has, by inclusion and exclusion on overfull buckets."""
    buckets = rules.buckets
    if buckets == 0:
        return 1 if rules.balls == 0 else 0
    total = 0
    for overfull in range(min(buckets, rules.balls // (rules.capacity + 1)) + 1):
        loose = rules.balls - overfull * (rules.capacity + 1)
        spend(5 + min(loose, buckets))
        total += (-1) ** overfull * comb(buckets, overfull) * comb(loose + buckets - 1, loose)
    return total


@bounded_cache(1, getsizeof)
def count_edges(rules: Rules) -> int:
    """How many edges the diagram has, without building it; past MAX_EDGES, one more than that.

    An edge is a pair (old, new) for each bucket, with old ≤ new ≤ capacity. The top bucket
    was empty, the new counts sum to the balls, and the gains sum to at most the capacity.

    >>> count_edges(Rules(5, 2, 7))
    1766
    """
    balls = rules.balls
    capacity = rules.capacity
    max_throw = rules.max_throw
    ways = {(0, 0): 1}  # by balls placed and balls thrown
    for bucket in range(max_throw, 0, -1):
        grown: dict[tuple[int, int], int] = {}
        partial_edges = 0
        for (placed, thrown), count in ways.items():
            fewest = max(0, balls - placed - capacity * (bucket - 1))
            for new in range(fewest, min(capacity, balls - placed) + 1):
                least_gain = new if bucket == max_throw else 0
                gains = range(least_gain, min(new, capacity - thrown) + 1)
                spend(5 + 2 * len(gains))
                partial_edges += count * len(gains)
                for gain in gains:
                    key = (placed + new, thrown + gain)
                    grown[key] = grown.get(key, 0) + count
            if partial_edges > MAX_EDGES:  # every partial edge extends to a real one
                return MAX_EDGES + 1
        ways = grown
    return sum(count for (placed, _), count in ways.items() if placed == balls)
