"""Distinct balls: the recursion on partitions of a set, against a count over placements."""

from itertools import permutations

from hypothesis import given
from hypothesis import strategies as st

from juggling import count_labelled_walks, count_walks
from juggling.counting.labelled import labelled_series
from tests import brute


@st.composite
def placements(draw):
    """A start, an end and a capacity, with up to four balls in up to four buckets."""
    capacity = draw(st.integers(1, 3))
    balls = "abcd"[: draw(st.integers(0, 4))]

    def placed():
        buckets = [[], [], [], []]
        for ball in balls:
            with_room = [at for at, bucket in enumerate(buckets) if len(bucket) < capacity]
            buckets[draw(st.sampled_from(with_room))].append(ball)
        return buckets

    return placed(), placed(), capacity


@given(placements(), st.integers(0, 7))
def test_the_count_matches_one_over_placements(question, length):
    start, end, capacity = question
    expected = brute.labelled(start, end, length, capacity)
    assert count_labelled_walks(start, end, length, capacity=capacity) == expected


@given(placements())
def test_the_generating_function_gives_the_counts(question):
    start, end, capacity = question
    series = labelled_series(start, end, capacity)
    for length in (1, 2, 3, 4, 5, 30):
        assert series.term(length) == count_labelled_walks(start, end, length, capacity=capacity)


def test_at_capacity_1_the_orders_of_the_end_share_out_the_papers_walks():
    start = [["a"], ["b"], ["c"], ["d"], ["e"]]
    counts = [count_labelled_walks(start, end, 30, capacity=1) for end in permutations(start)]
    assert sum(counts) == count_walks((1,) * 5, (1,) * 5, 30, capacity=1)
