import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import count_patterns
from juggling.app.jobs.workers import PROCESSOR_SECONDS
from juggling.counting import cycles
from juggling.counting.published import OEIS_PATTERNS
from juggling.model.effort import allowance
from tests import brute, published, strategies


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


def test_batches_give_the_same_total(monkeypatch):
    whole = count_patterns(4, 6, capacity=2, max_throw=5)
    monkeypatch.setattr(cycles, "BITS_AT_ONCE", 5_000)
    assert count_patterns(4, 6, capacity=2, max_throw=5) == whole
