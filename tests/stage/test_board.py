import pytest

from juggling.model.rules import Rules
from juggling.stage.board.links import board_of
from juggling.stage.protocol import carried_out
from juggling.stage.scenes.summary.details import details
from tests.stage.clicking import after, received, request_from, through_the_browser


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
    assert board.document.rules == Rules(*sizes)
    assert notice in board.memory.notice
    assert bool(notice) == bool(board.memory.notice)


def test_a_request_gives_the_same_walk_however_often_it_is_sent():
    actions = [{"do": "go", "to": "2,1"}, {"do": "browse", "seed": 5}]
    request = request_from(board_of({"walk": "2[31][33]0"}), *actions)
    first = carried_out(received(request))
    assert first == carried_out(received(request))
    assert (first.board.document.walk.end, first.receipt.done) == ((2, 1), 2)


def test_a_state_from_the_browser_is_checked():
    board = board_of({"walk": "531"})
    for state in ("1,1", "3", "0,0,0,0,0,1,1,1", "x"):
        refused = after(board, {"do": "go", "to": state})
        assert (refused.document.text, bool(refused.memory.notice)) == ("531", True)


def test_undo_brings_back_a_cleared_walk():
    assert (
        after(after(board_of({"walk": "(4,4)"}), {"do": "clear"}), {"do": "undo"}).document.text
        == "(4,4)"
    )


def test_a_poll_keeps_the_notice_and_a_click_ends_it():
    board = board_of({"walk": "531"}).noting("Kept.")
    for verb, notice in (("refresh", "Kept."), ("undo", "")):
        assert through_the_browser(board, {"do": verb}).board.memory.notice == notice


def test_a_typed_pattern_gets_the_smallest_diagram_unless_it_was_set_by_hand():
    def typed(board, *texts):
        for text in texts:
            board = after(board, {"do": "type", "text": text})
        return board.document.rules

    opening = board_of({"walk": "2[31][33]0"})
    assert typed(opening, "531") == typed(opening, "db97531", "[33]", "531") == Rules(3, 1, 5)
    raised = after(opening, {"do": "set", "name": "max_throw", "value": "7"})
    assert typed(raised, "db97531", "531") == Rules(3, 1, 7)
    assert typed(board_of({"walk": "441", "capacity": "2"}), "531") == Rules(3, 2, 5)


def test_clicks_respect_throws_left_out():
    board = board_of({"walk": "<1,1,1> 5", "without": "0,1"})
    assert after(board, {"do": "close"}).document.text == "522"
    assert (
        "1 is left out"
        in after(board, {"do": "edge", "from": "1,0,1,1", "to": "1,1,1"}).memory.notice
    )
    assert (
        "no walk leads"
        in after(board, {"do": "leave out", "throw": 2}, {"do": "close"}).memory.notice
    )
    kept = board_of({"walk": "531", "without": "1"})
    assert "uses 1, which the diagram leaves out" in details(kept)[0].text
    seen = {(kept := after(kept, {"do": "browse", "step": 1})).document.text for _ in range(9)}
    assert seen == {"333", "342", "423", "522"}


def test_a_reduced_edge_takes_all_its_throws():
    board = board_of({"walk": "<1,1,1> 4", "max_throw": "5", "reduced": "1"})
    assert (
        after(
            board, {"do": "edge", "from": "1,1,1", "to": "1,1,1", "throws": "55500"}
        ).document.text
        == "4255500"
    )


@pytest.mark.parametrize(
    ("text", "bad", "mended"),
    [
        ("5 4 1", "4", "531"),
        ("pattern=541;bps=3", "4", "531"),
        ("<1,2> 2 3 [33]0", "3", "<1,2> 2[21][33]0"),
        ("<1,2> -> <2,1> -> <0,1,2> -> <1,2>", "<0,1,2>", "2[21][22]"),
    ],
)
def test_a_click_mends_the_marked_beat_and_keeps_the_rest(text, bad, mended):
    board = board_of({"walk": text})
    assert board.document.text[slice(*board.document.mistake.span)] == bad
    clicked = after(board, {"do": "throw", "throws": "3"})
    assert (clicked.document.text, after(clicked, {"do": "undo"}).document.text) == (
        mended,
        board.document.text,
    )
