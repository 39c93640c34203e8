"""The whole diagram as it is laid out for a screen. tests/browser measures it as drawn."""

from itertools import combinations

import pytest

from juggling import Walk
from juggling.figures.diagram import whole
from juggling.figures.diagram.curves import traced
from juggling.figures.diagram.labelled.straightening import labelled_chart
from juggling.figures.diagram.network import network_data
from juggling.figures.diagram.numbers import beats_by_edge
from juggling.figures.diagram.space import overlap
from juggling.figures.room import RoomToDraw
from juggling.model.diagram import Diagram
from juggling.model.rules import Rules
from juggling.stage.board.links import board_of
from tests.figures.test_diagram import SMALL, check_clear
from tests.strategies import stroll

LAPTOP = RoomToDraw(650, 490)
WIDE = RoomToDraw(900, 760)


def check_map(chart, own):
    """No name is hidden, and the walk's edges keep out of its own states."""
    spots = [*chart.boxes.values(), *(route.label for route in chart.routes.values())]
    assert [(a.text, b.text) for a, b in combinations(spots, 2) if overlap(a, b)] == []
    assert all(map(chart.frame.contains, spots))
    for route in chart.routes.values():
        assert not [s for s in own for at in traced(route.curve) if chart.boxes[s].holds(at, -2)]


@pytest.mark.parametrize(
    ("link", "room"),
    [
        *(({"walk": text}, LAPTOP) for text in ("85241", "80520", "1234567", "71701701", "633")),
        *(({"walk": text}, LAPTOP) for text in ("22[43][54]", "(6x,4)*", "(8,2x)(6x,4)")),
        ({"walk": "7441", "reduced": "1"}, LAPTOP),
        ({"walk": "744", "without": "0,1"}, RoomToDraw(366, 280)),
        ({"walk": "6631"}, RoomToDraw(366, 280)),
        ({"walk": "2[31][33]0", "max_throw": "5"}, RoomToDraw(1240, 500, text=18)),
        *(({"walk": text}, WIDE) for text in ("97531", "9494414", "622[42][54]")),
    ],
    ids=str,
)
def test_a_pattern_opens_on_a_clear_map(link, room):
    document = board_of(link).document
    as_map = whole.Wishes(labelled=False)  # one of these is small enough to be labelled
    assert whole.is_legible(document.diagram, room, document.path, as_map)
    chart = whole.laid_out(document.diagram, room, document.path, as_map).chart
    steps = document.diagram.steps(document.path)
    assert chart.is_map
    assert (len(chart.boxes), set(chart.routes)) == (
        document.diagram.size()[0],
        set(beats_by_edge(steps)),
    )
    assert chart.font * room.width / chart.size.real >= room.text
    check_map(chart, {edge.source for edge, _ in steps})


@pytest.mark.parametrize(
    ("sizes", "levels", "widest"), [((3, 1, 5), 7, 2), ((4, 1, 8), 17, 8), ((5, 1, 9), 21, 12)]
)
def test_a_throw_of_t_climbs_t_less_b_rows(sizes, levels, widest):
    diagram = Diagram(Rules(*sizes))
    chart = whole.map_chart(diagram, 1200 + 800j, [])
    level = {
        state: band.level
        for state, box in chart.boxes.items()
        for band in chart.bands
        if band.top < box.centre.imag < band.top + band.height
    }
    assert len(chart.bands) == levels
    assert max(list(level.values()).count(number) for number in range(levels)) == widest
    for row in diagram.edges().values():
        for source, target, (throws,) in row:
            assert level[target] - level[source] == sum(throws) - sizes[0]


@pytest.mark.parametrize("sizes", [(3, 1, 6), (3, 2, 5), (4, 1, 7), (4, 1, 8)], ids=str)
def test_a_clicked_walk_keeps_its_labels_and_edges_off_its_own_states(sizes):
    diagram = Diagram(Rules(*sizes))
    layout = whole.laid_out(diagram, LAPTOP, None)
    for seed in range(10):
        walk = stroll(diagram.rules, 6, seed)
        routing = layout.router.route(beats_by_edge(diagram.steps(walk)), set(walk.states))
        assert routing.is_clear, walk


def test_what_cannot_be_read_is_left_to_the_ring():
    assert not whole.is_legible(Diagram(Rules(5, 2, 7)), LAPTOP, None)
    assert not whole.is_legible(Diagram(Rules(4, 1, 8)), RoomToDraw(366, 280), None)
    diagram = Diagram(Rules(4, 1, 8))
    assert whole.is_legible(diagram, LAPTOP, Walk((1, 1, 1, 1), []))
    assert not whole.is_legible(diagram, LAPTOP, stroll(diagram.rules, 40, 0))


@pytest.mark.parametrize(
    "diagram", [d for d in SMALL if d.size()[1] <= whole.MOST_EDGES_LABELLED], ids=repr
)
def test_single_arcs_keep_a_small_diagram_clear(diagram):
    check_clear(labelled_chart(diagram))


@pytest.mark.parametrize("sizes", [(3, 2, 3), (4, 1, 8), (5, 2, 7)], ids=str)
def test_the_network_has_a_node_for_each_state_and_an_edge_for_each_throw(sizes):
    diagram = Diagram(Rules(*sizes))
    data = network_data(whole.laid_out(diagram, LAPTOP, None).chart)
    assert (len(data["nodes"]), len(data["edges"])) == diagram.size()
