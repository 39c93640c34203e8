"""A student's work is not lost to another tab, to Back, to an error or to a full store."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from juggling.lessons.questions.exercises import exercises
from tests.browser.harness import App, Server
from tests.browser.test_learn import answer, hand_in, heading, number, right, take_up_saved_work
from tests.browser.test_teaching import PHONE

TASKS = exercises(7)
CLASS_LINK = {"part": "exercises", "seed": 7}
LESSON = "## First\nAsk: count 531\n## Second\nAsk: count 441\n## Picture\n/?walk=531&paused=1"
FULL_STORE = """Storage.prototype.setItem = () => { throw new DOMException("full"); }"""
HIDE = """(hidden) => {
  Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
  document.dispatchEvent(new Event("visibilitychange"));
}"""


def solve(app, *steps):
    for step in steps:
        number(app, str(step)).click()
        heading(app, TASKS[step - 1].title)
        answer(app, TASKS[step - 1].key)
        right(app)


def ticks(app):
    return app.page.locator("#lesson-numbers").get_by_text("✓")


def test_an_old_tab_adds_to_the_saved_work(app):
    solve(app.open("learn", **CLASS_LINK), 2)
    newer = App(None, app.url, context=app.context).open("play/learn", **CLASS_LINK)
    take_up_saved_work(newer)
    solve(newer, 5, 7)
    newer.page.close()
    solve(app, 10)
    expect(ticks(app)).to_have_count(4)
    take_up_saved_work(app.open("learn", **CLASS_LINK))
    expect(ticks(app)).to_have_count(4)


@pytest.mark.parametrize("before", [[], [2]])
def test_back_past_open_the_full_app(app, before):
    app.open("play/learn", **CLASS_LINK).settle()
    solve(app, *before)
    app.page.get_by_role("link", name="Open the full app").click()
    expect(app.page.get_by_role("link", name="Patterns")).to_be_visible()
    solve(app, 5, 7)
    app.page.evaluate("history.go(-3)")
    expect(app.page.get_by_role("link", name="Open the full app")).to_be_visible()
    expect(ticks(app)).to_have_count(len(before) + 2)


def test_no_request_names_a_student_or_an_answer_in_its_address(app):
    app.open("learn", **CLASS_LINK, a1="Valid").settle()  # as an older link has it
    asked = []
    app.page.on("request", lambda sent: asked.extend([sent.url, sent.headers.get("referer", "")]))
    solve(app, 2)
    number(app, "Hand in").click()
    link = hand_in(app).input_value().splitlines()[-1]
    app.page.reload()
    expect(ticks(app)).to_have_count(1 + TASKS[0].is_right("Valid"))
    app.page.goto(link)
    assert link in app.page.get_by_label("Your hand-in").input_value()
    queries = " ".join(urlsplit(url).query for url in asked)
    assert "seed=7" in queries
    assert not [word for word in ("Student", "Valid", "a2=") if word in queries]


def test_an_answer_outlives_errors_of_the_server(app):
    app.open("learn", **CLASS_LINK, step=2).settle()
    app.page.route("**/api/stage", lambda route: route.fulfill(status=500))
    answer(app, TASKS[1].key)
    expect(app.page.get_by_role("alert")).to_contain_text("error 500")
    app.page.unroute("**/api/stage")
    app.button("Check").click()
    right(app)


def test_a_full_store_is_reported_and_the_address_keeps_the_work(app):
    app.page.add_init_script(FULL_STORE)
    solve(app.open("play/learn", **CLASS_LINK), 2)
    expect(app.page.get_by_role("alert")).to_contain_text("cannot keep your work")
    app.page.reload()
    expect(ticks(app)).to_have_count(1)


def in_a_lesson(visit, url=None):
    teacher = visit(url).open("play/learn", part="lesson", lesson=LESSON)
    teacher.page.get_by_role("link", name="Go live").click()
    code = teacher.page.locator(".live-code").inner_text()
    teacher.press("Start ›")
    phone = visit(url, **PHONE).open(f"live/{code}")
    heading(phone, "First")
    return teacher, phone


def test_text_that_the_teacher_turned_away_from_is_no_answer(visit):
    teacher, phone = in_a_lesson(visit)
    phone.page.get_by_label("Your answer").fill("1")
    teacher.press("Next ›")
    heading(phone, "Second")
    answer(phone, "6")
    expect(teacher.page.locator("#lesson-status")).to_contain_text("1 answered")
    teacher.press("‹ Back")
    expect(teacher.page.locator("#lesson-status")).to_contain_text("0 answered")
    expect(phone.page.get_by_label("Your answer")).to_have_value("1")


def test_a_phone_catches_up_after_an_error_and_waits_while_it_is_hidden(visit):
    teacher, phone = in_a_lesson(visit)
    phone.page.route("**/stage", lambda route: route.fulfill(status=500), times=1)
    teacher.press("Next ›")
    heading(phone, "Second")
    with phone.page.expect_event("requestfailed") as given_up:
        phone.page.wait_for_timeout(600)  # until it waits for news
        phone.page.evaluate(HIDE, arg=True)
    assert given_up.value.url.endswith("/news")
    asked = []
    phone.page.on("request", lambda sent: asked.append(sent.url))
    teacher.press("Next ›")
    phone.page.wait_for_timeout(2000)
    assert asked == []
    phone.page.evaluate(HIDE, arg=False)
    heading(phone, "Picture")
    expect(phone.button("Play")).to_be_in_viewport()


def test_a_teacher_is_led_back_and_keeps_a_sleeping_phones_row(visit):
    with Server() as first:
        teacher, phone = in_a_lesson(visit, first.url)
        answer(phone, "6")
        expect(teacher.page.locator("#lesson-status")).to_contain_text("1 answered")
        phone.page.evaluate(HIDE, arg=True)
        teacher.open("learn", step="check")
        teacher.page.get_by_role("link", name="Go live").click()
        expect(teacher.button("Start a new lesson")).to_be_visible()
    with Server(port=first.port):
        teacher.open().page.get_by_role("link", name="Go back to it").click()
        expect(teacher.page.locator("#lesson-status")).to_contain_text("0 here · 1 answered")
