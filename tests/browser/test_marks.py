"""Counts on the states and two walks, as they play."""

import pytest
from playwright.sync_api import expect


def counts(app):
    return sorted(
        map(int, app.view("diagram").locator(".lit > .s-arrivals-text").all_text_contents())
    )


def test_the_counts_follow_the_clock_and_the_switch(visit):
    app = visit(reduced_motion="reduce").open()
    app.menu("diagram", "Counts")
    app.seek(3)
    assert counts(app) == [11] * 6 + [18]
    app.seek(4)
    assert counts(app) == [62] * 6 + [105]
    expect(app.view("diagram").get_by_text("6 states have 62")).to_be_visible()
    app.menu("diagram", "Only inside the diagram")
    assert counts(app) == [4, 6, 8, 15, 17, 20, 26]


@pytest.mark.parametrize(("size", "link"), [((1280, 720), {"present": 1}), ((390, 760), {})])
def test_two_walks_share_one_labelled_diagram(visit, size, link):
    app = visit(size=size, reduced_motion="reduce").open(walk="441 vs 531", **link)
    diagram = app.page.locator("#network")
    expect(diagram.locator(".s-shared")).to_have_count(2)
    expect(diagram.locator(".s-tag, .s-throw, .s-second-throw")).to_have_count(22)
    app.press("Play 531")
    expect(app.field).to_have_value("531")
    assert app.link()["compare"] == "441"


def test_join_two_names_the_shared_states_and_leads_to_them(app):
    app.open("patterns", tool="join", first="441", second="531")
    expect(app.page.get_by_text("They share ⟨1,1,1⟩ and ⟨1,0,1,1⟩.")).to_be_visible()
    address = app.page.get_by_role("link", name="Compare them").get_attribute("href")
    app.page.goto(app.url + address.removeprefix("./"))
    expect(app.view("diagram").locator(".s-shared")).to_have_count(2)
