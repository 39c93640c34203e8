"""A lesson on paper."""

from base64 import b64decode
from html import escape

import pytest
from markupsafe import Markup

from juggling.lessons.tour.chapters import chapters
from juggling.lessons.written.lesson_file import read_lesson, shipped_lessons
from tests.lessons.student import Student


def handout_of(student):
    receipt = student.do({"do": "export", "name": "handout.html"}).scene["receipt"]
    return b64decode(receipt["download"]["content"]).decode()


def words_of(text):
    return Markup(handout_of(Student(text=text, part="lesson")).partition("<body>")[2]).striptags()


@pytest.mark.parametrize("text", shipped_lessons().values(), ids=lambda text: text[2:10])
def test_a_handout_has_every_step(text):
    page = handout_of(Student(text=text, part="lesson"))
    assert page.count("<h2>") == len(read_lesson(text).sections)
    assert "<svg" in page


@pytest.mark.parametrize("chapter", chapters(), ids=lambda chapter: chapter.title)
def test_the_tour_is_printed_a_chapter_at_a_time(chapter):
    page = handout_of(Student(step=list(chapter.steps)[-1]))
    assert page.count("<h2>") == len(chapter.steps)
    assert page.count("<svg") >= sum(task.board is not None for task in chapter.steps.values())


def test_what_is_hidden_stays_hidden():
    counts = "## A\n/?walk=<3> 111111&capacity=3&views=walks".replace("111111", "[111]" * 5)
    assert "660" in words_of(counts)
    assert "660" not in words_of(counts + "&counts=hidden")
    beats = "## A\n/?walk=531&views=diagram"
    assert "⟨1,1,0,0,1⟩" in words_of(beats + "&diagram=walk")
    assert "⟨1,1,0,0,1⟩" not in words_of(beats + "&diagram=walk&reveal=0")


def test_no_answer_is_printed_even_once_it_is_given():
    text = "## <b>\nAsk: How many?\nAnswer: 7919\nWhy: It is prime.\n"
    text += "## B\nAsk: Which?\n- [x] a\n- [ ] b"
    page = handout_of(Student(text=text, part="lesson").give("7919"))
    assert "7919" not in page
    assert "prime" not in page
    assert page.count("☐") == 2
    assert f"<h2>{escape('<b>')}</h2>" in page
