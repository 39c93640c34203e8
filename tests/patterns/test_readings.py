"""Other people's notation. The routines were printed by Juggling Lab 1.6.5's transition finder."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, parse
from juggling.patterns.parsing.conventions import other_readings, other_states
from juggling.patterns.parsing.fields import read_heights, read_state
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.parsing.grammar import read_beats
from juggling.patterns.parsing.reader import read
from juggling.stage.board.links import board_of
from juggling.stage.exports.files import export
from tests import brute

BALLS_AND_BEATS = {
    "((4,4)(4x,4x)^2)": (4, 8),
    "((4,2x)(2x,4)^2)": (3, 8),
    "(3(531^2)^2)": (3, 14),
    "((6x,4)*^2)": (5, 8),
    "R(3^2)": (3, 2),
    "R(4,4)": (4, 2),
    "445x41xR(4,4)(4,4)(5,4x)(4,1x)!R": (4, 12),
    "[3/3]": (6, 1),
    "[5, 5, 2]": (12, 1),
    "<111>": (111, 0),
    "(771^2)35(5^2)6x6x8x6x1xR": (5, 15),
    "R3x": (3, 1),
    "(3(531)^2)": (3, 8),
}
SAME_AS = {
    "111 -> 1101 -> 111": "42",
    "11100 → 11001 → 10110 → 11100": "531",
    "<1,2> => <2,1>": "<1,2> 2",
    "<1,2> 2 <2,1> [31] <2,0,1>": "<1,2> 2[31]",
    "\\langle 1,2\\rangle \\to \\langle 2,1\\rangle": "<1,2> 2",
    "$(\\{0,2\\},\\{1,3\\},\\{3,3\\},\\{0,0\\})$": "2[31][33]0",
    "<x-xx>": "<1,0,1,1>",
    "xxx--": "<1,1,1>",
    "(4 2x)*": "(4,2x)*",
    "(4 4)": "44",
    "11100 -5-> 11001 --3--> 1011": "<1,1,1> 53",
    "xxx-- -> xx-x- -> xxx--": "42",
    "xxx-- 531": "531",
    "\\langle 1,2\\rangle&{\\to}&\\langle2,1\\rangle.\\\\ &^{\\{0,2\\}}&": "<1,2> 2",
    "<1,2> 2 <2,1> <2,0,1> [33]": "<1,2> 2[31][33]",
    # The first of each kind below is from the reference file answers.json.
    "T = (5,3,1)": "531",
    "s_1 := 441": "441",
    "$T = (\\{0,2\\},\\{1,3\\},\\{3,3\\},\\{0,0\\})$": "2[31][33]0",
    "**531**": "531",
    "_531_": "531",
    "**`531`**": "531",
    "**(4,2x)***": "(4,2x)*",
    "xxx_x 741": "741",
    "xx_x -> x_xx": "<1,1,0,1> 4",
    "_xx_": "<0,1,1>",
}
FIRST_FIX = {
    "11100": "<1,1,1>",
    "1 1 0 1": "<1,1,0,1>",
    "<111> 531": "<1,1,1> 531",
    "<000111> 3": "<1,1,1> 3",
    "(11)01": "b01",
    "(4x4x)": "(4x,4x)",
    "b4^6": "b444444",
    "4+51+41": "45141",
    "4|51|2": "4512",
    "00111 -> 10011": "<1,1,1> 5",
    "11100 5 11001 3 10110": "<1,1,1> 53",
    "5 -> 3 -> 1": "531",
    "<1,2> 3 <2,1>": "<1,2> 2",
    "b4⁶": "b444444",
    "3x": "3",
    # The first of each kind below is from the reference file answers.json.
    "4|51": "51",
    "5 | 741": "741",
    "515151...": "51",
    "…53153…": "531",
    "(5,1,5,1,\\ldots)": "51",
    "(4,2x)(2x,4)(4,2x)...": "(4,2x)*",
    "19 -> 13 -> 7": "<1,1,0,0,1> -> <1,0,1,1> -> <1,1,1>",
    "11 → 7": "<1,1,0,1> → <1,1,1>",
    "531 (3 balls)": "531",
    "(4,2x)* [easy]": "(4,2x)*",
}
ALSO_OFFERS = {
    "(4 4)": "(4,4)",
    "[5, 5, 2]": "552",
    "<111>": "<1,1,1>",
    "111": "<1,1,1>",
    "<00111>": "<1,1,1>",
    "3R": "3r",
    "(11)1": "b1",
}
CAUSES = {
    "<1,2> 3 <2,1>": "leads to ⟨2,0,1⟩, not to ⟨2,1⟩",
    "333P": "^Passing[^?]*$",
    "3p 3 3": "^Passing[^?]*$",
    "3p|3p": "^Passing[^?]*$",
    "<3|3>": "^Passing[^?]*$",
    "3.5 3 1": "^Passing[^?]*$",
    "<4p 3 | 2 3p>": "^Passing[^?]*$",
    "5-3-1": "need no sign",
    "441 -> 531": "looks like throws",
    "<1,2> ->": "a state on each side",
    "111 -> 1011": "No throw leads from",
    "3x": "hands take turns",
    "<1,1,-1>": "negative number of balls",
    "<1,1,1> -> <2, -1, 2>": "negative number of balls",
    "5 3 -1": "not negative",
    "543543...": "needs no dots",
    "**5#1**": "position 4",
    "b = 3": "no patterns",
    "<10|11> (4,2x) <10|11>": "do not lead to ⟨10[|]11⟩",
}
ROUTINES = [
    line.split() for line in Path(__file__).with_name("routines.txt").read_text().splitlines()
]


@pytest.mark.parametrize(("text", "sizes"), BALLS_AND_BEATS.items())
def test_balls_and_beats(text, sizes):
    siteswap = parse(text)
    assert (siteswap.walk.balls, len(siteswap.beats)) == sizes
    assert parse(str(siteswap)).beats == siteswap.beats


@pytest.mark.parametrize(("text", "ours"), SAME_AS.items())
def test_other_spellings(text, ours):
    assert str(parse(text)) == ours


@pytest.mark.parametrize(("text", "offer"), FIRST_FIX.items())
def test_another_reading_is_the_first_fix(text, offer):
    with pytest.raises(JugglingError) as caught:
        read(text)
    assert fixes(text, caught.value)[0].text == offer


@pytest.mark.parametrize(("text", "offer"), ALSO_OFFERS.items())
def test_a_second_valid_reading_is_noted_and_offered(text, offer):
    assert offer in [other.text for other in other_readings(text, read(text))]
    assert f"it is {offer}." in " ".join(parse(text).notes)


@pytest.mark.parametrize("text", ["531", "51", "(4,2x)*", "2[31][33]0", "<1,2> 2", "5 3 1", "1"])
def test_a_plain_text_gets_no_note(text):
    assert parse(text).notes == ()


@pytest.mark.parametrize(("text", "cause"), CAUSES.items())
def test_the_real_cause_is_named(text, cause):
    with pytest.raises(JugglingError, match=cause):
        parse(text)


@pytest.mark.parametrize(("balls", "text"), ROUTINES)
def test_juggling_labs_routines(balls, text):
    siteswap = parse(text)
    assert siteswap.walk.balls == int(balls)
    assert parse(str(siteswap)).beats == siteswap.beats


@pytest.mark.parametrize(
    "text", ["<1,1,-1>", "<1,-1> 3", "5 3 -1", "3|51", "4|51|3", "543543...", "543 (tower)"]
)
def test_no_fix_is_offered_that_changes_what_was_meant(text):
    with pytest.raises(JugglingError) as caught:
        read(text)
    assert fixes(text, caught.value) == []


def test_a_passing_pattern_has_no_other_reading():
    assert list(other_readings("3p|3p")) == []


def test_a_whole_average_is_offered_in_a_valid_order():
    """From the reference file answers.json. Hall's theorem says that there is one."""
    with pytest.raises(JugglingError) as caught:
        read("987654321")
    offer = fixes("987654321", caught.value)[0].text
    assert sorted(offer) == sorted("987654321")
    assert brute.is_siteswap([[int(throw)] for throw in offer])


