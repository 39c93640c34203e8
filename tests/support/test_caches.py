import pytest

from juggling.support.caches import bounded_cache, forget_everything
from juggling.support.meter import OutOfWorkError, allowance, spend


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


def test_a_result_costs_no_steps_until_it_is_forgotten():
    @bounded_cache(1, lambda result: 0)
    def costly():
        spend(3_000_000)

    costly()
    with allowance(0.001):
        costly()
        forget_everything()
        with pytest.raises(OutOfWorkError):
            costly()
