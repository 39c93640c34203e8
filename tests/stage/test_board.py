import pytest

from juggling.stage import sharing
from juggling.stage.actions import act
from juggling.stage.board import Board
from juggling.stage.links import board_of
from juggling.stage.protocol import answer


@pytest.mark.parametrize(
    ("link", "sizes", "notice"),
    [
        ({"walk": "531"}, (3, 1, 5), ""),
        ({"walk": "531", "capacity": "2", "max_throw": "7"}, (3, 2, 7), ""),
        ({"walk": "531", "max_throw": "3"}, (3, 1, 5), "highest throw of this walk is 5"),
        ({"walk": "531", "balls": "4"}, (3, 1, 5), "balls of this walk is 3"),
        ({"walk": "531", "capacity": "two"}, (3, 1, 5), "not “two”"),
        ({"balls": "5", "capacity": "1", "max_throw": "9"}, (5, 1, 9), ""),
        ({"balls": "5", "capacity": "1"}, (5, 1, 6), ""),
        ({"balls": "9" * 5000}, (3, 2, 3), "limit of 1,000"),
    ],
)
def test_links(link, sizes, notice):
    board = board_of(link)
    assert board.sizes == sizes
    assert notice in board.notice
    assert bool(notice) == bool(board.notice)


def test_a_request_gives_the_same_walk_however_often_it_is_sent():
    actions = [{"do": "go", "to": "2,1", "id": 1}, {"do": "browse", "seed": 5, "id": 2}]
    request = {
        "board": {"link": {"walk": "2[31][33]0"}, "past": [], "notice": ""},
        "actions": actions,
        "graph": "",
    }
    first, again = answer(request, Board()), answer(request, Board())
    assert first == again
    assert (first.board.walk.end, dict(first.extras)) == ((2, 1), {"done": 2})


def test_a_state_from_the_browser_is_checked():
    board = board_of({"walk": "531"})
    for state in ("1,1", "3", "0,0,0,0,0,1,1,1", "x"):
        refused = act(board, {"do": "go", "to": state})
        assert (refused.text, bool(refused.notice)) == ("531", True)


def test_undo_brings_back_a_cleared_walk():
    assert act(act(board_of({"walk": "(4,4)"}), {"do": "clear"}), {"do": "undo"}).text == "(4,4)"


def test_a_shared_link_names_an_address_that_the_class_can_reach(monkeypatch):
    monkeypatch.setattr(sharing, "_network_address", lambda: "teacher.example")
    shared = sharing.share(board_of({"walk": "3"}), "http://localhost:8501/", listening=None)
    assert shared["link"].startswith("http://teacher.example:8501/?walk=3")
    assert not shared["advice"]


def test_a_poll_keeps_the_notice_and_a_click_ends_it():
    board = {"link": {"walk": "531"}, "past": [], "notice": "Kept."}
    for verb, notice in (("refresh", "Kept."), ("undo", "")):
        request = {"board": board, "actions": [{"do": verb, "id": 1}], "graph": ""}
        assert answer(request, Board()).board.notice == notice
