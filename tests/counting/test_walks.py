import pytest
import sympy
from flint import fmpz_poly
from hypothesis import given, settings
from hypothesis import strategies as st

from juggling import (
    JugglingError,
    LimitError,
    Walk,
    count_sequences,
    count_walks,
    generating_function,
    nth_walk,
    walk_index,
    work_limit,
)
from juggling.counting import primes
from juggling.counting.derivation import polynomial_by_traces
from juggling.counting.engines import Recursion
from juggling.counting.published import OEIS_SEQUENCES, PAPER_ROWS
from juggling.counting.recursion import transfer_matrix
from juggling.counting.series import characteristic_polynomial
from juggling.counting.survey import counts_by_height, sequences_by_state
from juggling.model.rules import Rules
from tests import brute, published, strategies
from tests.strategies import family_of

x = sympy.Symbol("x")


@pytest.mark.parametrize(("kind", "state", "capacity", "terms", "formula"), published.PAPER)
def test_the_papers_tables(kind, state, capacity, terms, formula):
    assert (state, capacity) in PAPER_ROWS
    assert count_sequences(state, len(terms), capacity=capacity, kind=kind) == terms
    found = generating_function(state, capacity=capacity, kind=kind)
    assert sympy.cancel(found - sympy.sympify(formula)) == 0
    assert sympy.gcd(*sympy.fraction(found)) == 1


@pytest.mark.parametrize(("number", "kind", "terms"), published.OEIS_SEQUENCES)
def test_oeis(number, kind, terms):
    assert count_sequences((1, 1, 1), len(terms), capacity=1, kind=kind) == terms
    assert OEIS_SEQUENCES[family_of((1, 1, 1), (1, 1, 1), 1), kind] == number


def test_a_limit_on_height_rises_to_the_unbounded_count():
    assert counts_by_height(family_of((1, 2), (1, 2), 2), 4, 1) == {2: 2, 3: 20, 4: 47, 5: 62}


@pytest.mark.parametrize(("balls", "capacity", "height", "length", "total"), published.CLOSED_WALKS)
def test_juggling_labs_totals(balls, capacity, height, length, total):
    states = brute.states(balls, capacity, height)
    limits = {"capacity": capacity, "max_throw": height}
    assert sum(count_walks(state, state, length, **limits) for state in states) == total


@given(strategies.families(4), st.integers(0, 4))
def test_one_count_matches_brute_force(family, length):
    start, end, capacity, height = family
    found = count_walks(start, end, length, capacity=capacity, max_throw=height)
    assert found == brute.count(start, end, length, capacity, height)


@given(strategies.families(), st.sampled_from(["periodic", "primitive", "prime"]))
def test_every_kind_matches_brute_force(family, kind):
    start, end, capacity, height = family
    expected = [brute.count(start, end, n, capacity, height, kind) for n in range(1, 5)]
    assert family_of(*family).terms(4, kind) == expected


@given(strategies.families(4), st.sampled_from(["periodic", "primitive"]))
def test_formulae_give_the_terms(family, kind):
    start, end, capacity, height = family
    terms = [0, *family_of(*family).terms(40, kind)]
    formula = generating_function(start, end=end, capacity=capacity, max_throw=height, kind=kind)
    assert all(part == sympy.Poly(part, x).as_expr() for part in sympy.fraction(formula))
    top, bottom = (sympy.Poly(part, x) for part in sympy.fraction(sympy.together(formula)))
    assert (sympy.Poly(terms[::-1], x) * bottom - top).rem(sympy.Poly(x**41, x)).is_zero
    series = family_of(*family).series(kind)
    assert [series.term(n) for n in range(1, 41)] == terms[1:]
    for n in range(series.holds_from, 41):
        assert terms[n] == sum(c * terms[n - k] for k, c in enumerate(series.recurrence, 1))


@given(strategies.families(4))
def test_long_walks_use_the_recurrence_and_agree(family):
    question = family_of(*family)
    assert question.count(600) == question.terms(600)[-1]


@given(strategies.families(4))
def test_one_polynomial_is_a_recurrence_for_every_start_and_end(family):
    start, end, capacity, _ = family
    engine = Recursion(start, Rules(sum(start), capacity))
    polynomial = characteristic_polynomial(engine.transfer_matrix(list(engine.all_nodes())))
    first = len(start) + len(polynomial) - 1
    terms = [count_walks(start, end, n, capacity=capacity) for n in range(first + 3)]
    for n in range(first, first + 3):
        assert sum(c * terms[n - k] for k, c in enumerate(polynomial)) == 0


