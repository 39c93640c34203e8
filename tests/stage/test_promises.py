"""A button does what its label says, above all on a walk that is wrong."""

import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from juggling.model.rules import Rules
from juggling.stage.actions import act
from juggling.stage.board.links import board_of, link_of
from juggling.stage.board.modes import Inserting
from juggling.stage.exports.files import export
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.moves import moves
from juggling.stage.scenes.summary.details import details
from tests.stage.clicking import after, sent, setting

MISCOPIED = "<1,1,1> -> <1,1,0,0,1> -> <1,1,1> -> <1,1,1> -> <1,1,0,1> -> <1,1,1>"
TEXTS = st.one_of(
    st.from_regex(r"(<1,1,1> |<1,2> |<1,0,1> )?([0-6]|\[[1-4][1-4]\]){1,4}", fullmatch=True),
    st.from_regex(r"(<10\|11> )?(\([246]x?,[24]x?\)){1,2}", fullmatch=True),
    st.lists(
        st.sampled_from(["<1,1,1>", "<1,1,0,1>", "<1,0,1,1>", "<2,1>", "<0,1,2>", "<1,1>"]),
        min_size=2,
        max_size=5,
    ).map(" -> ".join),
)


def bar(board):
    return moves(board, Frame(), None)


def press(board, label):
    (button,) = (move for move in bar(board).buttons if move.throws + move.label == label)
    return act(board, button.action)


def said(board):
    return "".join(span.text for span in details(board))


def check_balls(label, before, after):
    """A walk keeps its balls unless the label gives their new number."""
    named = re.search(r"\((\d+) balls?\)", label)
    if not after.document.error:
        assert after.document.rules.balls == int(named[1] if named else before.document.rules.balls)


@given(TEXTS, st.sampled_from(["", "edit", "insert"]), st.integers(0, 3), st.sampled_from("12"))
@example("532", "", 0, "1")
@example(MISCOPIED, "", 0, "1")
@example("333", "edit", 0, "2")
def test_after_any_offered_action_the_board_is_what_its_label_promised(text, mode, beat, capacity):
    board = after(board_of({"walk": text}), setting("capacity", capacity))
    if mode:
        board = after(board, {"do": mode, "beat": beat})
    board = board.noting("")
    document = board.document
    cursor = board.cursor
    first = cursor.beat if cursor else len(document.beats)
    stop = first + document.rules.stride

    for move in bar(board).buttons[:12] if document.beats else ():
        pressed = act(board, move.action)
        result = pressed.document
        assert board_of(link_of(pressed)).document == result
        check_balls(move.label, board, pressed)
        grows = cursor is None or isinstance(cursor, Inserting)
        assert len(result.beats) == len(document.beats) + (stop - first if grows else 0)
        assert document.diagram.throws_text(result.throws[first:stop]) == move.throws
        if "⟨" in move.label:
            assert result.path.start == document.path.start
            assert move.label == f" → {result.diagram.label(result.path.states[stop])}"
        elif move.label:
            assert (result.error, result.text) == (None, move.label.split()[1])

    for tool in bar(board).tools:
        if tool.text.startswith("Delete"):
            pressed = act(board, tool.action)
            check_balls(tool.text, board, pressed)
            assert len(pressed.document.beats) == len(document.beats) - (stop - first)

    spans = details(board)
    for at, span in enumerate(spans):
        if span.action:
            pressed = act(board, span.action)
            assert (pressed.document.error, pressed.document.text) == (None, span.text)
            check_balls(next(kind.text for kind in spans[at:] if not kind.action), board, pressed)


def test_a_mend_with_other_balls_says_so_and_a_click_on_a_state_goes_there():
    board = board_of({"walk": "532"})
    assert press(board, "4 → 534 (4 balls)").document.text == "534"
    assert press(board, "1 → ⟨1,1,1⟩").document.text == "531"
    assert after(board, {"do": "go", "to": "0,1,1,1"}).document.text == "<1,1,1> 534"


def test_mending_a_miscopied_state_keeps_the_others():
    board = board_of({"walk": MISCOPIED})
    assert said(board).startswith("Try 53142")
    assert press(board, "3 → ⟨1,0,1,1⟩").document.text == "53142"
    still_wrong = press(board, "5 → ⟨1,0,0,1,1⟩").document.text
    assert still_wrong == MISCOPIED.replace("0,1> -> <1,1,1> ->", "0,1> -> <1,0,0,1,1> ->")


def test_a_collision_is_blamed_on_the_throw_that_overfills_a_bucket():
    board = board_of({"walk": "<1,1,1> 43142"})
    document = board.document
    assert (document.rules.capacity, document.text[slice(*document.mistake.span)]) == (1, "3")
    assert str(document.error).startswith("The 3 on beat 2 lands on beat 5")
    assert bar(board).title == "Replace beat 2 with"
    assert bar(after(board, setting("capacity", "2"))).title == "Replace beat 5 with"


def test_no_file_passes_off_the_first_beats_as_the_whole():
    board = board_of({"walk": "64524"})
    for name in ("walk.tex", "matrix.svg", "diagram.tex", "strip.svg", "juggler.svg"):
        assert re.search(
            rb"Not valid, so this stops after . of 5 beats", export(board, name).content
        )
    assert export(board, "arcs.svg").name == "64524-arcs.svg"
    assert b"Not valid" in export(board, "walk.html").content


@pytest.mark.parametrize(
    ("form", "choosing", "heading"),
    [
        ("", False, "row sum"),
        ("", True, "room left"),
        ("bare", False, "sum"),
        ("bare", True, "left"),
    ],
)
def test_the_matrix_names_what_its_margin_shows(form, choosing, heading):
    board = board_of({"walk": "531", "matrix": form})
    matrix = str(sent(after(board, "choose ones") if choosing else board)["views"]["matrix"])
    assert re.findall(">(row sum|room left|sum|left)<", matrix) == [heading]


def test_an_example_opens_in_its_own_diagram():
    changes = {"do": "leave out", "throw": 1}, setting("reduced", "1"), setting("capacity", "3")
    board = after(board_of({"walk": "441"}), *changes)
    opened = after(board, {"do": "type", "text": "531", "example": True})
    assert opened.document == board_of({"walk": "531"}).document
    assert after(opened, "undo").document == board.document


def test_a_capacity_that_was_raised_and_lowered_again_is_forgotten():
    board = after(board_of({"walk": "[33]"}), setting("capacity", "3"), setting("capacity", "2"))
    assert after(board, {"do": "type", "text": "531"}).document.rules == Rules(3, 1, 5)
