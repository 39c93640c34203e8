"""The state diagram as it is drawn, over seeded walks and sizes."""

from itertools import combinations
from math import dist
from pathlib import Path

import pytest
from playwright.sync_api import expect

from juggling import Walk, state_diagram
from juggling.model.rules import Rules
from juggling.model.words import throws_text
from tests.strategies import stroll

MEASURE = Path(__file__).with_name("measure.js").read_text(encoding="utf-8").strip("\n;")
SIZES = [(3, 2, 3), (3, 1, 5), (3, 1, 6), (3, 2, 5), (4, 2, 5), (5, 2, 7), (7, 1, 13), (4, 3, 6)]
CANVAS = """({whole: {network: {body}}}) => ({
    boxes: Object.values(body.nodes).filter((node) => node.options.shape === "box").map(
        ({id, x, y, shape: {width, height}}) =>
            [id, [x - width / 2, y - height / 2, x + width / 2, y + height / 2]]),
    points: Object.values(body.edges).flatMap((edge) => [0.2, 0.4, 0.5, 0.6, 0.8].map((share) => {
        const {x, y} = edge.edgeType.getPoint(share);
        return [x, y];
    })),
})"""


@pytest.fixture
def app(visit):
    return visit(reduced_motion="reduce")


def overlap(one, other):
    return all(max(one[at], other[at]) + 0.5 < min(one[at + 2], other[at + 2]) for at in (0, 1))


def inside(point, box, margin=3):
    return all(box[at] + margin < point[at] < box[at + 2] - margin for at in (0, 1))


def centre(box):
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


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
        for run in numbers["text"].split(","):
            first, _, last = run.partition("–")
            found |= dict.fromkeys(range(int(first), int(last or first) + 1), nearest["text"])
    return "".join(found[beat] for beat in sorted(found))


@pytest.mark.parametrize("sizes", SIZES, ids=str)
def test_any_walk_can_be_written_down_from_the_picture(app, sizes):
    app.open(balls=sizes[0], capacity=sizes[1], max_throw=sizes[2], walk="")
    for seed, beats in enumerate([2, 5, 7, 9, 11, 14, 14, 14, 22, 30]):
        walk = stroll(Rules(*sizes), beats, seed)
        app.type(str(walk))
        for name, value in zip(("capacity", "max_throw"), sizes[1:], strict=True):
            app.stage("(s, x) => s.act({do: 'set', ...x})", {"name": name, "value": str(value)})
        app.settle()
        seen = app.stage(MEASURE)
        texts = seen["texts"]
        assert min(text["size"] for text in texts) >= 12, walk
        assert all(inside(centre(text["box"]), [0, 0, *seen["size"]]) for text in texts), walk
        pairs = combinations(texts, 2)
        assert [(a["text"], b["text"]) for a, b in pairs if overlap(a["box"], b["box"])] == [], walk
        assert not [s for s in seen["states"] for at in seen["points"] if inside(at, s["box"])], (
            walk
        )
        if beats <= 14:
            assert read_off(texts) == walk.siteswap


@pytest.mark.parametrize("sizes", [(3, 2, 3), (3, 1, 6), (3, 2, 4), (3, 1, 7), (3, 2, 5)], ids=str)
def test_vis_network_draws_every_throw_clear_of_the_rest(app, sizes):
    app.open(balls=sizes[0], capacity=sizes[1], max_throw=sizes[2], diagram="whole")
    app.page.evaluate("new Promise(requestAnimationFrame)")
    drawn = app.stage(CANVAS)
    states = [box for name, box in drawn["boxes"] if name[0] != "t"]
    graph = state_diagram(*sizes)
    assert (len(states), len(drawn["boxes"])) == (len(graph), len(graph) + len(graph.edges))
    assert not [
        (a, b) for (a, one), (b, other) in combinations(drawn["boxes"], 2) if overlap(one, other)
    ]
    assert not [box for box in states for point in drawn["points"] if inside(point, box)]
    lines = app.stage("s => s.whole.graph.edges.map((edge) => edge.line)")
    corners = [point for line in lines for point in zip(line[::2], line[1::2], strict=True)]
    assert max(min(dist(point, at) for at in corners) for point in drawn["points"][::23]) < 10


