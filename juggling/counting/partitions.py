"""One step of the paper's recursion: filling the last block of the matrix (Lemma 2)."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import comb

from juggling.model.caches import bounded_cache
from juggling.model.effort import spend
from juggling.model.states import spreads

Partition = tuple[int, ...]


def partition_of(sums: Iterable[int]) -> Partition:
    return tuple(sorted(filter(None, sums), reverse=True))


def partitions(total: int, largest: int) -> Iterator[Partition]:
    """The partitions into parts no larger than `largest`, in the paper's order.

    >>> list(partitions(3, 3))
    [(3,), (2, 1), (1, 1, 1)]
    """
    parts: list[int] = []
    while True:
        full, rest = divmod(total, largest)
        parts += [largest] * full + [rest] * (rest > 0)
        yield tuple(parts)
        total = parts.count(1)
        del parts[len(parts) - total :]
        if not parts:
            return
        largest = parts.pop() - 1
        total += largest + 1


@bounded_cache(16, lambda ways: sum(150 + 8 * len(left) for left in ways))
def remainders(rows: Partition, capacity: int) -> dict[Partition, int]:
    """What a block can leave of these row sums, and in how many ways.

    This is Lemma 2's product, built a factor at a time so that no zero is ever computed.

    >>> remainders((3, 2, 1), 3)
    {(1, 1, 1): 1, (2, 1): 4, (3,): 1}
    """
    if sum(rows) < capacity:
        return {}
    partial: list[tuple[Partition, int, int]] = [((), sum(rows) - capacity, 1)]
    for size in range(rows[0], 0, -1):
        tall = sum(row >= size for row in rows)
        short_total = sum(rows[tall:])
        grown = []
        for parts, owed, ways in partial:
            free = tall - len(parts)
            fewest = max(0, owed - free * (size - 1) - short_total)
            counts = range(fewest, min(free, owed // size) + 1)
            if len(counts) > 8:  # a wide step is paid for before it takes the memory
                spend(len(counts) * (8 + tall // 4))
            for count in counts:
                grown.append(
                    (parts + (size,) * count, owed - size * count, ways * comb(free, count))
                )
        spend(len(grown) * (8 + tall // 4))
        partial = grown
    return {parts: ways for parts, _, ways in partial}


def lemma_factors(rows: Partition, left: Partition, capacity: int) -> list[tuple[int, int]]:
    """The binomials of Lemma 2 as (top, bottom), from size m down, ending early at a zero.

    >>> lemma_factors((3, 2, 1), (2, 1), 3)
    [(1, 0), (2, 1), (2, 1)]
    """
    factors = []
    sizes = Counter(left)
    for size in range(capacity, 0, -1):
        free = sum(row >= size for row in rows) - sum(part > size for part in left)
        factors.append((free, sizes[size]))
        if free < sizes[size]:
            break
    return factors


def fillings(rows: Partition, capacity: int) -> Iterator[tuple[tuple[int, ...], Partition]]:
    """Each way to fill a block: the row, from 1, chosen in each column, and what is left."""
    for taken in spreads(capacity, rows):
        spend(20 + capacity)
        chosen = tuple(row for row, count in enumerate(taken, 1) for _ in range(count))
        yield chosen, partition_of(row - count for row, count in zip(rows, taken, strict=True))
