"""A pick at random, against the list of all the results."""

import pytest

from juggling import LimitError
from juggling.app.jobs.pattern_reports import Search
from juggling.support.meter import allowance

PLAIN = Search(3, 4, 1, 6, None, (), (), prime=False, multiplex=False, no_squeezes=False)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"ground": True},
        {"ground": False, "prime": True},
        {"include": (5,), "exclude": (0,)},
        {"balls": 4, "period": 3, "capacity": 2, "max_throw": 4, "multiplex": True},
        {"period": 3, "shorter": True, "order": "low"},
        {"period": 2, "capacity": 2, "max_throw": 4, "no_squeezes": True},
        {"max_throw": 4, "synchronous": True},
    ],
)
def test_every_result_comes_up_and_nothing_else(changes):
    search = PLAIN._replace(**changes).checked()
    assert set(map(search.at_random, range(600))) == {loop for _, loop in search.loops()}


def test_a_seed_always_picks_the_same_from_a_list_too_long_to_go_through():
    search = PLAIN._replace(balls=7, period=30, max_throw=15).checked()
    picks = [search.siteswap(search.at_random(seed)) for seed in (1, 2, 1)]
    assert picks[0] == picks[2] != picks[1]
    assert {(pick.walk.balls, len(pick.beats), pick.loops) for pick in picks} == {(7, 30, True)}


def test_it_gives_up_where_there_is_no_result():
    with pytest.raises(LimitError), allowance(0.05):
        PLAIN._replace(include=(9,)).checked().at_random(1)
