from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from juggling import Selection, Walk, parse, selection
from juggling.model.selection import obstacle, row_sums, walk_of
from tests import brute, strategies


def test_the_papers_example():
    chosen = selection(parse("2[31][33]0").walk, 2)
    assert chosen.row_sums == (1, 0, 2, 2, 1, 2)
    assert chosen.rows == (1, 3, 3, 5, 6, 6, 4, 4)


@given(strategies.families(), st.integers(0, 3))
def test_selections_and_walks_match_one_to_one(family, length):
    start, end, capacity, _ = family
    sums = row_sums(start, end, length, capacity)
    walks = [Walk(start, throws) for throws, _ in brute.walks(start, end, length, capacity)]
    chosen = [selection(walk, capacity) for walk in walks]
    assert sorted(each.rows for each in chosen) == brute.selections(sums, length, capacity)
    assert [walk_of(each, start) for each in chosen] == walks


@given(strategies.families(), st.integers(1, 3), st.data())
def test_an_obstacle_is_found_exactly_when_no_completion_exists(family, length, data):
    start, end, capacity, _ = family
    sums = row_sums(start, end, length, capacity)
    rows = tuple(
        data.draw(st.just(0) | st.just(0) | st.integers(column // capacity + 1, len(sums)))
        for column in range(length * capacity)
    )
    possible = any(
        all(row in (0, other) for row, other in zip(rows, whole, strict=True))
        for whole in brute.selections(sums, length, capacity)
    )
    assert (obstacle(Selection(sums, rows, capacity)) == "") == possible


def test_obstacles_name_their_row():
    blank = replace(selection(parse("2[31][33]0").walk, 2), rows=(2,) + (0,) * 7)
    assert obstacle(blank) == "Row 2 has 1 chosen one, but its sum is 0."
