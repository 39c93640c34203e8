"""What a released version left in a browser's local storage opens whole."""

import csv
import io
import re

from playwright.sync_api import expect

from tests.browser.test_learn import heading, number, right, take_up_saved_work
from tests.stored.pinned import LESSON, pinned

PHONE = (390, 760)


def with_storage(app, values):
    app.page.goto(f"{app.url}_stcore/health")
    app.page.evaluate("(values) => Object.assign(localStorage, values)", values)
    return app


def field(app):
    return app.page.get_by_label("Your answer", exact=True)


def answers_to_hand_in(app):
    number(app, "Hand in").click()
    return app.page.get_by_role("region", name="Your answers").locator("tbody tr")


def test_named_work_with_a_draft_an_unsent_answer_and_typed_text(app):
    with_storage(app, pinned("work-named")).open("learn", part="exercises", seed=7)
    take_up_saved_work(app, "Student A")
    heading(app, "How many walks?")
    expect(number(app, "5 ✓")).to_be_visible()  # by the answer that had not been sent
    expect(field(app)).to_have_value("2 wal")
    number(app, "9").click()
    heading(app, "Fill the matrix")
    assert app.chosen_rows() == [1, 3]
    given = ["Valid", "1,1,0,1", "4530", "<1,1,1> 345", "2", "Valid", "⟨1,2⟩", "", "", "1"]
    expect(answers_to_hand_in(app)).to_contain_text(given)
    expect(answers_to_hand_in(app)).to_contain_text(list("✓✓✓✓✓✗✓––✗"))
    text = app.page.get_by_label("Your hand-in")
    expect(text).to_have_value(re.compile(r"^Student A: 6 of 10 right"))
    expect(text).to_have_value(re.compile(r"5\. ✓ 2 \(How many walks\?, 2 tries\)"))


def test_work_with_no_name(app):
    with_storage(app, pinned("work-unnamed")).open("learn", part="exercises", seed=7)
    take_up_saved_work(app, "")
    heading(app, "How many walks?")
    expect(field(app)).to_have_value("2 wal")
    field(app).fill("")
    expect(answers_to_hand_in(app)).to_contain_text(list("✓✗––––––––"))
    expect(answers_to_hand_in(app).nth(1)).to_contain_text("1,1,1")


def test_a_lessons_draft(app):
    with_storage(app, pinned("lesson-draft")).open("learn", part="write")
    expect(app.page.get_by_label("Your lesson")).to_have_value(LESSON)


def back_in_class(visit, name):
    """The teacher's page and the two students', on a server that has never seen their lesson."""
    lesson = pinned(name)
    path = f"live/{lesson['code']}"
    teacher = with_storage(visit(size=(1280, 720)), lesson["teacher"]).open(path)
    expect(teacher.button("Hide the answers")).to_be_visible()
    phones = [with_storage(visit(size=PHONE), each).open(path) for each in lesson["students"]]
    return teacher, *phones


def downloaded_marks(teacher):
    teacher.page.get_by_text(re.compile(r"^Step \d+/")).click()
    teacher.press("The end")
    text = teacher.download(teacher.button("Download the marks")).decode("utf-8-sig")
    return {row["Name"]: row for row in csv.DictReader(io.StringIO(text))}


def test_a_live_lesson_with_typed_answers_votes_and_walks(visit):
    teacher, *phones = back_in_class(visit, "live-lesson")
    for phone in phones:
        heading(phone, "Find them")
    expect(teacher.view("walks")).to_contain_text("3 of 6 found")
    marks = downloaded_marks(teacher)
    titles = ["Total", "Q1 answer", "Q1 tries", "Q2 answer", "Q3 answer"]
    assert {name: [row[title] for title in titles] for name, row in marks.items()} == {
        "Student A": ["2", "6", "2", "Valid", "333"],
        "Student B": ["2", "7", "1", "Not valid", "333"],
    }


def test_a_live_chapter_with_a_block_filled_and_one_half_filled(visit):
    teacher, first, second = back_in_class(visit, "live-tour")
    for phone, rows in [(first, [4, 6]), (second, [4])]:
        heading(phone, "What a block leaves")
        assert phone.chosen_rows() == rows
    right(first, "Rows 4 to 6 still need 1, 1 and 1")
    marks = downloaded_marks(teacher)
    assert marks["Student A"]["Q2 answer"] == "rows _,_,_,_,_,_,4,6"
    assert {name: row["Q1 answer"] for name, row in marks.items()} == {
        "Student A": "5",
        "Student B": "4",
    }
