import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import (
    JugglingError,
    LimitError,
    Walk,
    count_walks,
    reduced_diagram,
    state_diagram,
    transition,
)
from juggling.counting.indexing import Catalogue
from juggling.model.routes import shortest_route
from juggling.model.rules import Rules
from juggling.model.sizes import count_edges, count_states
from tests import brute, published, strategies


@pytest.mark.parametrize(
    ("balls", "capacity", "height", "states", "edges"), published.DIAGRAM_SIZES
)
def test_sizes(balls, capacity, height, states, edges):
    diagram = state_diagram(balls, capacity, height)
    assert (len(diagram), diagram.number_of_edges()) == (states, edges)
    assert count_states(Rules(balls, capacity, height)) == states
    assert count_edges(Rules(balls, capacity, height)) == edges


@given(strategies.diagrams(6, 5))
def test_edges_match_brute_force(sizes):
    _, capacity, height = sizes
    expected = {
        (state, later, throws)
        for state in brute.states(*sizes)
        for throws, later in brute.steps(state, capacity, height)
    }
    assert set(state_diagram(*sizes).edges(data="throws")) == expected
    assert count_edges(Rules(*sizes)) == len(expected)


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


@pytest.mark.parametrize(
    ("sizes", "without", "states", "edges", "closed"),
    [((3, 1, 5), [0], 6, 12, 73), ((3, 2, 4), [0, 1], 4, 8, 32), ((4, 2, 5), {0, 1}, 13, 41, 282)],
)
def test_throws_left_out(sizes, without, states, edges, closed):
    diagram, ground = state_diagram(*sizes, without=without), (1,) * sizes[0]
    assert (len(diagram), diagram.number_of_edges()) == (states, edges)
    limits = {"capacity": sizes[1], "max_throw": sizes[2], "without": without}
    assert count_walks(ground, ground, 6, **limits) == closed


@given(strategies.families(), st.integers(0, 4), st.sets(st.integers(0, 4), max_size=2))
def test_counts_and_numbering_respect_throws_left_out(family, length, without):
    start, end, capacity, height = family
    expected = {
        Walk(start, throws)
        for throws, _ in brute.walks(start, end, length, capacity, height)
        if not without & {t for thrown in throws for t in thrown or (0,)}
    }
    found = count_walks(start, end, length, capacity=capacity, max_throw=height, without=without)
    catalogue = Catalogue(strategies.family_of(*family, without), length)
    assert found == catalogue.size == len(expected)
    assert {catalogue.walk(index) for index in range(found)} == expected


@given(strategies.diagrams(), st.sets(st.integers(0, 4), min_size=1, max_size=2))
def test_routes_avoid_throws_left_out_and_are_shortest(sizes, without):
    rules, graph = Rules(*sizes, frozenset(without)), state_diagram(*sizes)
    graph.remove_edges_from(
        [(a, b) for a, b, throws in graph.edges(data="throws") if without & set(throws or (0,))]
    )
    on_cycles = (
        {state for cycle in nx.simple_cycles(graph) for state in cycle} if len(graph) < 12 else None
    )
    assert on_cycles in (None, set(state_diagram(*sizes, without=without)))
    for source in list(graph)[::4]:
        lengths = nx.shortest_path_length(graph, source)
        for target in graph:
            if target in lengths:
                walk = shortest_route(source, target, rules)
                assert (walk.end, len(walk.throws)) == (target, lengths[target])
                assert nx.is_path(graph, walk.states)
            else:
                with pytest.raises(JugglingError, match="no walk leads"):
                    shortest_route(source, target, rules)


def test_the_reduced_diagram():
    """Hans Lundmark's table for three balls, and two larger sizes."""
    diagram = reduced_diagram(3, 5)
    table = [
        [
            [Walk(row, edge["throws"]).siteswap for edge in diagram[row].get(column, {}).values()]
            for column in diagram
        ]
        for row in diagram
    ]
    assert table == [
        [["3", "5520", "55500"], ["4", "52"], ["53", "551"]],
        [["2", "530"], ["51"], ["4", "550"]],
        [["1", "40"], ["50"], []],
    ]
    sizes = [(len(g), g.number_of_edges()) for g in (reduced_diagram(3, 6), reduced_diagram(4, 7))]
    assert sizes == [(6, 36), (10, 70)]
    assert (len(reduced_diagram(3, 7)), len(reduced_diagram(3, 3))) == (10, 0)
