import io
import zipfile

import pytest
from playwright.sync_api import expect

from juggling import count_walks, nth_walk, read_patterns
from tests import published
from tests.browser.harness import ROOT


def column(app, table, number):
    cells = app.page.get_by_label(table, exact=True).locator(f"td:nth-child({number})")
    expect(cells.first).to_be_visible()
    return [int(text.replace(",", "")) for text in cells.all_inner_texts() if text]


def test_from_explore_to_count_and_back_into_a_listed_walk(app):
    app.open().press("20")
    app.view("walks").locator("summary").click()
    app.view("walks").get_by_role("link").click()
    expect(app.page.locator(".count")).to_have_text("20")
    expect(app.page.locator(".gallery img")).to_have_count(62)
    expect(app.page.locator(".gallery .fits")).to_have_count(20)
    app.enter("Walk number", "62")
    expect(walk := app.page.locator("a.walk")).to_have_count(1)
    text = walk.inner_text()
    walk.click()
    expect(app.field).to_have_value(text)
    expect(app.verdict).to_contain_text("62 walks")


def test_the_presets_give_the_papers_tables(app):
    app.open("count")
    for periodic, primitive in zip(published.PAPER[:7], published.PAPER[7:], strict=True):
        _, state, capacity, terms, _ = periodic
        app.button(f"⟨{','.join(map(str, state))}⟩, m = {capacity}").click()
        expect(app.page.locator(".count")).to_have_text(f"{terms[7]:,}")
        expect(app.page.get_by_label("Counts by length")).to_contain_text(f"{terms[7]:,}")
        assert column(app, "Counts by length", 2)[:8] == terms
        assert column(app, "Counts by length", 3)[:7] == primitive[3][:7]
    expect(app.page.locator("annotation").filter(has_text="F(x)")).to_have_text(
        r"F(x) = \frac{x - 5x^{2} + 7x^{3} - 3x^{4}}{1 - 10x + 27x^{2} - 20x^{3}}"
    )


def test_at_capacity_1_the_count_is_a_permanent(app):
    app.open("count", start="1,1,1", open="why")
    expect(app.page.locator("annotation").filter(has_text="per")).to_contain_text("= 24")
    expect(app.page.get_by_text("A084509")).to_be_visible()


def test_the_further_directions(app):
    app.open("count", open="height,prime,labelled,ranking,patterns", last="b,ac")
    assert column(app, "Counts by highest throw", 2) == [2, 20, 47, 62]
    assert column(app, "States by count", 6)[:2] == [124, 105]
    assert column(app, "Patterns", 2)[:2] == [2, 9]
    expect(app.page.get_by_text("49 walks of length 4")).to_be_visible()
    expect(app.page.locator(".refusal")).to_have_count(0)


def test_big_numbers_stay_exact(app):
    exact = str(count_walks((1, 2), (1, 2), 90, capacity=2))
    app.open("count", length=90, open="walks", number="10^40")
    expect(app.page.get_by_test_id("stCode")).to_have_text(exact)
    expect(app.page.locator("a.walk")).to_have_count(8)


@pytest.mark.parametrize(
    ("path", "link", "cause"),
    [
        ("count", {"start": "2,1", "end": "2"}, "no throw changes the number of balls"),
        ("count", {"start": "<b>*x*"}, "“<b>*x*” is not a state"),
        ("count", {"length": "four"}, "must be a whole number, not “four”"),
        ("count", {"start": "3", "capacity": "2"}, "the capacity is 2"),
        ("count", {"start": "30", "length": "2"}, "limit of 700 rows"),
        ("patterns", {"period": "-1"}, "must be a whole number"),
        ("patterns", {"include": "9"}, "No pattern matches"),
        ("patterns", {"tool": "join", "second": "543"}, "Second pattern: The 5 on beat 1"),
        ("patterns", {"tool": "join", "first": "4", "second": "(4,2x)*"}, "number of balls"),
        ("learn", {"part": "exercises", "seed": "x"}, "must be a whole number"),
        ("learn", {"step": "nowhere"}, "step was not used"),
    ],
)
def test_wrong_requests_say_why(app, path, link, cause):
    expect(app.open(path, **link).page.get_by_text(cause).first).to_be_visible()


def test_the_link_follows_the_fields_and_back_restores_them(app):
    app.open("count")
    app.enter("Highest throw", "3")
    expect(app.page.locator(".count")).to_have_text("20")
    assert app.link()["max_throw"] == "3"
    app.page.go_back()
    expect(app.page.locator(".count")).to_have_text("62")


def test_finding_patterns(app):
    app.open("patterns", balls=5, period=7, capacity=2, max_throw=7)
    expect(app.page.get_by_text("1 to 40 of")).to_be_visible()
    app.button("Next ›").click()
    expect(app.page.get_by_text("41 to 80 of")).to_be_visible()
    assert app.link()["from"].startswith("2:")
    second_page = app.page.locator(".found .walk").all_inner_texts()
    app.page.reload()
    expect(app.page.locator(".found .walk")).to_have_text(second_page)
    app.page.get_by_text("No squeezes").click()
    expect(app.page.get_by_text("1 to 40.")).to_be_visible()
    with app.context.expect_page() as opened:
        app.page.locator(".found").get_by_label("Open in Explore").first.click()
    expect(opened.value.locator("#verdict")).to_contain_text("5 balls, period 7")


