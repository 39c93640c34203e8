"""What Explore says of a text. Most of the texts are from the reference file faults.json."""

import json

import pytest

from juggling import JugglingError, parse
from juggling.stage.board.links import board_of, link_of
from tests.stage.clicking import UNDO, after, offered, sent, setting


def typed(text):
    return after(board_of({"walk": "423", "compare": "522"}), {"do": "type", "text": text})


def said(board, line):
    return "".join(span["text"] for span in sent(board)["summary"][line])


def offers(board):
    return [action["text"] for action in offered(sent(board)["summary"]["details"])]


@pytest.mark.parametrize(
    ("text", "pair"),
    [
        ("441 vs 531", ("441", "531")),
        ("cascade vs shower", ("3", "51")),
        ("Box VS. (4,2x)(2x,4)", ("(4,2x)*", "(4,2x)(2x,4)")),
    ],
)
def test_vs_compares_in_the_field_and_in_a_link(text, pair):
    for board in (typed(text), board_of({"walk": text})):
        link = link_of(board)
        assert (link["walk"], link["compare"]) == pair
    assert after(typed(text), UNDO).document.compared == "522"
    with pytest.raises(JugglingError, match="2 patterns"):
        parse(text)


def test_patterns_with_other_balls_share_no_diagram():
    board = typed("3 vs 4")
    assert (board.document.text, board.document.compared) == ("3", "4")
    assert board.document.compared_path is None
    assert "share no diagram" in said(board, "details")


def test_a_side_that_fails_is_explained_and_mended_in_place():
    board = typed("531 vs 543")
    assert "In 543: The 5 on beat 1" in said(board, "verdict")
    assert (board.document.text, offers(board)) == ("531 vs 543", ["531 vs 534"])


@pytest.mark.parametrize("text", ["441, 531", "441, 534", "cascade, shower"])
def test_with_a_comma_the_offer_leads(text):
    assert said(typed(text), "verdict").startswith("Two patterns? Compare")
    for board in (typed(text), board_of({"walk": text})):
        assert (board.document.walk, board.document.rules.balls) == (None, 3)


def test_two_throws_with_a_comma_are_a_press_away():
    (offer,) = offers(typed("40, 22"))
    assert typed(offer).document.throws == ((40,), (22,))


def test_a_collision_to_come_gets_no_tick():
    board = typed("<1,1,1> 532")
    collision = "The 2 on beat 3 lands on beat 5"
    assert "✓" not in said(board, "verdict")
    assert said(board, "details").startswith(collision)
    assert offers(board)[0] == "531"
    assert parse("<1,1,1> 532").notes[0].startswith(collision)
    assert said(typed("<1,2> 2[31]"), "verdict").startswith("✓")


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("<1,2> 23[33]0", (2, 3)),
        ("<1,1,1> 3[21]7", (2, 7)),
        ("<1,1,1> -> <1,1> -> <2,0,0,0,1>", (2, 5)),
        ("<10|11> (4,0)(8x,2)", (1, 8)),
    ],
)
def test_the_diagram_holds_the_beats_after_a_mistake(text, sizes):
    rules = board_of({"walk": text}).document.rules
    assert (rules.capacity, rules.max_throw) == sizes


def test_a_wrong_list_of_states_is_drawn_with_no_throw_that_nobody_typed():
    scene = sent(typed("<1,1,1> -> <1,1,0,1> -> <1,1,0,2> -> <1,1,1>"))
    assert "no throw" in json.dumps(scene["views"]["diagram"])
    timeline = json.dumps(scene["timeline"])
    assert (timeline.count(">?<"), timeline.count(">0<")) == (2, 0)


@pytest.mark.parametrize(("text", "offer"), [("5c 744", "744"), ("4–4–1", "441"), ("4—4—1", "441")])
def test_another_reading_is_offered_first(text, offer):
    assert offers(typed(text))[0] == offer


def test_a_name_may_have_a_subscript():
    assert str(parse("T₁ = (5,3,1)")) == "531"


@pytest.mark.parametrize("text", ["<1|0><1p|0>", "<1|1><1|0>"])
def test_passing_is_named_though_it_begins_like_a_state(text):
    assert "Passing" in said(typed(text), "verdict")


@pytest.mark.parametrize(
    ("text", "new"),
    [
        ("<1,2> 23[33]0", "[1]"),
        ("<1,1,1> 43142", "4"),
        ("<1,1,1> 532", "1"),
        ("<1,1,1> 555[55]", "0"),
    ],
)
def test_a_mend_marks_only_what_it_changes(text, new):
    first = next(span for span in sent(typed(text))["summary"]["details"] if span.get("pieces"))
    assert "".join(piece for piece, is_new in first["pieces"] if is_new) == new


def test_the_jugglers_menu_offers_a_second_juggler_with_no_word_of_a_diagram():
    board = board_of({"walk": "3", "views": "juggler"})
    assert setting("compare", "5") in offered(sent(board))
    assert said(after(board, setting("compare", "5")), "details") == ""
