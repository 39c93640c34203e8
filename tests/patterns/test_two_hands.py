"""Synchronous patterns against a brute force on hands.

The tables are by brute force, and their pattern counts agree with Juggling Lab 1.6.5.
"""

from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import (
    JugglingError,
    Siteswap,
    count_patterns,
    dual,
    find_patterns,
    find_synchronous,
    join,
    parse,
    synchronous_diagram,
    time_reverse,
)
from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.routes import shortest_route
from juggling.model.rules import Rules
from juggling.patterns.beats import beats_text, full_cycle
from juggling.patterns.joins import from_ground, joined_up
from juggling.patterns.operations import as_usual
from juggling.patterns.parsing.completions import completions
from juggling.patterns.parsing.grammar import read_beats
from tests import brute_hands, strategies

sizes = st.tuples(st.integers(0, 4), st.integers(1, 2), st.sampled_from([4, 5, 6]))


def tosses(beats):
    return [tuple(sorted((t.hand, t.height, t.catcher) for t in beat.tosses)) for beat in beats]


def as_landings(state):
    return tuple((at - at % 2, at % 2) for at, count in enumerate(state) for _ in range(count))


@pytest.mark.parametrize(
    ("numbers", "size", "counts"),
    [
        ((3, 1, 4), (4, 16), (4, 10, 8)),
        ((4, 1, 6), (15, 97), (6, 35, 32)),
        ((5, 1, 8), (56, 526), (8, 80, 76)),
        ((4, 2, 4), (19, 277), ()),
    ],
)
def test_the_tables(numbers, size, counts):
    graph, (balls, capacity, height) = synchronous_diagram(*numbers), numbers
    assert (len(graph), graph.number_of_edges()) == size
    for (period, prime), count in zip([(2, False), (4, False), (4, True)], counts, strict=False):
        limits = {"capacity": capacity, "max_throw": height, "prime": prime}
        assert count_patterns(balls, period, synchronous=True, **limits) == count
        assert len(list(find_synchronous(balls, period, **limits))) == count


@given(sizes, st.integers(1, 2), st.booleans())
def test_counts_and_find_match_the_brute_force(numbers, pairs, prime):
    (balls, capacity, height), expected = (
        numbers,
        brute_hands.patterns(numbers[0], pairs, *numbers[1:]),
    )
    wanted = sorted(key for key, trail in expected.items() if not prime or len(set(trail)) == pairs)
    limits = {"capacity": capacity, "max_throw": height, "prime": prime}
    found = list(find_synchronous(balls, 2 * pairs, **limits))
    throws = [tuple(tosses(pattern.beats)[::2]) for pattern in found]
    assert sorted(min(t[at:] + t[:at] for at in range(pairs)) for t in throws) == wanted
    assert count_patterns(balls, 2 * pairs, synchronous=True, **limits) == len(wanted)
    assert all(parse(str(pattern)).beats == pattern.beats for pattern in found)


@pytest.mark.parametrize("prime", [False, True])
@pytest.mark.parametrize(("balls", "capacity", "period"), [(3, 1, 8), (5, 1, 6), (2, 2, 6)])
def test_longer_counts_equal_what_find_lists(balls, capacity, period, prime):
    limits = {"capacity": capacity, "max_throw": 6, "prime": prime}
    listed = len(set(map(str, find_synchronous(balls, period, **limits))))
    assert count_patterns(balls, period, synchronous=True, **limits) == listed > 0


@given(sizes, st.sets(st.sampled_from([0, 2, 4]), max_size=1), st.data())
def test_walks_are_numbered_and_routes_are_shortest(numbers, without, data):
    rules = Rules(*numbers, frozenset(without), synchronous=True)
    start, end = (data.draw(st.sampled_from(list(rules.states()))) for _ in range(2))
    expected = [
        throws
        for throws, trail in brute_hands.walks(as_landings(start), 2, *numbers[1:])
        if trail[-1] == as_landings(end)
        and not without & {height for pair in throws for _, height, _ in pair}
        and not (0 in without and any(len({hand for hand, _, _ in pair}) < 2 for pair in throws))
    ]
    catalogue = Catalogue(WalkFamily(start, end, rules), 4)
    walks = [catalogue.walk(index) for index in range(catalogue.size)]
    siteswaps = list(map(Siteswap.of_two_handed, walks))
    assert sorted(tuple(tosses(s.beats)[::2]) for s in siteswaps) == sorted(expected)
    assert list(map(catalogue.index, walks)) == list(range(catalogue.size))
    assert [parse(str(siteswap)).two_handed for siteswap in siteswaps[:5]] == walks[:5]
    free = replace(rules, without=frozenset())
    route = shortest_route(start, end, free)
    assert route.end == end
    assert Catalogue(WalkFamily(start, end, free), len(route.throws)).size > 0
    assert not any(
        Catalogue(WalkFamily(start, end, free), n).size for n in range(0, len(route.throws), 2)
    )
    for beat in range(0, len(route.throws), 2):
        step = route.throws[beat : beat + 2], route.states[beat + 2]
        assert step in free.steps(route.states[beat])


