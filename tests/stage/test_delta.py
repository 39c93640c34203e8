"""What a scene leaves out for a browser that holds the one before."""

import json

from msgspec.structs import replace

from juggling.model.caches import forget_everything
from juggling.stage.board.links import board_of
from juggling.stage.scenes.delta import since
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import encoded, scene
from juggling.stage.scenes.tally import Tally
from tests.stage.clicking import after, setting

OPENED = board_of({"walk": "85241"}).remembering(favoured="85241")


def drawn(board):
    return replace(scene(board, Frame(), Tally()), sent=1)


def flat(picture):
    return [m for part in picture["parts"] for m in (part if isinstance(part, list) else [part])]


def test_the_numbers_lead_back_to_the_whole_scene():
    before = drawn(OPENED)
    full = drawn(after(OPENED, {"do": "throw", "throws": "6"}))
    short = json.loads(encoded(since(before, full)))
    assert short["since"] == 1
    for name, view in short["views"].items():
        held = flat(before.views[name].picture)
        restored = [held[m] if isinstance(m, int) else m for m in flat(view["picture"])]
        assert restored == flat(full.views[name].picture)
    assert short["views"]["diagram"]["whole"]["graph"] == ""
    assert len(encoded(since(before, full))) < len(encoded(full)) / 2


def test_a_change_of_speed_draws_and_sends_no_picture_again():
    before = drawn(OPENED)
    full = drawn(after(OPENED, setting("speed", "real")))
    assert full.views["matrix"] is before.views["matrix"]
    for view in since(before, full).views.values():
        assert all(isinstance(markup, int) for markup in flat(view.picture))


def test_a_map_is_the_same_whether_or_not_its_routes_were_remembered():
    board = OPENED
    for throws in "8633744":
        drawn(board)
        board = after(board, {"do": "throw", "throws": throws})
    assert len(board.document.beats) == 12
    remembered = drawn(board).views["diagram"]
    forget_everything()
    assert drawn(board).views["diagram"] == remembered
