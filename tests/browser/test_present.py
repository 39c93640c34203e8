import re

import pytest
from playwright.sync_api import expect

from tests.browser.harness import ROOT

SMALLEST_TYPE = """() => {
  const sizes = [];
  const visit = (root) => {
    for (const node of root.querySelectorAll("*")) {
      if (node.shadowRoot) visit(node.shadowRoot);
      const texts = [...node.childNodes].filter((n) => n.nodeType === 3 && n.data.trim());
      const { width, height } = node.getBoundingClientRect();
      if ((texts.length || node.matches("input[type=text], input[type=number]")) && width > 2
          && height > 2 && node.checkVisibility({ visibilityProperty: true, opacityProperty: true })
          && !node.closest("svg, .katex, a[href='#stMain']"))
        sizes.push(parseFloat(getComputedStyle(node).fontSize));
    }
  };
  const hosts = [...document.querySelectorAll("[data-testid=stBidiComponentIsolated]")];
  const presented = (host) => host.shadowRoot?.querySelector(".presenting, .projected");
  const covering = hosts.map(presented).find(Boolean);
  visit(covering ?? document);
  return sizes.length && Math.min(...sizes);
}"""


@pytest.mark.parametrize(
    ("path", "link", "last"),
    [
        ("", {"walk": "543", "views": "diagram,buckets"}, "[data-view=arcs] .s-fault"),
        ("count", {"open": "why"}, "summary:has-text('juggler count')"),
        ("patterns", {}, ".found"),
        ("learn", {"step": "diagram"}, "#options button"),
    ],
)
def test_every_page_presents_in_large_type(visit, path, link, last):
    app = visit(size=(1920, 1080)).open(path, present=1, **link)
    expect(app.page.locator(last).first).to_be_attached()
    # The style sheet can arrive after the first text.
    app.page.wait_for_function(f"({SMALLEST_TYPE})() >= 24", polling=250)


def test_a_class_predicts_each_state_and_then_the_count(app):
    app.open(walk="531", present=1, reveal=0, counts="hidden", views="diagram,buckets")
    stage = app.page.locator(".stage")
    expect(app.page.get_by_label("Raise highest throw")).to_be_visible()
    for state in ("⟨1,1,0,0,1⟩", "⟨1,0,1,1⟩"):
        assert state not in stage.inner_text()
        app.page.keyboard.press("PageDown")
        expect(app.page.locator("#timeline")).to_contain_text(state)
    app.page.keyboard.press("ArrowLeft")
    expect(app.verdict).to_contain_text("beat 2 throws 3")
    for words in ("beat 3 throws 1", "How many walks", "One of 6 walks"):
        app.page.keyboard.press("ArrowRight")
        expect(app.verdict).to_contain_text(words)


def test_a_link_opens_paused(app):
    expect(app.open(walk="531", paused=1).page.locator("#play")).to_have_text("Play")
    assert app.stage("s => s.clock.time") == 0


@pytest.mark.parametrize("key", ["PageDown", "ArrowRight"])
def test_count_opens_at_its_section_and_keeps_its_answers_until_asked(app, key):
    app.open("count", open="ranking", counts="hidden", present=1)
    expect(app.page.locator(".count")).to_have_text("?")
    expect(app.page.get_by_text("What do you expect?")).to_be_in_viewport()
    expect(app.button("Reveal")).to_be_visible()
    app.page.keyboard.press(key)
    expect(app.page.locator(".count")).to_have_text("62")
    expect(app.page.get_by_text("Which state has the most")).to_be_in_viewport()
    expect(app.page.get_by_label("Length n").first).to_be_hidden()


def test_present_lasts_from_step_to_step(app):
    app.open("learn", present=1).button("Next ›").click()
    expect(app.page.get_by_role("heading", name="Check it on paper")).to_be_visible()
    app.button("Exit").click()
    expect(app.button("Present")).to_be_visible()


PLAN = re.findall(r"`/(\S*)`", (ROOT / "docs/lesson-plan.md").read_text(encoding="utf-8"))


def test_the_lesson_plans_links_open_cleanly_on_a_small_projector(visit):
    app = visit(size=(1280, 720))
    assert len(PLAN) >= 5
    for link in PLAN:
        app.page.goto(app.url + link)
        expect(
            app.page.locator(".stage, .count, .table, textarea, .written")
            .locator("visible=true")
            .first
        ).to_be_visible()
        expect(app.page.locator("[data-test-script-state=notRunning]")).to_be_attached()
        expect(app.page.locator(".refusal, #details .notice, .problem:visible")).to_have_count(0)
        if "counts=hidden" in link:
            expect(app.page.get_by_text("62")).to_have_count(0)


@pytest.mark.parametrize(
    ("section", "view", "steps"), [("why", "recursion", 4), ("next", "series", 6)]
)
def test_on_count_a_clicker_builds_up_the_view_then_reveals_then_scrolls(
    visit, section, view, steps
):
    app = visit(size=(1280, 720)).open("count", open=section, counts="hidden", present=1)
    expect(app.view(view).get_by_role("button", name="Back")).to_be_visible()
    for _ in range(steps):
        before = app.view(view).text_content()
        app.page.keyboard.press("PageDown")
        expect(app.view(view)).not_to_have_text(before)
        app.settle()
        expect(app.page.locator(".count")).to_have_text("?")
    app.page.keyboard.press("PageDown")
    expect(app.page.locator(".count")).to_have_text("62")
    app.settle()
    app.page.keyboard.press("PageDown")
    expect(app.page.locator(".count")).not_to_be_in_viewport()


def test_the_clicker_goes_on_after_typing_and_exit_reveals_nothing(app):
    app.open(walk="531", present=1, counts="hidden", views="diagram")
    for pattern in ("441", "423"):
        app.type(pattern)
        expect(app.verdict).to_contain_text("How many walks")
        app.page.keyboard.press("ArrowRight")
        expect(app.verdict).to_contain_text("One of 6 walks")
    app.page.keyboard.press("ArrowLeft")
    expect(app.verdict).to_contain_text("How many walks")
    app.field.press("Escape")
    app.press("Exit")
    assert "present" not in app.link()
    expect(app.verdict).to_contain_text("How many walks")
    app.open(walk="531", reveal=1).page.get_by_text("Views", exact=True).click()
    app.press("Hide what’s next")
    expect(app.verdict).to_contain_text("One of 6 walks")


def test_on_a_page_of_widgets_a_clicker_scrolls_links_keep_present_and_esc_ends_it(visit):
    app = visit(size=(1280, 720)).open("count", open="why", present=1)
    link = app.page.get_by_role("link", name="See the walks")
    expect(app.page.get_by_text("Which state has the most")).to_be_attached()
    expect(app.page.locator("[data-testid=stSkeleton]")).to_have_count(0)
    expect(app.page.locator(".katex").first).to_be_attached()  # the formulas make the page longer
    app.page.wait_for_load_state("networkidle")
    for _ in range(12):
        app.page.keyboard.press("PageDown", delay=200)
    expect(app.page.get_by_text("Which state has the most")).to_be_in_viewport()
    link.click()
    app.page.wait_for_url("**open=walks**present=1")
    app.open("patterns", present=1).settle()
    expect(app.page.get_by_label("Period", exact=True).first).to_be_hidden()
    app.page.keyboard.press("Escape")
    expect(app.button("Present")).to_be_visible()
