"""How large a diagram is before any throw is left out, without building it."""

from functools import lru_cache
from math import comb

from juggling.model.limits import MAX_EDGES
from juggling.model.rules import Rules


@lru_cache(maxsize=256)
def count_states(rules: Rules) -> int:
    """How many states the diagram has, by inclusion and exclusion on overfull buckets."""
    balls, capacity, max_throw = rules.balls, rules.capacity, rules.buckets
    if not max_throw:
        return int(balls == 0)
    return sum(
        (-1 if overfull % 2 else 1)
        * comb(max_throw, overfull)
        * comb(balls - overfull * (capacity + 1) + max_throw - 1, max_throw - 1)
        for overfull in range(min(max_throw, balls // (capacity + 1)) + 1)
    )


@lru_cache(maxsize=256)
def count_edges(rules: Rules) -> int:
    """How many edges the diagram has, without building it.

    An edge is a pair (old, new) for each bucket, with old ≤ new ≤ capacity. The top bucket
    was empty, the new counts sum to the balls, and the gains sum to at most the capacity.

    >>> count_edges(Rules(5, 2, 7))
    1766
    """
    balls, capacity, max_throw = rules.balls, rules.capacity, rules.max_throw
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
