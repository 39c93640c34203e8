"""The search, against every pattern listed the slow way and then filtered."""

from collections import defaultdict
from functools import cache
from itertools import islice
from random import Random
from typing import NamedTuple

import pytest

from juggling import Siteswap, Walk, find_patterns, find_synchronous
from juggling.patterns.facts import squeezes
from juggling.patterns.search import PatternSearch
from tests import brute, brute_hands


class Known(NamedTuple):
    steps: tuple  # its least rotation. A step has a (hand, height, catcher) for each throw
    period: int
    names: set
    ground: bool
    prime: bool
    multiplex: bool
    no_squeezes: bool


def known(steps, stride, grounds):
    beats = [beat for step in steps for beat in [step, ()][:stride]]
    states = [brute_hands.state_of(beats[at:] + beats[:at]) for at in range(0, len(beats), stride)]
    names = {0 for step in steps if len({hand for hand, _, _ in step}) < stride}
    thrown = defaultdict(list)
    caught = defaultdict(set)
    for at, beat in enumerate(beats):
        for hand, height, catcher in beat:
            names |= {height} if hand == catcher else {height, f"{height}x"}
            if height != 2 or hand != catcher:
                thrown[at, hand].append(height)
                caught[(at + height) % len(beats), catcher].add((hand, height))
    return Known(
        steps,
        len(beats),
        names,
        ground=any(state in grounds for state in states),
        prime=len(set(states)) == len(states),
        multiplex=any(len(each) > 1 for each in thrown.values()),
        no_squeezes=all(len(each) == 1 for each in caught.values()),
    )


def with_one_hand(throws):
    return min(brute.rotations(tuple(tuple((0, height, 0) for height in beat) for beat in throws)))


def with_two_hands(pattern):
    pairs = (sorted((t.hand, t.height, t.catcher) for t in b.tosses) for b in pattern.beats[::2])
    return min(brute.rotations(tuple(map(tuple, pairs))))


@cache
def every_pattern(balls, period, capacity, highest, synchronous):
    if synchronous:
        full = [(2 * (ball // 2), ball % 2) for ball in range(balls)]
        grounds = [tuple(full), tuple(sorted((beat, 1 - hand) for beat, hand in full))]
        every = brute_hands.patterns(balls, period // 2, capacity, highest)
        return [known(steps, 2, grounds) for steps in every]
    grounds = [tuple((beat, 0) for beat in range(balls))]
    every = brute.patterns(balls, period, capacity, highest)
    return [known(with_one_hand(throws), 1, grounds) for throws in every]


def seeded_search(seed):
    chance = Random(seed)
    synchronous = seed % 3 == 0
    sizes = [(3, 4, 2, 5), (4, 5, 1, 7), (4, 3, 3, 4), (2, 6, 2, 3), (5, 2, 3, 6)]
    names = [0, 1, 2, 3, 4, 5]
    if synchronous:
        sizes = [(3, 4, 2, 6), (4, 6, 1, 6), (3, 6, 2, 4), (5, 2, 3, 7)]
        names = chance.choice([[0, 2, 4, 6], [0, "2x", "4x", 6], [2, "4x", "6x", 0]])
    chance.shuffle(names)
    flags = ("prime", "multiplex", "no_squeezes", "shorter")
    return {
        **dict(
            zip(("balls", "period", "capacity", "max_throw"), chance.choice(sizes), strict=True)
        ),
        **{flag: chance.random() < 0.4 for flag in flags},
        "ground": chance.choice([None, None, True, False]),
        "include": names[: chance.randint(0, 2)],
        "exclude": names[2 : chance.randint(2, 3)],
        "order": chance.choice(["ground", "low"]),
        "synchronous": synchronous,
    }


@pytest.mark.parametrize("seed", range(300))
def test_seeded_filters(seed):
    asked = seeded_search(seed)
    synchronous = asked.pop("synchronous")
    stride = 2 if synchronous else 1
    periods = range(stride if asked["shorter"] else asked["period"], asked["period"] + 1, stride)
    limits = asked["capacity"], asked["max_throw"], synchronous
    expected = {
        each.steps: each
        for period in periods
        for each in every_pattern(asked["balls"], period, *limits)
        if asked["ground"] in (None, each.ground)
        and all(
            getattr(each, flag) for flag in ("prime", "multiplex", "no_squeezes") if asked[flag]
        )
        and each.names.issuperset(asked["include"])
        and each.names.isdisjoint(asked["exclude"])
    }
    if synchronous:
        patterns = list(find_synchronous(**asked))
        steps = list(map(with_two_hands, patterns))
    else:
        walks = list(find_patterns(**asked))
        assert walks == [Walk(walk.start, walk.throws) for walk in walks]
        assert all(walk.is_closed for walk in walks)
        patterns = list(map(Siteswap.of, walks))
        steps = [with_one_hand(walk.throws) for walk in walks]
    assert sorted(steps) == sorted(expected)

    found = [expected[each] for each in steps]
    places = [
        (pattern.walk.max_throw if asked["order"] == "low" else 0, each.period, not each.ground)
        for pattern, each in zip(patterns, found, strict=True)
    ]
    assert places == sorted(places)
    for pattern, each in list(zip(patterns, found, strict=True))[::5]:
        facts = pattern.is_ground, pattern.is_prime, not squeezes(pattern)
        assert facts == (each.ground, each.prime, each.no_squeezes)


@pytest.mark.parametrize("seed", range(60))
def test_a_search_goes_on_from_any_result(seed):
    search = PatternSearch(**seeded_search(seed))
    every = list(search.loops())
    for at in range(0, len(every), 1 + len(every) // 8):
        _, first = every[at]
        assert list(search.loops(first)) == every[at:]


@pytest.mark.parametrize(
    ("balls", "max_throw", "period", "ground", "total"),
    [(5, 5, 3, None, 23), (5, 7, 4, None, 312), (6, 9, 6, False, 26_147)],
)
def test_juggling_labs_counts_without_squeezes(balls, max_throw, period, ground, total):
    """Its generator includes the periods that divide the one asked for."""
    filters = {"capacity": 2, "max_throw": max_throw, "ground": ground, "no_squeezes": True}
    divisors = [each for each in range(1, period + 1) if period % each == 0]
    assert sum(len(list(find_patterns(balls, each, **filters))) for each in divisors) == total


def test_the_lowest_patterns_of_four_balls():
    found = find_patterns(4, 4, capacity=1, max_throw=7, shorter=True, order="low")
    assert list(map(str, islice(found, 5))) == ["4", "53", "552", "534", "5551"]
