import csv
import io
import re

from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser import test_learn
from tests.lessons.test_collecting import FIRST, RELEASED, as_csv, hand_in, link_of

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
    upload(app, answers=sent, export=export)
    expect(app.page.get_by_text("4 students", exact=True)).to_be_visible()
    expect(app.page.get_by_text("from “Work”, and the names from “Name”")).to_be_visible()
    expect(marks.get_by_role("link").first).to_have_text(FORMULA)
    assert app.link() == {"part": "homework", "seed": "1", "sheet": "collect"}

    text = app.download(app.button("Download CSV")).decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text)))[1][:4] == [f"'{FORMULA}", "1", "1", ""]
    sheet = load_workbook(io.BytesIO(app.download(app.button("Download for Excel"))))["Marks"]
    assert [(cell.value, cell.data_type) for cell in sheet[2][:2]] == [(FORMULA, "s"), (1, "n")]

    with app.context.expect_page() as opening:
        marks.get_by_role("link", name="Student 1").click()
    opened = opening.value.get_by_label("Your hand-in")
    expect(opened).to_have_value(re.compile(re.escape("\n".join(RELEASED[0][:-1]))))
