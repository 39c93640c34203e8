"""The paper's recursion against brute force, and each faster version against it."""

from collections import Counter

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from juggling.counting import recursion
from juggling.counting.blocks import fill_block_sparsely, fillings
from juggling.counting.engines import Recursion
from juggling.model.rules import Rules
from tests import brute, published, strategies


@pytest.mark.parametrize("row", published.PAPER[:7])
def test_table_1(row):
    _, state, m, terms, _ = row
    assert [recursion.count(state, state, n, m) for n in range(1, 9)] == terms


@given(strategies.families(4), st.integers(0, 4))
def test_the_count_against_brute_force(family, n):
    start, end, m, _ = family
    assert recursion.count(start, end, n, m) == brute.count(start, end, n, m)


@pytest.mark.parametrize("m", range(1, 7))
@pytest.mark.parametrize("b", range(8))
def test_lemma_2_against_filling_the_block(b, m):
    every = list(recursion.partitions(b, m))
    assert every == sorted(set(every), reverse=True)
    assert len(every) == len(list(sympy.utilities.iterables.partitions(b, k=m)))
    for below in every:
        for top_row in range(max(0, m - b), m + 1):
            rows = recursion.partition_of((top_row, *below))
            direct = Counter(left for _, left in fillings(rows, m))
            lefts = recursion.partitions(b + top_row - m, m)
            assert Counter({left: recursion.a(below, left, m, top_row) for left in lefts}) == direct
            assert fill_block_sparsely(rows, m) == direct


@pytest.mark.parametrize(
    ("start", "end", "m"), [((1, 2), (2, 0, 1), 2), ((4, 0, 3), (2, 4, 1), 4), ((7, 1), (8,), 8)]
)
def test_the_fast_engine_agrees(start, end, m):
    engine = Recursion(start, Rules(sum(start), m))
    expected = [recursion.count(start, end, n, m) for n in range(1, 7)]
    assert [engine.count(end, n) for n in range(1, 7)] == engine.terms(end, 6) == expected
    matrix = engine.transfer_matrix(list(engine.all_nodes()))
    assert matrix == recursion.transfer_matrix(sum(start), m)
