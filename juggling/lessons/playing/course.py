"""The steps of each part of Learn."""

from collections.abc import Mapping
from typing import NamedTuple

from juggling.lessons.homework.sets import Homework
from juggling.lessons.questions.task import Task
from juggling.lessons.tour.chapters import Chapter, chapters

TOUR = "tour"
EXERCISES = "exercises"
PARTS = {TOUR: "Tour", EXERCISES: "Exercises"}
HAND_IN = "summary"  # the step after the last question


class Course(NamedTuple):
    chapters: tuple[Chapter, ...]
    homework: Homework | None = None  # if the answers are handed in

    @property
    def tasks(self) -> dict[str, Task]:
        return {step: task for chapter in self.chapters for step, task in chapter.steps.items()}

    @property
    def steps(self) -> list[str]:
        """Their names in links, in order."""
        return [*self.tasks, HAND_IN] if self.homework else [*self.tasks]


def course_of(part: str, link: Mapping[str, str]) -> Course:
    """It raises a JugglingError if the link describes no set."""
    if part == TOUR:
        return Course(chapters())
    homework = Homework.of(link)
    numbered = {str(number): task for number, task in enumerate(homework.tasks(), 1)}
    return Course((Chapter("", numbered),), homework)
