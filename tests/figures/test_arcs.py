"""The arcs and the cards, read back from their shapes."""

import pytest

from juggling import JugglingError, draw, parse
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Box, Line, frozen
from juggling.figures.views.arcs.picture import arcs_picture
from juggling.figures.views.buckets.picture import buckets_picture
from juggling.figures.views.cards import cards_picture
from juggling.model.rules import Rules
from juggling.stage.board.links import board_of
from tests.stage.clicking import after, sent


def having(picture, time, kind, style):
    placed = frozen(picture.shapes, time)
    return [each for each in placed if isinstance(each.shape, kind) and each.shape.style == style]


@pytest.mark.parametrize("text", ["531", "2[31][33]0", "55500", "(6x,4)*", "<1,1,1> 551"])
def test_the_balls_ride_the_line_and_their_landings_are_the_state(text):
    siteswap = parse(text)
    picture = arcs_picture(siteswap, room=RoomToDraw(1200, 400))
    (start,) = having(picture, 0, Line, "frame")
    (end,) = having(picture, 1, Line, "frame")
    pitch = (end.offset - start.offset).real
    for time, state in enumerate(siteswap.walk.states):
        (line,) = having(picture, time, Line, "frame")
        balls = having(picture, time, Box, "ball")
        assert [ball.offset.real for ball in balls] == pytest.approx(
            [line.offset.real] * sum(state)
        )
        rings = having(picture, time, Box, "flight")
        buckets = [round((ring.shape.centre - line.offset).real / pitch - 0.5) for ring in rings]
        assert [buckets.count(bucket) for bucket in range(len(state))] == list(state)


@pytest.mark.parametrize("text", ["531", "504", "7531", "55500"])
def test_the_cards_colour_the_balls_as_the_buckets_do(text):
    siteswap = parse(text)
    cards = cards_picture(siteswap, room=RoomToDraw(200, 400))
    assert cards.period == len(siteswap.beats)
    assert cards.recolour == buckets_picture(siteswap, Rules.around(siteswap.walk)).recolour


def test_changing_a_card_gives_another_pattern():
    board = board_of({"walk": "531", "views": "cards"})
    board = after(board, {"do": "pick card", "beat": 1}, {"do": "change card", "card": 3})
    assert board.document.text == "441"
    assert after(board, "undo").document.text == "531"


def test_other_patterns_are_told_why_they_have_no_cards():
    with pytest.raises(JugglingError, match="one throw a beat"):
        draw("[43]23", "cards")
    board = board_of({"walk": "<1,1,1> 5", "views": "cards"})
    assert "close the loop" in sent(board)["views"]["cards"]["problem"]


@pytest.mark.parametrize(("text", "view"), [("543", "arcs"), ("(4x,4)", "ladder")])
def test_a_wrong_pattern_opens_with_the_view_that_shows_why(text, view):
    assert view in sent(board_of({"walk": text}))["views"]
