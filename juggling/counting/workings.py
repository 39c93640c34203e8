"""The paper's steps with one question's numbers in place, as a student would write them out."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from juggling.counting.derivation import Transfer, transfer
from juggling.counting.engines import Recursion
from juggling.counting.recursion import partition_of
from juggling.counting.walks import WalkFamily
from juggling.model.states import ground_state
from juggling.model.walk import Walk
from juggling.support.meter import metered, spend

Products = list[tuple[int, int]]  # a sum of products, each as its two factors


def total(products: Products) -> int:
    return sum(first * second for first, second in products)


class RowSum(NamedTuple):
    """A row of Lemma 1's matrix: what its bucket must receive, and what the start has put there."""

    number: int
    room: int
    taken: int

    @property
    def sum(self) -> int:
        return self.room - self.taken


class RowSums(NamedTuple):
    """The rows in the three parts of section 3. The middle ones all have sum m."""

    initial: list[RowSum]
    middle: range  # their numbers
    terminal: list[RowSum]

    @property
    def negative(self) -> list[RowSum]:
        """By Remark 1, there is no walk if there is such a row."""
        return [row for row in self.terminal if row.sum < 0]


def row_sums_in_parts(family: WalkFamily, length: int) -> RowSums:
    """The initial noise m − aᵢ, the string of m's, and the terminal noise bⱼ − aₙ₊ⱼ."""
    capacity = family.rules.capacity
    landed = family.start[:length]
    below = zip_longest(family.end, family.start[length:], fillvalue=0)
    return RowSums(
        initial=[RowSum(number, capacity, taken) for number, taken in enumerate(landed, 1)],
        middle=range(len(landed) + 1, length + 1),
        terminal=[RowSum(number, *pair) for number, pair in enumerate(below, length + 1)],
    )


class Stepping(NamedTuple):
    """The vectors x(0), x(1), … of section 3, with an entry for each partition γ.

    x_γ(k) counts the walks of `height` + k beats to any one state whose buckets make γ.
    """

    transfer: Transfer
    height: int  # of the start state
    place: int  # of the end state's partition, from 0
    vectors: list[list[int]]

    def step(self, k: int, place: int) -> Products:
        """An entry of x(k): its row of the matrix times x(k − 1)."""
        return list(zip(self.transfer.matrix[place], self.vectors[k - 1], strict=True))


@metered()
def stepping(family: WalkFamily, steps: int) -> Stepping:
    """The vectors up to x(`steps`). Every throw is allowed, as in the paper.

    >>> stepping(WalkFamily.checked((3,), (3,), 3, None), 2).vectors
    [[1, 1, 1], [4, 6, 8], [20, 36, 54]]
    """
    found = transfer(family.rules.balls, family.rules.capacity)
    size = len(found.partitions)
    height = len(family.start)
    engine = Recursion(family.start, family.rules.unlimited())
    vectors = [[engine.count(γ, height) for γ in found.partitions]]
    for _ in range(steps):
        spend(size * size)
        vectors.append([total(list(zip(row, vectors[-1], strict=True))) for row in found.matrix])
    return Stepping(found, height, found.partitions.index(partition_of(family.end)), vectors)


class Cancelling(NamedTuple):
    """F times Q, written out. Every list has the coefficients of 1, x, x², …"""

    transfer: Transfer
    holds_from: int  # the first length whose count the recurrence gives
    terms: list[int]  # of F, to one past that length

    @property
    def denominator(self) -> tuple[int, ...]:
        """Q: the characteristic polynomial, with its coefficients reversed."""
        return self.transfer.polynomial

    @property
    def copies(self) -> list[list[int]]:
        """F times each term of Q."""
        return [
            ([0] * shift + [factor * term for term in self.terms])[: len(self.terms)]
            for shift, factor in enumerate(self.denominator)
        ]

    @property
    def numerator(self) -> list[int]:
        """N, the sum of the copies. It is 0 from `holds_from` on."""
        return [sum(column) for column in zip(*self.copies, strict=True)]


@metered()
def cancelling(family: WalkFamily) -> Cancelling:
    """The generating function F = N/Q, as in Table 1. Every throw is allowed.

    >>> found = cancelling(WalkFamily.checked((3,), (3,), 3, None))
    >>> found.numerator, found.denominator
    ([0, 1, -6, 7, 0, 0], (1, -10, 27, -20))
    """
    found = transfer(family.rules.balls, family.rules.capacity)
    holds_from = max(1, len(family.start)) + len(found.partitions)  # F leaves out a(0)
    return Cancelling(found, holds_from, [0, *family.unlimited().terms(holds_from + 1)])


def primitive_denominator(family: WalkFamily) -> list[int]:
    """Q + N, as in Table 2, where N/Q counts the closed walks at the family's end.

    >>> primitive_denominator(WalkFamily.checked((3,), (3,), 3, None))
    [1, -9, 21, -13, 0, 0]
    """
    returns = cancelling(WalkFamily(family.end, family.end, family.rules))
    return [q + n for q, n in zip_longest(returns.denominator, returns.numerator, fillvalue=0)]


@metered()
def by_first_arrival(family: WalkFamily, length: int) -> Products:
    """The walks that first reach their end on beat 1, 2, … `length`.

    Each is a primitive walk, then a closed walk at the end for the beats that remain.
    """
    returns = WalkFamily(family.end, family.end, family.rules).terms(length)
    remaining = [1, *returns][:length]  # with no beats left, there is one way to go on
    return list(zip(family.terms(length, "primitive"), reversed(remaining), strict=True))


def by_period(patterns: Sequence[int], length: int) -> Products:
    """Those siteswaps again, from the patterns of period 1, 2, …: period d has d rotations.

    >>> by_period([1, 3, 12], 3)
    [(1, 1), (3, 12)]
    """
    return [(d, patterns[d - 1]) for d in range(1, length + 1) if length % d == 0]


def plain_pattern(balls: int, period: int) -> Walk:
    """A low pattern of exactly this period, for one ball or more: 3, 42, 423, 4233, …"""
    throws = [balls] * period
    if period > 1:
        throws[:2] = balls + 1, balls - 1  # a site swap of the first two
    return Walk(ground_state(balls), [(height,) if height else () for height in throws])
