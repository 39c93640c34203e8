from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, LimitError, count_patterns, find_patterns, parse, transition
from juggling.model.effort import allowance
from juggling.patterns.facts import is_prime, orbits, prime_loops, squeezes
from juggling.patterns.joins import from_ground, join
from tests import brute, strategies


def test_orbits():
    assert {(part.text, part.balls) for part in orbits(parse("531"))} == {("501", 2), ("030", 1)}


@pytest.mark.parametrize(
    ("text", "beats"),
    [("[43]23", []), ("[33]", [0]), ("[54][22]2", []), ("(4,[44])", [0]), ("(4,4)", [])],
)
def test_squeezes(text, beats):
    assert squeezes(parse(text)) == beats


@given(strategies.patterns)
def test_prime_loops_use_each_beat_once(text):
    walk = parse(text).walk
    loops = prime_loops(walk)
    assert sorted(beat for loop in loops for beat in loop.beats) == list(range(len(walk.throws)))
    assert all(is_prime(parse(loop.text).walk) for loop in loops)
    assert is_prime(walk) == (len(loops) == 1)


def test_the_way_into_the_shower():
    _, joined = from_ground(parse("51"))
    assert (str(joined.there), str(joined.back)) == ("4", "2")


@given(strategies.patterns)
def test_every_routine_is_valid_hand_by_hand(text):
    pattern = parse(text)
    basic, joined = from_ground(pattern)
    routine = parse(joined.routine)
    assert routine.is_synchronous == pattern.is_synchronous
    assert {*basic.walk.states, *pattern.walk.states} <= set(routine.walk.states)


@given(st.data())
def test_joins_are_shortest_over_all_beats(data):
    walks = st.sampled_from(list(find_patterns(3, 3, capacity=2, max_throw=7)))
    first, second = data.draw(walks), data.draw(walks)
    joined = join(parse(str(first)), parse(str(second)))
    for crossing, source, target in ((joined.there, first, second), (joined.back, second, first)):
        assert len(crossing.beats) == min(
            len(transition(leave, enter, capacity=2).throws)
            for leave in source.states
            for enter in target.states
        )
    assert parse(joined.routine).walk.balls == 3


@pytest.mark.parametrize(
    ("first", "second", "cause"),
    [("3", "4", "number of balls"), ("4", "(4,4)", "hand by hand"), ("3", "<1,1,1> 4", "open")],
)
def test_joins_that_cannot_be_given(first, second, cause):
    with pytest.raises(JugglingError, match=cause):
        join(parse(first), parse(second))


@given(strategies.diagrams(), st.integers(1, 4))
def test_search_finds_each_pattern_once(sizes, period):
    balls, capacity, height = sizes
    found = list(find_patterns(balls, period, capacity=capacity, max_throw=height))
    expected = brute.patterns(balls, period, capacity, height)
    assert sorted(min(brute.rotations(walk.throws)) for walk in found) == sorted(expected)
    assert len(found) == count_patterns(balls, period, capacity=capacity, max_throw=height)


@pytest.mark.parametrize(
    ("filters", "keep"),
    [
        ({"ground": True}, lambda walk: (1, 1, 1) in walk.states),
        ({"ground": False}, lambda walk: (1, 1, 1) not in walk.states),
        ({"prime": True}, lambda walk: len(set(walk.states)) == 4),
        ({"multiplex": True}, lambda walk: any(len(t) == 2 and 2 not in t for t in walk.throws)),
        ({"no_squeezes": True}, lambda walk: not brute.has_squeeze(walk.throws)),
        ({"include": [5, 0]}, lambda walk: {"5", "0"} <= set(walk.siteswap)),
        ({"exclude": [0, 2]}, lambda walk: not {"0", "2"} & set(walk.siteswap)),
    ],
)
def test_filters(filters, keep):
    every = list(find_patterns(3, 4, capacity=2, max_throw=5))
    found = list(find_patterns(3, 4, capacity=2, max_throw=5, **filters))
    assert found == list(filter(keep, every))
    assert 0 < len(found) < len(every)


def test_search_is_lazy_but_checks_at_once():
    assert len(list(islice(find_patterns(9, 20, capacity=3, max_throw=30), 50))) == 50
    with pytest.raises(JugglingError, match="period"):
        find_patterns(3, 0, capacity=1, max_throw=5)


def test_a_barren_search_stops():
    with allowance(0.1), pytest.raises(LimitError):
        next(find_patterns(7, 12, capacity=1, max_throw=20, include=range(8, 21)))
