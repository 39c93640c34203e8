"""What a scene leaves out for a browser that holds the one before."""

import json

import pytest
from msgspec.structs import replace

from juggling.stage.board.links import board_of
from juggling.stage.layout.window import LAPTOP
from juggling.stage.scenes.delta import shortened
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import encoded, scene
from juggling.stage.scenes.summary.tally import Tally
from juggling.support.caches import forget_everything
from tests.stage.clicking import after, sent, setting

OPENED = board_of({"walk": "85241"}).remembering(favoured="85241")


def drawn(board):
    return scene(board, Frame(), Tally())


def since(before, after):
    return shortened(after, "a stage", holds=shortened(before, "a stage", holds=0).sent)


def flat(picture):
    return [m for part in picture["parts"] for m in (part if isinstance(part, list) else [part])]


def test_the_numbers_lead_back_to_the_whole_scene():
    before = drawn(OPENED)
    full = drawn(after(OPENED, {"do": "throw", "throws": "6"}))
    short = json.loads(encoded(since(before, full)))
    assert short["isShortened"]
    for name, view in short["views"].items():
        held = flat(before.views[name].picture)
        restored = [held[m] if isinstance(m, int) else m for m in flat(view["picture"])]
        assert restored == flat(full.views[name].picture)
    assert short["views"]["diagram"]["whole"]["graph"] == ""
    assert len(encoded(since(before, full))) < len(encoded(full)) / 2


def test_a_change_of_speed_sends_no_picture_again():
    before = drawn(OPENED)
    full = drawn(after(OPENED, setting("speed", "real")))
    for view in since(before, full).views.values():
        assert all(isinstance(markup, int) for markup in flat(view.picture))


@pytest.mark.parametrize("view", ["diagram", "buckets", "matrix", "juggler", "timeline"])
def test_a_click_on_a_long_walk_sends_little_of_any_picture(view):
    text = "<1,1,1> " + "531441" * 4 + "4"
    board = board_of({"walk": text}).remembering(favoured=text)
    short = since(drawn(board), drawn(after(board, {"do": "throw", "throws": "4"})))
    parts = flat(short.timeline if view == "timeline" else short.views[view].picture)
    new = [part for part in parts if isinstance(part, str)]
    assert 0 < len(new) < len(parts) / 3


def test_drawing_longer_walks_changes_no_earlier_picture():
    first = drawn(OPENED).views
    board = OPENED
    for throws in "8633744":
        board = after(board, {"do": "throw", "throws": throws})
        drawn(board)
    assert drawn(OPENED).views == first


def test_the_facts_are_sent_only_while_their_menu_is_open():
    closed = replace(LAPTOP, about=False)
    assert sent(OPENED, window=closed)["summary"]["facts"] == []
    assert "Orbits" in [fact["word"] for fact in sent(OPENED)["summary"]["facts"]]
    assert sent(board_of({"walk": "543"}), window=closed)["summary"]["facts"] is None


def test_a_map_is_the_same_whether_or_not_its_routes_were_remembered():
    board = OPENED
    for throws in "8633744":
        drawn(board)
        board = after(board, {"do": "throw", "throws": throws})
    assert len(board.document.beats) == 12
    remembered = drawn(board).views["diagram"]
    forget_everything()
    assert drawn(board).views["diagram"] == remembered
