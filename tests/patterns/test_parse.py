import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, LimitError, Siteswap, parse
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.parsing.reader import read
from juggling.patterns.siteswap import orbits_of
from tests import brute, strategies

READINGS = {
    "  531 ": "531",
    "５３１": "531",
    "5\u00a03\u200b1": "531",
    "[34] 23": "[43]23",
    "24[504]": "24[54]",
    "{10}{8}642": "a8642",
    "10, 8, 6, 4, 2": "a8642",
    "[6,6]": "[66]",
    "3 x": "3{33}",
    "DB97531": "db97531",
    "B1": "b1",
    "9BBBHL1": "91",
    "42T3": "42T3",
    "L3": "L3",
    "R5L1": "51",
    "(5,3,1)": "531",
    "({0,2},{1,3},{3,3},{0,0})": "2[31][33]0",
    "({3,3},{1,1})": "[33][11]",
    "7272(71^5)2": "727271717171712",
    "((42^2)3^2)": "4242342423",
    "(531)^2": "531531",
    "(6X, 4)*": "(6x,4)*",
    "(10,10)": "(a,a)",
    "(2,[42])": "(2,[42])",
    "(3,3)!": "(3,3)!",
    "((4,2x)(2x,4)^1)": "(4,2x)*",
    "Pattern = 441; dwell=1.0": "441",
    "https://jugglinglab.org/anim?pattern=%5B54%5D24;bps=5": "[54]24",
    "https://jugglinglab.org/anim?531": "531",
    "<1,2> 2[31]": "<1,2> 2[31]",
    "⟨1,2⟩ → ⟨2,1⟩, <2 0 1> -> <0,1,2> <1,2,0>": "2[31][33]0",
    "<1,1,1>": "<1,1,1>",
}

CAUSES = {
    "": "Type a pattern",
    "54": r"4\.5, not a whole number",
    "543": "The 5 on beat 1, the 4 on beat 2 and the 3 on beat 3 all land.*mean 534[?]",
    "551": "The 5 on beat 2 and the 1 on beat 3 of the next round both land on beat 7",
    "46500": "the 6 on beat 2 and the 5 on beat 3 both land",
    "[75]15121": "22/6",
    "(4x,4)": "both land in the right hand",
    "(5,1)": "synchronous.*Did you mean 51",
    "10 8 6 4 2": "Did you mean a8642",
    "3x": r"Did you mean 3, 3\{33\}",
    "5-3-1": "Did you mean 531",
    "(4,4": r"Did you mean \(4,4\)",
    "4,2x": r"Did you mean \(4,2x\)\*",
    "Half bax": "Did you mean Half box",
    "<111> 3": "Did you mean <1,1,1> 3",
    "[43": r"\[ at position 1 is not closed",
    "53]1": "stray bracket.*position 3",
    "[[33]]": "do not nest",
    "5?1": "position 2 is an unknown throw.*Did you mean 501, 531",
    "3²": "unknown character",
    "-3": "not negative",
    "5,,3": "missing after the comma",
    "3^2": "needs brackets",
    "(4,4)*3": "Nothing may follow",
    "<3p|3p>": "Passing",
    "<1,2> [22]": "Beat 1 throws 2 balls, but 1 lands",
    "<1,2> -> <1,1,1>": "2 balls in bucket 2 must move to bucket 1",
    "<1,2> <2,1> 3": "“3” follows",
    "dwell=1": "no patterns",
}


@pytest.mark.parametrize(("text", "written"), READINGS.items())
def test_readings(text, written):
    assert str(parse(text)) == written


@pytest.mark.parametrize(("text", "cause"), CAUSES.items())
def test_refusals_name_their_cause(text, cause):
    with pytest.raises(JugglingError, match=cause):
        parse(text)


@pytest.mark.parametrize("text", ["3B", "B1", "531531", "10,8,6,4,2", "3 x", "pattern=3;prop=ring"])
def test_unusual_readings_are_noted(text):
    assert parse(text).notes


@pytest.mark.parametrize(
    "text",
    [
        "3" * 20_001,
        "3" * 1_001,
        "(((((3^999)^999)^999)^999)^999)",
        "(" * 5_000 + "3" + ")" * 5_000,
        "{" + "9" * 5_000 + "}",
        "<" + "1," * 5_000 + "1>",
        "[" + "z" * 100 + "]",
        "([" + "1" * 900 + "]^900)",
    ],
    ids=lambda text: text[:12],
)
def test_past_a_limit(text):
    with pytest.raises(LimitError, match="limit of"):
        parse(text)


def test_at_the_limits():
    assert parse("{1000}").walk.balls == 1000
    assert len(parse("(3^1000)").walk.throws) == 1000
    assert parse(" " * 10_000 + "3").walk.balls == 3


def test_synchronous_hands_merge_in_the_walk():
    walk = parse("(6x,4)*").walk
    assert (walk.siteswap, walk.start) == ("[64]0[64]0", (2, 0, 2, 0, 1))


@given(strategies.patterns)
def test_patterns_parse_back(text):
    first = parse(text)
    again = parse(str(first))
    assert (again.walk, again.beats) == (first.walk, first.beats)


@given(strategies.walks())
def test_walks_parse_back(walk):
    assert parse(str(walk)).walk == walk
    assert str(Siteswap.of(walk)) == str(walk)


beats = st.lists(st.lists(st.integers(1, 7), max_size=2), min_size=1, max_size=5)


def text_of(throws):
    return "".join(strategies.written([str(height) for height in thrown]) for thrown in throws)


@given(beats)
def test_the_verdict_matches_the_definition_and_every_fix_is_valid(throws):
    text = text_of(throws)
    if brute.is_siteswap(throws):
        assert parse(text).walk.is_closed
        return
    with pytest.raises(JugglingError) as caught:
        read(text)
    legal = caught.value.legal.throws
    assert [sorted(thrown) for thrown in legal] == [sorted(t) for t in throws[: len(legal)]]
    for fix in fixes(text, caught.value):
        assert brute.is_siteswap(parse(fix.text).walk.throws)


@pytest.mark.parametrize(
    ("text", "fix", "how"),
    [
        ("543", "534", "throws reordered"),
        ("532", "531", "one throw changed"),
        ("(4x,4)", "(4,4)", "one throw changed"),
        ("52", "51", "one throw changed"),
        ("(6x,4x)*", "(6x,4)*", "one throw changed"),
        ("5B2", "5b2", "with small letters as throws"),
    ],
)
def test_kinds_of_fix(text, fix, how):
    try:
        read(text)
    except JugglingError as error:
        offered = dict(fixes(text, error))
        assert fix in offered
        assert offered[fix] == how
    else:
        pytest.fail("the text is valid")


@given(st.one_of(strategies.pattern_beats(), strategies.pattern_beats(2)), st.integers(0, 4))
def test_rotations_have_the_same_balls_and_orbits(pattern, turn):
    is_sync = any(hand or to for beat in pattern for hand, _, to in beat)
    write = strategies.synchronous if is_sync else strategies.asynchronous
    turn %= len(pattern)
    first, second = parse(write(pattern)), parse(write(pattern[turn:] + pattern[:turn]))
    assert first.walk.balls == second.walk.balls

    def shapes(siteswap):
        parts = orbits_of(siteswap)
        assert all(parse(part.text).walk.balls == part.balls for part in parts)
        return sorted(min(brute.rotations(parse(part.text).walk.throws)) for part in parts)

    assert shapes(first) == shapes(second)
