"""Counts on the states, two walks, and the spelling of states, as a scene has them."""

import json
import re
from xml.etree import ElementTree

import pytest

from juggling.stage.board.display import Form, ViewName
from juggling.stage.board.links import board_of, link_of
from juggling.stage.exports.files import export
from juggling.stage.layout.window import Window
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.marks import marks_of
from tests.stage.clicking import UNDO, after, offered, sent, setting

COUNTED = {"walk": "2[31][33]0", "state_counts": "1"}
PAIR = {"walk": "531", "compare": "441"}


def printed(link):
    svg = export(board_of(link), "diagram.svg").content
    return list(ElementTree.fromstring(svg).itertext())


def network(board):
    return json.loads(sent(board)["views"]["diagram"]["whole"]["graph"])["network"]


def test_a_file_has_the_last_beats_counts_and_their_sentence():
    texts = printed(COUNTED)
    assert (texts.count("62"), texts.count("105"), texts.count("11")) == (6, 1, 0)
    assert "6 states have 62" in " ".join(texts)


def test_a_locked_inset_on_a_phone_has_the_counts_for_the_walks_end():
    frame = Frame(parts=(), views=(ViewName.DIAGRAM,), locked=True)
    phone = Window(width=366, height=320, timeline=250, narrow=True)
    scene = sent(board_of(COUNTED | {"reveal": "4"}), frame, window=phone)
    parts = "".join(scene["views"]["diagram"]["picture"]["parts"])
    assert scene["clock"]["atEnd"]
    assert len(re.findall(r'data-during="\[3,4\]"><rect[^>]*><text[^>]*>62<', parts)) == 6
    assert "have 62" in parts


def test_the_sentence_waits_until_it_is_true():
    assert "partition" not in " ".join(printed(COUNTED | {"walk": "<1,2> 2"}))


def test_equal_counts_fall_apart_inside_the_diagram():
    texts = printed(COUNTED | {"counted": "drawn"})
    assert {"26", "20", "15", "8", "6", "4", "17"} <= set(texts)
    assert "2+1 differ" in " ".join(texts)


def test_hidden_counts_are_not_sent():
    parts = sent(board_of(COUNTED | {"counts": "hidden"}))["views"]["diagram"]["picture"]["parts"]
    assert ">?<" in str(parts)
    assert ">62<" not in str(parts)
    assert "have 62" not in str(parts)


@pytest.mark.parametrize("form", ["whole", "labelled", "map", "walk", "table"])
@pytest.mark.parametrize(
    "link",
    [
        PAIR,
        PAIR | {"reduced": "1"},
        PAIR | {"without": "4"},
        PAIR | {"walk": "543"},
        {"walk": "", "compare": "3"},
        {"walk": "(4,4)", "compare": "(6x,2x)"},
        {"walk": "(4,4)", "compare": "53"},
        {"walk": "b97531", "compare": "6"},
    ],
    ids=str,
)
def test_every_form_bears_both_marks(link, form):
    board = board_of(link | {"diagram": form, "state_counts": "1", "views": "diagram"})
    assert "picture" in sent(board)["views"]["diagram"]


@pytest.mark.parametrize("text", ["441, 531", "441,531"])
def test_typing_two_patterns_offers_to_compare_them(text):
    board = board_of({"walk": text})
    (offer,) = offered(sent(board)["summary"]["verdict"])
    link = link_of(after(board, offer))
    assert (link["walk"], link["compare"], link["max_throw"]) == ("441", "531", "5")


@pytest.mark.parametrize("link", [PAIR, {"walk": "7531", "compare": "633"}], ids=str)
def test_the_legend_changes_which_walk_plays_and_moves_no_state(link):
    board = board_of(link)
    (swap,) = (each for each in offered(sent(board)["views"]) if each["do"] == "compare")
    swapped = after(board, swap)
    assert (swapped.document.text, swapped.document.compared) == (link["compare"], link["walk"])
    assert network(swapped)["nodes"] == network(board)["nodes"]
    assert after(swapped, UNDO).document == board.document


def test_shared_states_are_named():
    assert "They share ⟨1,1,1⟩ and ⟨1,0,1,1⟩," in " ".join(printed(PAIR))
    assert "They share no state" in " ".join(printed({"walk": "3", "compare": "51"}))


def test_a_comparison_on_the_diagram_needs_the_same_balls():
    assert board_of(PAIR | {"compare": "4"}).document.compared_path is None
    assert after(board_of(PAIR), {"do": "type", "text": "3"}).document.compared == "441"
    assert after(board_of(PAIR), {"do": "type", "text": "4"}).document.compared == ""


def test_the_user_chooses_labelled_or_map():
    assert network(after(board_of({"walk": "531"}), setting("diagram", "map")))["isMap"]
    assert not network(board_of({"walk": "60", "diagram": "labelled"}))["isMap"]


@pytest.mark.parametrize(("form", "absent"), [("map", "⟨1,"), ("labelled", ">111<")])
def test_one_screen_spells_a_state_one_way(form, absent):
    scene = sent(board_of({"walk": "531", "diagram": form, "views": "diagram,buckets,arcs"}))
    assert absent not in json.dumps(scene, ensure_ascii=False)


def test_a_large_map_has_the_counts_of_the_whole_walk():
    board = board_of({"walk": "db97531", "diagram": "whole", "state_counts": "1"})
    counts = marks_of(board, Form.WHOLE, plays=True).counts
    ground = (1,) * 7
    assert (counts.problem, list(counts.by_length), len(counts.by_length[7])) == ("", [7], 1716)
    assert counts.by_length[7][ground] == 5040  # n!, for a period of at most the number of balls
