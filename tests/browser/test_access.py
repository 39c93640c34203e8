from itertools import combinations

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

OURS = ".stage, .prose, .table, .found"
PAGES = [
    ("", {}, ".stage"),
    ("", {"walk": "543"}, ".stage"),
    ("", {"walk": "531", "present": "1", "views": "matrix", "ones": "0,0,0"}, ".stage"),
    ("", {"walk": "<1,1,1> 53", "diagram": "table"}, ".stage"),
    ("count", {"open": "why,walks"}, ".st-key-walks .stage"),
    ("patterns", {}, ".found"),
    ("patterns", {"tool": "check", "list": "Box: (4,2x)*\n54"}, ".list"),
    ("learn", {"step": "recursion", "answer": "1"}, ".stage"),
]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious(visit, scheme):
    app = visit(color_scheme=scheme, reduced_motion="reduce")
    for path, link, last in PAGES:
        expect(app.open(path, **link).page.locator(last)).to_be_visible()
        ours = {"include": ["[data-testid=stBidiComponentIsolated]", *OURS.split(", ")]}
        results = Axe().run(app.page, context=ours).response
        assert results["passes"]
        serious = [v for v in results["violations"] if v["impact"] in ("serious", "critical")]
        assert [(v["id"], v["nodes"][0]["html"][:200]) for v in serious] == [], (path, link)


def test_a_phone_needs_no_sideways_scrolling_and_takes_taps(visit):
    app = visit(size=(390, 844), has_touch=True, is_mobile=True)
    for path, link, last in PAGES:
        expect(app.open(path, **link).page.locator(last)).to_be_visible()
        main = app.page.get_by_test_id("stMain")
        assert main.evaluate("node => node.scrollWidth <= node.clientWidth"), (path, link)
    app.open(walk="<1,2>", max_throw=3).page.touchscreen.tap(*app.where("2,0,1"))
    expect(app.field).to_have_value("<1,2> 3")


def test_a_phone_shows_the_walk_readably(visit):
    app = visit(size=(390, 844), reduced_motion="reduce").open(walk="97531")
    diagram = app.view("diagram")
    boxes = [state.bounding_box() for state in diagram.locator(".s-visited").all()]
    assert len(boxes) == 5
    assert all(box["height"] > 16 and 0 < box["x"] < 390 - box["width"] for box in boxes)
    for left, right in combinations(sorted(boxes, key=lambda box: box["x"]), 2):
        assert left["x"] + left["width"] < right["x"] or abs(left["y"] - right["y"]) > 20


def test_the_ones_to_choose_are_large_enough_to_tap(visit):
    app = visit(size=(390, 844)).open(walk="531")
    app.press("Matrix")
    app.menu("matrix", "Choose ones", "Clear ones")
    box = app.button("Column 1, row 1").bounding_box()
    assert min(box["width"], box["height"]) >= 24


def test_a_swipe_over_the_diagram_scrolls_the_page_until_it_is_zoomed(visit):
    """Explore fills a phone exactly, so the page that scrolls is a lesson."""
    app = visit(size=(390, 540), has_touch=True, is_mobile=True).open("learn", step="diagram")
    app.settle()
    tools, main = app.context.new_cdp_session(app.page), app.page.get_by_test_id("stMain")

    def scrolled_by_a_swipe():
        main.evaluate("node => node.scrollTo(0, 0)")
        box = app.page.locator("#network").bounding_box()
        path = [[{"x": 30, "y": box["y"] + 160 - 20 * step}] for step in range(8)]
        for kind, points in [("Start", path[0]), *(("Move", at) for at in path[1:]), ("End", [])]:
            tools.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
            app.page.evaluate("new Promise(requestAnimationFrame)")
        return main.evaluate("node => node.scrollTop")

    app.stage("s => s.whole.zoom(1.333)")  # as a pinch does
    expect(app.view("diagram").locator(".moved")).to_be_attached()
    before = app.on_screen(0, 0)
    assert scrolled_by_a_swipe() == 0
    assert app.on_screen(0, 0)[1] < before[1] - 50
    app.press("Fit")
    assert scrolled_by_a_swipe() > 50
    assert not app.stage("s => s.whole.moved")


def test_reduced_motion_starts_paused(visit):
    app = visit(reduced_motion="reduce").open()
    expect(app.page.locator("#play")).to_have_text("Play")
    assert app.stage("s => s.clock.time") == 0


def test_a_walk_by_keyboard_alone(app):
    app.open(walk="").page.locator("#options button").first.focus()
    for _ in range(3):
        app.page.keyboard.press("Enter")
        app.settle()
    expect(app.field).to_have_value("[21][21]")
    expect(app.page.locator("#options button").first).to_be_focused()


def test_the_keyboard_reaches_clear_from_the_field_in_two_keys(app):
    app.open().field.focus()
    app.page.keyboard.press("Tab")
    app.page.keyboard.press("Enter")
    expect(app.button("Clear")).to_be_focused()
    app.page.keyboard.press("Enter")
    expect(app.field).to_have_value("")


def test_the_canvas_follows_a_change_of_theme(app):
    app.open().page.emulate_media(color_scheme="dark")
    stage = app.page.query_selector(".stage")
    fill = "n => n.parentNode.stage.whole.network.body.nodes['1,1,1'].options.color.background"
    app.page.wait_for_function(f"n => ({fill})(n) === 'rgb(26, 31, 45)'", arg=stage)
    expect(app.page.get_by_test_id("stApp")).to_have_css("background-color", "rgb(16, 19, 28)")


@pytest.mark.parametrize(
    ("step", "view", "taps"),
    [("multiplex", "buckets", ["Bucket 3", "Bucket 1"]), ("matrix", "matrix", ["Column 1, row 2"])],
)
def test_on_a_phone_a_step_is_in_sight_and_stays_put(visit, step, view, taps):
    app = visit(size=(390, 844), has_touch=True, is_mobile=True).open("learn", step=step)
    app.settle()
    picture = app.view(view)
    before = picture.bounding_box()
    app.press(*taps)
    for part in (app.page.locator(".prose.question"), picture, app.page.locator(".right, .wrong")):
        expect(part).to_be_in_viewport(ratio=1)
    assert picture.bounding_box() == before


def test_on_a_phone_the_diagram_stays_put_and_in_sight_of_the_matrix(visit):
    app = visit(size=(390, 844), has_touch=True, is_mobile=True).open(walk="<1,2>", max_throw=3)
    before = app.view("diagram").bounding_box()
    for state in ("2,1", "1,2"):
        app.click_states(state)
        assert app.view("diagram").bounding_box() == before
    app.press("Matrix")
    assert app.view("diagram").bounding_box() == before
    for view in ("diagram", "matrix"):
        expect(app.view(view)).to_be_in_viewport(ratio=0.99)


def test_the_player_needs_nothing_that_safari_16_lacks(visit):
    app = visit()
    app.page.add_init_script(
        "delete Map.groupBy; delete Object.groupBy; delete Promise.withResolvers"
    )
    app.open(walk="<1,2>", max_throw=3).click_states("2,1")
    expect(app.field).to_have_value("<1,2> 2")


def test_a_player_that_fails_says_so(visit):
    app = visit()
    app.page.add_init_script("delete SVGElement.prototype.dataset")
    app.page.goto(app.url)
    expect(app.page.get_by_role("alert")).to_contain_text("could not be drawn in this browser")
    app.page.close()
    app.page, app.problems[:] = app.context.new_page(), []