@pytest.mark.parametrize(
    "text", ["(4,2x)*", "<10|11> (4,2x)", "([44x],2)*", "(6x,4)(2,4x)*", "((c,2x)(2x,c)^6)"]
)
def test_our_own_two_handed_latex_is_read_back(text):
    latex = export(board_of({"walk": text}), "walk.tex").content.decode()
    formula = latex[latex.index("$") : latex.rindex("$") + 1]
    assert parse(formula).beats == parse(text).beats


def test_our_own_latex_is_read_back():
    latex = export(board_of({"walk": "2[31][33]0"}), "walk.tex").content.decode()
    assert str(parse(latex.split("$")[1])) == "2[31][33]0"


def test_fields():
    assert {read_state(t) for t in ("11100", "xxx--", r"$\langle 1,1,1\rangle$")} == {(1, 1, 1)}
    assert [next(other_states(t))[0] for t in ("111", "<111>", "00111")] == [(1, 1, 1)] * 3
    assert list(other_states("2,1")) == []
    assert read_heights("02", highest=7) == [0, 2]
    assert (read_heights("10", highest=7), read_heights("10", highest=12)) == ([1, 0], [10])


def nested(leaves, mirror):
    """A text with groups, and the same written out. A * swaps the two sides of each pair."""

    def group(parts, starred, times):
        text, flat = "".join(text for text, _ in parts), [x for _, each in parts for x in each]
        if starred and mirror:
            text, flat = text + "*", flat + list(map(mirror, flat))
        return f"({text}^{times})", flat * times

    return st.recursive(
        leaves.map(lambda leaf: (leaf, [leaf])),
        lambda inner: st.builds(
            group, st.lists(inner, min_size=1, max_size=3), st.booleans(), st.integers(1, 2)
        ),
        max_leaves=5,
    )


solos = st.sampled_from(["3", "4x", "[54]", "0", "{12}", "R5", "L1x", "(2,1x)!", "R(4,4)"])
pairs = st.sampled_from(["(4,2x)", "(6x,0)", "([44x],2)", "(4,4)"])


@given(nested(solos, None) | nested(pairs, lambda pair: "({1},{0})".format(*pair[1:-1].split(","))))
def test_a_nested_pattern_is_its_written_out_form(case):
    text, flat = case
    assert read_beats(text).beats == read_beats(" ".join(flat)).beats