@pytest.mark.parametrize("balls", range(7))
@pytest.mark.parametrize("capacity", range(1, 7))
def test_the_polynomial_by_traces_is_flints(balls, capacity):
    matrix = transfer_matrix(balls, capacity)
    assert polynomial_by_traces(matrix) == characteristic_polynomial(matrix)


def test_the_papers_transfer_matrix():
    engine = Recursion((3,), Rules(sum((3,)), 3))
    matrix = engine.transfer_matrix(list(engine.all_nodes()))
    assert matrix == [[2, 2, 0], [1, 4, 1], [1, 3, 4]]
    assert characteristic_polynomial(matrix) == (1, -10, 27, -20)
    assert family_of((2,), (2,), 2).series().growth_rate() == pytest.approx((5 + 5**0.5) / 2)


@pytest.mark.parametrize("family", [((5,), 5, None), ((1, 1, 1), 1, 5), ((2, 1), 2, 4)])
def test_the_growth_rate_is_flints_largest_root(family):
    series = family_of(family[0], *family).series()
    roots = fmpz_poly(list(series.denominator[::-1])).complex_roots()
    assert series.growth_rate() == pytest.approx(max(float(abs(root)) for root, _ in roots))


@pytest.mark.parametrize("most_partials", [2_000_000, 300])
def test_merged_prime_walks_match_a_search(monkeypatch, most_partials):
    monkeypatch.setattr(primes, "MOST_PARTIALS", most_partials)
    for state, length, capacity in [((2, 1), 8, 2), ((2, 2, 1), 5, 3), ((1, 1), 13, 1)]:
        found = count_sequences(state, length, capacity=capacity, kind="prime")
        assert found == brute.pruned_prime_search(state, length, capacity)


def test_the_work_limit_applies_to_each_call_and_can_be_lifted():
    def count():
        return count_sequences((2, 2, 1), 6, capacity=3, kind="prime")[-1]

    with work_limit(1_000):
        with pytest.raises(LimitError, match="limit on the work"):
            count()
        with work_limit(None):
            assert count() == 170_658
    with work_limit(200_000):
        assert [count() for _ in range(20)] == [170_658] * 20


@settings(max_examples=60)
@given(strategies.families(), st.integers(0, 3))
def test_rank_and_unrank_are_inverses(family, length):
    start, end, capacity, height = family
    limits = {"capacity": capacity, "max_throw": height}
    every = {Walk(start, throws) for throws, _ in brute.walks(start, end, length, capacity, height)}
    listed = [nth_walk(start, end, length, index, **limits) for index in range(len(every))]
    assert set(listed) == every
    assert [walk_index(walk, **limits) for walk in listed] == list(range(len(every)))
    with pytest.raises(JugglingError):
        nth_walk(start, end, length, len(every), **limits)


@pytest.mark.parametrize("height", [None, 6])
def test_a_huge_index(height):
    walk = nth_walk((1, 2), (2, 1), 80, 10**40, capacity=2, max_throw=height)
    assert walk_index(walk, capacity=2, max_throw=height) == 10**40


def test_states_are_ranked_by_their_counts():
    ranking = sequences_by_state(Rules(3, 2, 4), 3, "primitive")
    assert ranking == {
        state: [brute.count(state, state, n, 2, kind="primitive") for n in (1, 2, 3)]
        for state in brute.states(3, 2, 4)
    }
    last = [terms[-1] for terms in ranking.values()]
    assert last == sorted(last, reverse=True)


def test_a_million_beats():
    # With one ball a bucket, three balls give 6 × 4^(n − 3) walks (OEIS A084509).
    assert count_walks((1, 1, 1), (1, 1, 1), 10**6, capacity=1) == 6 * 4 ** (10**6 - 3)


def test_work_past_the_limits_is_refused():
    with pytest.raises(LimitError, match="700 rows"):
        generating_function((40,), capacity=40)
    with pytest.raises(LimitError, match="10,000,000"):
        count_walks((1,), (1,), 10**9, capacity=1)


@pytest.mark.parametrize(("start", "end"), [((3, 2, 1), (3, 2, 1)), ((1, 0, 2, 3), (2, 2, 0, 2))])
def test_lumping_the_free_buckets_changes_no_count(start, end):
    """`terms` goes state by state, and lumps nothing."""
    family = family_of(start, end, 3, 7)
    assert [family.count(length) for length in range(1, 11)] == family.terms(10)


def test_a_limit_that_few_walks_meet_costs_little():
    with work_limit(1_000_000):
        limited = count_walks((3, 2, 1), (3, 2, 1), 12, capacity=3, max_throw=12)
    assert 0 < limited < count_walks((3, 2, 1), (3, 2, 1), 12, capacity=3)
