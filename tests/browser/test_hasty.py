"""Someone who never waits, on a bad network and over plain HTTP, loses nothing."""

import random
import re
from contextlib import suppress

import pytest
from playwright.sync_api import Error, expect

from juggling.lessons.homework.sets import Homework
from juggling.lessons.questions.exercises import exercises
from tests.browser.chromium import CLASS_HOST
from tests.browser.harness import Server
from tests.browser.test_learn import class_link, hand_in, heading, number, right, take_up_saved_work

VALID, NEXT_STATE, CLOSE, FILL = exercises(7)[:4]
UNLIMITED = {"offline": False, "downloadThroughput": -1, "uploadThroughput": -1}
STAGE_ROUTE = "**/api/stage"
PHONE = {"size": (390, 760), "has_touch": True, "is_mobile": True}


@pytest.fixture
def in_class(visit, server):
    return lambda url=server.url, **options: visit(url.replace("127.0.0.1", CLASS_HOST), **options)


def slow_down(app, latency=400):
    tools = app.context.new_cdp_session(app.page)
    tools.send("Network.enable")
    tools.send("Network.emulateNetworkConditions", UNLIMITED | {"latency": latency})


def field(app):
    return app.page.get_by_label("Your answer", exact=True)


def at_question(app, step, **link):
    app.open("learn", part="exercises", seed=7, step=step, **link).settle()
    return app


def clipboard(app):
    """What a paste gives. Over plain HTTP a script cannot read it."""
    page = app.context.new_page()
    page.set_content("<textarea autofocus></textarea>")
    page.locator("textarea").press("Control+V")
    return page.locator("textarea").input_value()


@pytest.mark.parametrize("way_on", ["Next ›", "4"])
def test_the_last_click_on_the_stage_counts(in_class, way_on):
    app = at_question(in_class(), 3)
    *first, last = CLOSE.solution.split()[0]
    app.throw(*first)
    slow_down(app)
    app.page.locator(f'#options button:has(b:text-is("{last}"))').click()
    app.button(way_on).click()
    heading(app, FILL.title)
    expect(number(app, "3 ✓")).to_be_visible()


def test_a_click_after_next_is_for_the_question_that_was_on_screen(in_class):
    app = at_question(in_class(**PHONE), 3)
    *first, last = CLOSE.solution.split()[0]
    app.throw(*first)
    slow_down(app, latency=1500)
    app.button("Next ›").tap()
    app.page.locator(f'#options button:has(b:text-is("{last}"))').tap()
    heading(app, FILL.title)
    app.page.get_by_text("Question 4/").tap()
    expect(app.button(f"3 · {CLOSE.title} ✓")).to_be_visible()


def test_page_down_leaves_an_answer_with_its_own_question(in_class):
    app = in_class().open("learn", part="exercises", topics="next", count=2)
    field(app).fill("1,1")
    app.page.keyboard.press("PageDown")
    expect(app.page.get_by_text("Question 2/2")).to_be_visible()
    expect(field(app)).to_have_value("")
    assert (app.link()["a1"], app.link().get("a2")) == ("1,1", None)


@pytest.mark.parametrize("earlier", [{}, {"a1": "Valid"}], ids=["the first", "a later one"])
def test_an_answer_outlives_a_lost_connection_and_a_reload(in_class, earlier):
    app = at_question(in_class(), 2, **earlier)
    field(app).fill("1,")
    app.page.reload()
    expect(field(app)).to_have_value("1,")
    field(app).fill(NEXT_STATE.solution)
    app.context.set_offline(True)
    app.button("Next ›").click()
    expect(app.page.get_by_role("alert")).to_contain_text("Your work is kept")
    with suppress(Error):
        app.page.reload()
    app.context.set_offline(False)
    app.page.wait_for_timeout(200)
    with suppress(Error):  # the browser may be reloading by itself
        app.page.reload()
    expect(number(app, "2 ✓")).to_be_visible()
    expect(app.page.get_by_role("alert")).to_have_count(0)


def test_back_takes_only_the_step(in_class):
    app = at_question(in_class(), 2)
    number(app, "1").click()
    truth = VALID.solution.partition(".")[0]
    app.press("Valid" if truth != "Valid" else "Not valid", "Next ›")
    field(app).fill(NEXT_STATE.solution)
    app.page.go_back()
    heading(app, VALID.title)
    expect(app.button(truth)).to_be_disabled()
    app.page.go_back()
    heading(app, NEXT_STATE.title)
    right(app)
    assert {"a1", "a2"} <= set(app.link())


