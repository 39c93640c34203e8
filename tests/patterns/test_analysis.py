from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, LimitError, count_patterns, find_patterns, parse
from juggling.patterns.facts import prime_loops, squeezes
from juggling.patterns.siteswap import orbits_of
from juggling.support.meter import allowance
from tests import brute, strategies


def test_orbits():
    assert {(part.text, part.balls) for part in orbits_of(parse("531"))} == {("501", 2), ("030", 1)}


@pytest.mark.parametrize(
    ("text", "beats"),
    [
        *[(text, []) for text in ("[43]23", "[33]", "[54][22]2", "(4,[44])", "(4,4)", "[32]")],
        ("[43]", [0]),
        ("[31]", [0]),
        ("([44x],[44x])", [0]),  # thrown on one beat, but by different hands
    ],
)
def test_squeezes(text, beats):
    assert squeezes(parse(text)) == beats


@given(strategies.patterns)
def test_prime_loops_use_each_beat_once(text):
    pattern = parse(text)
    loops = prime_loops(pattern)
    assert sorted(beat for loop in loops for beat in loop.beats) == list(range(len(pattern.beats)))
    assert all(parse(loop.text).is_prime for loop in loops)
    assert pattern.is_prime == (len(loops) == 1)


@given(strategies.diagrams(), st.integers(1, 4))
def test_search_finds_each_pattern_once(sizes, period):
    balls, capacity, height = sizes
    found = list(find_patterns(balls, period, capacity=capacity, max_throw=height))
    expected = brute.patterns(balls, period, capacity, height)
    assert sorted(min(brute.rotations(walk.throws)) for walk in found) == sorted(expected)
    assert len(found) == count_patterns(balls, period, capacity=capacity, max_throw=height)


def test_search_is_lazy_but_checks_at_once():
    assert len(list(islice(find_patterns(9, 20, capacity=3, max_throw=30), 50))) == 50
    with pytest.raises(JugglingError, match="period"):
        find_patterns(3, 0, capacity=1, max_throw=5)


def test_a_barren_search_stops():
    with allowance(0.1), pytest.raises(LimitError):
        next(find_patterns(7, 12, capacity=1, max_throw=20, include=range(8, 21)))
