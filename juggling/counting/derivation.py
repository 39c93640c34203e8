"""The recursion laid open, for showing: its matrix, its vectors, and the permanent."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from math import prod
from operator import mul
from typing import NamedTuple

from juggling.counting.blocks import is_small
from juggling.counting.engines import Back, Node, Recursion, Vector, matrix_nodes
from juggling.counting.indexing import Catalogue
from juggling.counting.recursion import Partition, partition_of, partitions, transfer_matrix
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.selection import row_sums
from juggling.model.states import gains, ground_state
from juggling.model.walk import Walk
from juggling.support.meter import metered

FEW_ROWS = 7  # a matrix of at most this many is worked without FLINT


class Transfer(NamedTuple):
    """The paper's matrix A, the partitions of its rows, and its characteristic polynomial."""

    partitions: list[Partition]
    matrix: list[list[int]]
    polynomial: tuple[int, ...]  # leading coefficient first

    @property
    def recurrence(self) -> tuple[int, ...]:
        """c₁, c₂, … with a(n) = c₁a(n − 1) + c₂a(n − 2) + …, by Cayley and Hamilton."""
        return tuple(-coefficient for coefficient in self.polynomial[1:])


class FilledBlock(NamedTuple):
    """After filling a block, which brought its own row sum: the ways to have each remainder."""

    block: int
    top_row: int
    ways: dict[Partition, int]


@metered()
def transfer(balls: int, capacity: int) -> Transfer:
    # The matrix is the same for every start.
    engine = Recursion(ground_state(balls), Rules(balls, capacity))
    nodes = matrix_nodes(engine)
    plain = is_small(balls, capacity)
    matrix = transfer_matrix(balls, capacity) if plain else engine.transfer_matrix(nodes)
    if len(matrix) <= FEW_ROWS:
        return Transfer(nodes, matrix, polynomial_by_traces(matrix))
    from juggling.counting.series import characteristic_polynomial

    return Transfer(nodes, matrix, characteristic_polynomial(matrix))


def partition_count(rules: Rules, most: int) -> int:
    """How many rows the transfer matrix has, counted no further than `most`."""
    return len(list(islice(partitions(rules.balls, rules.capacity), most)))


def polynomial_by_traces(matrix: list[list[int]]) -> tuple[int, ...]:
    """The characteristic polynomial, by Newton's identities on the traces of the powers: O(n⁴).

    >>> polynomial_by_traces([[2, 1], [1, 3]])
    (1, -5, 5)
    """
    columns = list(zip(*matrix, strict=True))
    power = matrix
    traces = []
    coefficients = [1]
    for exponent in range(1, len(matrix) + 1):
        traces.append(sum(row[index] for index, row in enumerate(power)))
        coefficients.append(-sum(map(mul, coefficients, reversed(traces))) // exponent)
        power = [[sum(map(mul, row, column)) for column in columns] for row in power]
    return tuple(coefficients)


@metered()
def filled_blocks(family: WalkFamily, length: int) -> list[FilledBlock]:
    """From the rows below the last block (as block `length` + 1) back to block 1."""
    sums = (*row_sums(family.start, family.end, length, family.rules.capacity)[:length], 0)
    vectors = Recursion(family.start, family.rules.unlimited()).vectors(family.end, length)
    return [
        FilledBlock(block, sums[block - 1], dict(sorted(vector.items(), reverse=True)))
        for block, vector in zip(range(length + 1, 0, -1), vectors, strict=True)
    ]


@dataclass(frozen=True)
class Through(Recursion):
    """The recursion, kept to the walks that leave one partition below one block."""

    block: int
    below: Partition

    def beats_back(self, length: int) -> Iterator[tuple[int, Back]]:
        for beat, back in super().beats_back(length):
            yield beat, self._only_below if beat == self.block else back

    def _only_below(self, node: Node) -> Vector:
        return self.back(node, self.block) if node == self.below else {}


def walks_through(family: WalkFamily, length: int, block: int, below: Partition) -> Catalogue:
    """The walks that leave this partition below this block: one box of the recursion's picture."""
    free = family.unlimited()
    return Catalogue(free, length, Through(free.start, free.rules, block, below))


def partitions_met(walk: Walk) -> list[Partition]:
    """What the walk's later blocks leave of the rows below block 0, 1, … n."""
    return [partition_of(gains(walk.start[beat:], state)) for beat, state in enumerate(walk.states)]


def permanent_rows(family: WalkFamily, length: int) -> list[int]:
    """At capacity 1, how many ones each row with sum 1 begins with."""
    sums = row_sums(family.start, family.end, length, 1)
    return [min(row, length) for row, total in enumerate(sums, 1) if total == 1]


def permanent_factors(rows: list[int]) -> list[int]:
    """Each row of a staircase may take any of its ones that the rows above have left."""
    return [max(0, ones - used) for used, ones in enumerate(rows)]


def permanent(rows: list[int]) -> int:
    return prod(permanent_factors(rows))
