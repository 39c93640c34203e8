"""The geometry that the page and the exports share. tests/browser measures it as drawn."""

from itertools import combinations, product
from xml.etree import ElementTree

import pytest
from hypothesis import given

from juggling import Walk, parse, selection
from juggling.figures.diagram.curves import traced
from juggling.figures.diagram.labelled.graphviz import graphviz_chart
from juggling.figures.diagram.numbers import beat_spots, beats_by_edge
from juggling.figures.diagram.ring.geometry import ring_chart
from juggling.figures.diagram.ring.seating import seating
from juggling.model.diagram import Diagram
from juggling.model.rules import Rules
from juggling.model.states import trimmed
from tests import strategies

EVERY = [
    *(Diagram(Rules(*sizes)) for sizes in product(range(7), range(1, 4), range(8))),
    *(Diagram(Rules(b, 1, h), reduced=True) for b, h in [(3, 5), (3, 6), (2, 7), (4, 7)]),
    *(Diagram(Rules(b, 2, h, frozenset({0, 1}))) for b, h in [(3, 4), (3, 5), (4, 5), (5, 6)]),
]
SMALL = [d for d in EVERY if d.rules.has_room and (size := d.size()) and 0 < size[1] <= 125]


def overlaps(spots):
    return [
        (one.text, other.text)
        for one, other in combinations(spots, 2)
        if one._replace(size=one.size + other.size).holds(other.centre, -1)
    ]


def check_clear(chart, steps=()):
    numbers = beat_spots(chart, beats_by_edge(steps)).values()
    labels = [route.label for route in chart.routes.values()]
    assert overlaps([*chart.boxes.values(), *labels, *numbers]) == []
    for edge, route in chart.routes.items():
        points = traced(route.curve)
        assert not [box.text for box in chart.boxes.values() for at in points if box.holds(at, -2)]
        assert chart.boxes[edge.source].holds(points[0], 4)
        assert chart.boxes[edge.target].holds(route.tip, 4)
        assert min(abs(at - route.label.centre) for at in points) < route.label.size.real / 2 + 14


@pytest.mark.parametrize("diagram", SMALL, ids=lambda d: str((*vars(d.rules).values(), d.reduced)))
def test_no_label_overlaps_and_no_edge_runs_through_a_state(diagram):
    chart = graphviz_chart(diagram)
    assert (len(chart.boxes), len(chart.routes)) == diagram.size()
    check_clear(chart)


@pytest.mark.parametrize(
    "sizes", [(3, 1, 6), (3, 2, 4), (4, 2, 5), (5, 2, 7), (7, 1, 13), (4, 3, 4)]
)
@pytest.mark.parametrize("beats", [3, 6, 10, 14, 30])
def test_a_ring_is_clear(sizes, beats):
    diagram = Diagram(Rules(*sizes))
    for seed in range(12):
        seated = seating(diagram, strategies.stroll(diagram.rules, beats, seed))
        for room in (None, 490 + 490j, 650 + 490j, 432 + 330j):
            check_clear(ring_chart(diagram, seated, room), seated.steps)


@given(strategies.walks())
def test_the_seats_spell_the_walk(walk):
    _, states, steps = seating(Diagram(Rules.around(walk)), walk)
    assert list(dict.fromkeys(map(trimmed, states))) == list(dict.fromkeys(walk.states))
    assert [trimmed(edge.target) for edge, _ in steps] == list(walk.states[1:])
    assert [edge.source for edge, _ in steps[1:]] == [edge.target for edge, _ in steps[:-1]]


@pytest.mark.parametrize("seed", range(20))
def test_states_move_only_when_the_seats_run_out(seed):
    diagram = Diagram(Rules(3 + seed % 3, 1 + seed % 2, 7))
    walk, before, boxes = strategies.stroll(diagram.rules, 30, seed), 0, {}
    for beats in range(31):
        seated = seating(diagram, Walk(walk.start, walk.throws[:beats]), before)
        now = ring_chart(diagram, seated).boxes
        if seated.seats == before:
            kept = [state for state in boxes.keys() & now.keys() if state == trimmed(state)]
            assert [now[state] for state in kept] == [boxes[state] for state in kept]
        before, boxes = seated.seats, now


def test_notebooks_get_pictures():
    walk = parse("2[31][33]0").walk
    assert "⟨0,1,2⟩" in ElementTree.fromstring(walk._repr_svg_()).itertext()
    assert "{1,3}" in ElementTree.fromstring(selection(walk, 2)._repr_svg_()).itertext()
    assert selection(parse("(3^1000)").walk, 1)._repr_svg_() is None
