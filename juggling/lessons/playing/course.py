"""The steps of each part of Learn."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from juggling.lessons.homework.sets import Homework
from juggling.lessons.playing.data import Outline
from juggling.lessons.questions.task import Task
from juggling.lessons.tour.chapters import Chapter, chapters
from juggling.lessons.written.lesson_file import Section, read_lesson
from juggling.lessons.written.steps import NOTHING, step_of
from juggling.support.errors import JugglingError

TOUR = "tour"
EXERCISES = "exercises"
LESSON = "lesson"  # a teacher's own
WRITE = "write"  # where that is written
LIVE = "live"
PARTS = (TOUR, EXERCISES, LESSON, WRITE)  # that a link may name
PUBLISHED = "file"  # the parameter that names one of a site's lessons, in place of its text
JOIN = "join"  # the step before the first, in a live lesson
HAND_IN = "summary"  # the step after the last question


class Course(NamedTuple):
    chapters: tuple[Chapter, ...]
    homework: Homework | None = None  # if the answers are handed in
    is_live: bool = False

    @property
    def tasks(self) -> dict[str, Task]:
        return {step: task for chapter in self.chapters for step, task in chapter.steps.items()}

    @property
    def steps(self) -> list[str]:
        """Their names in links, in order."""
        if self.is_live:
            return [JOIN, *self.tasks, HAND_IN]
        return [*self.tasks, HAND_IN] if self.homework else [*self.tasks]


def course_of(part: str, link: Mapping[str, str], outline: Outline | None = None) -> Course:
    """It raises a JugglingError if the link describes no set, or if there is no lesson."""
    if part == TOUR:
        return Course(chapters())
    if part == WRITE:
        return Course((_numbered("", [NOTHING]),))
    if part == LESSON:
        return Course((_outlined(outline),))
    homework = Homework.of(link)
    return Course((_numbered("", list(homework.tasks())),), homework)


def live_course(link: Mapping[str, str]) -> Course:
    """A whole lesson, a set, or the chapter of the tour that has the link's step."""
    part = link.get("part", TOUR)
    if part == LESSON:
        chapter = whole_lesson(link.get(LESSON, ""))
    elif part == EXERCISES and not Homework.of(link).shows_key_to(link.get("secret", "")):
        raise JugglingError("Going live shows the answers, so it needs the teacher’s own link.")
    else:
        every = course_of(EXERCISES if part == EXERCISES else TOUR, link).chapters
        chapter = next((each for each in every if link.get("step") in each.steps), every[0])
    return Course((chapter,), is_live=True)


def whole_lesson(text: str) -> Chapter:
    lesson = read_lesson(text)
    return _numbered(lesson.title, [step_of(each).task for each in lesson.sections])


def outline_of(text: str, step: str) -> Outline | None:
    """As much of a lesson as one step needs, so that a click need not send the rest."""
    lesson = read_lesson(text)
    sections = {str(number): each for number, each in enumerate(lesson.sections, 1)}
    if not sections:
        return None
    step = step if step in sections else "1"
    titles = [each.title for each in lesson.sections]
    return Outline(lesson.title, titles, int(step), sections[step].source, sections[step].line)


def _outlined(outline: Outline | None) -> Chapter:
    if outline is None or not outline.titles:
        raise JugglingError("This link holds no lesson. It may have been cut short.")
    tasks = [
        step_of(Section(title, outline.source, outline.line)).task
        if number == outline.number
        else replace(NOTHING, title=title)
        for number, title in enumerate(outline.titles, 1)
    ]
    return _numbered(outline.title, tasks)


def _numbered(title: str, tasks: list[Task]) -> Chapter:
    return Chapter(title, {str(number): task for number, task in enumerate(tasks, 1)})
