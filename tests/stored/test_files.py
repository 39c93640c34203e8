"""Hand-ins and lesson files of released versions open whole."""

import re

import pytest
from playwright.sync_api import expect

from juggling.lessons.homework.collecting import collect
from juggling.lessons.written.lesson_file import read_lesson
from juggling.lessons.written.steps import step_of
from tests.stored.pinned import HAND_INS, LESSON, as_worded_now, pinned

every_hand_in = pytest.mark.parametrize(
    "hand_in", HAND_INS, ids=lambda each: f"{each['release']} {each['name']}"
)


@every_hand_in
def test_a_hand_in_is_collected_with_the_same_marks(hand_in):
    (student,) = collect([("hand-in.txt", hand_in["text"].encode())], None).sheet.rows
    assert student.name == hand_in["name"]
    marks = [f"{each.mark} {each.tries} {each.given}".strip() for each in student.answers]
    assert marks == hand_in["marks"]


@every_hand_in
def test_a_hand_ins_link_opens_its_answers(app, hand_in):
    app.page.goto(hand_in["text"].split()[-1].replace("https://class.example/", app.url))
    rows = app.page.get_by_role("region", name="Your answers").locator("tbody tr")
    expect(rows).to_have_count(len(hand_in["marks"]))
    for row, mark in zip(rows.all(), hand_in["marks"], strict=True):
        sign, given = re.fullmatch(r"(.) \d+ ?(.*)", mark).groups()
        expect(row).to_contain_text(sign)
        expect(row).to_contain_text(given)


def test_a_lesson_file_has_the_same_steps():
    lesson = read_lesson(LESSON)
    steps = list(map(step_of, lesson.sections))
    (for_the_writer,) = [mistake for step in steps for mistake in step.mistakes]
    assert "cannot hold students to max_throw" in for_the_writer.cause  # but it is still asked
    assert not any("refusal" in step.task.written for step in steps)
    shown = [
        {
            "title": task.title,
            "question": task.question,
            "walk": task.board.document.text if task.board else None,
        }
        for task, _ in steps
    ]
    given = pinned("lesson")
    assert lesson.title == given["title"]
    assert shown == [
        each | {"question": as_worded_now(each["question"])} for each in given["steps"]
    ]
