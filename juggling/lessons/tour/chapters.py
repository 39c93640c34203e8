"""The guided tour: from what 531 means to the paper's two tables."""

from functools import cache
from typing import NamedTuple

from juggling.lessons.questions.task import Task
from juggling.lessons.tour.files import STEP_NAMES, chapter_text, sections_of
from juggling.lessons.written.lesson_file import read_lesson
from juggling.lessons.written.steps import step_of


class Chapter(NamedTuple):
    """Its first step recalls what it needs of the others, so it can be taken alone."""

    title: str
    steps: dict[str, Task]  # in order, by the names that their links use


@cache
def chapters() -> tuple[Chapter, ...]:
    return tuple(
        Chapter(
            read_lesson(chapter_text(file)).title,
            {name: step_of(section).task for name, section in sections_of(file).items()},
        )
        for file in STEP_NAMES
    )


def tour() -> dict[str, Task]:
    """The steps of all the chapters."""
    return {name: task for chapter in chapters() for name, task in chapter.steps.items()}
