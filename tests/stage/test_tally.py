"""The counts in the verdict, which share their work from click to click."""

from hypothesis import given

from juggling.model.effort import trial
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.patterns.siteswap import Siteswap
from juggling.stage.scenes.tally import full_tally
from tests import brute
from tests.strategies import walks


@given(walks())
def test_each_click_of_a_walk_has_the_counts_of_a_brute_force(whole):
    rules = Rules.around(whole)
    for length in range(1, min(4, len(whole.throws)) + 1):
        walk = Walk(whole.start, whole.throws[:length])
        with trial(10, TimeoutError):  # as in the app, where a table is added to
            tally = full_tally(Siteswap.of(walk), rules)
        question = walk.start, walk.end, length, rules.capacity
        assert tally.total == brute.count_by_layers(*question)
        assert tally.fitting == brute.count(*question, rules.max_throw)
