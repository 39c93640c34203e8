"""Filling one block: all that it can leave, and each way to do it."""

from collections.abc import Iterator
from math import comb

from juggling.counting.recursion import Partition, a, partition_of, partitions
from juggling.model.states import spreads
from juggling.support.caches import bounded_cache
from juggling.support.meter import spend

MOST_FOR_PLAIN_RECURSION = 5  # balls, and capacity
STEPS_A_COEFFICIENT = 60  # of Lemma 2, as recursion.py computes it
WIDE = 8  # choices for one factor


def is_small(balls: int, capacity: int) -> bool:
    """Whether recursion.py, which tries every pair of partitions, is quick enough."""
    return max(balls, capacity) <= MOST_FOR_PLAIN_RECURSION


@bounded_cache(16, lambda ways: sum(150 + 8 * len(left) for left in ways))
def fill_block(below: Partition, capacity: int, top_row: int) -> dict[Partition, int]:
    """What a block can leave of its own row and those below it, and in how many ways.

    >>> fill_block((2, 1), 3, 3)
    {(3,): 1, (2, 1): 4, (1, 1, 1): 1}
    """
    total = sum(below) + top_row - capacity
    if total < 0:
        return {}
    if not is_small(sum(below), capacity):
        return fill_block_sparsely(partition_of((top_row, *below)), capacity)
    ways = {left: a(below, left, capacity, top_row) for left in partitions(total, capacity)}
    spend(STEPS_A_COEFFICIENT * len(ways))
    return {left: count for left, count in ways.items() if count}


def fill_block_sparsely(rows: Partition, capacity: int) -> dict[Partition, int]:
    """Lemma 2's product, built a factor at a time so that no zero is ever computed."""
    # Each partial product has the parts chosen so far, the sum still owed, and its value.
    partial: list[tuple[Partition, int, int]] = [((), sum(rows) - capacity, 1)]
    for size in range(rows[0], 0, -1):
        tall = sum(row >= size for row in rows)
        short_total = sum(rows[tall:])
        steps_each = 8 + tall // 4
        grown = []
        for parts, owed, ways in partial:
            free = tall - len(parts)
            fewest = max(0, owed - free * (size - 1) - short_total)
            counts = range(fewest, min(free, owed // size) + 1)
            if len(counts) > WIDE:  # a wide step is paid for before it takes the memory
                spend(len(counts) * steps_each)
            for count in counts:
                grown.append(
                    (parts + (size,) * count, owed - size * count, ways * comb(free, count))
                )
        spend(len(grown) * steps_each)
        partial = grown
    return {parts: ways for parts, _, ways in partial}


def fillings(rows: Partition, capacity: int) -> Iterator[tuple[tuple[int, ...], Partition]]:
    """Each way to fill a block: the row, from 1, chosen in each column, and what is left."""
    for taken in spreads(capacity, rows):
        spend(capacity)
        chosen = tuple(row for row, count in enumerate(taken, 1) for _ in range(count))
        yield chosen, partition_of(row - count for row, count in zip(rows, taken, strict=True))
