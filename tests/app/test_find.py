"""What Find lists, from its fields as they are typed."""

from itertools import product

import pytest

from juggling import JugglingError, parse
from juggling.app.jobs.pattern_reports import Search, found_page, found_total
from juggling.patterns.parsing.fields import read_search_throws
from juggling.support.meter import allowance
from tests import brute_hands


def search(balls, period, capacity=1, include="", exclude="", *, synchronous=True):
    filters = (
        tuple(read_search_throws(text, 6, synchronous=synchronous)) for text in (include, exclude)
    )
    flags = {"prime": False, "multiplex": False, "no_squeezes": False, "synchronous": synchronous}
    return Search(balls, period, capacity, 6, None, *filters, **flags)


def least_rotation(pattern):
    pairs = tuple(
        tuple(sorted((toss.hand, toss.height, toss.catcher) for toss in beat.tosses))
        for beat in pattern.beats[::2]
    )
    return min(pairs[at:] + pairs[:at] for at in range(len(pairs)))


def names(pairs):
    """Every name that a throw of the pattern answers to."""
    throws = [throw for pair in pairs for throw in pair]
    crossing = {f"{height}x" for hand, height, catcher in throws if hand != catcher}
    return crossing | {str(height) for _, height, _ in throws}


@pytest.mark.parametrize(("balls", "pairs", "capacity"), [(3, 2, 1), (3, 3, 1), (3, 2, 2)])
def test_crossing_throws_match_the_brute_force(balls, pairs, capacity):
    every = brute_hands.patterns(balls, pairs, capacity, 6)
    for include, exclude in [
        ("2x", ""),
        ("", "2x"),
        ("2", "2x"),
        ("4 2x", "4x"),
        ("2x 6x", ""),
        ("4x", "6 2x"),
        ("", "4x 6x"),
    ]:
        expected = [
            pattern
            for pattern in every
            if set(include.split()) <= names(pattern) and names(pattern).isdisjoint(exclude.split())
        ]
        checked = search(balls, 2 * pairs, capacity, include, exclude).checked()
        found = [checked.siteswap(loop) for _, loop in checked.loops()]
        assert sorted(map(least_rotation, found)) == sorted(expected)
        assert 0 < len(expected) < len(every)


@pytest.mark.parametrize(
    ("text", "throws"),
    [
        ("2X4x", ["2x", "4x"]),
        ("4, 14x", [4, "14x"]),
        ("10x", ["10x"]),
        ("ax {12}x 0", ["10x", "12x", 0]),
        ("2, x", [2, 33]),
    ],
)
def test_an_x_belongs_to_the_throw_before_it(text, throws):
    assert read_search_throws(text, 12, synchronous=True) == throws


def test_x_is_still_33_where_that_can_be_thrown():
    assert read_search_throws("2x", 33, synchronous=False) == [2, 33]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"include": "2x", "synchronous": False}, "crossing 2, which needs a synchronous search"),
        ({"exclude": "2x", "synchronous": False}, "crossing 2, which needs a synchronous search"),
        ({"include": "3x"}, "no 3x in a synchronous pattern"),
        ({"exclude": "0x"}, "no 0x in a synchronous pattern"),
        ({"include": "2x", "exclude": "2x"}, "2x is both included and left out"),
        ({"include": "2x", "exclude": "2"}, "leaving out 2 leaves out 2x too"),
    ],
)
def test_a_crossing_throw_that_cannot_be_is_explained(fields, message):
    with pytest.raises(JugglingError, match=message):
        search(3, 4, **fields).checked()


def test_5641_is_not_shown_as_6415():
    texts = [each.pattern for each in found_page(search(4, 4, synchronous=False), 0, 40).patterns]
    assert "5641" in texts
    assert "6415" not in texts


@pytest.mark.parametrize("synchronous", [False, True])
def test_a_ground_pattern_needs_no_way_in_or_out(synchronous):
    for balls, period, capacity in product((2, 3, 4, 5), (4, 6), (1, 2)):
        found = found_page(search(balls, period, capacity, synchronous=synchronous), 0, 40)
        ground = [each for each in found.patterns if parse(each.pattern).is_ground]
        assert ground
        assert [each for each in ground if each.entry or each.exit] == []


@pytest.mark.parametrize("synchronous", [False, True])
@pytest.mark.parametrize("order", ["ground", "low"])
def test_a_page_is_the_same_by_its_number_as_by_its_first_result(synchronous, order):
    asked = search(3, 4, synchronous=synchronous)._replace(shorter=True, order=order)
    listed = 0
    first = ""
    while first or not listed:
        page = found_page(asked, listed, 7, first)
        assert page == found_page(asked, listed, 7)
        listed += len(page.patterns)
        first = page.following
    assert listed == found_total(asked) > 21


def test_a_late_page_does_not_search_the_earlier_ones():
    asked = search(7, 9, synchronous=False)._replace(max_throw=11)
    before = found_page(asked, 398 * 40, 40)
    with allowance(0.1):
        page = found_page(asked, 399 * 40, 1, before.following)
    assert page == found_page(asked, 399 * 40, 1)


@pytest.mark.parametrize("synchronous", [False, True])
@pytest.mark.parametrize("first", ["543", "?", "97531", "3", "0", "1534", "(4,4)", "<1> 3"])
def test_a_first_result_that_is_none_is_ignored(first, synchronous):
    asked = search(3, 4, synchronous=synchronous)
    assert found_page(asked, 5, 5, first) == found_page(asked, 5, 5)


def test_fields_that_disagree_are_named():
    assert "raise the capacity" in search(3, 4)._replace(multiplex=True, capacity=1).why_none()
    assert "above the highest throw" in search(3, 4)._replace(include=("40x",)).why_none()
    assert search(3, 4).why_none() == ""
