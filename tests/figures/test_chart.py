from itertools import combinations, pairwise, product
from xml.etree import ElementTree

import pytest
from hypothesis import given

from juggling import Walk, parse, selection
from juggling.figures.diagram.chart import NODE_HEIGHT, near_chart, whole_chart
from juggling.figures.diagram.overlay import walk_overlay
from juggling.figures.shapes import Group
from juggling.model.states import excitation
from tests import strategies


@pytest.mark.parametrize(
    "sizes", [(3, 2, 3), (3, 1, 5), (3, 2, 4), (3, 2, 5), (5, 2, 7), (0, 1, 0)]
)
def test_states_stand_apart_in_rows_by_excitation(sizes):
    chart = whole_chart(*sizes)
    for one, other in combinations(chart.centres, 2):
        gap = chart.centres[other] - chart.centres[one]
        if rise := excitation(other) - excitation(one):
            assert -gap.imag / rise > NODE_HEIGHT
        else:
            assert abs(gap.real) > (chart.widths[one] + chart.widths[other]) / 2


@pytest.mark.parametrize("sizes", [(3, 2, 3), (3, 1, 5)])
def test_no_edge_of_a_small_diagram_runs_through_a_state(sizes):
    chart = whole_chart(*sizes)
    for edge in chart.diagram.edges:
        assert {state for at in chart.points(*edge) for state in chart.states_at(at, 0)} <= set(
            edge
        )


def test_a_loop_lies_away_from_the_nearest_neighbour():
    chart, ground = whole_chart(5, 1, 7), (1, 1, 1, 1, 1)
    towards = chart.centres[1, 1, 1, 1, 0, 1] - chart.centres[ground]
    assert chart.loop_side(ground) * towards.real < 0


def test_no_throw_is_labelled_where_two_edges_cross():
    walk = parse("97531").walk
    chart, edges = near_chart(walk, 5, 1, 9), list(pairwise(walk.states))
    shapes = walk_overlay(chart, walk).shapes
    labels = [shape for shape in shapes if isinstance(shape, Group) and shape.hovers is not None]
    assert len(labels) == len(edges)
    for label in labels:
        spot = label.shapes[0].centre
        near = [edge for edge in edges if any(abs(at - spot) < 15 for at in chart.points(*edge))]
        assert near == [edges[label.hovers]]


@given(strategies.walks())
def test_the_states_at_a_point_are_those_whose_boxes_hold_it(walk):
    chart = near_chart(walk, walk.balls, 3, 5)
    for centre, offset in product(chart.centres.values(), (0, 20j, 60 - 20j, -75)):
        gaps = {state: centre + offset - other for state, other in chart.centres.items()}
        assert set(chart.states_at(centre + offset, 30 + 9j)) == {
            state
            for state, gap in gaps.items()
            if abs(gap.real) < chart.widths[state] / 2 + 30 and abs(gap.imag) < NODE_HEIGHT / 2 + 9
        }


@given(strategies.walks())
def test_a_step_moves_nothing_that_is_on_the_walk(walk):
    sizes = walk.balls, 3, 5
    before, after = (
        near_chart(Walk(walk.start, t), *sizes) for t in (walk.throws[:-1], walk.throws)
    )
    for state in set(walk.states) & before.centres.keys():
        assert before.centres[state] == after.centres[state]


def test_notebooks_get_pictures():
    walk = parse("2[31][33]0").walk
    assert "⟨0,1,2⟩" in ElementTree.fromstring(walk._repr_svg_()).itertext()
    assert "{1,3}" in ElementTree.fromstring(selection(walk, 2)._repr_svg_()).itertext()
    assert selection(parse("(3^1000)").walk, 1)._repr_svg_() is None
