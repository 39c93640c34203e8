"""A user who moves on at once, over a slow network, keeps the work just done."""

import re

import pytest
from playwright.sync_api import expect

from juggling.lessons.questions.exercises import exercises

_, NEXT_STATE, CLOSE, FILL = exercises(7)[:4]
UNLIMITED = {"offline": False, "downloadThroughput": -1, "uploadThroughput": -1}
WAYS_ON = {"button": "Next ›", "radio": "4"}


def slow_down(app, latency=400):
    tools = app.context.new_cdp_session(app.page)
    tools.send("Network.enable")
    tools.send("Network.emulateNetworkConditions", UNLIMITED | {"latency": latency})


@pytest.mark.parametrize("role", WAYS_ON)
def test_the_last_click_on_the_stage_counts(app, role):
    app.open("learn", part="exercises", seed=7, step=3).settle()
    *first, last = CLOSE.solution.split()[0]
    app.throw(*first)
    slow_down(app)
    app.page.locator(f'#options button:has(b:text-is("{last}"))').click()
    app.page.get_by_role(role, name=WAYS_ON[role], exact=True).click()
    expect(app.page.get_by_role("heading", name=FILL.title)).to_be_visible()
    expect(app.page.get_by_role("radio", name="3 ✓")).to_be_visible()


def test_an_answer_that_is_typed_but_not_checked_counts(visit):
    app = visit(has_touch=True)
    app.open("learn", part="exercises", seed=7, step=2).settle()
    app.page.get_by_label("Your answer").fill(NEXT_STATE.solution)
    app.button("Next ›").tap()
    expect(app.page.get_by_role("heading", name=CLOSE.title)).to_be_visible()
    expect(app.page.get_by_role("radio", name="2 ✓")).to_be_visible()


def test_the_menu_of_questions_on_a_phone_waits_too(visit):
    app = visit(size=(390, 760), has_touch=True, is_mobile=True)
    app.open("learn", part="exercises", seed=7, step=3).settle()
    *first, last = CLOSE.solution.split()[0]
    app.throw(*first)
    slow_down(app, latency=1500)
    app.page.locator(f'#options button:has(b:text-is("{last}"))').tap()
    app.page.get_by_role("button", name="Question 3/").tap()
    app.page.get_by_role("button", name=f"4 · {FILL.title}").tap()
    expect(app.page.get_by_role("heading", name=FILL.title)).to_be_visible()
    app.page.get_by_role("button", name="Question 4/").tap()
    expect(app.page.get_by_role("button", name=f"3 · {CLOSE.title} ✓")).to_be_visible()


def test_a_tab_waits_for_the_last_click_on_explore(app):
    app.open(walk="531")
    slow_down(app)
    app.page.locator('#options button:has(b:text-is("4"))').click()
    app.page.get_by_role("link", name="Count", exact=True).click()
    expect(app.page.get_by_role("spinbutton", name="Length n")).to_be_visible()
    app.page.get_by_role("link", name="Explore", exact=True).click()
    expect(app.field).to_have_value(re.compile("5314$"))


def test_a_hand_in_is_downloaded_with_the_name_that_was_just_typed(visit):
    app = visit(size=(390, 760), has_touch=True, is_mobile=True)
    app.open("learn", part="exercises", seed=7, step="summary")
    expect(app.button("Download it")).to_be_visible()
    expect(app.button("Copy to clipboard")).to_be_visible()
    app.page.get_by_label("Your name").fill("Student A")
    assert app.download(app.button("Download it")).startswith(b"Student A: 0 of 10")


def test_a_worksheet_is_downloaded_with_the_question_that_was_just_typed(app):
    app.open("learn", part="homework", seed=7)
    expect(app.button("Worksheet")).to_be_visible()
    app.page.get_by_label("Your own questions").fill("valid 97531")
    assert b"Is 97531 a valid siteswap?" in app.download(app.button("Worksheet"))
