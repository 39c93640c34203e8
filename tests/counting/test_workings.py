"""The worked steps, against the paper's numbers and the brute force."""

from itertools import product

import pytest

from juggling.counting import workings
from juggling.counting.cycles import siteswaps_of_length
from juggling.counting.derivation import transfer, walks_through
from juggling.counting.survey import sequences_by_state
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from tests import brute
from tests.published import OEIS_PATTERNS, PAPER

ENDS = list(product(brute.states(3, 2, 3), repeat=2))


def family(start, end, capacity, max_throw=None):
    return WalkFamily.checked(start, end, capacity, max_throw)


def written_out(sums, capacity):
    middle = [capacity] * len(sums.middle)
    return [row.sum for row in sums.initial] + middle + [row.sum for row in sums.terminal]


def test_the_papers_row_sums_in_three_parts():
    sums = workings.row_sums_in_parts(family((1, 2), (1, 2), 2), 4)
    assert written_out(sums, 2) == [1, 0, 2, 2, 1, 2]
    assert list(sums.middle) == [3, 4]
    assert [row.number for row in sums.terminal] == [5, 6]


@pytest.mark.parametrize("length", [1, 2, 3])
def test_the_row_sums_count_the_walks_and_a_negative_one_means_none(length):
    for start, end in ENDS:
        sums = workings.row_sums_in_parts(family(start, end, 2), length)
        walks = brute.count(start, end, length, 2)
        assert len(brute.selections(written_out(sums, 2), length, 2)) == walks
        assert bool(sums.negative) == (walks == 0)


def test_the_papers_step_and_recurrence():
    stepping = workings.stepping(family((3,), (3,), 3), 2)
    assert stepping.step(2, 1) == [(1, 4), (4, 6), (1, 8)]
    assert stepping.transfer.recurrence == (10, -27, 20)


@pytest.mark.parametrize("balls", range(1, 7))
def test_remark_4(balls):
    assert set(workings.stepping(family((balls,), (balls,), balls), 1).vectors[0]) == {1}


@pytest.mark.parametrize("row", [row for row in PAPER if row[0] == "periodic"])
def test_the_vectors_give_table_1(row):
    _, state, capacity, terms, _ = row
    stepping = workings.stepping(family(state, state, capacity), len(terms) - len(state))
    assert [vector[stepping.place] for vector in stepping.vectors] == terms[len(state) - 1 :]


def test_each_entry_counts_the_walks_to_any_state_of_its_partition():
    for start, end in ENDS:
        stepping = workings.stepping(family(start, end, 2), 1)
        for k, vector in enumerate(stepping.vectors):
            assert vector[stepping.place] == brute.count(start, end, len(start) + k, 2)


@pytest.mark.parametrize("balls", range(1, 9))
def test_the_three_cases_at_capacity_2_are_the_whole_row(balls):
    found = transfer(balls, 2)
    for before, row in zip(found.partitions, found.matrix, strict=True):
        p, q = before.count(1), before.count(2)  # as Count's page words it
        cases = {1: p * (p - 1) // 2, 0: (p + 1) * (q + 1), -1: q * (q + 1) // 2}
        assert row == [cases.get(after.count(2) - before.count(2), 0) for after in found.partitions]


@pytest.mark.parametrize("max_throw", [None, 3])
def test_walks_sorted_by_their_first_arrival(max_throw):
    for start, end in ENDS:
        walks = brute.walks(start, end, 3, 2, max_throw)
        arrivals = [trail.index(end, 1) for _, trail in walks]
        products = workings.by_first_arrival(family(start, end, 2, max_throw), 3)
        assert [p * r for p, r in products] == [arrivals.count(beat) for beat in (1, 2, 3)]


@pytest.mark.parametrize(("balls", "length"), list(product((1, 2, 3), (1, 2, 3, 4))))
def test_the_formula_counts_every_siteswap(balls, length):
    rows = product(range(balls * length + 1), repeat=length)
    valid = [
        row for row in rows if sum(row) == balls * length and brute.is_siteswap([[t] for t in row])
    ]
    assert siteswaps_of_length(balls, length) == len(valid)
    throws = workings.plain_pattern(balls, length).throws
    assert tuple(map(sum, throws)) in valid
    assert len(set(brute.rotations(throws))) == length


def test_published_patterns_add_up_to_the_formula():
    _, balls, _, _, terms = OEIS_PATTERNS[0]
    for length in range(1, len(terms) + 1):
        products = workings.by_period(terms, length)
        assert workings.total(products) == siteswaps_of_length(balls, length)


def test_the_ground_state_has_the_most_sequences_but_not_the_most_primitive_ones():
    ground = (1, 1, 1)
    periodic = sequences_by_state(Rules(3, 1, 5), 6, "periodic")
    assert (next(iter(periodic)), periodic[ground][-1]) == (ground, 384)
    primitive = sequences_by_state(Rules(3, 1, 5), 6, "primitive")
    assert (next(iter(primitive)), primitive[1, 1, 0, 1][-1]) == ((1, 1, 0, 1), 188)
    for state in (ground, (1, 1, 0, 1)):
        assert primitive[state][-1] == brute.count(state, state, 6, 1, kind="primitive")


def test_the_walks_through_the_boxes_of_any_block_make_up_the_count():
    family = WalkFamily.checked((1, 2), (1, 2), 2, None)
    sizes = [walks_through(family, 4, 3, below).size for below in [(2, 1), (1, 1, 1)]]
    assert sizes == [44, 18]