def test_the_tours_ticks_stay(in_class):
    app = in_class().open("learn")
    field(app).fill("6")
    app.press("Next ›")
    app.page.go_back()
    right(app)
    app.press("Next ›")
    app.page.reload()
    app.page.get_by_text("Chapter 1 · 2/").click()
    expect(app.button("What does 531 mean? ✓")).to_be_visible()


def test_the_classs_link_offers_each_students_work_and_a_link_with_answers_merges_none(in_class):
    app = at_question(in_class(), 2)
    offers = app.page.get_by_role("form", name="Saved work")
    expect(offers).to_be_hidden()
    field(app).fill(NEXT_STATE.solution)
    number(app, "Hand in").click()
    hand_in(app, "Student A")
    at_question(app, "summary", a1="Valid", name="Student B")
    assert "2. –" in app.page.get_by_label("Your hand-in").input_value()
    expect(offers).to_be_hidden()
    at_question(app, 1)
    expect(number(app, "2")).to_be_visible()
    expect(offers.get_by_role("button")).to_have_count(2)
    expect(offers).to_contain_text("Go on with 1 of 10 answered")
    take_up_saved_work(app, "Student B")
    expect(offers).to_contain_text("That is not the name")
    assert "Student A" not in app.page.locator(".lesson").inner_html() + app.page.url
    offers.get_by_label("Type it").fill("student a")
    app.page.keyboard.press("Enter")
    expect(number(app, "2 ✓")).to_be_visible()
    expect(offers).to_be_hidden()
    assert app.link()["name"] == "Student A"


def test_a_hand_in_is_copied_and_saved_with_the_name_that_was_just_typed(in_class):
    app = at_question(in_class(), "summary")
    assert app.page.evaluate("navigator.clipboard") is None
    expect(app.button("Copy")).to_be_hidden()
    slow_down(app)
    app.page.get_by_label("Your name").fill("Student A")
    app.page.keyboard.press("Enter")
    app.button("Copy").click()
    assert app.download(app.button("Download it")).startswith(b"Student A: 0 of 10")
    assert clipboard(app).startswith("Student A: 0 of 10")


def test_a_link_and_a_worksheet_have_the_question_that_was_just_typed(in_class):
    app = in_class().open("learn", part="homework", seed=7, sheet="choose")
    app.page.get_by_label("Your own questions").fill("valid 97531")
    slow_down(app)
    app.button("Make the homework").click()
    app.button("Copy").click()
    assert b"Is 97531 a valid siteswap?" in app.download(app.button("Worksheet"))
    assert clipboard(app) == class_link(app).input_value()
    assert "own=valid+97531" in class_link(app).input_value()


def test_explores_last_click_outlives_a_tab_and_its_typing_a_reload(in_class):
    app = in_class().open(walk="531")
    app.page.route(STAGE_ROUTE, lambda route: route.fulfill(status=503))
    app.page.locator('#options button:has(b:text-is("4"))').click()
    app.page.get_by_role("link", name="Count", exact=True).click()
    expect(app.page.get_by_role("spinbutton", name="Length n")).to_be_visible()
    app.page.unroute(STAGE_ROUTE)
    app.page.get_by_role("link", name="Explore", exact=True).click()
    expect(app.field).to_have_value(re.compile("5314$"))
    app.field.fill("[4")
    app.page.reload()
    expect(app.field).to_have_value("[4")


def test_a_stage_says_that_the_server_is_gone_and_nothing_covers_it(in_class):
    with Server() as first:
        app = at_question(in_class(first.url), 2)
        form = in_class(first.url).open("count")
        expect(form.page.locator(".count")).to_be_visible()
    field(app).fill(NEXT_STATE.solution)
    app.button("Check").click()
    expect(app.page.get_by_role("alert")).to_contain_text("The server is not answering")
    app.page.wait_for_timeout(6000)  # Streamlit's dialog would have come by now
    expect(app.page.get_by_role("dialog")).to_have_count(0)
    said = "getComputedStyle(document.querySelector('.stApp'), '::after').content"
    assert "not answering" in form.page.evaluate(said)
    app.button("Next ›").click()
    with Server(port=first.port):
        heading(app, CLOSE.title)
        expect(number(app, "2 ✓")).to_be_visible()


