"""The ring and the table as they are drawn, over seeded walks and sizes."""

from itertools import combinations, pairwise
from math import dist
from pathlib import Path

import pytest
from playwright.sync_api import expect

from juggling import Walk
from juggling.figures.room import USUAL_TEXT
from juggling.model.rules import Rules
from juggling.support.words import throws_text
from tests.browser.map_reading import centre, inside, overlap
from tests.strategies import stroll

MEASURE = Path(__file__).with_name("measure.js").read_text(encoding="utf-8").strip("\n;")
SIZES = [(3, 2, 3), (3, 1, 5), (3, 1, 6), (3, 2, 5), (4, 2, 5), (5, 2, 7), (7, 1, 13), (4, 3, 6)]


@pytest.fixture
def app(visit):
    return visit(reduced_motion="reduce")


def read_off(texts):
    """The throws by beat, as a reader finds them: each small figure goes with the nearest throw."""
    throws = [text for text in texts if text["style"] == "s-throw-text"]

    def gap(one, other):
        return dist(
            (0, 0), [max(0, one[at] - other[at + 2], other[at] - one[at + 2]) for at in (0, 1)]
        )

    found = {}
    for numbers in (text for text in texts if text["style"] == "s-beat"):
        nearest = min(throws, key=lambda throw: gap(throw["box"], numbers["box"]))
        for run in numbers["text"].removeprefix("#").split(","):
            first, _, last = run.partition("–")
            found |= dict.fromkeys(range(int(first), int(last or first) + 1), nearest["text"])
    return "".join(found[beat] for beat in sorted(found))


@pytest.mark.parametrize("sizes", SIZES, ids=str)
def test_any_walk_can_be_written_down_from_the_picture(app, sizes):
    app.open(balls=sizes[0], capacity=sizes[1], max_throw=sizes[2], walk="", diagram="walk")
    for seed, beats in enumerate([2, 5, 7, 9, 11, 14, 14, 14, 22, 30]):
        walk = stroll(Rules(*sizes), beats, seed)
        app.type(str(walk))
        for name, value in zip(("capacity", "max_throw"), sizes[1:], strict=True):
            app.stage("(s, x) => s.act({do: 'set', ...x})", {"name": name, "value": str(value)})
        app.settle()
        seen = app.stage(MEASURE)
        texts = seen["texts"]
        assert min(text["size"] for text in texts) >= USUAL_TEXT, walk
        assert all(inside(centre(text["box"]), [0, 0, *seen["size"]]) for text in texts), walk
        pairs = combinations(texts, 2)
        assert [(a["text"], b["text"]) for a, b in pairs if overlap(a["box"], b["box"])] == [], walk
        assert not [s for s in seen["states"] for at in seen["points"] if inside(at, s["box"])], (
            walk
        )
        if beats <= 14:
            assert read_off(texts) == walk.siteswap


@pytest.mark.parametrize("sizes", [(4, 2, 5), (5, 2, 7), (3, 1, 7)], ids=str)
def test_states_stay_put_until_the_ring_grows(app, sizes):
    walk = stroll(Rules(*sizes), 14, 1)
    app.open(walk=str(Walk(walk.start, [])), capacity=sizes[1], max_throw=sizes[2], diagram="walk")
    places, seats, moves = {}, 0, 0
    for throws, (source, target) in zip(walk.throws, pairwise(walk.states), strict=True):
        app.throw(throws_text(throws))
        now = {state["name"]: centre(state["box"]) for state in app.stage(MEASURE)["states"]}
        # A closed loop takes the whole panel, and gives some back when it opens again.
        opens_or_closes = (source == walk.start) != (target == walk.start)
        if seats != (seats := app.stage("s => s.outbox.board.memory.seats")):
            moves += 1
        elif not opens_or_closes:
            assert max(dist(places[name], now[name]) for name in places if name in now) < 1
        places = now
    assert moves <= 4


def test_states_glide_when_the_ring_grows(visit):
    app = visit().open(walk="<1,1,1,1,1> 999", max_throw=9, diagram="walk")
    app.page.evaluate(
        """() => {
            const {animate} = Element.prototype;
            window.glides = 0;
            Element.prototype.animate = function (...given) {
                glides++;
                return animate.apply(this, given);
            };
        }"""
    )
    app.throw("9")
    assert app.page.evaluate("glides") == 4


def test_the_open_throws_stand_apart_and_fold_when_the_loop_closes(app):
    app.open(walk="<1,1,1>", max_throw=7, diagram="walk").click_states(
        "1,1,0,0,0,0,1", "1,1,0,0,0,1"
    )
    expect(app.field).to_have_value("<1,1,1> 72")
    seen = app.stage(MEASURE)
    offers = [text["box"][0] for text in seen["texts"] if text["style"] == "s-offer-text"]
    assert min(offers) > max(state["box"][2] for state in seen["states"])
    app.click_states("1,1,1")
    expect(app.verdict).to_contain_text("Valid")
    expect(app.view("diagram").locator(".s-offer")).to_have_count(0)


def test_an_enlarged_diagram_shows_a_larger_map(visit):
    app = visit(size=(1100, 700), reduced_motion="reduce")
    expect(app.open(walk="97531").page.locator("#network")).to_be_hidden()
    app.view("diagram").get_by_role("button", name="Fill the window").click()
    expect(app.view("diagram")).to_contain_text("126 states, 406 edges")
    assert app.view("diagram").bounding_box()["width"] > 1050
    app.page.keyboard.press("Escape")
    expect(app.page.locator("#network")).to_be_hidden()


def test_the_table_takes_throws_and_the_reduced_one_takes_several(app):
    app.open(walk="<1,1,1>", max_throw=5).menu("diagram", "Table")
    app.view("diagram").locator(
        """.sheet [data-action*='"from": "1,1,1", "to": "1,1,0,1"']"""
    ).click()
    expect(app.field).to_have_value("<1,1,1> 4")
    app.menu("diagram", "Reduced")
    expect(app.view("diagram")).to_contain_text("3 states, 15 edges")
    app.view("diagram").locator("g[data-action]", has_text="530").click()
    expect(app.field).to_have_value("4530")
    app.page.reload()
    expect(app.view("diagram").locator("summary")).to_have_text("Table")
    expect(app.view("diagram").locator(".caption")).to_have_text("3 states, 15 edges, reduced")


def test_throws_left_out_reach_the_clicks_and_both_counts(app):
    app.open(walk="333333", capacity=2, max_throw=4).menu("diagram", "0", "1")
    expect(app.view("diagram")).to_contain_text("4 states, 8 edges")
    expect(app.verdict).to_contain_text("32 fit this diagram")
    assert app.link()["without"] == "0,1"
    app.type("441441")
    expect(app.details).to_contain_text("uses 1, which the diagram leaves out")
    app.press("Next walk")
    expect(app.page.locator("#place")).to_have_text("Walk 1 of 32")
    app.verdict.get_by_role("button", name="32").click()
    expect(app.view("walks")).to_contain_text("All 32 walks")
    app.view("walks").locator("summary").click()
    app.view("walks").get_by_role("link").click()
    expect(app.page.locator(".count")).to_have_text("32")


def test_presenting_gives_a_loop_all_the_room(app):
    sizes = [
        min(
            text["size"]
            for text in app.open(walk="97531", diagram="walk", **link).stage(MEASURE)["texts"]
        )
        for link in ({}, {"present": 1})
    ]
    assert sizes[1] > sizes[0]
    expect(app.view("diagram").locator(".s-offer-text")).to_have_count(0)
