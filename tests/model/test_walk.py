import pickle

import pytest
from hypothesis import given

from juggling import JugglingError, LimitError, Walk
from tests import strategies

EXAMPLE = Walk((1, 2), [(2,), (3, 1), (3, 3), ()])


def test_the_papers_example():
    assert EXAMPLE.states == ((1, 2), (2, 1), (2, 0, 1), (0, 1, 2), (1, 2))
    assert (EXAMPLE.balls, EXAMPLE.capacity, EXAMPLE.max_throw) == (3, 2, 3)
    assert EXAMPLE.is_closed
    assert EXAMPLE.siteswap == "2[31][33]0"


def test_input_is_normalised():
    same = Walk([1, 2, 0], [[0, 2], [1, 3], [3, 3], [0, 0]])
    assert same == EXAMPLE
    assert hash(same) == hash(EXAMPLE)
    assert pickle.loads(pickle.dumps(same)) == EXAMPLE


def test_a_walk_is_immutable():
    with pytest.raises(AttributeError):
        EXAMPLE.start = (3,)


@given(strategies.walks())
def test_states_and_throws_determine_each_other(walk):
    assert Walk.from_states(walk.states) == walk
    assert walk.end == walk.states[-1]
    assert walk.capacity == max(1, *(max(state, default=0) for state in walk.states))
    assert walk.max_throw == max(map(len, walk.states))


def test_an_illegal_beat_is_named_and_the_rest_kept():
    with pytest.raises(JugglingError, match="Beat 2 throws 1 ball, but 2 land") as caught:
        Walk((1, 2), [(2,), (3,)])
    assert caught.value.legal == Walk((1, 2), [(2,)])


def test_limits():
    with pytest.raises(LimitError, match="1,000"):
        Walk((1,), [(1001,)])
    with pytest.raises(LimitError, match="1,000 balls"):
        Walk((10**5000,), [])


@pytest.mark.parametrize("unordered", [{1, 2}, frozenset({1, 2})])
def test_a_set_is_no_state(unordered):
    with pytest.raises(JugglingError, match="must be a list or a tuple"):
        Walk(unordered, [])
