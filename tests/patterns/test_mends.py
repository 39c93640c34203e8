"""The law of mends: after one slip in a closed walk that has its start, the walk is offered."""

import random

import pytest

from juggling import JugglingError, parse
from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.patterns.mistakes import WrongThrowsError, collision_to_come
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.state_lists import states_text
from juggling.patterns.placing import path_of
from juggling.stage.board.links import board_of

SLIPS = 90
DIAGRAMS = {
    "single": (Rules(3, 1, 6), [(1, 1, 1), (1, 1, 0, 1), (1, 0, 1, 1)]),
    "multiplex": (Rules(4, 2, 5), [(2, 1, 1), (1, 2, 1), (2, 0, 2)]),
    "two-handed": (Rules(4, 1, 6, synchronous=True), [(1, 1, 1, 1), (1, 1, 1, 0, 0, 1)]),
    "two-handed multiplex": (Rules(4, 2, 4, synchronous=True), [(2, 1, 1), (1, 2, 0, 1)]),
}


def closed_walk(name, chance):
    rules, starts = DIAGRAMS[name]
    start = chance.choice(starts)
    walks = Catalogue(WalkFamily(start, start, rules), chance.randint(3, 6) * rules.stride)
    return walks.walk(chance.randrange(walks.size))


def fault_in(text):
    """None if the slip has made another walk, against which there is nothing to say."""
    try:
        return collision_to_come(read(text))
    except WrongThrowsError as error:
        return error


def offered(text, fault, rules):
    return [path_of(read(offer.text), rules) for offer in fixes(text, fault)]


def differences(one, other):
    return sum(mine != theirs for mine, theirs in zip(one, other, strict=True))


def steps(throws, rules):
    return [tuple(throws[at : at + rules.stride]) for at in range(0, len(throws), rules.stride)]


@pytest.mark.parametrize("name", DIAGRAMS)
def test_a_changed_beat_is_changed_back(name):
    chance = random.Random(name)
    rules = DIAGRAMS[name][0]
    judged = 0
    for _ in range(SLIPS):
        walk = closed_walk(name, chance)
        typed = list(walk.throws)
        heights = chance.choices(range(rules.stride, 8), k=chance.randint(0, rules.capacity))
        typed[chance.randrange(len(typed))] = tuple(sorted(heights, reverse=True))
        text = f"{rules.kind.typed(walk.start)} {rules.kind.throws_text(typed)}"
        if not (fault := fault_in(text)):
            continue
        judged += 1
        mends = offered(text, fault, rules)
        assert walk in mends, text
        assert mends[0].is_closed, text
        as_far_as_the_mistake = slice(fault.mistake.bad_beat + rules.stride)
        for mend in (mend for mend in mends if mend.start == walk.start):
            assert differences(steps(mend.throws, rules), steps(typed, rules)) == 1, text
            assert list(mend.throws[as_far_as_the_mistake]) != typed[as_far_as_the_mistake], text
            assert mend.capacity <= rules.capacity, text
        # Where the beat that is blamed is the slip, nothing comes before its correction.
        blamed = fault.mistake.bad_beat
        if rules.stride == 1 and typed[blamed] != walk.throws[blamed]:
            assert mends[0] == walk, text
    assert judged > SLIPS / 2


def miscopied(state, chance):
    buckets = [*state, 0]
    at = chance.randrange(len(buckets))
    buckets[at] = abs(buckets[at] - 1)
    return tuple(buckets)


@pytest.mark.parametrize("name", ["single", "multiplex"])
def test_a_miscopied_state_is_corrected_first(name):
    chance = random.Random(name)
    for _ in range(SLIPS):
        walk = closed_walk(name, chance)
        typed = list(walk.states)
        at = chance.randrange(len(typed))
        typed[at] = miscopied(typed[at], chance)
        text = states_text(typed)
        mends = offered(text, fault_in(text), DIAGRAMS[name][0])
        assert walk in mends, text
        assert all(differences(mend.states, walk.states) <= 1 for mend in mends), text
        first = mends[0].states[at]
        assert differences([*first, *[0] * 9][:9], [*typed[at], *[0] * 9][:9]) == 1, text


@pytest.mark.parametrize("name", DIAGRAMS)
def test_a_state_miscopied_among_the_throws_is_corrected(name):
    chance = random.Random(name)
    rules = DIAGRAMS[name][0]
    for _ in range(SLIPS // 3):
        walk = closed_walk(name, chance)
        states = list(walk.states[:: rules.stride])
        at = chance.randrange(len(states))
        states[at] = miscopied(states[at], chance)
        throws = [*map(rules.kind.throws_text, steps(walk.throws, rules)), ""]
        stops = map(rules.kind.typed, states)
        text = " ".join(f"{stop} {thrown}" for stop, thrown in zip(stops, throws, strict=True))
        assert walk in offered(text, fault_in(text), rules), text


@pytest.mark.parametrize(
    ("text", "beat", "mends"),
    [
        # The first four are from the reference file faults.json.
        ("<1,2> 23[33]0", 2, ["2[31][33]0"]),
        ("<1,2> -> <2,1> -> <2,0,2> -> <0,1,2> -> <1,2>", 2, ["2[31][33]0"]),
        ("11100 -5-> 11001 -2-> 10110 -1-> 11100", 2, ["531"]),
        ("<1,1,1> 43142", 2, ["44142", "53142"]),
        ("<10|11> (4,4x)(2x,4)", 1, ["(4,2x)*"]),
        ("<1,1,1> 555[55]", 4, ["<1,1,1> 5550"]),
    ],
)
def test_parse_and_explore_blame_one_beat(text, beat, mends):
    with pytest.raises(JugglingError, match=f"(?i)^[^.]*?beat {beat}") as refusal:
        parse(text)
    error = board_of({"walk": text}).document.error
    assert error.mistake.bad_beat == refusal.value.mistake.bad_beat == beat - 1
    assert str(refusal.value).startswith(str(error))
    assert [offer.text for offer in fixes(text, error)][: len(mends)] == mends
