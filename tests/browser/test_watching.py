"""Patterns that play beside their list, routines, and speeds."""

import pytest
from playwright.sync_api import expect


def script(app):
    """The throws written over the juggler, at this moment."""
    return "".join(app.view("juggler").locator(".s-figure:visible").all_text_contents())


def playing(app):
    app.settle()
    return app.stage("s => s.outbox.board.link.walk")


def test_a_click_or_an_arrow_plays_a_result_with_no_page_load(app):
    app.open("patterns")
    results = app.page.locator(".found [data-play]")
    texts = app.page.locator(".found .walk")
    expect(results.first).to_have_attribute("aria-current", "true")
    app.page.evaluate("window.samePage = true")
    results.nth(3).click()
    assert playing(app) == script(app) == texts.nth(3).inner_text()
    for _ in range(5):
        app.page.keyboard.press("ArrowDown")
    assert playing(app) == texts.nth(8).inner_text()
    expect(results.nth(8)).to_have_attribute("aria-current", "true")
    assert app.page.evaluate("window.samePage")
    expect(app.page.get_by_label("Speed")).to_have_value("real")
    app.page.reload()
    assert playing(app) == texts.nth(8).inner_text()


def test_another_search_plays_its_own_first_result(app):
    app.open("patterns", walk="441")
    assert playing(app) == "441"
    app.page.get_by_text("Excited", exact=True).click()
    expect(app.page.locator(".found small").first).to_contain_text("excited")
    expect(app.button("Way in")).to_be_visible()
    alone = playing(app)
    assert alone == app.page.locator(".found .walk").first.inner_text()
    app.press("Way in")
    assert playing(app).startswith("33333333")
    app.press("Way in")
    assert playing(app) == alone


def test_a_routine_says_which_part_is_playing(visit):
    app = visit(reduced_motion="reduce").open("patterns", tool="join", first="3", second="51")
    assert playing(app) == "3333333334515151512"
    caption = app.view("juggler").locator(".s-label-now:visible")
    parts = {0: "First pattern", 9.5: "Way in", 12: "Second pattern", 18.5: "Way out"}
    for time, name in parts.items():
        app.seek(time)
        expect(caption).to_have_text(name)
    assert script(app).split() == ["3", "4", "51", "2"]


def test_on_a_phone_the_juggler_stays_above_the_list(visit):
    app = visit(size=(390, 760)).open("patterns")
    last = app.page.locator(".found [data-play]").last
    last.click()
    assert playing(app) == app.page.locator(".found .walk").last.inner_text()
    expect(app.view("juggler")).to_be_in_viewport(ratio=1)
    expect(last).to_be_in_viewport()


def test_a_checked_list_plays_its_valid_rows(app):
    app.open("patterns", tool="check", list="543\nBox: (4,2x)*\n531")
    assert playing(app) == "(4,2x)*"
    app.page.locator("[data-play]").last.click()
    assert playing(app) == "531"


LISTED = "Tower: 97531\nSplit: [54][22]2\nMistake: 543\nAgain: 97531\nHigh: db97531\n" * 4


def test_a_checked_list_fits_a_projector(visit):
    app = visit(size=(1280, 720)).open("patterns", tool="check", list=LISTED, present=1)
    expect(app.page.get_by_role("columnheader", name="Prime")).to_be_in_viewport(ratio=1)


def test_on_a_phone_a_checked_list_comes_first_and_shares_a_screen_with_the_juggler(visit):
    app = visit(size=(390, 760)).open("patterns", tool="check", list=LISTED)
    expect(app.page.get_by_text("all land on beat 6").first).to_be_in_viewport(ratio=1)
    assert playing(app) == "97531"
    app.view("juggler").scroll_into_view_if_needed()
    last = app.page.locator("[data-play]").last
    last.click()
    assert playing(app) == "db97531"
    expect(app.view("juggler")).to_be_in_viewport(ratio=1)
    expect(last).to_be_in_viewport()


@pytest.mark.parametrize(
    ("link", "share"), [({}, 1 / 3), ({"speed": "real"}, 1), ({"enlarge": "juggler"}, 1)]
)
def test_the_speed_of_a_link(app, link, share):
    assert app.open(walk="441", **link).stage("s => s.clock.speed") == pytest.approx(share)
    app.page.get_by_label("Speed").select_option(label="½")
    app.settle()
    assert app.link()["speed"] == "half"
    assert app.stage("s => s.clock.speed") == 0.5


def test_the_juggler_saves_a_gif_from_its_own_menu(app):
    app.open(walk="441", enlarge="juggler")
    app.view("juggler").locator("summary").click()
    assert app.download(app.button("Save as GIF")).startswith(b"GIF89a")


def test_back_marks_the_card_that_is_playing(app):
    app.open("patterns")
    app.page.locator(".found [data-play]").nth(3).click()
    chosen = playing(app)
    app.page.get_by_text("Excited", exact=True).click()
    expect(app.page.locator(".found small").first).to_contain_text("excited")
    app.settle()
    app.page.go_back()
    expect(app.page.locator(".found small").first).to_contain_text("ground")
    expect(app.page.locator("[aria-current] .walk")).to_have_text([chosen])
    assert playing(app) == chosen


def test_a_way_in_and_a_way_out_are_both_marked(app):
    app.open("patterns", tool="join", first="900", second="60")
    marked = app.page.locator("[data-play][aria-current]")
    expect(marked).to_have_count(2)
    ways = [app.page.locator(f"[data-item^='Way {way}']").last for way in ("in", "out")]
    for way in ways:
        way.click()
    app.settle()
    expect(marked).to_have_text([way.inner_text() for way in ways])
