"""What the class has answered. It is all read from the students' records."""

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from juggling.lessons.homework.mark_sheet import (
    MarkedQuestion,
    MarkRow,
    MarkSheet,
    with_namesakes_flagged,
)
from juggling.lessons.playing.course import Course
from juggling.lessons.questions.task import Task, bare_answer
from juggling.lessons.work.marks import marked_answers
from juggling.lessons.work.record import NO_NAME, Work
from juggling.support.errors import JugglingError

MOST_BARS = 8
LONGEST_BAR = 24  # in characters

Students = Mapping[str, Work]


class Bar(NamedTuple):
    answer: str
    students: int
    is_right: bool


def given_to(step: str, students: Students) -> list[str]:
    answers = (work.answer_to(step).given for work in students.values())
    return [given for given in answers if given]


def bars(task: Task, given: Sequence[str]) -> list[Bar]:
    """Every choice, or else the right answer and the commonest others. Equal ones share a bar."""
    tally: Counter[str] = Counter()
    for text, students in Counter(given).items():
        tally[_as_projected(task, text)] += students
    others = [answer for answer, _ in tally.most_common() if answer not in ("", task.key)]
    shown = task.choices or (task.key, *others[: MOST_BARS - 1])
    return [Bar(answer, tally[answer], task.is_right(answer)) for answer in shown]


def _as_projected(task: Task, given: str) -> str:
    """Only a choice or figures reach the projector, so no joke does."""
    if task.choices:
        return given
    if task.is_right(given):
        return task.key
    with suppress(JugglingError):
        figures = ", ".join(map(str, task.numbers_in(bare_answer(given))))
        return figures if len(figures) <= LONGEST_BAR else ""
    return ""


def found_by(task: Task, step: str, students: Students) -> list[str]:
    """The different right answers that were clicked."""
    answers = [work.answer_to(step) for work in students.values()]
    texts = {text for answer in answers for text in (answer.given, *answer.found)}
    return sorted(filter(task.is_right, texts))


def mark_sheet(course: Course, students: Students, code: str) -> MarkSheet:
    """With a row for each student who has given a name or an answer."""
    rows = [
        MarkRow(
            name=work.name or NO_NAME,
            account="",
            answers=tuple(marked_answers(course.tasks, work)),
            notes=(),
            place=f"Live lesson {code}",
        )
        for work in students.values()
        if work != Work()
    ]
    rows.sort(key=lambda row: (row.name.casefold(), row.answers))
    questions = [
        MarkedQuestion(task.title, f"{task.question} {task.rule}".strip())
        for task in course.tasks.values()
        if task.is_marked
    ]
    return MarkSheet(f"marks-{code}", questions, with_namesakes_flagged(rows))
