import networkx as nx
import pytest
from hypothesis import given

from juggling import JugglingError, LimitError, state_diagram, transition
from juggling.model.diagram import count_edges, count_states
from tests import brute, published, strategies


@pytest.mark.parametrize(
    ("balls", "capacity", "height", "states", "edges"), published.DIAGRAM_SIZES
)
def test_sizes(balls, capacity, height, states, edges):
    diagram = state_diagram(balls, capacity, height)
    assert (len(diagram), diagram.number_of_edges()) == (states, edges)
    assert count_states(balls, capacity, height) == states
    assert count_edges(balls, capacity, height) == edges


@given(strategies.diagrams(6, 5))
def test_edges_match_brute_force(sizes):
    _, capacity, height = sizes
    expected = {
        (state, later, throws)
        for state in brute.states(*sizes)
        for throws, later in brute.steps(state, capacity, height)
    }
    assert set(state_diagram(*sizes).edges(data="throws")) == expected
    assert count_edges(*sizes) == len(expected)


@given(strategies.diagrams(6, 5))
def test_every_transition_is_legal_and_shortest(sizes):
    _, capacity, height = sizes
    diagram = state_diagram(*sizes)
    for source in list(diagram)[::3]:
        for target, beats in nx.shortest_path_length(diagram, source).items():
            walk = transition(source, target, capacity=capacity, max_throw=height)
            assert (walk.start, walk.end, len(walk.throws)) == (source, target, beats)
            assert nx.is_path(diagram, walk.states)
            assert len(transition(source, target, capacity=capacity).throws) == beats


@pytest.mark.parametrize(
    "sizes", [(500, 1, 1000), (1000, 1000, 1000), (1000, 1000, 3), (2, 1, 1000)]
)
def test_absurd_sizes_are_refused(sizes):
    with pytest.raises(LimitError, match="limit"):
        state_diagram(*sizes)


def test_impossible_requests_say_why():
    with pytest.raises(JugglingError, match="no room for 5 balls"):
        state_diagram(5, 1, 3)
    with pytest.raises(JugglingError, match="number of balls"):
        transition((1,), (1, 1), capacity=1)
