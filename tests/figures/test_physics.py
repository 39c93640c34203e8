from itertools import combinations

import pytest
from hypothesis import given

from juggling import Siteswap, parse
from juggling.figures.motion import bezier
from juggling.figures.shapes import Text, frozen
from juggling.figures.views.buckets.picture import buckets_picture
from juggling.figures.views.juggler.physics import RADIUS, REST, Performance
from juggling.model.rules import Rules
from tests import strategies
from tests.figures.flying import check_physics, closest_approach

NAMED = "3 441 531 423 40 [54][22]2 2[31][33]0 (6x,4)* db97531 {49}1 42T3 1 (3,3)! (4,2x)*"
CROWDED = "3 5 6 7 423 534 645 75 [43]23 23[64] 97531 (6,6) (6x,4)*"


@pytest.mark.parametrize("text", NAMED.split())
def test_named_patterns(text):
    check_physics(parse(text))


@given(strategies.patterns)
def test_any_pattern(text):
    check_physics(parse(text))


@given(strategies.walks())
def test_any_walk(walk):
    check_physics(Siteswap.of(walk))


def test_twos_are_held_unless_marked():
    assert [
        len([a for a in Performance(parse(t)).arcs if a.beat == 1]) for t in ("423", "42T3")
    ] == [0, 1]


@pytest.mark.parametrize("text", ["[33]", "[54][22]2", "[43]23", "[333]00"])
def test_balls_thrown_together_stay_apart(text):
    show = Performance(parse(text))
    for one, other in combinations([arc for arc in show.arcs if arc.beat == 0], 2):
        for step in range(21):
            time = one.thrown + (min(one.caught, other.caught) - one.thrown) * step / 20
            gap = abs(show.balls[one.ball].at(time) - show.balls[other.ball].at(time))
            assert gap > 1.9 * RADIUS


@given(strategies.walks())
def test_the_buckets_show_each_state(walk):
    picture = buckets_picture(Siteswap.of(walk), Rules.around(walk))
    for beat, state in enumerate(walk.states):
        texts = [
            placed for placed in frozen(picture.shapes, beat) if isinstance(placed.shape, Text)
        ]
        columns = [p.shape.at.real for p in texts if p.shape.style == "label"][1:]
        balls = [p.offset.real for p in texts if p.ball is not None]
        counts = [sum(abs(ball - column) < 1 for ball in balls) for column in columns]
        assert counts == [*state, *[0] * (len(columns) - len(state))]


def test_equal_throws_fly_equally_high():
    arcs = [arc for arc in Performance(parse("2[31][33]0")).arcs if arc.caught - arc.thrown > 1]
    peaks = [-bezier(arc.points, 0.5).imag for arc in arcs]
    assert len(peaks) >= 3
    assert max(peaks) < 1.15 * min(peaks)


@pytest.mark.parametrize("text", ["(4x,4x)", "(6x,6x)", "(6x,6x)(2x,2x)"])
def test_crossing_balls_miss_each_other(text):
    show = Performance(parse(text))
    one, other = (arc for arc in show.arcs if arc.beat == 0)
    for step in range(101):
        time = one.thrown + (one.caught - one.thrown) * step / 100
        if other.thrown <= time <= other.caught:
            assert (
                abs(
                    bezier(one.points, step / 100)
                    - bezier(other.points, (time - other.thrown) / (other.caught - other.thrown))
                )
                > 2 * RADIUS
            )


@pytest.mark.parametrize(
    "text",
    [
        "3",
        "5",
        "6",
        "7",
        "423",
        "534",
        "645",
        "75",
        "[43]23",
        "23[64]",
        "97531",
        "(6,6)",
        "(6x,4)*",
    ],
)
def test_balls_in_flight_never_touch(text):
    assert closest_approach(parse(text)) >= 1


@pytest.mark.parametrize("cuts", [("645", "456", "564"), ("[43]23", "23[43]", "3[43]2")])
def test_the_aim_does_not_depend_on_where_the_pattern_is_cut(cuts):
    def ends(text):
        arcs = Performance(parse(text)).arcs
        return {(arc.points[0], arc.points[2]) for arc in arcs}

    first, *others = map(ends, cuts)
    assert others == [first, first]


@pytest.mark.parametrize(("text", "last_throw"), [("55500", 2.5), ("50505", 4.5)])
def test_an_empty_hand_comes_to_rest(text, last_throw):
    show = Performance(parse(text))
    hand = show.hands[0]
    for wait in (1, 1.5, 2):
        assert hand.at(last_throw + wait) == pytest.approx(-REST.conjugate())
