"""The Walks view, and the columns of states behind it."""

import pytest
from hypothesis import given

from juggling import draw, nth_walk
from juggling.counting.columns import state_columns
from juggling.figures.room import RoomToDraw
from juggling.figures.views.walks import CountedWalks, walks_picture
from juggling.figures.writers.svg import still
from juggling.stage.board.links import board_of
from juggling.stage.scenes.summary.tally import Tally
from tests import brute
from tests.stage.clicking import after, offered, sent
from tests.strategies import family_of, walks

EXAMPLE = {"walk": "2[31][33]0", "views": "walks"}


@pytest.mark.parametrize(
    ("state", "capacity", "highest", "length", "total", "sizes"),
    [
        ((2, 1), 2, None, 3, 22, [1, 8, 5, 1]),
        ((1, 2), 2, None, 4, 62, [1, 4, 13, 5, 1]),
        ((1, 2), 2, 3, 4, 20, [1, 2, 5, 5, 1]),
        ((1, 1, 1, 1), 1, None, 5, 120, [1, 5, 10, 10, 5, 1]),
        ((2, 1, 1, 1), 2, None, 3, 60, [1, 15, 10, 1]),
    ],
)
def test_the_sizes_of_the_columns(state, capacity, highest, length, total, sizes):
    columns = state_columns(family_of(state, state, capacity, highest), length, most_states=99)
    assert [len(column.numbers) for column in columns] == sizes
    assert columns[-1].numbers == {state: total}


@given(walks())
def test_each_number_is_the_brute_forces_even_in_a_column_that_is_cut_off(whole):
    walk = type(whole)(whole.start, whole.throws[:3])
    family = family_of(walk.start, walk.end, whole.capacity, whole.max_throw)
    for beat, column in enumerate(state_columns(family, len(walk.throws), 2, [walk])):
        assert walk.states[beat] in column.numbers
        for state, number in column.numbers.items():
            assert number == brute.count(walk.start, state, beat, whole.capacity, whole.max_throw)


@pytest.mark.parametrize("link", [{}, {"counted": "drawn"}, {"walk": "(4,2x)*"}])
def test_a_click_sends_the_walk_through_its_state_and_keeps_the_ends(link):
    board = board_of(EXAMPLE | link)
    before = board.document.walk
    clicks = [action for action in offered(sent(board)) if action["do"] == "through"]
    assert len(clicks) > 5
    for click in clicks:
        walk = after(board, click).document.walk
        assert ",".join(map(str, walk.states[click["beat"]])) == click["state"]
        assert (walk.start, walk.end, len(walk.throws)) == (before.start, before.end, 4)


def test_a_click_changes_as_little_as_it_can():
    board = board_of({"walk": "333333"})
    assert after(board, {"do": "through", "beat": 3, "state": "1,1,0,1"}).document.text == "334233"


def test_pointing_gives_the_sum_unless_counts_are_hidden():
    assert "= 62 walks reach ⟨1,2⟩" in str(sent(board_of(EXAMPLE))["views"])
    picture = sent(board_of(EXAMPLE | {"counts": "hidden"}))["views"]["walks"]["picture"]
    assert not any(told in str(picture) for told in (">62<", ">18<", "62 walks", "walks reach"))
    assert ">62<" in draw("2[31][33]0", "walks").svg


def test_it_says_what_it_folds_and_lights_any_set_of_walks():
    family = family_of((1, 2), (1, 2), 2)
    found = [nth_walk((1, 2), (1, 2), 4, index, capacity=2) for index in range(14)]
    roomy = still(walks_picture(CountedWalks(family, 4, found=found), None, None, clicks=False))
    assert "14 of 62 found" in roomy
    assert "folded" not in roomy
    low = still(
        walks_picture(CountedWalks(family, 4), found[0], RoomToDraw(900, 200), clicks=False)
    )
    assert "folded away" in low
    assert " more<" in low


def test_the_verdicts_second_count_opens_it():
    board = board_of({"walk": "2[31][33]0"})
    (second,) = (
        span
        for span in sent(board, tally=Tally(62, 20))["summary"]["verdict"]
        if span["text"] == "20"
    )
    assert "All 20 walks" in str(sent(after(board, second["action"]))["views"]["walks"])


@pytest.mark.parametrize("walk", ["45141", "531", "2[31][33]0", "97531"])
def test_its_names_shorten_before_a_column_is_cut_off(walk):
    board = board_of({"walk": walk})
    room = RoomToDraw(600, 500, text=12)
    counted = CountedWalks(board.family, len(board.document.beats))
    picture = walks_picture(counted, board.document.walk, room, clicks=False)
    assert room.holds(picture.size.real - 0.01, picture.text_room)
