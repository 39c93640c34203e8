import csv
import io
import re

from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser import test_learn
from tests.browser.harness import Server
from tests.lessons.test_collecting import FIRST, as_csv, hand_in, link_of
from tests.stored.pinned import HAND_INS

RELEASED = [each["text"].splitlines() for each in HAND_INS]
FORMULA = "=1+1 <i>x</i>"


def upload(app, **files):
    payloads = [
        {"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files.items()
    ]
    app.page.locator("input[type=file]").set_input_files(payloads)


def test_from_a_students_answers_to_the_teachers_marks(app):
    app.open("learn", part="exercises", seed=1)
    app.button("Valid").click()
    test_learn.number(app, "Hand in").click()
    assert test_learn.hand_in(app, FORMULA).input_value().startswith(f"{FORMULA}: 1 of 10")
    sent = app.download(app.button("Download it"))

    app.open("learn", part="homework", seed=1)
    app.page.get_by_role("radio", name="Collect").click()
    released = "\n".join(line for lines in RELEASED[:2] for line in lines)
    app.page.get_by_label("Paste the hand-ins").fill(f"Hello\n{released}")
    app.button("Mark").click()
    marks = app.page.get_by_role("region", name="Marks")
    expect(marks).to_contain_text("Student 16✓✓✓✓✓✗✗–✓✗")
    expect(app.page.get_by_label("Not marked")).to_contain_text("another set: set 7")
    expect(app.page.get_by_text("1 line that no hand-in holds")).to_be_visible()
    export = as_csv([["Name", "Work"], ["Student C", link_of(hand_in(""))], ["Student A", FIRST]])
    app.button("‹ Change or add").click()
    upload(app, answers=sent, export=export)
    app.button("Mark").click()
    app.page.get_by_role("radio", name="Questions").click()
    expect(app.page.get_by_label("Questions and answers")).to_be_visible()
    app.page.get_by_role("radio", name="Collect").click()
    expect(app.page.get_by_text("4 students", exact=True)).to_be_visible()
    expect(app.page.get_by_text("the names are from “Name”")).to_be_visible()
    expect(marks.get_by_role("link").first).to_have_text(FORMULA)
    link = app.link()
    assert re.fullmatch("[0-9a-f]{8}", link.pop("pasted"))
    assert link == {"part": "homework", "seed": "1", "sheet": "collect", "given": "2"}

    text = app.download(app.button("Download CSV")).decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text)))[1][:5] == [f"'{FORMULA}", "", "1", "1", ""]
    sheet = load_workbook(io.BytesIO(app.download(app.button("Download for Excel"))))["Marks"]
    assert [(cell.value, cell.data_type) for cell in sheet[2][:3:2]] == [(FORMULA, "s"), (1, "n")]

    with app.context.expect_page() as opening:
        marks.get_by_role("link", name="Student 1").click()
    opened = opening.value.get_by_label("Your hand-in")
    expect(opened).to_have_value(re.compile(re.escape("\n".join(RELEASED[0][:-1]))))


def test_pasted_hand_ins_outlive_a_reload_and_stay_out_of_the_address(app):
    app.open("learn", part="homework", seed=1, sheet="collect")
    app.page.get_by_label("Paste the hand-ins").fill(FIRST)
    app.button("Mark").click()
    expect(marks := app.page.get_by_role("region", name="Marks")).to_contain_text("Student A")
    app.page.wait_for_function("JSON.stringify(sessionStorage).includes('Student A')")
    app.page.reload()
    expect(marks).to_contain_text("Student A")
    assert "Student" not in app.page.url + app.page.evaluate("JSON.stringify(localStorage)")


def test_check_a_list_marks_a_hand_in_as_collect_does(app):
    app.open("patterns", tool="check")
    app.page.get_by_label("Paste a list").fill("\n".join(RELEASED[0]))
    app.button("Check").click()
    expect(app.page.get_by_role("region", name="Marks")).to_contain_text("Student 16✓✓✓✓✓✗✗–✓✗")
    expect(app.page.get_by_text("the class found 1 of the")).to_be_visible()


def test_another_file_does_not_inherit_the_column_and_an_empty_one_is_named(app):
    first = as_csv([["Name", "Q1", "Q2"], ["Student A", "531", "441"]])
    second = as_csv([["Name", "Q2", "Answer"], ["Student A", "54", "531"]])
    app.open("patterns", tool="check", start="1,1,1", length=3)
    upload(app, marks=first)
    app.button("Check").click()
    app.page.get_by_role("combobox", name="Patterns are in").click()
    app.page.get_by_role("option", name="Q2", exact=True).click()
    expect(app.page.get_by_role("region", name="Marks")).to_contain_text("441")
    app.button("‹ Change or add").click()
    app.page.get_by_text("Keep marks").click()
    upload(app, marks=second, blank=b"")
    app.button("Check").click()
    expect(app.page.get_by_text("In blank: Nothing was found.")).to_be_visible()
    expect(app.page.get_by_role("region", name="Marks")).to_contain_text("✓531")
    with app.page.expect_download() as saving:
        app.button("Download CSV").click()
    assert saving.value.suggested_filename == "marks-length-3-from-1_1_1-to-1_1_1.csv"


def test_after_a_restart_a_lost_upload_is_asked_for_again_and_a_paste_is_kept(visit):
    with Server() as first:
        app = visit(first.url).open("learn", part="homework", seed=1, sheet="collect")
        app.page.get_by_label("Paste the hand-ins").fill(FIRST)
        upload(app, answers=FIRST.encode())
        expect(app.button("Mark")).to_be_enabled()
        app.page.wait_for_timeout(500)
    with Server(port=first.port):
        expect(app.page.locator("[data-test-connection-state=CONNECTED]")).to_be_attached()
        app.button("Mark").click()
        expect(app.page.get_by_text("The server has lost any uploads")).to_be_visible()
        expect(app.page.get_by_label("Paste the hand-ins")).to_have_value(FIRST)
        expect(app.button("Download CSV")).to_have_count(0)