@pytest.mark.parametrize("sizes", [(4, 2, 5), (5, 2, 7), (3, 1, 7)], ids=str)
def test_states_stay_put_until_the_ring_grows(app, sizes):
    walk = stroll(Rules(*sizes), 14, 1)
    app.open(walk=str(Walk(walk.start, [])), capacity=sizes[1], max_throw=sizes[2])
    places, seats, moves = {}, 0, 0
    for throws in walk.throws:
        app.throw(throws_text(throws))
        now = {state["name"]: centre(state["box"]) for state in app.stage(MEASURE)["states"]}
        if seats == (seats := app.stage("s => s.outbox.board.memory.seats")):
            assert max(dist(places[name], now[name]) for name in places if name in now) < 1
        else:
            moves += 1
        places = now
    assert moves <= 4


def test_states_glide_when_the_ring_grows(visit):
    app = visit().open(walk="<1,1,1,1,1> 999", max_throw=9)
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
    app.open(walk="<1,1,1>", max_throw=7).click_states("1,1,0,0,0,0,1", "1,1,0,0,0,1")
    expect(app.field).to_have_value("<1,1,1> 72")
    seen = app.stage(MEASURE)
    offers = [text["box"][0] for text in seen["texts"] if text["style"] == "s-offer-text"]
    assert min(offers) > max(state["box"][2] for state in seen["states"])
    app.click_states("1,1,1")
    expect(app.verdict).to_contain_text("Valid")
    expect(app.view("diagram").locator(".s-offer")).to_have_count(0)


def test_hovering_zooming_and_filling_the_window(app):
    app.open(walk="<2,2,1>", max_throw=7).menu("diagram", "Whole")
    assert app.stage("s => s.whole.graph.edges.length") == 1766
    app.open(walk="<1,1,1>", max_throw=6, diagram="whole").press("Zoom out")
    before = app.where("1,1,0,1")
    app.page.mouse.move(*before)
    expect(app.view("diagram").locator(".hovered .s-throw-text")).to_have_text(["2", "4", "5", "6"])
    app.click_states("1,1,0,1")
    expect(app.field).to_have_value("<1,1,1> 4")
    assert app.where("1,1,0,1") == pytest.approx(before, abs=1)
    app.press("Fit")
    app.view("diagram").get_by_role("button", name="Fill the window").click()
    assert app.view("diagram").bounding_box() == {"x": 0, "y": 0, "width": 1366, "height": 768}
    app.page.wait_for_function(
        "n => n.parentNode.stage.whole.network.getScale() > 0.85",
        arg=app.page.query_selector(".stage"),
    )
    app.page.keyboard.press("Escape")
    assert app.view("diagram").bounding_box()["width"] < 700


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
    expect(app.view("diagram").locator("summary")).to_have_text("Table, reduced")


def test_throws_left_out_reach_the_clicks_and_both_counts(app):
    app.open(walk="333333", capacity=2, max_throw=4).menu("diagram", "0", "1")
    expect(app.view("diagram")).to_contain_text("4 states, 8 edges")
    expect(app.verdict).to_contain_text("32 fit this diagram")
    assert app.link()["without"] == "0,1"
    app.type("441441")
    expect(app.details).to_contain_text("uses 1, which the diagram leaves out")
    app.press("Next ›")
    expect(app.page.locator("#place")).to_have_text("Walk 1 of 32")
    app.verdict.get_by_role("link", name="32").click()
    expect(app.page.locator(".count")).to_have_text("32")


def test_presenting_gives_a_loop_all_the_room(app):
    sizes = [
        min(text["size"] for text in app.open(walk="97531", **link).stage(MEASURE)["texts"])
        for link in ({}, {"present": 1})
    ]
    assert sizes[1] > sizes[0]
    expect(app.view("diagram").locator(".extra")).to_have_count(0)
