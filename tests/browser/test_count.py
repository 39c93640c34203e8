"""Count: its first screen, its links and its downloads."""

import io
from urllib.parse import parse_qsl, urlsplit

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from juggling import count_sequences
from tests.browser.test_paper import finished

QUESTION = ("start", "end", "length", "capacity", "max_throw", "without")
SECTIONS = "walks,sums,why,next,height,prime,labelled,ranking,patterns"


def sheet(data):
    return list(load_workbook(io.BytesIO(data)).active.values)


def test_the_first_screen_has_the_number_the_table_and_the_generating_function(app):
    finished(app.open("count"))
    formula = app.page.locator(".katex-display").filter(has_text="F(x)")
    for part in (app.page.locator(".count"), app.page.get_by_label("Counts by length"), formula):
        expect(part).to_be_in_viewport(ratio=1)
    expect(app.view("walks")).to_be_visible()
    assert app.view("walks").bounding_box()["y"] > formula.bounding_box()["y"]


@pytest.mark.parametrize(
    "question",
    [
        {"start": "3", "end": "2,1", "length": "3", "capacity": "3"},
        {"start": "1,2", "end": "1,2", "length": "4", "capacity": "2", "max_throw": "3"},
        {"start": "1,1", "end": "1,1", "length": "3", "capacity": "1", "without": "1"},
    ],
)
@pytest.mark.parametrize("focus", [{}, {"focus": "2:2"}])
def test_no_link_changes_the_question(app, question, focus):
    finished(app.open("count", open=SECTIONS, **question, **focus))
    expect(app.view("recursion").get_by_role("link")).to_be_visible()
    hrefs = app.page.locator(".st-key-sheet a:visible").evaluate_all("all => all.map(a => a.href)")
    assert any("open=walks" in href for href in hrefs)
    for address in map(urlsplit, hrefs):
        link = dict(parse_qsl(address.query))
        if address.path == "/":  # one walk, to be played
            continue
        if address.path == "/learn":
            link = dict(pair.split("=") for pair in link["own"].split()[1:])
        assert {name: link[name] for name in QUESTION if name in link} == question


def test_the_three_views_share_the_page_and_its_link(app):
    finished(app.open("count", start="3", length=5, open="why,next", row=2))
    transfer = app.page.get_by_role("region", name="Transfer")
    expect(transfer).to_contain_text("A block above 2+1 can be filled in 6 ways")
    expect(app.page.get_by_role("region", name="Series")).to_contain_text("1 − 9x + 21x² − 13x³")
    expect(app.page.get_by_text("a(n − 3)")).to_have_count(1)
    app.press("Block by block")
    transfer.get_by_label("A block above 1+1+1 leaves 2+1").click()
    expect(transfer).to_contain_text("Lemma 2")
    app.settle()
    assert {"start": "3", "blocks": "0", "row": "3", "entry": "2"}.items() <= app.link().items()
    app.page.reload()
    expect(transfer).to_contain_text("Lemma 2")


def test_the_downloads_keep_every_digit(app):
    terms = count_sequences((1, 2), 30, capacity=2)
    finished(app.open("count", length=30)).button("Download").click()
    column = [row[1] for row in sheet(app.download(app.button("Excel")))[1:]]
    assert list(map(int, column)) == terms
    assert [isinstance(cell, str) for cell in column] == [term >= 10**15 for term in terms]
    for name in ("CSV", "LaTeX", "b-file: periodic"):
        assert str(terms[-1]).encode() in app.download(app.button(name))


def test_the_ranking_has_several_lengths_and_can_be_downloaded(app):
    finished(app.open("count", start="1,1,1", length=6, open="ranking", kind="primitive"))
    first = app.page.get_by_label("States by count").locator("tbody tr").first
    terms = count_sequences((1, 1, 0, 1), 6, capacity=1, kind="primitive")
    expect(first.locator("td")).to_have_text(["1", "⟨1,1,0,1⟩", *map(str, terms)])
    expect(first.locator("mark").last).to_have_text("188")
    app.button("Download the ranking").click()
    rows = sheet(app.download(app.button("Download for Excel")))
    assert len(rows) == 1 + 10
    assert rows[1] == ("⟨1,1,0,1⟩", *terms)


def test_distinct_balls_have_a_generating_function(app):
    app.open("count", start="1,1", length=40, open="labelled", last="b,a")
    expect(app.page.locator("annotation").filter(has_text="L(x)")).to_have_text(
        r"L(x) = \frac{x - 2x^{2}}{1 - 3x}"
    )