def test_a_phone_finds_low_patterns_first_and_opens_one_on_the_juggler(visit):
    app = visit(size=(390, 760)).open("patterns")
    app.enter("Balls", "4")
    expect(app.page.locator(".found .walk").nth(1)).to_have_text("53")
    with app.context.expect_page() as opened:
        app.page.locator(".found").get_by_label("Open in Explore").nth(1).click()
    expect(opened.value.locator("[data-view=juggler]")).to_be_in_viewport()
    app.open("patterns", balls=4)  # a link that names a search has one period, high throws first
    expect(app.page.locator(".found .walk").first).to_have_text("7531")


def test_random_keeps_the_list_that_the_page_opened_on(app):
    app.open("patterns").button("Random").click()
    expect(app.page.locator(".found small").first).to_contain_text("at random")
    expect(app.page.get_by_label("Shorter periods too")).to_be_checked()
    expect(app.page.get_by_label("Lowest throws first")).to_be_checked()


def test_finding_a_crossing_throw(app):
    app.open("patterns", period=4, max_throw=4, include="2x")
    expect(app.page.get_by_text("needs a synchronous search")).to_be_visible()
    app.page.get_by_role("radio", name="Synchronous", exact=True).click()
    expect(app.page.locator(".found")).to_contain_text("(4,2x)")


def test_a_join_opens_as_one_loop(app):
    app.open("patterns", tool="join", first="3", second="51")
    expect(app.page.get_by_role("columnheader")).to_have_text(["After", "Throw", "Go on with"])
    app.page.locator("a.walk").click()
    expect(app.field).to_have_value("34512")
    app.about()
    expect(app.facts).to_contain_text("Prime loops")


def test_an_uploaded_list_opens_and_downloads(app):
    app.open("patterns", tool="check")
    extra = '"=1+1<b>x</b>",045\nBad,543\n'
    data = ((ROOT / "assets/patterns.csv").read_text(encoding="utf-8") + extra).encode("utf-16")
    file = {"name": "mine.csv", "mimeType": "text/csv", "buffer": data}
    app.page.locator("input[type=file]").set_input_files(file)
    app.button("Check").click()
    expect(app.page.locator("td:first-child", has_text="=1+1<b>x</b>")).to_be_visible()
    assert b"'=1+1<b>x</b>,045,Valid,3,3" in app.download(app.button("Download CSV"))
    book = app.download(app.button("Download for Excel"))
    assert ("=1+1<b>x</b>", "045") in [(entry.name, entry.text) for entry in read_patterns(book)]
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(book)).read("xl/worksheets/sheet1.xml")
    with app.context.expect_page() as opened:
        app.page.locator(".playable", has_text="(4,2x)*").get_by_label("Open in Explore").click()
    expect(opened.value.locator("#walk")).to_have_value("(4,2x)*")


def test_a_guessed_encoding_can_be_corrected(app):
    app.open("patterns", tool="check")
    file = {"name": "mine.txt", "mimeType": "text/plain", "buffer": "Душ: 51".encode("cp1251")}
    app.page.locator("input[type=file]").set_input_files(file)
    app.button("Check").click()
    app.page.get_by_role("combobox", name="encoding").click()
    app.page.get_by_role("option", name="Cyrillic").click()
    expect(app.page.get_by_role("cell", name="Душ")).to_be_visible()


def test_marking_thirty_answers_from_counts_link(app):
    app.open("count").page.get_by_role("link", name="mark answers").click()
    walks = [nth_walk((1, 2), (1, 2), 4, n % 17, capacity=2) for n in range(28)]
    answers = [f"Student {n}: {answer}" for n, answer in enumerate([*walks, "", "531"], 1)]
    app.page.get_by_label("Paste a list").fill("\n".join(answers))
    app.button("Check").click()
    expect(app.page.get_by_text("28 right, 1 wrong and 1 with no answer")).to_be_visible()
    expect(app.page.get_by_text("The class found 17 of the 62")).to_be_visible()
    app.page.get_by_text("The 45 not found").click()
    expect(app.page.locator(".gallery li")).to_have_count(45)
    table = app.download(app.button("Download CSV")).decode()
    assert "Q1: Give a walk of length 4 from ⟨1,2⟩ to ⟨1,2⟩" in table
    for start in ("Student 28,,1,1,", "Student 29,,0,,", "Student 30,,0,0,"):
        assert start in table


def test_a_second_reading_is_a_click_in_explore_and_on_count(app):
    app.open(walk="(4 4)").press("(4,4)")
    expect(app.field).to_have_value("(4,4)")
    app.open("count", start="111").button("⟨1,1,1⟩, with a figure for each bucket").click()
    expect(app.page.locator(".count")).to_have_text("24")


@pytest.mark.parametrize(
    ("path", "link", "shared"),
    [
        ("count", {"start": "2,1"}, "count?start=2%2C1"),
        ("patterns", {"period": "3"}, "patterns?period=3"),
        ("learn", {"step": "throws", "answer": "6"}, "learn?part=tour&step=throws"),
    ],
)
def test_every_page_has_explores_margin_and_can_be_shared(app, path, link, shared):
    def margin_of(selector):
        content = app.page.locator(selector).first
        expect(content).to_be_visible()
        expect(app.page.get_by_test_id("stHeader")).to_be_hidden()  # the page's styles have come
        return content.bounding_box()["x"]

    app.open()
    explores = margin_of(".stage")
    app.open(path, **link)
    assert margin_of(".st-key-sheet, .lesson") == explores
    app.button("Share").click()
    dialog = app.page.get_by_role("dialog")
    expect(dialog.get_by_label("Link", exact=True)).to_have_value(app.url + shared)
    expect(dialog.get_by_role("img", name="The link as a QR code")).to_be_visible()
