"""Each part of the paper has a place in the app, and docs/mathematics.md links to it."""

import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from juggling.stage.board.links import board_of
from tests.browser.harness import ROOT
from tests.stage.clicking import sent

MANUAL = (ROOT / "docs/mathematics.md").read_text(encoding="utf-8")
LINKS = sorted(set(re.findall(r"\]\(http://localhost:8501/([^)]*)\)", MANUAL)))


def finished(app):
    """Waits for the whole of Count, whose last section is drawn last."""
    expect(app.page.get_by_text("The paper's further directions")).to_be_attached()
    expect(app.page.locator("[data-test-script-state=notRunning]")).to_be_attached()
    return app


def workings(app):
    return app.page.locator(".working")


def test_the_manual_links_every_numbered_part_of_the_paper():
    linked = [line for line in MANUAL.splitlines() if "](http://localhost:8501/" in line]
    for kind, last in (("Lemma", 2), ("Remark", 4), ("Table", 2), ("Figure", 2)):
        for number in range(1, last + 1):
            assert any(f"{kind} {number}" in line for line in linked)


@pytest.mark.parametrize("link", [link for link in LINKS if link.startswith("?")])
def test_a_link_to_explore_draws_its_views_without_a_refusal(link):
    asked = dict(parse_qsl(link[1:]))
    board = board_of(asked)
    views = sent(board)["views"]
    assert board.memory.notice == ""
    assert set(filter(None, asked.get("views", "").split(","))) <= views.keys()
    assert [view["problem"] for view in views.values() if view.get("problem")] == []


def test_the_other_links_open_without_a_refusal(app):
    for link in (link for link in LINKS if not link.startswith("?")):
        app.page.goto(app.url + link)
        address = urlsplit(link)
        if address.path == "count":
            finished(app)
            expect(app.page.locator(".count"), link).to_be_visible()
            for name in filter(None, dict(parse_qsl(address.query)).get("open", "").split(",")):
                section = app.page.locator(f".st-key-section-{name} .prose")
                expect(section.first, link).to_be_visible()
        else:
            app.settle()
        expect(app.page.locator(".refusal, .katex-error"), link).to_have_count(0)
        expect(app.page.get_by_text("was not used"), link).to_have_count(0)
        expect(app.page.get_by_test_id("stException"), link).to_have_count(0)


def test_a_count_of_0_leads_to_its_negative_row_sum(app):
    app.open("count", start="1,0,2", end="2,1", length=1)
    app.page.get_by_role("link", name="a row sum is negative").click()
    expect(app.page.get_by_label("Row sums", exact=True).locator("b")).to_have_text(
        ["1", "2", "−1"]
    )
    expect(app.page.get_by_text("Row 3 has a negative sum")).to_be_visible()


def test_primitive_walks_and_the_guess_about_the_ground_state(app):
    app.open("count", start="2", length=3, open="prime")
    expect(workings(app)).to_contain_text("1 × 3 + 2 × 1 + 5 × 1 = 10")
    app.open("count", start="1,1,1", length=6, open="ranking")
    expect(app.page.get_by_text("no state beats ⟨1,1,1⟩, with 384")).to_be_visible()
    app.page.get_by_role("radio", name="Primitive").click()
    expect(app.page.get_by_text("⟨1,1,0,1⟩ has 188, and ⟨1,1,1⟩ has 173")).to_be_visible()


def test_the_formula_for_patterns_leads_to_the_cards(app):
    finished(app.open("count", start="1,1,1", length=3, max_throw=5, open="patterns"))
    expect(workings(app)).to_have_count(0)
    app.open("count", start="1,1,1", length=3, open="patterns")
    expect(workings(app)).to_contain_text("= 37")
    app.page.get_by_role("link", name="The cards show why").click()
    expect(app.field).to_have_value("423")
    expect(app.view("cards")).to_be_visible()


@pytest.mark.parametrize(
    "question",
    [
        {"start": "0"},
        {"start": "2,1", "length": 0},
        {"start": "1", "length": 150},
        {"start": "6", "length": 40, "max_throw": 4},
    ],
)
def test_the_worked_sections_take_unusual_questions(app, question):
    finished(app.open("count", open="sums,why,next", **question))
    expect(app.page.get_by_role("region", name="Transfer")).to_contain_text("It counts the walks")
    expect(app.page.get_by_role("region", name="Series")).to_contain_text("F(x) =")
    expect(app.page.locator(".refusal, .katex-error")).to_have_count(0)
