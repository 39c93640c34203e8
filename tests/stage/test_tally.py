"""The counts in the verdict."""

from hypothesis import given

from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.patterns.siteswap import Siteswap
from juggling.stage.scenes.summary.tally import full_tally
from tests import brute
from tests.strategies import walks


@given(walks())
def test_each_click_of_a_walk_has_the_counts_of_a_brute_force(whole):
    rules = Rules.around(whole)
    for length in range(1, min(4, len(whole.throws)) + 1):
        walk = Walk(whole.start, whole.throws[:length])
        tally = full_tally(Siteswap.of(walk), rules)
        question = walk.start, walk.end, length, rules.capacity
        assert tally.total == brute.count_by_layers(*question)
        assert tally.fitting == brute.count(*question, rules.max_throw)
