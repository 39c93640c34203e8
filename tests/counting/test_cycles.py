import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import count_patterns
from juggling.app.jobs.pool import PROCESSOR_SECONDS
from juggling.counting import cycles
from juggling.counting.published import OEIS_PATTERNS
from juggling.support.meter import allowance
from tests import brute, brute_hands, published, strategies


@pytest.mark.parametrize(("number", "balls", "capacity", "prime", "terms"), published.OEIS_PATTERNS)
def test_oeis(number, balls, capacity, prime, terms):
    limits = {"capacity": capacity, "max_throw": 1000, "prime": prime}
    assert [count_patterns(balls, n, **limits) for n in range(1, len(terms) + 1)] == terms
    assert OEIS_PATTERNS[balls, capacity, prime] == number


def test_jprime():
    found = [count_patterns(5, n, capacity=1, max_throw=9, prime=True) for n in range(1, 13)]
    assert found == published.PRIME_PATTERNS
    with allowance(PROCESSOR_SECONDS):  # so the app can answer it
        assert count_patterns(5, 16, capacity=1, max_throw=9, prime=True) == 13_643_321


@given(strategies.diagrams(), st.integers(1, 4))
def test_against_brute_force(sizes, period):
    balls, capacity, height = sizes
    every = brute.patterns(balls, period, capacity, height)
    limits = {"capacity": capacity, "max_throw": height}
    assert count_patterns(balls, period, **limits) == len(every)
    primes = sum(len(set(trail)) == period for trail in every.values())
    assert count_patterns(balls, period, prime=True, **limits) == primes


@pytest.mark.parametrize("capacity", [1, 2, 3, 1000])
@pytest.mark.parametrize(("balls", "period"), [(0, 1), (0, 2), (1, 4), (2, 3), (3, 2)])
def test_with_no_highest_throw(balls, period, capacity):
    """The brute force is given room for a throw higher than any pattern can have."""
    every = brute.patterns(balls, period, min(capacity, max(balls, 1)), balls * period + 1)
    assert count_patterns(balls, period, capacity=capacity, max_throw=None) == len(every)
    primes = sum(len(set(trail)) == period for trail in every.values())
    assert count_patterns(balls, period, capacity=capacity, prime=True) == primes


@pytest.mark.parametrize(("balls", "pairs", "capacity"), [(2, 2, 1), (2, 2, 2), (3, 1, 3)])
def test_two_hands_with_no_highest_throw(balls, pairs, capacity):
    every = brute_hands.patterns(balls, pairs, capacity, 2 * balls * pairs + 2)
    assert count_patterns(balls, 2 * pairs, capacity=capacity, synchronous=True) == len(every)


def test_batches_give_the_same_total(monkeypatch):
    whole = count_patterns(4, 6, capacity=2, max_throw=5)
    monkeypatch.setattr(cycles, "BITS_AT_ONCE", 5_000)
    assert count_patterns(4, 6, capacity=2, max_throw=5) == whole
