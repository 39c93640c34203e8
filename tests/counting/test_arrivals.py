"""The counts that the diagram writes on its states."""

import pytest

from juggling.counting.arrivals import arrivals
from juggling.model.rules import Rules
from tests import brute

STATES = [(2, 1), (1, 2), (2, 0, 1), (1, 0, 2), (0, 2, 1), (0, 1, 2), (1, 1, 1)]


def test_the_worked_example():
    found = arrivals((1, 2), STATES, range(5), Rules(3, 2))
    assert [list(found[length].values()) for length in range(1, 5)] == [
        [1, 0, 1, 0, 0, 0, 0],
        [2] * 6 + [3],
        [11] * 6 + [18],
        [62] * 6 + [105],
    ]
    inside = arrivals((1, 2), STATES, range(5), Rules(3, 2, 3))
    assert list(inside[4].values()) == [26, 20, 15, 8, 6, 4, 17]


@pytest.mark.parametrize(("balls", "capacity", "height"), [(3, 2, 3), (2, 1, 4), (3, 3, 2)])
@pytest.mark.parametrize("is_limited", [False, True])
def test_every_start_agrees_with_brute_force(balls, capacity, height, is_limited):
    states = brute.states(balls, capacity, height)
    limit = height if is_limited else None
    for start in states:
        found = arrivals(start, states, range(4), Rules.checked(balls, capacity, limit))
        assert found == {
            length: {end: brute.count(start, end, length, capacity, limit) for end in states}
            for length in range(4)
        }
