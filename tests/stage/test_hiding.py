"""What a class is asked to predict stays hidden, and only for as long as it should."""

import re

import pytest

from juggling.stage.board.links import board_of, link_of
from juggling.stage.exports.files import export
from tests.stage.clicking import after, sent, setting

ONWARD = {"do": "reveal", "way": 1}


@pytest.mark.parametrize("form", ["labelled", "table"])
def test_no_throw_leads_from_the_state_whose_next_is_asked_for(form):
    def throws_written(**link):
        scene = sent(board_of({"max_throw": "5", "views": "diagram", "diagram": form} | link))
        return re.findall(r">(\d)</text>", str(scene["views"]["diagram"]["picture"]["parts"]))

    asked = throws_written(walk="531", reveal="0")
    shown = throws_written(walk="<1,1,1>")
    assert sorted([*asked, "3", "4", "5"]) == sorted(shown)


def test_hidden_counts_are_revealed_by_a_key_and_hidden_for_the_next_pattern():
    board = after(board_of({"walk": "531", "counts": "hidden"}), ONWARD)
    assert not board.display.counts_hidden
    assert after(board, ONWARD | {"way": -1}).display.counts_hidden
    assert after(board, {"do": "type", "text": "441"}).display.counts_hidden
    assert not after(board, setting("counts"), {"do": "type", "text": "441"}).display.counts_hidden


def test_hiding_reaches_neither_a_file_nor_the_link_after_exit():
    plain = {"walk": "531", "views": "recursion"}
    hiding = board_of(plain | {"counts": "hidden", "reveal": "1", "present": "1"})
    assert export(hiding, "walks.svg") == export(board_of(plain), "walks.svg")
    assert link_of(after(hiding, setting("present"))) == link_of(board_of({"walk": "531"}))
