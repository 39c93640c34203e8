"""The check, Hall's order and the cards."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, parse
from juggling.counting.cycles import siteswaps_of_length
from juggling.patterns.cards import cards_of, pattern_of
from juggling.patterns.check import Check
from juggling.patterns.parsing.orders import valid_order

heights = st.integers(1, 40)
beats = st.lists(heights, max_size=3).map(lambda thrown: tuple(sorted(thrown, reverse=True)))
single_beats = st.integers(0, 40).map(lambda height: (height,) if height else ())


def lands_as_it_throws(throws):
    """By juggling it for long enough, with no arithmetic mod n."""
    laps = 45
    long = list(throws) * laps
    landed = [beat + height for beat, thrown in enumerate(long) for height in thrown]
    last_lap = range(len(long) - len(throws), len(long))
    return all(landed.count(beat) == len(long[beat]) for beat in last_lap)


def test_the_check_agrees_with_juggling():
    options = [(), (1,), (2,), (3,), (4,), (2, 1), (3, 1), (3, 3)]
    for throws in product(options, repeat=3):
        assert Check(throws).passes == lands_as_it_throws(throws)


def test_the_check_in_words():
    assert Check(((5,), (4,), (3,))).in_words() == (
        "Mod 3, the landings are 3, 3, 3: too many on beat 3, and none on beats 1 and 2."
    )
    assert "each beat twice" in Check(parse("2[31][33]0").walk.throws).in_words()
    assert "(5 + 3 + 1) ÷ 3 = 3 balls" in Check(parse("531").walk.throws).average_in_words()


@given(st.lists(single_beats, max_size=30) | st.lists(beats, max_size=8))
def test_any_throws_with_a_whole_average_have_a_valid_order(throws):
    period = len(throws) + 1
    throws = [*throws, (-sum(map(sum, throws)) % period or period,)]
    order = valid_order(throws)
    assert len(order) == period
    assert sorted(h for each in order for h in each) == sorted(h for each in throws for h in each)
    assert lands_as_it_throws(order)


def test_a_long_wrong_order_is_offered_a_right_one():
    with pytest.raises(JugglingError, match="Did you mean") as refusal:
        parse("987654321")
    offered = str(refusal.value).rpartition(" ")[2].rstrip("?")
    assert sorted(offered) == sorted("987654321")
    assert parse(offered).loops


@pytest.mark.parametrize(
    ("cards", "text"),
    [
        ((3, 2, 1), "531"),
        ((3, 3, 1), "441"),
        ((3, 1), "51"),
        ((3, 0, 3), "504"),
        ((4, 3, 2, 1), "7531"),
        ((3, 3, 3, 0, 0), "55500"),
    ],
)
def test_known_rows_of_cards(cards, text):
    assert str(pattern_of(cards)) == text
    assert cards_of(parse(text).walk) == cards


@pytest.mark.parametrize(("balls", "period"), [(1, 4), (2, 4), (3, 3)])
def test_rows_of_cards_are_the_patterns_one_to_one(balls, period):
    rows = list(product(range(balls + 1), repeat=period))
    made = {tuple(map(sum, pattern_of(row).throws)) for row in rows}
    searched = {
        throws
        for throws in product(range(balls * period + 1), repeat=period)
        if sum(throws) <= balls * period
        and len({(beat + height) % period for beat, height in enumerate(throws)}) == period
    }
    assert made == searched
    exactly = sum(sum(throws) == balls * period for throws in searched)
    assert (len(rows), siteswaps_of_length(balls, period)) == (len(searched), exactly)
    assert all(cards_of(pattern_of(row)) == row for row in rows)
