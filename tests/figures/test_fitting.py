"""A labelled diagram in the rooms that a laptop, a projector and a phone give it."""

from itertools import permutations

import pytest

from juggling.figures.diagram import whole
from juggling.figures.diagram.chart import throw_font
from juggling.figures.diagram.labelled.straightening import labelled_chart
from juggling.figures.diagram.network import network_data
from juggling.figures.room import RoomToDraw
from juggling.model.diagram import Diagram
from juggling.model.rules import Rules
from tests.figures.test_diagram import check_clear

ROOMS = [
    RoomToDraw(670, 490),
    RoomToDraw(1250, 470, 18),
    RoomToDraw(760, 470, 18),
    RoomToDraw(356, 280, touch=True),
]


@pytest.mark.parametrize("room", ROOMS, ids=str)
@pytest.mark.parametrize("sizes", [(3, 2, 3), (3, 1, 5), (2, 1, 5), (4, 2, 3), (3, 1, 4)], ids=str)
def test_a_small_diagram_keeps_its_labels_and_its_order(sizes, room):
    diagram = Diagram(Rules(*sizes))
    chart = whole.laid_out(diagram, room, None).chart
    assert len(chart.routes) == diagram.size()[1]
    check_clear(chart)
    scale = min(room.width / chart.size.real, room.height / chart.size.imag)
    assert scale * throw_font(chart) >= min(room.text, 15)
    usual = labelled_chart(diagram).boxes
    for one, other in permutations(usual, 2):
        before = usual[one].centre - usual[other].centre
        now = chart.boxes[one].centre - chart.boxes[other].centre
        assert before.real * now.real >= 0
        assert before.imag * now.imag >= 0


@pytest.mark.parametrize(("highest", "has_heads"), [(6, True), (7, False)])
def test_a_map_has_arrowheads_while_its_edges_are_few(highest, has_heads):
    chart = whole.laid_out(Diagram(Rules(3, 1, highest)), ROOMS[0], None).chart
    assert chart.is_map
    assert network_data(chart)["options"]["edges"]["arrows"]["to"]["enabled"] == has_heads
