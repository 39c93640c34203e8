"""True gravity, the metre rule, two jugglers, and Shannon's theorem."""

import gzip
import re
from base64 import b64encode
from dataclasses import replace
from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, LimitError, draw, parse
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Box, Text, frozen
from juggling.figures.views.juggler.picture import Act, juggler_picture
from juggling.figures.views.ladder import ladder_picture
from juggling.patterns.pace import Pace
from juggling.stage.board.links import board_of, link_of
from juggling.stage.exports.files import export
from tests import strategies
from tests.figures.flying import check_physics
from tests.stage.clicking import UNDO, after, sent

ENLARGED = RoomToDraw(1300, 600)
STRIP = RoomToDraw(180, 520)


def paced(text, tempo=None, dwell=None):
    return replace(parse(text), pace=Pace(tempo, dwell))


def words(picture):
    return [shape.text for shape, _, _ in frozen(picture.shapes, 0) if isinstance(shape, Text)]


def rises(picture):
    """How far each ball goes above a resting hand, in metres, from its frames."""
    tops = {}
    for step in range(picture.period * 100):
        for shape, offset, ball in frozen(picture.shapes, step / 100):
            if ball is not None and isinstance(shape, Box):
                tops[ball] = max(tops.get(ball, 0), -offset.imag - 1.1 * shape.width / 2)
    return {ball: round(top / 100, 2) for ball, top in tops.items()}


@pytest.mark.parametrize("room", [ENLARGED, STRIP, None])
@pytest.mark.parametrize(("text", "tempo", "dwell"), [("3", 4, 1.3), ("5", 4, 1.3), ("7", 5, 0.6)])
def test_a_throw_rises_as_it_does_on_earth_in_any_panel(room, text, tempo, dwell):
    seconds = (int(text) - dwell) / tempo
    picture = juggler_picture([Act(paced(text, tempo, dwell))], room)
    assert max(rises(picture).values()) == pytest.approx(9.8 * seconds**2 / 8, abs=0.011)


def test_two_jugglers_share_a_scale_a_tempo_and_a_rule():
    picture = juggler_picture([Act(paced("3", 4)), Act(parse("5"))], ENLARGED, ruled=True)
    tops = rises(picture)
    assert (max(tops[ball] for ball in range(3)), max(tops.values())) == (0.22, 1.05)
    assert sorted(picture.recolour) == list(range(8))
    assert {"3: 0.22 m", "5: 1.05 m", "1 m"} <= set(words(picture))


@pytest.mark.parametrize(
    ("text", "room", "is_lowered"),
    [("97531", STRIP, False), ("{49}1", ENLARGED, True), ("97531", RoomToDraw(360, 200), True)],
)
def test_the_picture_says_when_it_lowers_the_heights(text, room, is_lowered):
    said = words(juggler_picture([Act(parse(text))], room))
    assert any(word.startswith("Heights at 1/") for word in said) == is_lowered


@given(strategies.patterns, st.sampled_from([1, 3.3, 12]), st.sampled_from([0.1, 0.6, 1, 1.9]))
def test_any_pattern_can_be_juggled_at_any_pace(text, tempo, dwell):
    check_physics(paced(text, tempo, dwell))


@pytest.mark.parametrize("dwell", [0.4, 1.3, 1.9])
@pytest.mark.parametrize("text", ["1", "3", "4", "7", "40", "(4x,4x)"])
def test_shannons_equation_holds_with_the_numbers_that_are_written(text, dwell):
    said = words(ladder_picture(paced(text, dwell=dwell)))
    (equation,) = (word for word in said if re.fullmatch(r"[\d.()+×= ]+", word) and "=" in word)
    flight, held, hands, vacant, same, balls = map(float, re.findall(r"[\d.]+", equation))
    assert (flight + held) * hands == pytest.approx((vacant + same) * balls)
    assert (held, balls) == (0.5 if text == "1" and dwell > 0.5 else dwell, parse(text).walk.balls)
    assert {"F", "D", "V"} <= set(said)


@pytest.mark.parametrize("text", ["531", "2", "330", "[33]", "<1,1,1> 44"])
def test_other_patterns_get_no_equation(text):
    assert not any("=" in word for word in words(ladder_picture(parse(text))))


def test_links_gifs_and_draw_keep_the_pace():
    board = board_of({"walk": "pattern=5;bps=4.5;dwell=1"})
    assert {"walk": "5", "tempo": "4.5", "dwell": "1"}.items() <= link_of(board).items()
    assert sent(board)["clock"]["realTempo"] == 4.5
    assert export(board, "juggler.gif") != export(board_of({"walk": "5"}), "juggler.gif")
    assert (
        draw("5", "ladder", tempo=4.5, dwell=1).svg == draw(board.document.juggled[0], "ladder").svg
    )
    assert "(4 + 1) × 2" in draw("pattern=5;dwell=1", "ladder").svg


@pytest.mark.parametrize("value", ["0", "2", "nan", "-1", "slow"])
def test_a_dwell_that_cannot_be_juggled_is_refused_with_the_range(value):
    assert "from 0.1 to 1.9 beats" in board_of({"walk": "3", "dwell": value}).memory.notice
    assert "from 0.1 to 1.9 beats" in parse(f"pattern=3;dwell={value}").notes[0]
    with pytest.raises(JugglingError, match="from 1 to 12 beats a second"):
        draw("3", "juggler", tempo=0)


def test_a_chosen_pace_lasts_and_a_tricks_hands_and_pace_do_not():
    faster = {"do": "change pace", "name": "tempo", "way": 1}
    chosen = after(board_of({"walk": "3"}), faster, faster, "clear", {"do": "type", "text": "5"})
    assert chosen.document.pace == Pace(tempo=3.5)
    trick = board_of({"walk": "pattern=3;hands=mills;bps=5"})
    cleared = after(trick, "clear")
    assert (cleared.document.style, cleared.document.pace) == (None, Pace())
    assert after(cleared, UNDO).document == trick.document


def test_patterns_with_other_balls_are_compared_by_the_jugglers_alone():
    board = board_of({"walk": "3 vs 4"})
    assert board_of(link_of(board)).document == board.document
    scene = sent(board)
    assert "share no diagram" in str(scene["summary"]["details"])
    assert len(scene["views"]["juggler"]["picture"]["recolour"]) == 7
    assert not after(board, {"do": "type", "text": "5"}).document.compared
    assert board_of({"walk": "cascade vs mills mess"}).document.juggled[1].style.title


def jml_link(jml):
    return "https://jugglinglab.org/anim?jml=" + quote(b64encode(gzip.compress(jml.encode())))


def test_a_link_to_an_edited_pattern_gives_its_siteswap_hands_and_pace():
    base = "pattern=441;hands=((10)(32.5).)^2(-20)(5).;\n bps=4"
    link = jml_link(f'<jml><basepattern notation="siteswap">{base}</basepattern></jml>')
    siteswap = parse(link)
    assert (str(siteswap), len(siteswap.style.strokes), siteswap.pace.tempo) == ("441", 3, 4)
    with pytest.raises(JugglingError, match="cut short"):
        parse(link[:-20])
    with pytest.raises(JugglingError, match="no siteswap"):
        parse(jml_link("<jml><pattern/></jml>"))
    with pytest.raises(LimitError, match="unpacks"):
        parse(jml_link(" " * 2_000_000))


def test_repeats_in_hands_nest_and_have_a_limit():
    assert len(parse("pattern=3;hands=(((1)(2).)^2(3)(4).)^3").style.strokes) == 9
    assert "limited" in parse("pattern=3;hands=(((1)(2).)^99)^99").notes[0]
