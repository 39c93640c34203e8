"""The matrix as buckets, the recursion, and editing at any beat."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def app(visit):
    return visit(reduced_motion="reduce")


def says(app):
    return app.page.locator("#says")


def test_a_row_and_a_one_say_what_they_mean_by_mouse_keyboard_and_touch(visit):
    app = visit(has_touch=True).open()
    app.view("matrix").locator("[aria-label^='Row 1']").hover()
    expect(says(app)).to_contain_text("The start has put 1 in it, so its sum is 2 − 1 = 1")
    app.page.mouse.move(0, 0)
    app.view("matrix").locator("[tabindex='0'][data-says]").focus()
    expect(says(app)).to_contain_text("a throw of 0 on beat 1")
    app.page.keyboard.press("ArrowRight")
    expect(says(app)).to_contain_text("a throw of 2 on beat 1: its ball lands on beat 3")
    app.view("matrix").locator("[aria-label^='Row 5']").tap()
    expect(says(app)).to_contain_text("bucket 1 of the end state, so it needs 1 ball")


def test_the_frame_holds_what_the_buckets_show(app):
    framed = """(view) => {
        const frame = view.querySelector(".s-frame").getBoundingClientRect();
        const rows = ["", "", ""];
        for (const ball of view.querySelectorAll(".s-ball + text")) {
            const {y, height} = ball.getBoundingClientRect();
            const row = Math.floor(3 * (y + height / 2 - frame.y) / frame.height);
            if (height && row >= 0) rows[row] = [...rows[row], ball.textContent].sort().join("");
        }
        return rows;
    }"""
    app.open()
    for beat in range(4):
        app.seek(beat)
        assert app.view("matrix").evaluate(framed) == app.buckets()


def test_the_explanation_gives_way_and_the_papers_form_remains(app):
    cups = app.view("matrix").locator(".s-cup:visible")
    expect(app.open() and cups).to_have_count(6)
    app.menu("matrix", "As in the paper")
    expect(cups).to_have_count(0)
    app.open(walk="(2[31][33]0^2)")
    expect(cups).to_have_count(0)
    app.view("matrix").get_by_label("Fill the window").click()
    expect(cups).to_have_count(10)


def test_hovering_a_beat_shows_its_own_buckets(app):
    app.open().seek(0.1)
    app.view("matrix").locator("[data-hovers='2'] rect").first.hover()
    expect(app.view("buckets").locator(".lit .s-throw-text")).to_have_text(["3", "3"])
    assert app.buckets()[:2] == ["", "B"]


def test_the_count_leads_to_the_recursion_its_boxes_and_its_arrows(app):
    app.open().press("62 walks")
    view = app.view("recursion")
    expect(view.locator(".s-count")).to_have_text(["1", "1", "2", "3", "11", "18", "62"])
    view.locator("[aria-label^='18 walks']").click()
    expect(view.locator(".s-headline")).to_have_text("x₁₊₁₊₁(1) = 3 × 2 + 4 × 3 = 18")
    view.get_by_role("button", name="Play").first.click()
    expect(view.locator("[aria-label^='18 walks'] .s-visited")).to_be_attached()
    view.locator("[aria-label*='above 1+1+1, leaves 2+1 in 3 ways']").click()
    expect(view).to_contain_text("Lemma 2")
    app.settle()
    view.get_by_role("link", name="Its walks").click()
    expect(app.page.locator(".gallery li")).to_have_count(18)


def test_a_click_on_the_transfer_matrix_opens_a_row_or_an_entry(app):
    view = app.open(walk="[111][111][111]", views="transfer").view("transfer")
    view.locator("[aria-label^='The row for 1+1+1']").click()
    expect(view).to_contain_text("can be filled in 8 ways")
    entry = view.locator("[aria-label^='A block above 2+1 leaves 2+1']")
    entry.click()
    expect(view).to_contain_text("Lemma 2")
    entry.click()
    expect(view).to_contain_text("can be filled in 6 ways")


def test_mending_a_beat_keeps_the_rest(app):
    app.open(walk="531441541423")
    expect(app.page.locator("#marks span")).to_have_text("53144154")
    expect(app.page.locator("#timeline .s-wrong-text")).to_have_text("4")
    expect(app.view("diagram").locator(".s-wrong-text")).to_have_text("not 4")
    expect(app.details.locator("mark").first).to_have_text("3")
    app.click_states("1,0,1,1")
    expect(app.field).to_have_value("531441531423")


def test_replacing_inserting_deleting_and_going_on(app):
    def choose(beat):
        app.page.locator(f"#timeline [data-says^='Beat {beat}.']").click()
        app.settle()

    app.open(walk="441531")
    choose(4)
    app.press("Insert")
    app.throw("4", "2")
    expect(app.field).to_have_value("44142531")
    expect(app.verdict).to_contain_text("Valid.")
    app.press("Done")
    choose(3)
    app.press("Go on")
    app.throw("3")
    choose(4)
    app.press("Delete")
    expect(app.field).to_have_value("44142531")
    app.seek(0.5)
    app.page.locator("#timeline").press("Enter")
    app.throw("3")
    expect(app.field).to_have_value("<1,1,1> 34142531")
    expect(app.verdict).to_contain_text("Not valid.")
    app.press("Undo")
    expect(app.field).to_have_value("44142531")


def test_the_site_swap_in_the_matrix_and_the_ladder(app):
    def pick(view, *beats):
        for beat in beats:
            app.view(view).locator(f"""[data-action*='"pick", "beat": {beat - 1},']""").click()
            app.settle()

    app.open(walk="333")
    pick("matrix", 1, 2)
    expect(app.field).to_have_value("423")
    app.page.locator("#views-menu summary").click()
    app.press("Ladder")
    app.page.keyboard.press("Escape")
    pick("ladder", 2, 3, 1, 2)
    expect(app.field).to_have_value("531")


def test_facts_are_a_click_away_and_long_counts_move_nothing(app):
    expect(app.open().facts).to_be_hidden()
    views = app.page.locator(".views")  # each pattern shares this room out in its own way
    room = views.bounding_box()
    app.about()
    facts = ["The check", "Average", "First step", "Excited", "Prime", "Orbits", "Time reverse"]
    expect(app.facts.locator("dt")).to_have_text(facts)
    for walk in ("[42][52]52353[32]0", "(97531^4)"):
        expect(app.open(walk=walk, capacity=3).verdict).to_contain_text("fit this diagram")
        assert views.bounding_box() == room
    app.open(walk="[34]1").about()
    expect(app.facts).to_contain_text("Squeeze catch")
