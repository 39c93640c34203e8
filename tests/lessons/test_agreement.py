"""What a student is told, what the projector shows and what the teacher downloads all agree."""

import csv
import io
from base64 import b64decode
from random import Random

import pytest

from juggling import selection
from juggling.lessons.homework.collecting import collect
from juggling.lessons.homework.sets import TOPICS, Homework
from juggling.lessons.playing.course import live_course
from juggling.lessons.questions.own import KINDS
from juggling.lessons.tour.chapters import chapters
from juggling.lessons.written.lesson_file import shipped_lessons
from juggling.support.words import throws_text
from tests.lessons.student import ON, Student, lesson_with

OWN = ("valid 543", *(f"{kind} 2[31][33]0" for kind in KINDS))
EVERY_KIND = Homework(3, tuple(TOPICS), "medium", len(TOPICS), OWN)
COURSES = {
    **{each.title: {"part": "tour", "step": next(iter(each.steps))} for each in chapters()},
    **{title: {"part": "lesson", "lesson": text} for title, text in shipped_lessons().items()},
    "every kind": EVERY_KIND.link(),
}
NOT_ABOUT_THE_QUESTION = ("turn", "present", "share", "choose set", "export")


def solve(student, task):
    """As a student would: by typing, or by clicking what the page offers."""
    if task.answer:
        return student.give(task.key)
    solved = task.board_with(task.key)
    walk = solved.document.walk
    if task.board.draft:
        rows = (solved.draft or selection(walk, solved.document.rules.capacity)).rows
        for column, row in enumerate(rows):
            if row:
                student.do({"do": "choose", "column": column, "row": row})
    elif "diagram" in task.views:
        student.throw(*map(throws_text, walk.throws[len(task.board.document.beats) :]))
    else:
        fumble(student, task, Random(0), tries=60)
    return student


def fumble(student, task, chance, tries):
    """Until it happens to be right."""
    typed = [{"do": "give", "text": text} for text in ("1", "2,1", "what?", task.key)]
    for _ in range(tries):
        offered = [each for each in student.offered() if each["do"] not in NOT_ABOUT_THE_QUESTION]
        student.do(chance.choice(offered if task.watch or task.choices else typed))
        if is_told_right(student) or (task.choices and "Your answer is in" in student.feedback):
            return


def is_told_right(student):
    return "✓ Right" in student.feedback


@pytest.mark.parametrize("name", COURSES)
def test_live(name):
    teacher, careful, careless, silent = lesson_with(3, COURSES[name])
    phones = {"A": careful, "B": careless, "C": silent}
    teacher.steer("names")
    for called, phone in phones.items():
        phone.look().give(called)
    told = {called: [] for called in phones}
    for step, task in live_course(COURSES[name]).tasks.items():
        teacher.do({"do": "turn", "part": "live", "step": step})
        if not task.question:
            continue
        solve(careful.look(), task)
        fumble(careless.look(), task, Random(step), tries=4)
        teacher.look().do(ON)
        for called, phone in phones.items():
            told[called].append((is_told_right(phone.look()), phone.given_to(step)))
        right = [given for *_, (is_right, given) in told.values() if is_right]
        assert is_told_right(careful), task.title
        if task.watch:
            assert f"{len(set(right))} " in teacher.words.partition(task.question)[2][:4]
            assert len(teacher.lesson["choices"]) == len(set(right))
        else:
            assert f"✓ {task.key}{len(right)}" in teacher.feedback
            assert "closed" in silent.give(task.key).feedback
    teacher.do({"do": "turn", "part": "live", "step": "summary"}).press("Download the marks")
    file = b64decode(teacher.scene["receipt"]["download"]["content"]).decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(file)))
    assert [row["Name"] for row in rows] == list(phones)
    for row in rows:
        for number, (is_right, given) in enumerate(told[row["Name"]], 1):
            (mark,) = (cell for title, cell in row.items() if title.startswith(f"Q{number}: "))
            assert (mark == "1", row[f"Q{number} answer"]) == (is_right, given)


@pytest.mark.parametrize("name", [name for name in COURSES if name != "every kind"])
def test_alone_a_step_that_is_called_right_is_ticked(name):
    link = COURSES[name]
    student = Student(part=link["part"], text=link.get("lesson"))
    for step, task in live_course(link).tasks.items():
        if task.question:
            student.do({"do": "turn", "part": link["part"], "step": step})
            assert is_told_right(solve(student, task)), task.title
            steps = [each for row in student.lesson["bar"][-1]["rows"].values() for each in row]
            assert [each["text"] for each in steps if each.get("pressed")] == [f"{task.title} ✓"]


@pytest.mark.parametrize("seed", range(3))
def test_homework(seed):
    student = Student(**EVERY_KIND.link())
    told = []
    for step, task in EVERY_KIND.tasks_by_step().items():
        if seed:
            fumble(student, task, Random(seed), tries=4)
        else:
            assert is_told_right(solve(student, task))
        told.append((is_told_right(student), student.given_to(step)))
        student.do(ON)
    text = student.give("Student A").lesson["handIn"]["text"]
    (row,) = collect([("a.txt", text.encode())], EVERY_KIND).sheet.rows
    assert [(answer.is_right, answer.given) for answer in row.answers] == told
    assert all(f"{'✓' if is_right else '✗'} {given}" in text for is_right, given in told if given)
