"""Styles, names and orbits on the stage."""

import io

import pytest
from PIL import Image

from juggling.figures.shapes import Text, frozen
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.links import board_of, link_of
from juggling.stage.exports.files import export
from juggling.stage.scenes.views import VIEWS
from tests.stage.clicking import UNDO, after, sent, setting

MILLS = "(-25)(2.5).(25)(-2.5).(-25)(0)."


def typing(text):
    return {"do": "type", "text": text}


def trick(board):
    link = link_of(board)
    return link["walk"], link.get("style")


@pytest.mark.parametrize(
    "text",
    [
        "mills mess",
        "3 Mills Mess",
        f"pattern=3;hands={MILLS}",
        f"https://example.org/anim?pattern=3;hands={MILLS}",
    ],
)
def test_the_field_keeps_the_pattern_and_the_link_the_style(text):
    assert trick(after(Board(), typing(text))) == trick(board_of({"walk": text})) == ("3", "mills")


def test_other_settings_are_noted_and_a_wrong_pattern_stays_as_it_was_pasted():
    assert "body setting is not used" in after(Board(), typing("pattern=3;body=(9).")).memory.notice
    assert trick(after(Board(), typing("pattern=43;hands=half"))) == ("pattern=43;hands=half", None)


def test_a_style_changes_the_juggler_alone():
    usual = sent(board_of({"walk": "441"}))
    styled = sent(board_of({"walk": "441", "style": "(32.5)(10)."}))
    changed = [name for name, view in usual["views"].items() if view != styled["views"][name]]
    assert (changed, usual["summary"]) == (["juggler"], styled["summary"])


def test_a_style_from_the_menu_lasts_and_one_that_a_trick_brought_does_not():
    assert trick(after(Board(), typing("mills mess"), typing("441"))) == ("441", None)
    chosen = after(Board(), setting("style", "reverse"), typing("441"))
    assert trick(chosen) == ("441", "reverse")
    assert trick(after(chosen, typing("cascade"))) == ("3", None)
    assert trick(after(chosen, typing("mills mess"), typing("531"))) == ("531", None)
    pasted = typing("pattern=3;hands=half")
    assert trick(after(chosen, pasted, typing("531"))) == ("531", "reverse")
    assert trick(after(chosen, typing("mills mess"), UNDO)) == ("441", "reverse")


def test_a_second_enter_keeps_the_trick():
    mess = after(Board(), typing("mills mess"))
    assert trick(after(mess, typing("3") | {"again": True})) == ("3", "mills")
    assert trick(after(mess, typing("3"))) == ("3", None)


def test_a_bad_style_in_a_link_is_named():
    board = board_of({"walk": "3", "style": "upside down"})
    assert trick(board) == ("3", None)
    assert "style was not used" in board.memory.notice


def test_a_gif_keeps_the_style_and_is_named_for_the_trick():
    usual, mills = (export(board_of({"walk": text}), "juggler.gif") for text in ("3", "mills mess"))
    assert mills.name == "3-Mills-Mess-juggler.gif"
    assert Image.open(io.BytesIO(mills.content)).n_frames > 1
    assert mills.content != usual.content


@pytest.mark.parametrize("view", [ViewName.JUGGLER, ViewName.BUCKETS, ViewName.LADDER])
@pytest.mark.parametrize(("text", "orbits"), [("531", 2), ("441", 1), ("(4,2x)*", 3), ("(4,4)", 2)])
def test_each_orbit_has_one_colour_and_one_letter(view, text, orbits):
    board = board_of({"walk": text, "style": "mills", "ball_colours": "orbits"})
    picture = VIEWS[view].picture(board, None, clicks=False)
    drawn = [each for each in frozen(picture.shapes, 0.01) if each.ball is not None]
    letters = {(ball, shape.text) for shape, _, ball in drawn if isinstance(shape, Text)}
    assert {ball for _, _, ball in drawn} == set(range(orbits))
    assert {pair for pair in letters if pair[1].isupper()} == set(enumerate("ABC"[:orbits]))
    assert not picture.recolour
