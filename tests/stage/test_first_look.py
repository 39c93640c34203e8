"""What a newcomer is told, and the name of the browser's tab."""

import json

from juggling.stage.board.links import board_of
from juggling.stage.protocol import reply_to
from juggling.stage.scenes.frame import Frame, Part
from tests.stage.clicking import received, sent


def answer(board, action):
    request = {"board": board | {"opening": {"walk": "531"}}, "actions": [{"id": 1, "do": action}]}
    return json.loads(reply_to(received(request)).json)


def test_an_address_that_names_nothing_is_welcomed_until_something_is_done():
    first = answer({"link": {}}, "refresh")
    assert first["welcome"][-1] == {"text": "Take the tour", "href": "./learn"}
    assert "welcome" in answer(first["board"], "refresh")
    assert "welcome" not in answer(first["board"], "clear")
    assert "welcome" not in answer({"link": {"walk": "531"}}, "refresh")


def test_only_explore_names_the_tab_or_welcomes():
    board = board_of({"walk": "441"}).remembering(is_first_look=True)
    assert sent(board)["title"] == "441 · Juggling"
    assert sent(board_of({"walk": ""}))["title"] == "Explore · Juggling"
    for parts in [(Part.SUMMARY,), (Part.WATCH, Part.PLAYLIST)]:
        assert not {"title", "welcome"} & sent(board, Frame(parts)).keys()