@pytest.mark.parametrize(
    ("text", "prime", "ground", "orbits"),
    [
        ("(4,2x)*", True, True, ["(0,2x)*", "(4,0)(0,0)", "(0,0)(0,4)"]),
        ("(6x,2x)", True, False, ["(6x,2x)"]),
        ("(4,4)(4x,4x)", False, True, None),
        ("R3R3xL3L3x", True, False, None),
        ("[33]33", True, False, ["300", "300", "030", "003"]),
        ("3341x(4,2x)(2x,4)(4x,3)", False, True, None),
        ("423", False, True, ["420", "003"]),
    ],
)
def test_facts_are_judged_hand_by_hand(text, prime, ground, orbits):
    pattern = parse(text)
    assert (pattern.is_prime, pattern.is_ground) == (prime, ground)
    assert orbits is None or sorted(map(str, pattern.orbits)) == sorted(orbits)
    assert not any("repeats" in note for note in pattern.notes)


@given(strategies.patterns)
def test_orbits_add_up_to_the_pattern(text):
    pattern = parse(text)
    assert sum(parse(str(orbit)).walk.balls for orbit in pattern.orbits) == pattern.walk.balls
    for at, beat in enumerate(pattern.beats):
        shared = (toss for orbit in pattern.orbits for toss in orbit.beats[at].tosses)
        assert Counter(shared) == Counter(beat.tosses)


@given(strategies.patterns)
def test_time_reverse_undoes_itself(text):
    pattern = parse(text)
    backwards = parse(str(time_reverse(pattern)))
    assert backwards.walk.balls == pattern.walk.balls
    assert str(time_reverse(backwards)) == str(pattern)


def test_published_reverses_and_duals():
    assert [str(as_usual(time_reverse(text))) for text in ("741", "603", "531")] == [
        *("714", "630", "531")
    ]
    assert [str(dual(text, 5)) for text in ("441", "531")] == ["411", "420"]
    for walk in find_patterns(3, 4, capacity=1, max_throw=7):
        assert (dual(walk, 7).walk.balls, dual(dual(walk, 7), 7).walk) == (4, walk)
    for text, cause in [("[33]", "one throw a beat"), ("(4,4)", "one throw a beat"), ("71", "7")]:
        with pytest.raises(JugglingError, match=cause):
            dual(text, 5)


@pytest.mark.parametrize(
    ("first", "second", "way_in", "way_out"),
    [
        ("3", "(4,2x)*", "41x", "(4x,3)"),
        ("4", "(4,4)", "5x41x", "(4,5x)(4,1x)!"),
        ("5", "(6x,4)*", "65x6x1x", "(6,5x)(5,1x)!"),
        ("(4x,2x)", "(2x,4x)", "(5x,3)1x", "(4x,2)"),
    ],
)
def test_no_join_is_longer_than_juggling_labs(first, second, way_in, way_out):
    found = joined_up(parse(first), parse(second))
    most_in, most_out = (len(read_beats(way).beats) for way in (way_in, way_out))
    assert len(found.ways_in[0]) <= most_in
    assert len(found.ways_out[0]) <= most_out
    typed = len(parse(first).beats) + len(parse(second).beats)
    assert len(parse(str(join(first, second))).beats) <= typed + most_in + most_out


SMALL = [
    *map(Siteswap.of, find_patterns(2, 2, capacity=2, max_throw=4)),
    *map(Siteswap.of, find_patterns(2, 3, capacity=1, max_throw=5)),
    *find_synchronous(2, 4, capacity=1, max_throw=4),
]


@given(st.sampled_from(SMALL), st.sampled_from(SMALL[-10:]))
def test_each_way_is_as_short_as_a_search_finds(first, second):
    found = joined_up(first, second)

    def ends(laps):
        start = brute_hands.state_of(tosses(full_cycle(laps)))
        flipped = tuple(sorted((beat, 1 - hand) for beat, hand in start))
        return start, start if full_cycle(laps) == laps else flipped

    (start, end), (other_start, other_end) = ends(found.first), ends(found.second)
    assert len(found.ways_in[0]) == brute_hands.fewest_beats(end, other_start)
    assert len(found.ways_out[0]) == brute_hands.fewest_beats(other_end, start)


@given(strategies.patterns, st.booleans())
def test_every_routine_is_valid_hand_by_hand(text, backwards):
    pattern = parse(text)
    cascade = parse(f"{{{pattern.walk.balls}}}")
    for found in (from_ground(pattern), joined_up(*(cascade, pattern)[:: 1 - 2 * backwards])):
        last = found.routine(len(found.ways_in) - 1, len(found.ways_out) - 1)
        for routine in (found.routine(), last):
            again = parse(str(routine))
            assert again.walk == routine.walk
            assert tosses(again.beats) == tosses(routine.beats)
            assert set(pattern.walk.states) <= set(again.walk.states)
            assert again.is_ground


def test_entries_and_exits_as_jugglers_write_them():
    assert from_ground(parse("915")).written() == ["667", "915", "24"]
    assert from_ground(parse("51")).written() == ["4", "51", "2"]
    assert from_ground(parse("(6x,4)*")).written() == ["", "(6x,4)*", ""]
    entries = list(map(beats_text, from_ground(parse("([44x],2)*")).ways_in))
    assert entries[0] == "(2,4)"
    assert len(entries) > 1


@pytest.mark.parametrize(
    ("first", "second", "cause"), [("3", "4", "number of balls"), ("3", "<1,1,1> 4", "open")]
)
def test_joins_that_cannot_be_given(first, second, cause):
    with pytest.raises(JugglingError, match=cause):
        join(first, second)


@pytest.mark.parametrize(
    ("text", "some"),
    [("53?", {"531", "534", "537"}), ("7??1", {"7531", "7441"}), ("(4,?)*", {"(4,2x)*"})],
)
def test_a_question_mark_is_completed(text, some):
    offered = [offer.text for offer in completions(text)]
    assert some <= set(offered)
    assert all(parse(each).loops for each in offered)
