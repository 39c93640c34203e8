"""What the class has answered. Each answer is judged again, by its task."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from juggling.lessons.homework.answers import Answer
from juggling.lessons.homework.hand_in import LONGEST_NAME, NO_NAME, MarkedAnswer, marked_answers
from juggling.lessons.homework.mark_sheet import MarkedQuestion, MarkRow, MarkSheet
from juggling.lessons.playing.course import LIVE, Course
from juggling.lessons.questions.task import Task, bare_answer
from juggling.model.walk import Walk
from juggling.stage.scenes.data import LessonWork, StepWork
from juggling.support.errors import JugglingError
from juggling.support.words import elided

MOST_BARS = 8
_FIGURES = re.compile(r"[\d ,+]{1,24}", re.ASCII)


class Bar(NamedTuple):
    answer: str
    students: int
    is_right: bool


def given_to(number: int, students: Sequence[LessonWork]) -> list[str]:
    answers = (Answer.of(student.link, number).given for student in students)
    return [given for given in answers if given]


def bars(task: Task, given: Sequence[str]) -> list[Bar]:
    """The commonest answers. Only choices, figures and right answers are shown, so no jokes are."""
    tally = Counter(dict.fromkeys(task.choices, 0))
    for text, students in Counter(given).items():
        bare = text if task.choices else re.sub(r"\s*,\s*", ", ", bare_answer(text))
        with suppress(JugglingError):
            feedback = task.judged(text)
            is_figures = not task.choices and _FIGURES.fullmatch(bare)
            if feedback and (feedback.right or is_figures or text in task.choices):
                tally[bare] += students
    shown = tally.items() if task.choices else tally.most_common(MOST_BARS)
    return [Bar(answer, students, task.is_right(answer)) for answer, students in shown]


@lru_cache(maxsize=4096)  # each new answer brings all the earlier ones again
def walk_found(task: Task, text: str) -> Walk | None:
    """None unless it is a right answer."""
    if task.board is None or not task.is_right(text):
        return None
    return task.walk_given(text) if task.walks else task.board.showing(text).document.walk


def walks_found(task: Task, step: str, students: Sequence[LessonWork]) -> list[Walk]:
    texts = {
        text for each in students for text in each.steps.get(f"{LIVE}/{step}", StepWork()).found
    }
    return list(dict.fromkeys(filter(None, (walk_found(task, text) for text in sorted(texts)))))


def marks_of(course: Course, student: LessonWork) -> list[MarkedAnswer]:
    """For the steps that ask something."""
    tasks = list(course.tasks.values())
    marked = zip(tasks, marked_answers(tasks, student.link), strict=True)
    return [answer for task, answer in marked if task.question]


def mark_sheet(course: Course, students: Sequence[LessonWork], code: str) -> MarkSheet:
    rows = [
        MarkRow(
            name=elided(student.link.get("name", NO_NAME), LONGEST_NAME),
            account="",
            answers=tuple(marks_of(course, student)),
            notes=(),
            place=f"Live lesson {code}",
        )
        for student in students
        if student.link
    ]
    questions = [
        MarkedQuestion(task.title, f"{task.question} {task.rule}".strip())
        for task in course.tasks.values()
        if task.question
    ]
    return MarkSheet(f"marks-{code}", questions, sorted(rows, key=lambda row: row.name.casefold()))
