"""The recursion laid open, for showing: its matrix, its vectors, and the permanent."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice, starmap, zip_longest
from math import comb, prod
from operator import mul
from typing import NamedTuple

from juggling.counting.blocks import fill_block, is_small
from juggling.counting.engines import Back, Node, Recursion, Vector, matrix_nodes
from juggling.counting.indexing import Catalogue
from juggling.counting.recursion import Partition, partition_of, partitions, transfer_matrix
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.selection import row_sums
from juggling.model.states import State, gains, ground_state
from juggling.model.walk import Walk
from juggling.support.meter import metered, spend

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
    """A block, the sum of its own row, and a count for each partition that stands below it."""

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


def ways_to_finish(family: WalkFamily, length: int) -> list[Vector]:
    """For block 0, 1, … `length`: the ways to fill the later ones and leave each partition."""
    engine = Recursion(family.start, family.rules.unlimited())
    return list(engine.vectors(family.end, length))[::-1]


@metered()
def filled_blocks(family: WalkFamily, length: int) -> list[FilledBlock]:
    """For block 0, 1, … `length`: the ways to fill it and those before it, given what is below.

    Past the start's height these are the paper's x_γ(k). Partitions on no walk are left out.

    >>> [each.ways for each in filled_blocks(WalkFamily.checked((1, 2), (1, 2), 2, None), 4)]
    [{(): 1}, {(1,): 1}, {(2, 1): 2, (1, 1, 1): 3}, {(2, 1): 11, (1, 1, 1): 18}, {(2, 1): 62}]
    """
    capacity = family.rules.capacity
    sums = row_sums(family.start, family.end, length, capacity)
    first, *later = ways_to_finish(family, length)
    blocks = [FilledBlock(0, 0, dict.fromkeys(first, 1))]
    for block, (top_row, met) in enumerate(zip(sums, later, strict=False), 1):
        ways = {
            below: sum(starmap(mul, arrows_into(below, capacity, top_row, blocks[-1])))
            for below in sorted(met, reverse=True)
        }
        blocks.append(FilledBlock(block, top_row, ways))
    return blocks


def arrows_into(
    below: Partition, capacity: int, top_row: int, before: FilledBlock
) -> list[tuple[int, int]]:
    """The terms a(γ, δ)·x_δ(k − 1) of one box, each as its two factors."""
    arrows = sorted(fill_block(below, capacity, top_row).items(), reverse=True)
    spend(2 * len(arrows))
    return [(ways, before.ways[left]) for left, ways in arrows]


def merged_count(rows: Sequence[int], parts: Partition) -> int:
    """How many states a box stands for: the ways to fit its parts into the later rows' sums.

    >>> merged_count((2, 1, 2), (2, 1))
    4
    """
    return prod(
        comb(sum(row >= size for row in rows) - parts.index(size), parts.count(size))
        for size in set(parts)
    )


def merged_states(rows: Sequence[int], parts: Partition, unlanded: State) -> Iterator[State]:
    """Those states, which also hold the start's balls that have not yet landed.

    >>> list(merged_states((2, 1, 2), (2, 1), ()))
    [(2, 1), (2, 0, 1), (1, 0, 2), (0, 1, 2)]
    """
    if not parts:
        yield unlanded
        return
    size = parts[0]
    count = parts.count(size)
    for places in combinations([at for at, row in enumerate(rows) if row >= size], count):
        free = [0 if at in places else row for at, row in enumerate(rows)]
        added = [size if at in places else 0 for at in range(places[-1] + 1)]
        state = tuple(map(sum, zip_longest(unlanded, added, fillvalue=0)))
        yield from merged_states(free, parts[count:], state)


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
