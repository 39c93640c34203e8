"""Nothing that is needed is cut off, and nothing private is projected."""

import pytest
from playwright.sync_api import expect

PHONE = (390, 760)
PROJECTOR = (1280, 720)
QUESTION = {"tool": "check", "start": "1,1,1", "length": 3}
SMALL_FIELDS = """() => {
  const within = (root) => [...root.querySelectorAll("*")].flatMap(
    (node) => node.shadowRoot ? within(node.shadowRoot) : node);
  return within(document)
    .filter((node) => node.matches("input, select, textarea"))
    .filter((node) => parseFloat(getComputedStyle(node).fontSize) < 16)
    .map((node) => node.outerHTML);
}"""


def overflow(locator):
    return locator.evaluate("(node) => node.scrollWidth - node.clientWidth")


@pytest.mark.parametrize("link", [{}, {"present": 1}])
def test_the_walks_are_whole_beside_the_diagram(visit, link):
    app = visit(size=PROJECTOR).open(walk="45141", views="diagram,walks", **link)
    expect(app.view("walks").get_by_text("beat 5")).to_be_visible()
    assert overflow(app.view("walks").locator(".window")) == 0


def test_on_a_projector_count_folds_none_of_four_blocks(visit):
    app = visit(size=PROJECTOR).open("count", open="why", present=1)
    expect(app.view("recursion").get_by_text("block 1", exact=True)).to_be_visible()


def test_the_field_holds_a_routine(visit):
    app = visit(size=PROJECTOR).open(walk="3333333334515151512", routine="9,1,8,1")
    expect(app.page.locator("header #settings")).to_be_visible()
    assert overflow(app.field) == 0


def test_a_phone_shows_whole_tables_and_no_field_makes_it_zoom(visit):
    app = visit(size=PHONE)
    answers = "Student A: 543\nStudent B: [33][33][33]4242"
    for link, table in [
        ({"tool": "join", "first": "[33]", "second": "b1"}, "Transitions"),
        (QUESTION | {"list": answers}, "Marks"),
    ]:
        app.open("patterns", **link).settle()
        assert overflow(app.page.get_by_role("region", name=table)) == 0
        assert app.page.evaluate(SMALL_FIELDS) == []
    app.open("learn", part="homework", sheet="choose")
    expect(app.button("Make the homework")).to_be_visible()
    assert app.page.evaluate(SMALL_FIELDS) == []
    assert app.open().page.evaluate(SMALL_FIELDS) == []


@pytest.mark.parametrize("header", ["Name,Email,Answer", "Email,Seat,Answer"])
def test_a_clicker_reaches_the_last_mark_and_no_address_is_projected(visit, header):
    row = "Student {0},s{0}@example.org,531" if "Name" in header else "s{0}@example.org,A,531"
    rows = [header, *map(row.format, range(30))]
    app = visit(size=PROJECTOR).open("patterns", **QUESTION, open="found")
    app.page.get_by_label("Paste a list").fill("\n".join(rows))
    app.button("Check").click()
    marks = app.page.get_by_role("region", name="Marks")
    expect(marks).to_contain_text("s29@example.org")
    app.button("Present").click()
    expect(app.page.locator(".gallery li")).to_have_count(1)
    expect(app.page.get_by_text("@example").locator("visible=true")).to_have_count(0)
    app.settle()
    last = marks.get_by_role("row").last
    for _ in range(10):
        if last.bounding_box()["y"] > PROJECTOR[1] - 100:
            app.page.keyboard.press("PageDown")
    expect(last).to_be_in_viewport()


@pytest.mark.parametrize(("key", "link"), [("PageDown", {}), ("ArrowDown", {"present": 1})])
def test_the_key_that_builds_up_why_goes_on_to_reveal_and_scroll(visit, key, link):
    app = visit(size=PROJECTOR).open("count", open="why", counts="hidden", length=2, **link)
    count = app.page.locator(".count")
    for _ in range(3):
        app.settle()
        expect(count).to_have_text("?")
        app.page.keyboard.press(key)
    expect(count).not_to_have_text("?")
    app.settle()
    app.page.keyboard.press(key)
    expect(count).not_to_be_in_viewport()


def test_a_frame_leaves_the_history_of_its_page_alone(app):
    app.page.goto(f"{app.url}_stcore/health")
    app.page.set_content(f'<iframe src="{app.url}?walk=531" width="1300" height="740"></iframe>')
    before = app.page.evaluate("history.length")
    frame = app.page.frame_locator("iframe")
    frame.get_by_role("button", name="Next walk").click()
    app.page.wait_for_function("!frames[0].location.search.includes('531')")
    frame.get_by_role("link", name="Count", exact=True).click()
    frame.get_by_text("Why: the row sums").click()
    app.page.wait_for_function("frames[0].location.search.includes('sums')")
    assert app.page.evaluate("history.length") == before


def test_the_written_routine_follows_the_chosen_ways(app):
    app.open("patterns", tool="join", first="900", second="60").settle()
    ways = [app.page.locator(f"[data-item^='Way {way}']").last for way in ("in", "out")]
    for way in ways:
        way.click()
    app.settle()
    way_in, way_out = (way.inner_text() for way in ways)
    loop = f"900{way_in}60{way_out}"
    expect(app.page.locator("a.walk")).to_have_text(loop)
    app.page.locator("a.walk").click()
    expect(app.field).to_have_value(loop)
