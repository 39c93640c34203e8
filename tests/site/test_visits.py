"""Students on a published site, in Chromium. Only Collect has the app."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from juggling.site.publishing import publish
from tests.app.test_jobs import SLOW_TO_COUNT, TOO_SLOW_TO_COUNT
from tests.browser.chromium import CLASS_HOST
from tests.browser.harness import Server
from tests.browser.test_learn import answer, hand_in, onward, right, take_up_saved_work
from tests.site.file_server import FileServer

PHONE = (390, 760)
EXPLORE, LEARN = "index.html", "learn/index.html"
HOMEWORK = {"part": "exercises", "seed": 1}


def opened(app, path, **link):
    app.open(path, **link).settle()
    return app


def wait_until_kept(app):
    app.page.wait_for_function("navigator.serviceWorker.controller")


def test_the_whole_job_on_a_phone_over_plain_http(site, visit):
    url = site.url.replace("127.0.0.1", CLASS_HOST)
    app = opened(visit(url, size=PHONE), EXPLORE, walk="531")
    expect(app.view("diagram").locator("canvas")).to_be_visible()
    app.throw("3")
    assert app.link()["walk"] == "5313"
    assert not any(re.match("parts/(flint|later|tour)", path) for path in site.asked)

    app.page.get_by_role("link", name="Learn").click()
    answer(app, "6")
    right(app)
    onward(app, "Check it on paper")
    assert not any(re.match("parts/(flint|later)", path) for path in site.asked)
    app.page.locator("summary", has_text="Lessons").click()
    app.page.get_by_text("Week one").click()
    expect(app.page.locator(".written math")).to_be_visible()
    answer(app, "6")
    right(app)

    opened(app, LEARN, **HOMEWORK).press("Valid")
    app.page.locator("summary", has_text="Question 1").click()
    app.press("Hand in")
    handed_in = hand_in(app).input_value()
    assert f"{url}{LEARN}?part=exercises&seed=1&step=summary#name=Student+A" in handed_in

    with Server() as server:
        teacher = visit(server.url).open("learn", part="homework", seed=1, sheet="collect")
        teacher.page.get_by_label("Paste the hand-ins").fill(handed_in)
        teacher.button("Mark").click()
        expect(teacher.page.get_by_role("region", name="Marks")).to_contain_text("Student A1✓–")


def test_after_one_visit_all_of_it_works_with_the_server_gone(site, visit):
    app = opened(visit(site.url), EXPLORE)
    wait_until_kept(app)
    tools = app.context.new_cdp_session(app.page)
    manifest = tools.send("Page.getAppManifest")
    assert (manifest["errors"], json.loads(manifest["data"])["start_url"]) == ([], EXPLORE)
    tools.send("Network.clearBrowserCache")
    site.stop()
    opened(app, LEARN, part="lesson", file="week-1")
    answer(app, "6")
    right(app)
    opened(app, EXPLORE, walk="441").press("Export")
    assert b"createPlayer" in app.export("All these views together", "html")
    app.page.keyboard.press("Escape")
    app.press("Share")
    expect(app.page.locator("#link")).to_have_value(re.compile(f"^{site.url}{EXPLORE}.walk=441"))


def test_publishing_again_updates_it_and_loses_no_work(folder, visit, tmp_path):
    shutil.copytree(folder, tmp_path / "site")
    (tmp_path / "week-2.md").write_text("# Week two\n## Again\nAsk: count 441")
    with FileServer(tmp_path / "site") as site:
        app = opened(visit(site.url), LEARN, **HOMEWORK)
        app.press("Valid")
        wait_until_kept(app)
        publish(tmp_path / "site", [tmp_path / "week-2.md"])
        site.asked.clear()
        app.context.add_init_script(
            "navigator.serviceWorker.oncontrollerchange = () => { window.isRenewed = true; }"
        )
        opened(app, LEARN, part="lesson", file="week-2")
        expect(app.page.get_by_role("heading", name="Again")).to_be_visible()
        app.page.wait_for_function("window.isRenewed")
        assert {path.partition("-")[0] for path in site.asked if "parts" in path} == {
            "parts/lessons"
        }
    opened(app, LEARN, **HOMEWORK)
    take_up_saved_work(app)
    app.settle()
    assert app.link()["a1"] == "Valid"
    expect(opened(app, LEARN).page.locator("#lesson-bar")).to_contain_text("Week two")


def test_a_long_count_is_finished_or_stopped_and_no_click_waits_for_it(site, visit):
    app = opened(visit(site.url), EXPLORE, **SLOW_TO_COUNT)
    expect(app.verdict).to_contain_text("fit", timeout=60_000)
    opened(app, EXPLORE, **TOO_SLOW_TO_COUNT)
    assert app.stage("(stage) => stage.scene.waiting")
    app.press("Share")
    assert app.stage("(stage) => stage.scene.waiting")
    stage = app.page.query_selector(".stage")
    is_over = "(node) => !node.parentNode.stage.scene.waiting"
    app.page.wait_for_function(is_over, arg=stage, timeout=90_000)
    expect(app.verdict).to_contain_text("Valid")


def test_a_python_that_never_answers_is_replaced(site, visit):
    app = visit(site.url)
    app.page.clock.install()
    opened(app, EXPLORE, walk="531")
    app.page.workers[0].evaluate("() => { onmessage = null; }")
    app.field.fill("441")
    app.field.press("Enter")
    app.page.clock.fast_forward(21_000)
    app.settle()
    assert app.link()["walk"] == "441"


def test_a_figure_starts_when_it_comes_into_sight(site, visit):
    app = visit(site.url)
    frames = (f'<iframe src="{EXPLORE}?walk={walk}&figure=1"></iframe>' for walk in (531, 441))
    notes = "<div style='height:9000px'></div>".join(frames)
    app.page.route("**/notes", lambda route: route.fulfill(body=notes, content_type="text/html"))
    app.open("notes")
    first, second = (app.page.locator("iframe").nth(n) for n in (0, 1))
    expect(first.content_frame.locator("#play")).to_be_visible()
    expect(second.content_frame.get_by_role("status")).to_have_text("Loading…")
    assert len(app.page.workers) == 1
    second.scroll_into_view_if_needed()
    expect(second.content_frame.locator("#play")).to_be_visible()


@pytest.mark.parametrize("fault", [{"status": 404}, {"body": "Sign in to this network"}])
def test_it_shows_progress_and_says_what_to_do_until_a_part_arrives(site, visit, fault):
    app, held = visit(site.url), []
    app.page.route("**/wasm-*", lambda route: held.append(route), times=1)
    app.open(EXPLORE, walk="531")
    expect(app.page.get_by_role("status")).to_have_text(re.compile(r"Loading… [1-7]\.\d of .* MB"))
    held[0].fulfill(**fault)
    expect(app.page.get_by_role("status")).to_contain_text("Check your connection")
    app.throw("3")


def test_an_old_browser_and_a_file_are_told_what_to_do(folder, site, visit):
    old = visit(site.url)
    old.page.add_init_script("delete window.DecompressionStream")
    expect(old.open(EXPLORE).page.get_by_role("status")).to_contain_text("too old")
    saved = visit("file:")
    saved.page.goto((folder / LEARN).as_uri())
    expect(saved.page.get_by_role("status")).to_contain_text("cannot run from a file")


@pytest.mark.parametrize(
    ("link", "wanted"), [({"part": "lesson", "file": "week-1"}, "<math"), ({}, "<svg")]
)
def test_a_lesson_or_a_chapter_is_printed(site, visit, link, wanted):
    app = visit(site.url)
    app.page.add_init_script("window.print = () => { top.printed = document.body.innerHTML; }")
    opened(app, LEARN, **link).page.keyboard.press("Control+p")
    assert wanted in app.page.wait_for_function("window.printed").json_value()
