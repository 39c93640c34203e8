"""Tricks by name, and words that name none. The texts marked so are from misread.json."""

import pytest

from juggling import JugglingError, parse
from juggling.patterns.library import TRICKS
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.parsing.names import Named, examples, title_of, trick_named
from juggling.patterns.parsing.reader import WordsError, read

EVERY_TRICK = [Named(trick, balls) for trick in TRICKS for balls in trick.balls]


def offers_for(text):
    with pytest.raises(JugglingError) as refusal:
        read(text)
    return [offer.text for offer in fixes(text, refusal.value)]


@pytest.mark.parametrize(
    ("text", "pattern", "style"),
    [
        ("4 ball shower", "71", None),
        ("Four-ball shower", "71", None),
        ("shower with 5 clubs", "91", None),
        ("5b cascade", "5", None),
        ("flash", "55500", None),
        ("5 ball flash", "7777700", None),
        ("HALF BOX", "441", None),
        ("2 in 1 hand", "40", None),
        ("three in one hand", "60", None),
        ("mills mess", "3", "mills"),
        ("Mill’s Mess", "3", "mills"),
        ("the reverse cascade", "3", "reverse"),
        ("5 ball reverse", "5", "reverse"),
        ("mills mess 441", "441", "mills"),
        ("53 Mills", "53", "mills"),
        ("(4,4) reverse", "(4,4)", "reverse"),
        ("half shower 4", "53", "half"),
    ],
)
def test_a_trick_is_known_by_name(text, pattern, style):
    siteswap = parse(text)
    assert (str(siteswap), siteswap.style and str(siteswap.style)) == (pattern, style)


def test_every_trick_has_its_balls_and_reads_back_from_its_title():
    for named in EVERY_TRICK:
        siteswap = parse(named.title)
        assert (siteswap.walk.balls, siteswap.styled_text) == (named.balls, named.text)
        assert title_of(siteswap) == (named.title if named.trick.style else "")


def test_no_name_hides_a_siteswap():
    for name in (name for trick in TRICKS for name in trick.names):
        with pytest.raises(WordsError, match="name of a trick"):
            read(name)
    assert trick_named("cake") is None
    assert parse("cake").walk.throws == ((12,), (10,), (20,), (14,))


def test_the_examples_have_different_titles():
    titles = [named.title for shelf in examples().values() for named in shelf]
    assert len(set(titles)) == len(titles)
    assert {"Cascade", "Reverse cascade", "Mills Mess", "Columns"} <= set(titles)


def test_a_trick_says_which_numbers_of_balls_it_takes():
    with pytest.raises(JugglingError, match="odd number of balls, from 1 to 15, but not with 4"):
        parse("4 ball cascade")


@pytest.mark.parametrize("text", ["hello there", "banana", "Rubenstein's Revenge", "3 ball fun"])
def test_words_are_refused_as_words(text):
    with pytest.raises(WordsError, match="words that name no pattern") as refusal:
        parse(text)
    assert "average" not in str(refusal.value)
    assert offers_for(text) == []


def test_letters_that_could_be_throws_are_still_diagnosed():
    with pytest.raises(JugglingError, match="average"):
        parse("abd")


@pytest.mark.parametrize(
    ("text", "offer"),
    [
        ("4 ball showr", "Four-ball shower"),
        ("mils mess", "Mills Mess"),
        ("531 tower", "531"),
        # misread.json
        ("5b 744", "744"),
        ("531 #tower", "531"),
        ("|6^4|1", "66661"),
        ("9B{HF}45", "945"),
        ("pattern: 441", "441"),
    ],
)
def test_what_was_meant_is_offered_first(text, offer):
    assert offers_for(text)[0] == offer


def test_a_number_of_balls_that_is_also_two_throws_is_noted():
    assert parse("6b 756").notes == ("Read after its number of balls, it is 756.",)


def test_two_in_one_is_valid_as_throws_and_the_trick_is_offered():
    assert parse("2 in 1").notes == ("Read as balls in one hand, it is 40.",)


@pytest.mark.parametrize(
    ("link", "text"),
    [
        ("https://example.org/siteswap/531?jugglers=1", "531"),
        ("https://example.org/v2/anim?441", "441"),
        ("https://example.org/?walk=%5B43%5D23&balls=4", "[43]23"),
        ("https://example.org/play?walk=3&style=mills", "pattern=3;hands=mills"),
    ],
)
def test_a_link_gives_its_pattern(link, text):
    assert parse(link).styled_text == text
