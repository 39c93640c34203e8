"""The light pages, figures in other pages, and saved files."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.chromium import CLASS_HOST
from tests.browser.harness import Server
from tests.browser.test_learn import class_link, hand_in, number

CUT_OFF = """(root) => [...root.querySelectorAll("section:not([hidden]), #play, .scrolls")]
  .filter((node) => node.checkVisibility())
  .filter((node) => {
    const { left, top, right, bottom } = node.getBoundingClientRect();
    const isInside = left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
    return !isInside || node.matches(".scrolls");
  }).map((node) => node.closest("section")?.dataset.view ?? node.id)"""


def test_the_classs_link_opens_a_light_page_under_a_path_and_over_plain_http(visit):
    with Server(path="juggling") as server:
        url = server.url.replace("127.0.0.1", CLASS_HOST)
        teacher = visit(url).open("learn", part="homework", seed=7)
        link = class_link(teacher).input_value()
        assert link == f"{url}play/learn?part=exercises&seed=7"
        app = visit(url)
        fetched = []
        app.page.on("request", lambda request: fetched.append(request.url))
        app.page.goto(link)
        app.press("Valid")
        number(app, "Hand in").click()
        handed_in = f"{url}learn?part=exercises&seed=7&step=summary#name=Student+A&a1=Valid"
        assert handed_in in hand_in(app).input_value()
        assert not any("static/" in each or "_stcore" in each for each in fetched)
        app.page.get_by_role("link", name="Open the full app").click()
        expect(app.page.get_by_role("link", name="Patterns")).to_be_visible()
        expect(app.page.get_by_label("Your hand-in")).to_be_visible()


def test_a_player_that_fails_to_load_says_so_and_is_fetched_again(app):
    app.page.route("**/api/player/*", lambda route: route.abort(), times=1)
    app.open("play", walk="531")
    expect(app.page.get_by_role("status")).to_contain_text("trying again")
    app.throw("3")
    assert (app.link()["walk"], "/play?" in app.page.url) == ("5313", True)


def test_the_player_and_streamlits_scripts_are_compressed_and_kept(visit, server):
    app = visit(server.url)
    scripts = []
    app.page.on("response", lambda each: each.url.endswith(".js") and scripts.append(each))
    app.open()
    assert sum("api/player/" in each.url for each in scripts) == 1
    for each in scripts:
        assert each.headers["content-encoding"] == "gzip"
        assert "immutable" in each.headers["cache-control"]


@pytest.mark.parametrize("size", [(320, 240), (760, 380), (1400, 900)])
def test_a_figure_is_whole_in_its_box_and_has_only_a_play_button(visit, size):
    app = visit(size=size).open("play", walk="531", views="diagram,juggler", figure=1)
    app.settle()
    expect(app.view("juggler")).to_be_visible()
    expect(app.view("diagram")).to_be_visible()
    assert app.page.locator(".stage").evaluate(CUT_OFF) == []
    assert app.page.locator(".stage :is(button, input, select, summary):visible").count() == 1
    app.click_states("1,1,0,1")
    assert app.link()["walk"] == "<1,1,1> 5314"


def test_shares_frame_lets_the_page_round_it_scroll(app):
    app.open(walk="531", views="diagram").press("Share")
    expect(app.page.locator("#frame")).to_have_value(re.compile("/play\\?.*figure=1"))
    notes = f"{app.page.locator('#frame').input_value()}<div style='height:3000px'></div>"
    app.page.route("**/notes", lambda route: route.fulfill(body=notes, content_type="text/html"))
    app.page.goto(f"{app.url}notes")
    figure = app.page.frame_locator("iframe")
    figure.locator("#network").hover()
    app.page.mouse.wheel(0, 60)
    app.page.wait_for_function("scrollY > 0")
    figure.locator("section:visible").click(position={"x": 8, "y": 200})
    app.page.keyboard.press("PageDown")
    app.page.wait_for_function("scrollY > 300")


def test_a_saved_file_holds_the_chosen_views_and_is_whole_in_any_box(app, visit, tmp_path):
    app.open(walk="531", views="arcs,juggler").press("Export")
    (tmp_path / "walk.html").write_bytes(app.export("All these views together", "html"))
    for size in [(760, 380), (320, 240), (390, 760)]:
        saved = visit("file:", size=size)
        saved.page.goto((tmp_path / "walk.html").as_uri())
        expect(saved.page.locator("section:visible")).to_have_count(2)
        expect(saved.verdict).to_contain_text("fit throws up to 5")
        assert saved.page.locator(".stage").evaluate(CUT_OFF) == []
