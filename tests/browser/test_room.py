"""Every view in the room that it gets, on a laptop, a projector and a phone."""

import random
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from juggling import find_patterns
from juggling.lessons.written.lesson_file import read_lesson, shipped_lessons
from juggling.lessons.written.steps import step_of
from tests.browser.room_reading import inside, is_whole, measured_room, room_faults

LAPTOP, PROJECTOR, PHONE = (1366, 768), (1280, 720), (390, 760)


def seeded_patterns():
    chance = random.Random(19)
    sizes = [(3, 3, 1, 5), (3, 7, 1, 6), (4, 5, 1, 8), (5, 4, 1, 9), (4, 3, 2, 5), (5, 3, 3, 4)]
    for balls, period, capacity, highest in sizes:
        found = find_patterns(balls, period, capacity=capacity, max_throw=highest)
        yield str(chance.choice(list(found)))
    yield from ("(6x,4)*", "db97531", "543", "(531^9)")


@pytest.mark.parametrize(
    ("size", "link", "least_text"),
    [
        (LAPTOP, {}, 11),
        (PROJECTOR, {"present": 1}, 18),
        (PROJECTOR, {"present": 1, "views": "diagram,buckets"}, 18),
        (PROJECTOR, {"present": 1, "views": "matrix,juggler"}, 18),
        (PROJECTOR, {"present": 1, "views": "arcs,cards"}, 18),
        (PHONE, {"views": "arcs,cards"}, 11),
        (PHONE, {}, 11),
        (PHONE, {"tab": "matrix"}, 11),
    ],
)
def test_text_can_be_read_and_nothing_is_clipped(visit, size, link, least_text):
    app = visit(size=size, reduced_motion="reduce").open(walk="3", **link)
    found = {}
    for text in seeded_patterns():
        app.type(text)
        measured = measured_room(app)
        faults = room_faults(measured, least_text)
        faults += [
            f"{name} is off the screen"
            for name, panel in measured["panels"].items()
            if not inside(panel["box"], (0, 0, *size))
        ]
        if faults:
            found[text] = faults
    assert found == {}


@pytest.mark.parametrize("walk", ["(3^13)", "<2,2,2,2,1,1,1,1> [88][88][88][88]8888"])
def test_a_matrix_of_sixteen_rows_is_whole_on_a_laptop(visit, walk):
    app = visit(reduced_motion="reduce").open(walk=walk)
    measured = measured_room(app)
    assert app.view("matrix").locator(".s-one").count() == 16
    assert is_whole(measured["panels"]["matrix"])
    assert room_faults(measured, 11) == []


@pytest.mark.parametrize(("size", "least_text"), [(PROJECTOR, 18), ((1920, 1080), 24)])
def test_the_lesson_plan_can_be_read_from_the_back(visit, size, least_text):
    app = visit(size=size, reduced_motion="reduce")
    found = {}
    steps = [
        (text, step)
        for text in shipped_lessons().values()
        for step in enumerate(read_lesson(text).sections, 1)
    ]
    assert len(steps) >= 20
    for text, (number, section) in steps:
        if number == 1:
            app.page.goto("about:blank")
            app.page.goto(
                f"{app.url}play/learn?part=lesson&present=1#{urlencode({'lesson': text})}"
            )
            app.settle()
        turn = {"do": "turn", "part": "lesson", "step": str(number)}
        app.stage("(stage, turn) => stage.act(turn)", turn)
        if step_of(section).task.tables:  # and no stage
            cell = app.page.locator(".worked td").last
            expect(cell).to_be_in_viewport(ratio=1)
            assert (
                cell.evaluate("node => parseFloat(getComputedStyle(node).fontSize)") >= least_text
            )
            continue
        measured = measured_room(app)
        faults = room_faults(measured, least_text)
        views = {name: panel for name, panel in measured["panels"].items() if name != "timeline"}
        faults += [f"{name} scrolls" for name, panel in views.items() if panel["scrolls"]]
        if faults:
            found[section.title] = faults
    assert found == {}


