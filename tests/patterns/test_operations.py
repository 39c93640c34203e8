import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, parse, selection, swap
from juggling.patterns.operations import Pick, traded
from tests import brute, strategies


def test_from_the_cascade_to_the_tower():
    steps = ["333"]
    for beats in [(1, 2), (3, 2), (1, 2)]:
        steps.append(str(swap(steps[-1], *beats)))
    assert steps == ["333", "423", "441", "531"]
    assert [str(swap(*call)) for call in [("330", 1, 3), ("441", 3, 4)]] == ["231", "045"]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (("153", 1, 3), "lands before beat 3"),
        (("[43]23", 1, 2), "Beat 1 has 2 throws"),
        (("531", 1, 4), "two different beats"),
        (("<1,1,1> 53", 1, 3), "no beat 3"),
    ],
)
def test_swaps_that_cannot_be_made(call, cause):
    with pytest.raises(JugglingError, match=cause):
        swap(*call)


@given(strategies.async_patterns, st.data())
def test_two_chosen_ones_trade_rows(text, data):
    pattern = parse(text)
    capacity = pattern.walk.capacity
    rows = list(selection(pattern.walk, capacity).rows)
    one, other = (data.draw(st.integers(0, len(rows) - 1)) for _ in range(2))
    picks = [Pick(column // capacity, capacity - 1 - column % capacity) for column in (one, other)]
    rows[one], rows[other] = rows[other], rows[one]
    heights = [row - 1 - column // capacity for column, row in enumerate(rows)]
    if min(heights) < 0 or picks[0].beat == picks[1].beat:
        with pytest.raises(JugglingError):
            traded(pattern, *picks)
        return
    blocks = (heights[at : at + capacity] for at in range(0, len(rows), capacity))
    throws = traded(pattern, *picks).walk.throws
    assert throws == tuple(tuple(sorted(filter(None, block), reverse=True)) for block in blocks)
    assert brute.is_siteswap(throws)


def test_synchronous_throws_trade_hands_too():
    assert str(traded(parse("(4,4)(4,4)"), Pick(0, 0), Pick(2, 1))) == "(6x,4)(4,2x)"
