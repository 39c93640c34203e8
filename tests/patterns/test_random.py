"""A pick at random, against the list of all the results."""

import pytest

from juggling import LimitError
from juggling.app.jobs.pattern_reports import Search
from juggling.patterns.search import pattern_at_random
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
        {"max_throw": 4, "synchronous": True},
    ],
)
def test_every_result_comes_up_and_nothing_else(changes):
    search = PLAIN._replace(**changes)
    picked = {str(pattern_at_random(seed, **search._asdict())) for seed in range(600)}
    assert picked == set(map(str, search.matches(0, 1_000)))


def test_a_seed_always_picks_the_same_from_a_list_too_long_to_go_through():
    arguments = PLAIN._replace(balls=7, period=30, max_throw=15)._asdict()
    picks = [pattern_at_random(seed, **arguments) for seed in (1, 2, 1)]
    assert picks[0] == picks[2] != picks[1]
    assert {(pick.walk.balls, len(pick.beats), pick.loops) for pick in picks} == {(7, 30, True)}


def test_it_gives_up_where_there_is_no_result():
    with pytest.raises(LimitError), allowance(0.05):
        pattern_at_random(1, **PLAIN._replace(include=(9,))._asdict())