def test_a_projector_shows_every_next_throw_of_a_walk_with_long_states(visit):
    app = visit(size=PROJECTOR, reduced_motion="reduce").open(walk="9151", present=1)
    throws = app.page.locator("#options button")
    expect(throws).to_have_text(list("246789"), use_inner_text=True)
    for throw in throws.all():
        expect(throw).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(
    ("walk", "shown"),
    [("531", ["⟨1,1,1⟩", "→", "⟨1,1,0,0,1⟩"]), ("97531", ["⟨111100001⟩"])],
)
def test_the_buckets_caption_never_cuts_a_state_in_two(visit, walk, shown):
    app = visit(reduced_motion="reduce").open(walk=walk)
    app.seek(1)
    caption = app.view("buckets").locator(".caption")
    for word in shown:
        expect(caption.get_by_text(word)).to_be_in_viewport(ratio=0.98)
    assert caption.evaluate("node => node.scrollWidth <= node.clientWidth")


def test_a_phones_first_screen(visit):
    app = visit(size=PHONE, reduced_motion="reduce").open(walk="6631")
    measured = measured_room(app)
    assert list(measured["panels"]) == ["diagram", "buckets", "timeline"]
    for part in (app.field, app.verdict, app.button("Play"), app.button("Clear")):
        expect(part).to_be_in_viewport(ratio=1)
    assert [b["name"] for b in measured["buttons"] if b["box"][3] - b["box"][1] < 40] == []
    app.press("Matrix")
    after = measured_room(app)["panels"]
    assert list(after) == ["diagram", "matrix", "timeline"]
    assert after["diagram"]["box"] == measured["panels"]["diagram"]["box"]


def test_the_views_are_drawn_again_when_the_window_changes(visit):
    app = visit(size=(1000, 600), reduced_motion="reduce").open(walk="97531")
    expect(app.view("diagram")).to_contain_text("5 of 126 states")
    app.page.set_viewport_size({"width": 1920, "height": 1080})
    expect(app.view("diagram")).to_contain_text("126 states, 406 edges")
    assert room_faults(measured_room(app), 11) == []
    assert app.link() == {"walk": "97531"}


def test_panels_keep_their_sizes_while_a_walk_is_clicked_out(visit):
    app = visit(reduced_motion="reduce").open(walk="<1,1,1>", max_throw=6)

    def boxes():
        panels = measured_room(app)["panels"]
        return {name: panel["box"] for name, panel in panels.items()}

    before = boxes()
    for throw in "6312441":
        app.throw(throw)
        assert boxes() == before


@pytest.mark.parametrize("view", ["diagram", "buckets", "matrix", "juggler"])
def test_every_view_can_be_enlarged(visit, view):
    app = visit(reduced_motion="reduce").open(walk="531")
    app.view(view).get_by_label("Fill the window").click()
    panels = measured_room(app)["panels"]
    assert set(panels) - {"timeline"} == {view}
    assert panels[view]["box"][2] - panels[view]["box"][0] > 1300
    app.page.keyboard.press("Escape")
    assert len(measured_room(app)["panels"]) == 5


@pytest.mark.parametrize("size", [LAPTOP, PROJECTOR, PHONE, (844, 390), (932, 430)])
def test_the_opening_page_says_what_it_is_and_is_all_in_sight(visit, size):
    app = visit(size=size, has_touch=min(size) < 500, reduced_motion="reduce").open()
    tour = app.page.get_by_role("link", name="Take the tour")
    for part in (app.page.locator("#welcome"), tour, app.view("buckets"), app.button("Play")):
        expect(part).to_be_in_viewport(ratio=0.99)
    before = app.view("diagram").bounding_box()
    app.click_states("2,1")
    expect(tour).to_have_count(0)
    assert app.view("diagram").bounding_box() == before


def test_a_phones_first_screen_of_patterns_has_results(visit):
    app = visit(size=PHONE, reduced_motion="reduce").open("patterns")
    app.settle()
    expect(app.page.locator(".found li").first).to_be_in_viewport(ratio=1)
    app.button("Play").click()  # nothing covers it
    assert app.view("juggler").bounding_box()["width"] > 360
