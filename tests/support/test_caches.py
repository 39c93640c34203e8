import pytest

from juggling.support.caches import bounded_cache
from juggling.support.meter import OutOfWorkError, allowance, spend, trial


def test_long_arguments_count_towards_the_bound():
    asked = []

    @bounded_cache(1, lambda result: 0)
    def length(text):
        asked.append(text)
        return len(text)

    first, second = "a" * 600_000, "b" * 600_000
    for text in (first, first, second, first):
        length(text)
    assert asked == [first, second, first]


def test_the_result_used_longest_ago_is_dropped_and_an_oversized_one_is_never_kept():
    asked = []

    @bounded_cache(1, lambda name: 2_000_000 if name == "huge" else 400_000)
    def echo(name):
        asked.append(name)
        return name

    for name in ("a", "b", "a", "c", "huge", "huge", "a", "b"):
        assert echo(name) == name
    assert asked == ["a", "b", "c", "huge", "huge", "b"]


def test_a_remembered_result_is_charged_once_with_what_it_used_but_not_to_a_trial():
    @bounded_cache(1, lambda result: 0)
    def inner():
        spend(3_000_000)

    @bounded_cache(1, lambda result: 0)
    def outer():
        inner()
        spend(1_000_000)

    inner()
    outer()
    with allowance(1):
        for function in (outer, inner, outer):
            function()
    with allowance(0.7), pytest.raises(OutOfWorkError):
        outer()
    with trial(0.001, OutOfWorkError):
        outer()