# What the user typed or chose, with the question that was then on screen. It outlives a reload.
DIARY = """for (const type of ["input", "click"]) addEventListener(type, (event) => {
  const [target] = event.composedPath();
  const isChoice = target.matches?.("#lesson-choices button");
  if (type === "input" ? target.ariaLabel !== "Your answer" : !isChoice) return;
  const place = target.getRootNode().querySelector("#lesson-bar summary").textContent;
  const entry = [place, isChoice ? target.textContent : target.value];
  sessionStorage.diary = JSON.stringify([...JSON.parse(sessionStorage.diary ?? "[]"), entry]);
}, true);"""
HOMEWORK = {"part": "exercises", "seed": "3", "topics": "valid,block,count", "count": "6"}


class HastyStudent:
    """It waits for nothing. A move whose button is not there at that moment is not made."""

    def __init__(self, app, seed):
        self.app = app
        self.chance = random.Random(seed)
        self.fault = None
        app.page.route(STAGE_ROUTE, self.network)

    def network(self, route):
        with suppress(Error):  # the page has gone
            if self.fault == "down":
                route.abort()
            elif self.fault == "busy":
                route.fulfill(status=503)
            elif self.fault == "reply lost":
                route.fetch(url=route.request.url.replace(CLASS_HOST, "127.0.0.1"))
                route.abort()
            else:
                route.continue_()

    def type(self):
        """Every typed answer is wrong, so that the last one is the one to be handed in."""
        field(self.app).fill(str(self.chance.randrange(10**6, 10**7)), timeout=150)
        if self.chance.random() < 0.5:
            self.app.page.keyboard.press("Enter")

    def choose(self):
        self.app.page.locator("#lesson-choices button").nth(self.chance.randrange(2)).click(
            timeout=150
        )

    def turn(self):
        number(self.app, str(self.chance.randint(1, 6))).click(timeout=150)

    def clicker(self):
        self.app.page.keyboard.press(self.chance.choice(["PageDown", "PageUp"]))

    def back(self):
        self.app.page.go_back(wait_until="commit")

    def come_back(self):
        """After Back was pressed once too often. The page is asked, since `url` may lag."""
        if not self.app.page.evaluate("location.pathname").endswith("learn"):
            self.fault = None
            self.app.page.go_forward(wait_until="commit")
            self.app.page.locator(".lesson").wait_for()

    def reload(self):
        self.fault = None
        self.app.page.reload(wait_until="commit")
        self.app.page.locator(".lesson").wait_for()

    def change_network(self):
        self.fault = self.chance.choice([None, None, None, "down", "busy", "reply lost"])
        self.app.page.wait_for_timeout(0 if self.fault else 400)

    def work(self, moves):
        kinds = [self.type, self.choose, self.turn, self.clicker, self.back, self.reload]
        drawn = self.chance.choices([*kinds, self.change_network], [9, 4, 5, 3, 2, 1, 3], k=600)
        for move in drawn:
            with suppress(Error):
                self.come_back()
                move()
                moves -= 1
            # On a slow machine more buttons are missed, so it goes on until it has done enough.
            if moves <= 0 and move != self.back and len(self.questions_answered()) >= 3:
                break
        self.fault = None
        self.come_back()

    def questions_answered(self):
        with suppress(Error):
            diary = self.app.page.evaluate("JSON.parse(sessionStorage.diary ?? '[]')")
            return {re.search(r"\d+", place)[0] for place, _ in diary}
        return set()


@pytest.mark.parametrize("seed", range(3))
def test_what_is_handed_in_is_what_was_last_shown(in_class, seed):
    app = in_class()
    app.page.add_init_script(DIARY)
    app.open("learn", **HOMEWORK).settle()
    HastyStudent(app, seed).work(moves=55)
    app.settle()
    number(app, "Hand in").click()
    heading(app, "Hand in")
    if "name" not in app.link():  # a number may have been typed just as this page came up
        hand_in(app)
    expect(text := app.page.get_by_label("Your hand-in")).to_have_value(re.compile("right in set"))
    lines = text.input_value().splitlines()[1:7]
    tasks = Homework.of(HOMEWORK).tasks()
    shown = {}
    for place, text in app.page.evaluate("JSON.parse(sessionStorage.diary)"):
        at = int(re.search(r"\d+", place)[0])
        if not (tasks[at - 1].choices and at in shown):
            shown[at] = text
    assert len(shown) >= 3
    handed_in = [re.match(r"\d+\. . (.*?) \(", line)[1] for line in lines]
    assert handed_in == [shown.get(at, "") for at in range(1, 7)]
