"""Where a style puts the hands. The juggler faces us, so its right hand is on our left."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, LimitError, draw, parse
from juggling.figures.shapes import Line, frozen
from juggling.figures.views.juggler.physics import Performance
from juggling.figures.views.juggler.picture import Act, juggler_picture
from juggling.model.hands import LEFT, RIGHT
from juggling.patterns.hand_styles import HandPlace, Stroke, read_style
from juggling.patterns.library import TRICKS
from juggling.patterns.parsing.names import Named
from tests import strategies
from tests.figures.flying import check_physics, closest_approach

places = st.tuples(st.integers(-50, 50), st.integers(-25, 100)).map("({0[0]},{0[1]})".format)
beats = st.lists(places, min_size=2, max_size=4).map("".join)
styles = st.lists(beats, min_size=1, max_size=3).map(".".join)


def flights(text):
    """Where each throw of the first lap starts and ends, from left to right as we see it."""
    show = Performance(parse(text))
    arcs = sorted((arc for arc in show.arcs if arc.beat >= 0), key=lambda arc: arc.thrown)
    return [(arc.points[0].real, arc.points[2].real) for arc in arcs]


def test_the_reverse_cascade_throws_from_the_outside():
    assert flights("reverse cascade") == [(-32.5, 10), (32.5, -10)]


def test_mills_mess_comes_round_after_six_beats():
    half = [(25, -2.5), (25, 0), (25, 2.5)]
    assert flights("mills mess") == half + [(-start, -end) for start, end in half]


@pytest.mark.parametrize("text", ["columns", "4 ball columns", "boston mess"])
def test_columns_go_straight_up_and_each_ball_has_its_own(text):
    assert all(start == end for start, end in flights(text))
    assert len(set(flights(text))) == parse(text).walk.balls


def test_in_a_pair_the_left_hand_takes_the_first_beat():
    assert sorted(flights("pattern=(4,4);hands=(10)(20).(30)(40).")) == [(-30, -40), (10, 20)]


def test_marks_and_places_on_the_way():
    (stroke,) = read_style("T(1)(2)-c(3,4,5)(6).").strokes
    assert stroke == Stroke(HandPlace(1), (HandPlace(2),), HandPlace(3, 4, 5), (HandPlace(6),))
    hand = Performance(parse("pattern=3;hands=(10)(50,60)C(30)(0,-20).")).hands[LEFT]
    met = [key.point for key in hand.between(1, 3.4)]
    assert met == [10, 50 - 60j, 30, 20j]


@pytest.mark.parametrize("text", ["", "sideways", "(10).", "(1)(2).(3", "-(3).", "(1,2,3,4)(5)."])
def test_a_bad_style_is_refused_and_costs_a_pattern_only_a_note(text):
    with pytest.raises(JugglingError):
        read_style(text)
    siteswap = parse(f"pattern=3;hands={text}")
    assert siteswap.style is None
    assert siteswap.notes[0].startswith("Its hands setting is not used.")


@pytest.mark.parametrize("text", ["(301)(0).", "(1)(2)." * 300])
def test_a_style_has_limits(text):
    with pytest.raises(LimitError):
        read_style(text)


def test_a_style_cannot_multiply_a_pattern_past_the_limit():
    with pytest.raises(LimitError, match="throws"):
        juggler_picture([Act(parse(f"pattern=(3^97)441;hands={'(1)(2).' * 101}"))])


@given(strategies.patterns, styles)
def test_balls_leave_and_land_in_the_hands_in_any_style(text, style):
    check_physics(parse(f"pattern={text};hands={style}"))


@pytest.mark.parametrize("text", ["<1,1,1> 55", "<1,2> 2[31]", "<1,1,1>"])
def test_an_open_walk_takes_a_style(text):
    check_physics(parse(f"pattern={text};hands=mills"))


def test_the_balls_of_every_styled_example_miss_each_other():
    styled = [Named(trick, balls) for trick in TRICKS if trick.style for balls in trick.examples]
    assert [named.title for named in styled if closest_approach(parse(named.text)) < 1] == []


@pytest.mark.parametrize(("depths", "shoulder"), [((10, 0), -17), ((0, 10), 17)])
def test_depth_decides_which_arm_is_in_front_and_moves_no_ball(depths, shoulder):
    style = "(-20,0,{0})(-25,0,{0}).(-20,0,{1})(-25,0,{1}).".format
    siteswap = parse(f"pattern=3;hands={style(*depths)}")
    for time in (0.3, 1, 1.7):
        drawn = [shape for shape, _, _ in frozen(juggler_picture([Act(siteswap)]).shapes, time)]
        arms = [shape for shape in drawn if isinstance(shape, Line) and shape.style == "arm"]
        assert arms[-1].points[0].real == shoulder
    assert Performance(siteswap).arcs == Performance(parse(f"pattern=3;hands={style(0, 0)}")).arcs
    assert Performance(siteswap).hands[RIGHT].at(0.5).real > 0


def test_draw_keeps_the_style_and_only_in_the_juggler():
    assert "Mills Mess" in draw("mills mess", "juggler").svg
    assert draw(parse("pattern=3;hands=half"), "juggler").svg != draw("3", "juggler").svg
    assert draw("mills mess", "diagram").svg == draw("3", "diagram").svg
