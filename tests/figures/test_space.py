"""Finding boxes by their bands, against looking at every box."""

from hypothesis import given
from hypothesis import strategies as st

from juggling.figures.diagram.space import Space, Spot, overlap

points = st.builds(complex, st.integers(-100, 100), st.integers(-100, 100))
sizes = st.builds(complex, st.integers(1, 90), st.integers(1, 90))
spots = st.builds(Spot, points, sizes)


@given(st.lists(spots), spots)
def test_each_overlapping_box_is_found_once(boxes, asked):
    expected = sum(overlap(box, asked) for box in boxes)
    assert Space(boxes).clashes(asked.centre, asked.size) == expected


@given(st.lists(spots), st.lists(points), st.integers(0, 5))
def test_points_within_reach_of_a_box(boxes, asked, reach):
    expected = sum(any(box.holds(point, reach) for box in boxes) for point in asked)
    assert Space(boxes).points_within(reach, asked) == expected
