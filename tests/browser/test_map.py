"""The whole diagram as vis-network draws it, with the walk on top."""

from math import dist

import pytest
from playwright.sync_api import expect

from juggling.stage.board.links import board_of
from tests.browser.map_reading import MEASURE_MAP, centre, edges_read, edges_walked, faults


@pytest.fixture
def app(visit):
    return visit(reduced_motion="reduce")


def measured(app):
    app.page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
    return app.stage(MEASURE_MAP)


def places(app):
    return {state["id"]: centre(state["box"]) for state in measured(app)["states"]}


def lit(app, layer):
    """The throws that are written out, each with the state that it stands beside."""
    states = places(app)
    frame = app.page.locator("#network").bounding_box()
    found = {}
    for label in app.view("diagram").locator(f".{layer} > g").all():
        box = label.bounding_box()
        middle = [
            box[at] + box[side] / 2 - frame[at] for at, side in (("x", "width"), ("y", "height"))
        ]
        target = label.evaluate("node => JSON.parse(node.dataset.action).to")
        assert dist(middle, states[target]) < 70
        found[label.text_content()] = target
    return found


def drag(app, state, by):
    x, y = app.where(state)
    app.page.mouse.move(x, y)
    app.page.mouse.down()
    app.page.mouse.move(x + by[0], y + by[1], steps=6)
    app.page.mouse.up()


def test_ordinary_patterns_can_be_written_down_from_the_diagram(app):
    app.open()
    for text in ("85241", "80520", "531", "1234567", "22[43][54]", "(6x,4)*", "(8,2x)(6x,4)"):
        app.type(text)
        assert faults(measured(app), board_of({"walk": text}).document) == [], text


def test_the_edges_are_real_and_lie_under_the_walk(app):
    app.open(walk="2[31][33]0")
    assert app.stage("s => Object.keys(s.whole.network.body.edges).length") == 19
    strays = app.stage(
        """({whole: {network, graph}}) => graph.edges.map((edge) => {
            const drawn = network.body.edges[edge.id].edgeType;
            const context = network.canvas.getContext();
            const [x, y, radius] = edge.bend[1] ? drawn._getCircleData(context) : [];
            const middle = drawn.getPoint(0.5);
            const gaps = graph.points(edge).map((at) => radius
                ? Math.abs(Math.hypot(at.x - x, at.y - y) - radius)
                : Math.hypot(at.x - middle.x, at.y - middle.y));
            return radius ? Math.max(...gaps) : Math.min(...gaps);
        })"""
    )
    assert max(strays) < 2


def test_clicking_moves_no_state_and_keeps_the_open_throws_lit(app):
    before = places(app.open(walk="85241"))
    app.press("Clear")
    app.click_states("1,1,1,1", "1,1,1,0,0,1")
    assert lit(app, "open") == {
        "3": "1,1,1,0,1",
        "4": "1,1,0,1,1",
        "6": "1,1,0,0,1,1",
        "7": "1,1,0,0,1,0,1",
        "8": "1,1,0,0,1,0,0,1",
    }
    app.view("diagram").locator(".open > g", has_text="4").click()
    app.settle()
    app.press("Close the loop")
    expect(app.field).to_have_value("642")
    assert lit(app, "open") == {}
    assert places(app) == before


def test_pointing_and_the_keyboard_light_a_states_throws(app):
    app.open(walk="633").page.mouse.move(*app.where("1,1,1,0,1"))
    assert lit(app, "hovered") == {"3": "1,1,1,1", "5": "1,1,0,1,1", "6": "1,1,0,1,0,1"}
    app.page.mouse.move(0, 0)
    app.page.keyboard.press("Tab")
    app.page.locator("#network").focus()
    assert set(lit(app, "hovered")) == {"4", "5", "6"}
    app.page.keyboard.press("ArrowUp")
    app.page.keyboard.press("Enter")
    expect(app.field).to_have_value("<1,1,1,1> 6335")


def test_a_dragged_state_takes_the_walk_with_it_here_and_in_the_export(visit, app, tmp_path):
    app.open(walk="7441").press("Export")
    (tmp_path / "walk.html").write_bytes(app.export("All these views together", "html"))
    app.page.keyboard.press("Escape")
    offline = visit("file:", reduced_motion="reduce")
    offline.page.goto((tmp_path / "walk.html").as_uri())
    expect(offline.view("diagram").locator(".s-step").first).to_be_attached()
    for page in (app, offline):
        x, y = places(page)["1,1,1,1"]
        drag(page, "1,1,1,1", (-120, -6))
        assert places(page)["1,1,1,1"] == pytest.approx((x - 120, y - 6), abs=25)
        assert edges_read(measured(page)) == edges_walked(board_of({"walk": "7441"}).document)
    expect(app.field).to_have_value("7441")


def test_the_diagram_grows_with_the_highest_throw(app):
    app.open()
    for states in (16, 30):
        app.press("Raise highest throw")
        assert len(places(app)) == states
        assert faults(measured(app), board_of(app.link()).document) == []


def test_a_diagram_too_large_to_read_can_be_zoomed_and_clicked(app):
    app.open(walk="<2,2,1>", max_throw=7).menu("diagram", "Whole")
    assert app.stage("s => s.whole.graph.edges.length") == 1766
    app.press("Zoom out")
    before = app.where("2,1,2")
    app.click_states("2,1,2")
    expect(app.field).to_have_value("<2,2,1> [33]")
    assert app.where("2,1,2") == pytest.approx(before, abs=1)
    app.press("Fit")
    assert app.where("2,1,2") != pytest.approx(before, abs=1)


def test_on_a_phone_no_button_covers_the_sentence_under_the_states(visit):
    app = visit(size=(390, 760)).open(walk="7531", diagram="whole", state_counts=1)
    expect(app.page.locator("#network.distant .s-prose").first).to_be_attached()
    expect(app.button("Fit")).to_be_hidden()
    app.page.locator("#network").hover()
    app.page.mouse.wheel(0, -100)
    expect(app.button("Fit")).to_be_visible()
