from juggling.stage.board.links import board_of, link_of
from juggling.stage.board.modes import ChoosingOnes, ThrowingByHand
from tests.stage.clicking import after, setting

TOWER = board_of({"walk": "531"})


def test_undo_after_next_and_after_leaving_out_a_throw():
    for action in ({"do": "browse", "step": 1}, {"do": "leave out", "throw": 4}):
        assert after(TOWER, action).document != TOWER.document
        assert after(TOWER, action, "undo").document == TOWER.document


def test_undo_puts_a_one_back_and_keeps_choosing():
    moved = after(TOWER, "choose ones", {"do": "choose", "column": 0, "row": 4})
    assert moved.mode == ChoosingOnes((4, 5, 4))
    undone = after(moved, "undo")
    assert (undone.document.text, undone.mode) == ("531", ChoosingOnes((6, 5, 4)))


def test_an_edit_keeps_the_start_state_and_the_balls():
    edited = after(TOWER, {"do": "edit", "beat": 1}, {"do": "throw", "throws": "5"}).document
    assert (edited.text, edited.rules, edited.error) == ("<1,1,1> 551", TOWER.document.rules, None)


def test_throwing_by_hand_stays_on():
    placed = after(TOWER, "by hand", {"do": "place", "bucket": 4}, {"do": "place", "bucket": 2})
    assert (placed.document.text, placed.mode) == ("53142", ThrowingByHand())
    assert after(placed, "leave").mode is None


def test_two_hands_show_the_same_diagram_after_a_reload():
    board = after(TOWER, setting("hands", "two"))
    assert board.document.diagram.size() == board_of(link_of(board)).document.diagram.size()
