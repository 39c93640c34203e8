import pytest

from juggling import parse
from juggling.model.rules import Rules
from juggling.patterns.parsing.fixes import fixes
from juggling.stage.actions import act
from juggling.stage.board import Board
from juggling.stage.links import board_of
from juggling.stage.protocol import answer
from juggling.stage.summary import details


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
    assert board.rules == Rules(*sizes)
    assert notice in board.notice
    assert bool(notice) == bool(board.notice)


def test_a_request_gives_the_same_walk_however_often_it_is_sent():
    actions = [{"do": "go", "to": "2,1", "id": 1}, {"do": "browse", "seed": 5, "id": 2}]
    request = {
        "board": {
            "link": {"walk": "2[31][33]0"},
            "past": [],
            "notice": "",
            "chosen": [1, 0],
            "seats": 0,
        },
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


def test_a_poll_keeps_the_notice_and_a_click_ends_it():
    board = {"link": {"walk": "531"}, "past": [], "notice": "Kept.", "chosen": [1, 0], "seats": 0}
    for verb, notice in (("refresh", "Kept."), ("undo", "")):
        request = {"board": board, "actions": [{"do": verb, "id": 1}], "graph": ""}
        assert answer(request, Board()).board.notice == notice


def test_a_typed_pattern_gets_the_smallest_diagram_unless_it_was_set_by_hand():
    def typed(board, *texts):
        for text in texts:
            board = act(board, {"do": "type", "text": text})
        return board.rules

    opening = board_of({"walk": "2[31][33]0"})
    assert typed(opening, "531") == typed(opening, "db97531", "[33]", "531") == Rules(3, 1, 5)
    raised = act(opening, {"do": "set", "name": "max_throw", "value": "7"})
    assert typed(raised, "db97531", "531") == Rules(3, 1, 7)
    assert typed(board_of({"walk": "441", "capacity": "2"}), "531") == Rules(3, 2, 5)


def test_clicks_respect_throws_left_out():
    board = board_of({"walk": "<1,1,1> 5", "without": "0,1"})
    assert act(board, {"do": "close"}).text == "522"
    assert "1 is left out" in act(board, {"do": "edge", "from": "1,0,1,1", "to": "1,1,1"}).notice
    assert "no walk leads" in act(board.ruled(without=frozenset({0, 1, 2})), {"do": "close"}).notice
    kept = board_of({"walk": "531", "without": "1"})
    assert "uses 1, which the diagram leaves out" in details(kept)[0]["text"]
    seen = {(kept := act(kept, {"do": "browse", "step": 1})).text for _ in range(9)}
    assert seen == {"333", "342", "423", "522"}


def test_a_reduced_edge_takes_all_its_throws():
    board = board_of({"walk": "<1,1,1> 4", "max_throw": "5", "reduced": "1"})
    assert (
        act(board, {"do": "edge", "from": "1,1,1", "to": "1,1,1", "throws": "55500"}).text
        == "4255500"
    )


@pytest.mark.parametrize(
    ("text", "bad", "mended"),
    [
        ("5 4 1", "4", "531"),
        ("pattern=541;bps=3", "4", "531"),
        ("<1,2> 2 3 [33]0", "3", "<1,2> 2[21][33]0"),
        ("<1,2> -> <2,1> -> <0,1,2> -> <1,2>", "<0,1,2>", "<1,2> 2[21]0"),
    ],
)
def test_a_click_mends_the_marked_beat_and_keeps_the_rest(text, bad, mended):
    board = board_of({"walk": text})
    assert board.text[slice(*board.mistake.span)] == bad
    clicked = act(board, {"do": "throw", "throws": "3"})
    assert (clicked.text, act(clicked, {"do": "undo"}).text) == (mended, board.text)


def test_a_wrong_open_walk_is_offered_fixes():
    board = board_of({"walk": "<1,2> 23[33]0"})
    offered = {how: text for text, how in fixes(board.text, board.error)}
    assert offered["cut short"] == "<1,2> 2"
    assert len(parse(offered["balls matched"]).walk.throws) == 4
