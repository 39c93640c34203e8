"""Section 3 of Butler and Graham, "Filling the matrix", in the paper's letters.

b is the number of balls, m the capacity and n the length; α and β are the start and end states.
γ and δ are partitions: the unused row sums below a block, largest first.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import comb, prod

from juggling.model.states import State, gains

Partition = tuple[int, ...]


def partition_of(row_sums: Iterable[int]) -> Partition:
    """Rows with sum 0 are ignored, and so is the order of the others."""
    return tuple(sorted(filter(None, row_sums), reverse=True))


def partitions(b: int, m: int) -> Iterator[Partition]:
    """The partitions of b with each part at most m, in the paper's order.

    >>> list(partitions(3, 3))
    [(3,), (2, 1), (1, 1, 1)]
    """
    for part in range(min(b, m), 1, -1):
        for times in range(b // part, 0, -1):
            yield from ((part,) * times + rest for rest in partitions(b - part * times, part - 1))
    yield (1,) * b


def binomials(γ: Partition, δ: Partition, m: int, top_row: int) -> list[tuple[int, int]]:
    """The factors of Lemma 2 as (top, bottom), for i = m down to 1.

    The parts of δ of size i go into those rows of sum i or more that no larger part has taken.
    The block's own top row is the paper's "+ 1". Its sum is m, less what α has put there.

    >>> binomials((2, 1), (2, 1), 3, top_row=3)
    [(1, 0), (2, 1), (2, 1)]
    """
    γ_, δ_ = Counter(γ), Counter(δ)  # γ_[i] is the paper's γᵢ: how many parts have size i

    def total(parts: Counter[int], i: int) -> int:
        return sum(parts[size] for size in range(i, m + 1))

    return [(total(γ_, i) + (top_row >= i) - total(δ_, i + 1), δ_[i]) for i in range(m, 0, -1)]


def a(γ: Partition, δ: Partition, m: int, top_row: int) -> int:
    """Lemma 2: the number of ways to fill the last block above γ so that δ is left.

    >>> a((2, 1), (2, 1), 3, top_row=3)
    4
    """
    return prod(comb(max(top, 0), bottom) for top, bottom in binomials(γ, δ, m, top_row))


def transfer_matrix(b: int, m: int) -> list[list[int]]:
    """The paper's matrix A, which depends on neither α nor β. This is its equation (1):

    >>> transfer_matrix(3, 3)
    [[2, 2, 0], [1, 4, 1], [1, 3, 4]]
    """
    return [[a(γ, δ, m, top_row=m) for δ in partitions(b, m)] for γ in partitions(b, m)]


def step(x: dict[Partition, int], m: int, top_row: int) -> dict[Partition, int]:
    """One block more: x_γ(k) = Σ a(γ, δ) x_δ(k − 1), summed over δ.

    >>> step({(3,): 1, (2, 1): 1, (1, 1, 1): 1}, 3, top_row=3)
    {(3,): 4, (2, 1): 6, (1, 1, 1): 8}
    """
    b = sum(next(iter(x))) + m - top_row  # each ball of α joins in on the beat that it lands
    return {γ: sum(a(γ, δ, m, top_row) * x[δ] for δ in x) for γ in partitions(b, m)}


def count(α: State, β: State, n: int, m: int) -> int:
    """The number of walks of length n from α to β: by Lemma 1, the ways to fill the matrix.

    >>> [count((3,), (3,), n, 3) for n in range(1, 7)]
    [1, 4, 20, 112, 660, 3976]
    """
    x: dict[Partition, int] = {(): 1}  # with no blocks, no row sum may be left
    for balls in (α + (0,) * n)[:n]:  # the "initial noise", then the string of m's
        x = step(x, m, top_row=m - balls)
    return x.get(partition_of(gains(α[n:], β)), 0)  # a negative row sum gives no partition
